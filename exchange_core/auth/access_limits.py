"""The login and request limits that all gateways of one service share."""

from collections import Counter

from exchange_core.auth.logins import Logins
from exchange_core.auth.throttles import Throttle
from exchange_core.auth.users import Users


class AccessLimits:
    """Throttles and counters common to HTTP and FIX, so that using both gains a client nothing."""

    def __init__(self, users: Users) -> None:
        self.logins = Logins(users)
        self.counts: Counter[str] = Counter()  # for the metrics
        self._rates: dict[int, Throttle] = {}

    def rate(self, per_second: int) -> Throttle:
        """The per-user request throttle, shared by all gateways that ask for the same rate."""
        return self._rates.setdefault(per_second, Throttle(2 * per_second, per_second))
