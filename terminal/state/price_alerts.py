"""Price alerts, which the user sets and the terminal checks against the tape."""

from msgspec import Struct

from exchange_core.messages.terms import BookName
from exchange_core.messages.units import Moment, Money
from terminal.state.security import SecurityState


class PriceAlert(Struct):
    """An alert that fires once, when a trade in the regular book reaches its price."""

    symbol: str
    price: Money
    rising: bool  # whether it waits for the price to come up to it
    after: int  # the number of the last trade before it was set
    reached: Moment | None = None

    @classmethod
    def set(cls, security: SecurityState, price: Money) -> "PriceAlert":
        """A new alert, rising or falling according to where the security's price is now."""
        present, prints = security.last_today or security.status.ref, security.tape.prints
        return cls(security.symbol, price, price > present, prints[-1].number if prints else 0)

    def check(self, security: SecurityState) -> bool:
        """Whether the alert fires now.

        Every trade on the tape since it was set counts, so a touch between two frames is not
        missed.
        """
        for trade in () if self.reached else reversed(security.tape.prints):
            if trade.number <= self.after:
                break
            touches = trade.price >= self.price if self.rising else trade.price <= self.price
            if touches and trade.book is BookName.REGULAR:
                self.reached = trade.at
                return True
        return False
