"""What every way into one service shares, so that using two of them gains a client nothing."""

from collections import Counter

from exchange_core.auth.logins import Logins
from exchange_core.auth.throttles import Throttle
from exchange_core.auth.users import Users


class AccessLimits:
    def __init__(self, users: Users) -> None:
        self.logins = Logins(users)
        self.counts: Counter[str] = Counter()  # for the metrics
        self._rates: dict[int, Throttle] = {}

    def rate(self, per_second: int) -> Throttle:
        """Each user's allowance of requests: one and the same for all who keep this limit."""
        return self._rates.setdefault(per_second, Throttle(2 * per_second, per_second))
