"""Records of recent trades and their accounts, kept while the trades can be corrected."""

from collections.abc import Iterable
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from exchange_core.messages.corrections import SideStatus
from exchange_core.messages.events import Trade
from exchange_core.messages.states import Limit
from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import Money
from exchange_core.venue.model.depository import Account

MIN_DAYS_KEPT = 2  # a member may apply on the next trading day, whenever trades settle


class Leg(Struct, frozen=True, array_like=True, gc=False):
    """One side of a trade: the account that has it, and the status of its correction."""

    account: str
    status: SideStatus = SideStatus.STANDS
    claimed_for: str | None = None
    note: str = ""


class TradeRecord(Struct, array_like=True, gc=False):
    """A trade that can still be corrected, with its accounts and any corrections so far."""

    trade: Trade
    buyer: str  # the accounts that traded
    seller: str
    age: int = 0  # in trading days
    corrected: dict[Side, Leg] | None = None
    limit: Limit | None = None  # the daily limit that it reached, where a limit can be frozen
    scaled_qty: int | None = None  # after a split or a stock dividend
    sellers_cost: Money = 0  # of the shares, which it gets back if the sale is undone

    @property
    def qty(self) -> int:
        """The shares that it is now for."""
        return self.trade.qty if self.scaled_qty is None else self.scaled_qty

    @property
    def sets_price(self) -> bool:
        """Whether it is a regular-book trade that has not been cancelled."""
        return self.trade.book is BookName.REGULAR and not self.cancelled

    @property
    def cancelled(self) -> bool:
        return self.corrected is not None and self.leg(Side.BUY).status is SideStatus.CANCELLED

    @property
    def claimed_sides(self) -> list[Side]:
        if self.corrected is None:
            return []
        return [side for side in Side if self.leg(side).status is SideStatus.CLAIMED]

    def leg(self, side: Side) -> Leg:
        if self.corrected and side in self.corrected:
            return self.corrected[side]
        return Leg(self.buyer if side is Side.BUY else self.seller)

    def changed(self, side: Side, **changes: Any) -> "TradeRecord":
        """A copy with one leg changed. Records are shared by a replay's keyframes."""
        leg = replace(self.leg(side), **changes)
        return replace(self, corrected={**(self.corrected or {}), side: leg})

    def fee(self, side: Side) -> Money:
        return self.trade.buy_fee if side is Side.BUY else self.trade.sell_fee

    def book(self, side: Side, account: Account, sign: int, lag: int) -> None:
        """Add one side to an account as of its trade date, or with a `sign` of -1 take it out."""
        qty, fee = sign * self.qty, sign * self.fee(side)
        value, buys = sign * self.trade.qty * self.trade.price, side is Side.BUY
        shares = account.holding(self.trade.symbol)
        if buys:
            shares.correct_purchase(qty, value, fee)
        else:
            shares.correct_sale(qty, value, fee, sign * self.sellers_cost)
        shares.adjust(self.age, lag, *((qty, 0) if buys else (0, qty)))
        account.cash.adjust(self.age, lag, *((0, value) if buys else (value, 0)))
        if self.age < lag:
            account.fees.adjust(self.age, lag, fee, 0)
        else:
            account.cash.settled -= fee


def price_setters(trade_records: Iterable[TradeRecord], like: TradeRecord) -> list[Trade]:
    """The other uncancelled regular-book trades of the same security and day as `like`."""
    return [
        record.trade
        for record in trade_records
        if (record.trade.symbol, record.age) == (like.trade.symbol, like.age)
        and record.sets_price
        and record is not like
    ]
