"""The state of a replay, and the keyframes from which it is restored."""

import copy
from dataclasses import dataclass
from typing import Generic, TypeVar

import msgspec
from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.feeds.recent_history import RecentHistory
from exchange_core.journal.format import ClockSetting
from exchange_core.messages.events import Event
from exchange_core.messages.units import Moment, Money
from exchange_core.reports.tape import Tape
from exchange_core.venue.ledger import snapshot
from exchange_core.venue.ledger.restore import apply_events
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord

Item = TypeVar("Item")


@dataclass(eq=False)
class ReplayState:
    """A day's state after a number of event batches. `venue` lacks some finished orders."""

    venue: Venue
    recent_history: RecentHistory
    batches: int = 0

    @property
    def clock(self) -> ClockSetting:
        return ClockSetting(self.venue.now)

    def play(self, event_batch: list[Event]) -> None:
        apply_events(self.venue, event_batch)
        self.recent_history.record(event_batch)
        self.batches += 1

    def with_orders(self, orders: dict[int, Order], now: Moment) -> "ReplayState":
        """A shallow copy with other orders and another time, to be read and never played."""
        venue = copy.copy(self.venue)
        venue.orders, venue.now = orders, now
        return ReplayState(venue, self.recent_history, self.batches)


class _Prefix(Generic[Item]):
    """A list as it once was. While the list only grows, successive prefixes share storage."""

    def __init__(self, items: list[Item], earlier: "_Prefix[Item] | None") -> None:
        shared: list[Item] = earlier._shared if earlier else []
        self._shared: list[Item] = shared if items[: len(shared)] == shared else []
        self._shared += items[len(self._shared) :]
        self._length = len(items)

    def items(self) -> list[Item]:
        return self._shared[: self._length]


class Keyframe:
    """A compact copy of a `ReplayState`, from which a seek starts.

    Its size follows the open orders and the accounts, and not the day's length.
    """

    def __init__(self, state: ReplayState, earlier: "Keyframe | None") -> None:
        venue = state.venue
        self.batches, self._config = state.batches, venue.config
        self._recent_history = _copy_recent_history(state.recent_history)
        self._trade_records: _Prefix[TradeRecord] = _Prefix(
            list(venue.trade_records.values()), earlier._trade_records if earlier else None
        )
        self._prints: dict[str, _Prefix[tuple[Moment, int, Money]]] = {
            symbol: _Prefix(
                each.statistics.prints, earlier._prints.get(symbol) if earlier else None
            )
            for symbol, each in venue.securities.items()
        }
        whole = snapshot.take(venue, venue.open_orders())
        self._orders = whole.orders
        securities = [
            replace(each, statistics=replace(each.statistics, prints=[]))
            for each in whole.securities
        ]
        self._rest = msgspec.json.encode(
            replace(whole, orders=[], trade_records=[], securities=securities)
        )

    @property
    def weight(self) -> int:
        """Its size, as the number of events that take about as much memory."""
        return len(self._orders) + len(self._rest) // 300

    def restore(self) -> ReplayState:
        saved = msgspec.json.decode(self._rest, type=snapshot.Snapshot)
        saved.orders, saved.trade_records = self._orders, self._trade_records.items()
        for each in saved.securities:
            each.statistics.prints = self._prints[each.listing.symbol].items()
        return ReplayState(
            snapshot.restore(self._config, saved),
            _copy_recent_history(self._recent_history),
            self.batches,
        )


def _copy_recent_history(recent_history: RecentHistory) -> RecentHistory:
    """A copy without the surveillance state: alerts are stored, and are never raised again."""
    return replace(
        recent_history,
        tapes={symbol: Tape.of(tape.view(symbol)) for symbol, tape in recent_history.tapes.items()},
        refusals={firm: list(refusals) for firm, refusals in recent_history.refusals.items()},
        watcher=type(recent_history.watcher)(),
    )
