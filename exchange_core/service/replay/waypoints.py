"""A past venue that can be moved on, and small copies of it to start again from."""

import copy
from dataclasses import dataclass
from typing import Generic, TypeVar

import msgspec
from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.journal.records import ClockSetting
from exchange_core.messages.events import Event
from exchange_core.messages.units import Moment, Money
from exchange_core.reports.tape import Tape
from exchange_core.service.memory import Memory
from exchange_core.venue import snapshot
from exchange_core.venue.deals import Deal
from exchange_core.venue.redo import redo
from exchange_core.venue.state import Venue

Item = TypeVar("Item")


@dataclass(eq=False)
class Past:
    """A day after so many beats. Of finished orders, `venue` holds only some."""

    venue: Venue
    memory: Memory
    beats: int = 0

    @property
    def clock(self) -> ClockSetting:
        return ClockSetting(self.venue.now)

    def play(self, beat: list[Event]) -> None:
        redo(self.venue, beat)
        self.memory.note(beat)
        self.beats += 1

    def holding(self, orders: dict[int, Order], now: Moment) -> "Past":
        """The same, to look at and not to play, with these orders in place of its own."""
        venue = copy.copy(self.venue)
        venue.orders, venue.now = orders, now
        return Past(venue, self.memory, self.beats)


class _Prefix(Generic[Item]):
    """A list as it once was. While the list only grows, its copies share their room."""

    def __init__(self, items: list[Item], earlier: "_Prefix[Item] | None") -> None:
        shared: list[Item] = earlier._shared if earlier else []
        self._shared: list[Item] = shared if items[: len(shared)] == shared else []
        self._shared += items[len(self._shared) :]
        self._length = len(items)

    def items(self) -> list[Item]:
        return self._shared[: self._length]


class Waypoint:
    """Its size follows the open orders and the accounts, and not the day's length."""

    def __init__(self, past: Past, earlier: "Waypoint | None") -> None:
        venue = past.venue
        self.beats, self._charter = past.beats, venue.charter
        self._memory = _copy_memory(past.memory)
        self._deals: _Prefix[Deal] = _Prefix(
            list(venue.deals.values()), earlier._deals if earlier else None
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
        self._rest = msgspec.json.encode(replace(whole, orders=[], deals=[], securities=securities))

    @property
    def weight(self) -> int:
        """In events that take about as much memory."""
        return len(self._orders) + len(self._rest) // 300

    def restore(self) -> Past:
        saved = msgspec.json.decode(self._rest, type=snapshot.Snapshot)
        saved.orders, saved.deals = self._orders, self._deals.items()
        for each in saved.securities:
            each.statistics.prints = self._prints[each.listing.symbol].items()
        return Past(snapshot.restore(self._charter, saved), _copy_memory(self._memory), self.beats)


def _copy_memory(memory: Memory) -> Memory:
    """Without the watcher: alerts are stored, and are never raised again."""
    return replace(
        memory,
        tapes={symbol: Tape.of(tape.view(symbol)) for symbol, tape in memory.tapes.items()},
        refusals={firm: list(refusals) for firm, refusals in memory.refusals.items()},
        watcher=type(memory.watcher)(),
    )
