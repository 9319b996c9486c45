"""The public market page (MSE art. 49, CSX art. 17, YSX s. 8): prices and totals, no book."""

import asyncio
import contextlib
from concurrent.futures import Future
from typing import Any

from aiohttp import WSCloseCode, web

import resources
from exchange_core.codec.encode import Record, to_wire
from exchange_core.feeds.publisher import Subscription
from exchange_core.gateways.http.context import HttpContext, check_upgrade, encode
from exchange_core.messages import events, upkeep, views
from exchange_core.messages.parties import NOBODY
from exchange_core.messages.requests import Failure, Reply, RequestError, Update
from exchange_core.messages.units import moment_text
from exchange_core.rules.rulebook import Rulebook

REFRESH = 0.25  # seconds between pushes to a reader
_FILES = {"": "index.html", "page.js": "page.js", "page.css": "page.css"}
_TYPES = {"html": "text/html", "js": "text/javascript", "css": "text/css"}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
_SHOWN = (
    *("symbol", "ref", "last", "open", "high", "low", "close", "volume", "turnover"),
    *("indicative_price", "indicative_qty"),
)


def _heading_of(rules: Rulebook) -> Record:
    return {
        "venue": rules.venue.name,
        "currency": rules.venue.currency,
        "reference_name": rules.venue.reference_name,
        "indicative_name": rules.venue.indicative_name,
    }


class PublicPage:
    """Serves the page's files, and a summary kept from the public feed. It needs no login."""

    def __init__(self, context: HttpContext, rules: Rulebook) -> None:
        self._context = context
        self._heading = _heading_of(rules)
        self._names: dict[str, str] = {}
        self._markets: dict[str, views.MarketView] = {}
        self._version = 0
        self._body = (-1, b"")
        self.sockets: set[web.WebSocketResponse] = set()
        self._subscription = Subscription(NOBODY, self._on_update)
        self._subscribed: Future[Reply] | None = None

    def routes(self) -> list[web.RouteDef]:
        files = [web.get(f"/{path}", self._file) for path in _FILES]
        return [
            *files,
            web.get("/public/market", self.market),
            web.get("/public/stream", self.stream),
        ]

    async def market(self, request: web.Request) -> web.Response:
        """What the public page shows, as JSON."""
        await self._subscribe()
        return web.Response(body=self._summary(), content_type="application/json")

    async def stream(self, request: web.Request) -> web.StreamResponse:
        """The same over a WebSocket, whenever it changes. A slow reader only misses versions."""
        if len(self.sockets) >= self._context.limits.public_sockets:
            raise RequestError("The public page has too many readers", Failure.TOO_FAST)
        socket = web.WebSocketResponse(heartbeat=15, compress=False, max_msg_size=1024)
        check_upgrade(socket, request)
        self.sockets.add(socket)
        try:
            await self._subscribe()
            await socket.prepare(request)
            pushing = asyncio.create_task(self._push(socket))
            try:
                await socket.receive()  # a reader has nothing to say but goodbye
            finally:
                pushing.cancel()
        finally:
            self.sockets.discard(socket)
        return socket

    async def close(self) -> None:
        self._context.service.unsubscribe(self._subscription)
        closing = [
            each.close(code=WSCloseCode.GOING_AWAY) for each in self.sockets if each.prepared
        ]
        with contextlib.suppress(TimeoutError):
            await asyncio.wait_for(asyncio.gather(*closing, return_exceptions=True), 1)

    async def _subscribe(self) -> None:
        """Subscribe at the first visit, since a feed with no readers costs the venue nothing."""
        self._subscribed = self._subscribed or self._context.service.subscribe(self._subscription)
        try:
            await asyncio.shield(asyncio.wrap_future(self._subscribed))
        except RequestError:
            self._subscribed = None  # it may only have been changing its role in a cluster
            raise

    async def _file(self, request: web.Request) -> web.Response:
        name = _FILES[request.path[1:]]
        text = (resources.FOLDER / "public" / name).read_text("utf-8")
        return web.Response(
            text=text, content_type=_TYPES[name.rpartition(".")[2]], headers=_HEADERS
        )

    async def _push(self, socket: web.WebSocketResponse) -> None:
        sent = b""
        with contextlib.suppress(OSError):
            while True:
                if (summary := self._summary()) != sent:
                    await socket.send_frame(sent := summary, web.WSMsgType.TEXT)
                await asyncio.sleep(REFRESH)

    def _on_update(self, update: Update) -> None:
        """Apply a feed update. It runs on the venue's thread, so it only replaces whole values."""
        changes: dict[str, Any] = {"at": moment_text(update.at)[:19]}
        if update.snapshot:  # perhaps of another venue, as when a class starts a new round
            self._names, self._markets = {}, {}
            self._heading = _heading_of(self._context.service.sequencer.market.venue.rules)
        for message in update.messages:
            match message:
                case views.MarketView():
                    self._markets[message.symbol] = message
                case events.Listed(listing=listing) | upkeep.ListingChanged(listing=listing):
                    self._names[listing.symbol] = listing.name
                case events.SessionChanged(session=session):
                    changes["state"] = session.label
                case views.IndexView():
                    changes["index"] = to_wire(message)
                case views.Alarm(stopped=True):
                    changes["state"] = "Stopped"
        self._heading = self._heading | changes
        self._version += 1

    def _summary(self) -> bytes:
        """The page's data as JSON, encoded again only after a change."""
        if self._body[0] != (version := self._version):
            rows = [self._row(market) for market in list(self._markets.values())]
            self._body = version, encode({**self._heading, "securities": rows})
        return self._body[1]

    def _row(self, market: views.MarketView) -> Record:
        record = to_wire(market)
        names = {"name": self._names.get(market.symbol, ""), "state": market.standing.state.label}
        return {key: record[key] for key in _SHOWN} | names
