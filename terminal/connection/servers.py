"""Which of a venue's servers to use: its leader, or from a list of relays, any that is live."""

import asyncio
import random
from collections.abc import Coroutine
from contextlib import suppress
from time import monotonic

import aiohttp

from terminal.connection.address import TIMEOUT, Credentials

QUIET = 1.5  # seconds with no update; a running clock sends one a second
_POLL_SECONDS = 0.5
_HEALTH_TIMEOUT = aiohttp.ClientTimeout(1.5)


class Servers:
    """Chooses among a venue's servers by asking each one's `/health`. `current` is the choice."""

    def __init__(self, credentials: Credentials) -> None:
        self._all = credentials.servers
        self.current = self._all[0]
        self.last_update = monotonic()
        self.retries = (0.1, 0.3, 0.5) if self._all[1:] else (0.1, 0.3, 0.6, 1.0, 2.0)
        self._trust = {server.url: server.trust for server in self._all}
        # A relay lags, so its snapshot cannot say what became of an order sent to a leader.
        self._needs_leader = False

    async def choose(self, http: aiohttp.ClientSession) -> bool:
        """Set `current` to a usable server; False if there is none. A lone server is not asked."""
        if not self._all[1:]:
            return True
        if found := await self._find(http, self._all):
            self.current, leads = found
            self._needs_leader |= leads
        return found is not None

    async def choose_first(self, http: aiohttp.ClientSession) -> None:
        """Choose for the first connection, waiting out a take-over.

        If no server is usable in time, the first listed stays current, so that its error is shown.
        """
        with suppress(TimeoutError):
            async with asyncio.timeout(TIMEOUT):
                while not await self.choose(http):
                    await asyncio.sleep(_POLL_SECONDS)

    async def while_chosen(
        self, http: aiohttp.ClientSession, link: Coroutine[None, None, None]
    ) -> None:
        """Runs the link until it ends, or until it has gone quiet and another server will do."""
        self.last_update = monotonic()
        using, is_unhealthy = asyncio.create_task(link), False
        others = [server for server in self._all if server is not self.current]
        try:
            while not (await asyncio.wait([using], timeout=_POLL_SECONDS if others else None))[0]:
                # A paused clock is quiet too, so the server itself is asked first.
                is_unhealthy = self._is_quiet and (
                    is_unhealthy or not await self._health(http, self.current)
                )
                if is_unhealthy and await self._find(http, others) and self._is_quiet:
                    return
            using.result()
        finally:
            using.cancel()
            await asyncio.gather(using, return_exceptions=True)

    @property
    def _is_quiet(self) -> bool:
        return monotonic() - self.last_update > QUIET

    async def _find(
        self, http: aiohttp.ClientSession, among: list[Credentials]
    ) -> tuple[Credentials, bool] | None:
        """A usable server, and whether it leads. All are asked at once, as one may be frozen."""
        asking = [asyncio.create_task(self._health(http, server)) for server in among]
        relays = []
        try:
            for answer in asyncio.as_completed(asking):
                if found := await answer:
                    if found[1]:
                        return found
                    relays.append(found)
        finally:
            for task in asking:
                task.cancel()
        return random.choice(relays) if relays and not self._needs_leader else None

    async def _health(
        self, http: aiohttp.ClientSession, server: Credentials
    ) -> tuple[Credentials, bool] | None:
        """The server and whether it leads, if it is fit to read from; otherwise None."""
        url, trust = f"{server.url}/health?for=reading", self._trust[server.url]
        try:
            async with http.get(
                url, ssl=trust, timeout=_HEALTH_TIMEOUT, allow_redirects=False
            ) as answer:
                leads = bool((await answer.json())["taking_orders"])
        except (aiohttp.ClientError, OSError, LookupError, TypeError, ValueError):
            return None
        return (server, leads) if answer.status == 200 else None
