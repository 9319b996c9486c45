"""Checks passwords off the event loop, and throttles guessing."""

import logging
import math
import threading
from concurrent.futures import ThreadPoolExecutor

from exchange_core.auth.throttles import Throttle
from exchange_core.auth.users import Users
from exchange_core.messages.parties import Sender

log = logging.getLogger(__name__)

MAX_WAITING = 256


class ThrottledError(Exception):
    """There have been too many attempts. `seconds` is how long to wait."""

    def __init__(self, seconds: float) -> None:
        self.seconds = math.ceil(seconds)
        super().__init__(f"Too many attempts. Try again in {self.seconds} s.")


class Logins:
    """Verifies logins on one worker thread, and throttles those that fail.

    Failures are counted by address, and by user and address together, so that nobody can lock a
    user out from elsewhere.
    """

    def __init__(self, users: Users) -> None:
        self._users = users
        self._by_user = Throttle(burst=5, per_second=1 / 30)
        self._by_address = Throttle(burst=60, per_second=1)
        self._hashing = ThreadPoolExecutor(1, "logins")
        self._slots = threading.Semaphore(MAX_WAITING)  # HTTP and FIX have a thread each

    async def verify(self, name: str, password: str, address: str) -> Sender | None:
        """The user, or None if the login fails.

        Raises ThrottledError. Attempts are checked one at a time, so a burst gains nothing.
        """
        import asyncio  # its caller has loaded it; a window that hosts nothing never does

        if not self._slots.acquire(blocking=False):
            raise ThrottledError(1)
        try:
            loop = asyncio.get_running_loop()
            return await loop.run_in_executor(self._hashing, self._attempt, name, password, address)
        finally:
            self._slots.release()

    def close(self) -> None:
        self._hashing.shutdown(cancel_futures=True)

    def _attempt(self, name: str, password: str, address: str) -> Sender | None:
        # The address goes first, or a flood of names would push a guesser's own bucket out.
        if wait := self._by_address.take(address):
            raise ThrottledError(wait)
        if wait := self._by_user.take((name, address)):
            self._by_address.give_back(address)
            raise ThrottledError(wait)
        sender = self._users.verify(name, password)
        if sender is None:
            log.warning("A login from %s failed", address)  # the name may be a mistyped password
            return None
        self._by_user.give_back((name, address))
        self._by_address.give_back(address)
        log.info("%s logged in from %s", name, address)
        return sender
