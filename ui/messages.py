"""Acceptances, refusals, fills and the market's own news (MSE art. 12.2.3)."""

from typing import get_args

from exchange_core.messages import classroom, corrections, events, oversight, views
from terminal.state.language import later, tr
from terminal.state.narration import narrate
from terminal.state.terminal import NewsItem
from ui.desk import Desk
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.widgets.fields import Choice

_KINDS: dict[type[events.Message], tuple[str, str]] = {
    events.Accepted: (later("Accepted"), "accent"),
    events.Amended: (later("Amended"), "accent"),
    events.Cancelled: (later("Cancelled"), "muted"),
    events.Expired: (later("Expired"), "muted"),
    events.Rejected: (later("Refused"), "halt"),
    events.Triggered: (later("Triggered"), "accent"),
    views.BlockOffer: (later("Block"), "auction"),
    oversight.NoticePosted: (later("Notice"), "accent"),
    oversight.KillSwitchSet: (later("Kill switch"), "halt"),
    **dict.fromkeys(get_args(corrections.Correction), (later("Correction"), "auction")),
    classroom.News: (later("News"), "accent"),
    events.FeesPaid: (later("Fees"), "muted"),
    views.Execution: (later("Fill"), "trading"),
    views.Alarm: (later("Alarm"), "halt"),
}
_MARKET = (later("Market"), "auction")


def kind_of(item: NewsItem) -> tuple[str, str]:
    """Its heading and its tone."""
    name, tone = _KINDS.get(type(item.message), _MARKET)
    return tr(name), tone


class Messages(TablePanel[NewsItem]):
    settings_key = "Messages"
    title = later("Messages")
    empty = later("Acceptances, refusals, fills and market news will appear here.")
    newest_first = True
    message_width = 1000

    def __init__(self, desk: Desk) -> None:
        shown: list[Column[NewsItem]] = [
            columns.moment(tr("Time"), 116, desk.state, lambda item: item.at),
            columns.words(
                tr("Kind"), 76, lambda item: kind_of(item)[0], lambda item: kind_of(item)[1]
            ),
            columns.words(
                tr("Message"), self.message_width, lambda item: narrate(item.message) or ""
            ),
        ]
        super().__init__(desk, desk.state.news, shown)
        kinds = {name: tr(name) for name, _ in (*_KINDS.values(), _MARKET)}
        self.kind = Choice({"": tr("All messages"), **kinds}, tr("Kind of message"))
        self.kind.currentIndexChanged.connect(self.refilter)
        self.add_bar(self.kind, None)

    def admits(self, item: NewsItem) -> bool:
        return self.kind.value() in ("", kind_of(item)[0])
