"""A token-bucket rate limiter."""

import threading
from collections.abc import Hashable
from time import monotonic

MAX_KEYS = 100_000
_ROUNDING = 1e-6  # seconds, so that adding floats never costs a burst its last try


class Throttle:
    """A token bucket for each key. Any thread may use it."""

    def __init__(self, burst: float, per_second: float) -> None:
        self._interval = 1 / per_second
        self._slack = burst * self._interval + _ROUNDING
        self._full_at: dict[Hashable, float] = {}  # when each bucket will have filled again
        self._lock = threading.Lock()

    def take(self, key: Hashable, count: int = 1) -> float:
        """Take `count` tokens and return 0, or take none and return the seconds to wait."""
        now = monotonic()
        with self._lock:
            full_at = self._full_at.pop(key, now)
            if full_at < now:
                full_at = now
            later = full_at + count * self._interval
            wait = later - now - self._slack
            self._full_at[key] = full_at if wait > 0 else later
            if len(self._full_at) > MAX_KEYS:
                del self._full_at[next(iter(self._full_at))]  # the longest unused
        return wait if wait > 0 else 0

    def give_back(self, key: Hashable) -> None:
        """Return one token to the bucket."""
        with self._lock:
            if key in self._full_at:
                self._full_at[key] -= self._interval
