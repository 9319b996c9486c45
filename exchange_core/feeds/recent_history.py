"""What the service keeps beside the venue, so that a terminal can start with the day so far."""

from msgspec import Struct, field

from exchange_core.feeds.visibility import print_of
from exchange_core.messages.classroom import News
from exchange_core.messages.corrections import TradeCancelled
from exchange_core.messages.events import (
    Accepted,
    DayStarted,
    Event,
    Listed,
    Rejected,
    StandingChanged,
    Trade,
)
from exchange_core.messages.oversight import NoticePosted
from exchange_core.reports.tape import Tape
from exchange_core.surveillance.watcher import Watcher

REFUSALS_KEPT = 200  # for each firm
NOTICES_KEPT = 50
NEWS_KEPT = 2000


class RecentHistory(Struct):
    tapes: dict[str, Tape] = field(default_factory=dict)
    refusals: dict[str, list[Rejected]] = field(default_factory=dict)
    notices: list[NoticePosted] = field(default_factory=list)
    news: list[News] = field(default_factory=list)
    watcher: Watcher = field(default_factory=Watcher)  # it reads ahead of `note`, in `Market`

    def recall(self, stored: list[Event]) -> None:
        """Whatever alerts these events caused are stored with them, so none is raised again."""
        self.watcher.read(stored)
        self.note(stored)

    def note(self, events: list[Event]) -> None:
        for event in events:
            if isinstance(event, Accepted):  # the commonest, and nothing here needs it
                continue
            if isinstance(event, Trade):
                self.tapes[event.symbol].record(print_of(event))
            elif isinstance(event, Rejected):
                refusals = self.refusals.setdefault(event.firm, [])
                refusals.append(event)
                del refusals[:-REFUSALS_KEPT]
            elif isinstance(event, TradeCancelled):
                self.tapes[event.symbol].cancel(event)
            elif isinstance(event, NoticePosted):
                self.notices = [*self.notices, event][-NOTICES_KEPT:]
            elif isinstance(event, News):
                self.news = [*self.news, event][-NEWS_KEPT:]
            elif isinstance(event, StandingChanged):
                self.tapes[event.symbol].mark(event)
            elif isinstance(event, Listed):
                self.tapes[event.listing.symbol] = Tape()
            elif isinstance(event, DayStarted):
                self.refusals.clear()
                for tape in self.tapes.values():
                    tape.start_day()
