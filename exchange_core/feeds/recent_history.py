"""The recent history that the service keeps beside the venue, for snapshots and surveillance."""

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
    """Tapes, rejects, notices, news and surveillance state. It is saved in each checkpoint."""

    tapes: dict[str, Tape] = field(default_factory=dict)
    refusals: dict[str, list[Rejected]] = field(default_factory=dict)
    notices: list[NoticePosted] = field(default_factory=list)
    news: list[News] = field(default_factory=list)
    # `JournaledExchange` feeds it before each commit, so `record` does not.
    watcher: Watcher = field(default_factory=Watcher)

    def record_stored(self, stored: list[Event]) -> None:
        """Take in stored events, surveillance included.

        Their alerts are stored, so none is raised.
        """
        self.watcher.read(stored)
        self.record(stored)

    def record(self, events: list[Event]) -> None:
        """Add committed events to the tapes, rejects, notices and news."""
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
                self.tapes.setdefault(event.listing.symbol, Tape())  # a relisting keeps its own
            elif isinstance(event, DayStarted):
                self.refusals.clear()
                for tape in self.tapes.values():
                    tape.start_day()
