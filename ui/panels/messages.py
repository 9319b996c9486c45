"""Acceptances, refusals, fills and the market's own news (MSE art. 12.2.3)."""

from typing import get_args

from exchange_core.messages import classroom, corrections, events, oversight, views
from terminal.language import tr, tr_lazy
from terminal.presentation.narration import narrate
from terminal.state.news import Reported
from terminal.state.terminal import NewsItem, TerminalState
from ui.framework.context import WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.widgets.fields import Choice

_KINDS: dict[type[Reported], tuple[str, str]] = {
    events.Accepted: (tr_lazy("Accepted"), "accent"),
    events.Amended: (tr_lazy("Amended"), "accent"),
    events.Cancelled: (tr_lazy("Cancelled"), "muted"),
    events.Expired: (tr_lazy("Expired"), "muted"),
    events.Rejected: (tr_lazy("Refused"), "halt"),
    events.Triggered: (tr_lazy("Triggered"), "accent"),
    views.BlockOffer: (tr_lazy("Block"), "auction"),
    oversight.NoticePosted: (tr_lazy("Notice"), "accent"),
    oversight.AonNoticeSet: (tr_lazy("Notice"), "accent"),
    oversight.KillSwitchSet: (tr_lazy("Kill switch"), "halt"),
    **dict.fromkeys(get_args(corrections.Correction), (tr_lazy("Correction"), "auction")),
    classroom.News: (tr_lazy("News"), "accent"),
    events.FeesPaid: (tr_lazy("Fees"), "muted"),
    views.Execution: (tr_lazy("Fill"), "trading"),
    views.Alarm: (tr_lazy("Alarm"), "halt"),
}
_MARKET = (tr_lazy("Market"), "auction")


def kind_of(item: NewsItem) -> tuple[str, str]:
    """A news item's caption in the Kind column, and its tone."""
    name, tone = _KINDS.get(type(item.message), _MARKET)
    return tr(name), tone


def text_of(item: NewsItem, state: TerminalState) -> str:
    """A news item's sentence."""
    return firm_prefix(item.message, state) + (narrate(item.message) or "")


def firm_prefix(message: Reported, state: TerminalState) -> str:
    """`FIRM: ` for a fill that market operations see, since it is not their own; otherwise ""."""
    owner = state.owners.get(message.account) if isinstance(message, views.Execution) else None
    return f"{owner.firm}: " if owner else ""


class MessagesPanel(TablePanel[NewsItem]):
    """The table of the user's messages, newest first, with a filter by kind."""

    settings_key = "Messages"
    title = tr_lazy("Messages")
    empty = tr_lazy("Acceptances, refusals, fills and market news will appear here.")
    newest_first = True
    message_width = 1000

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[NewsItem]] = [
            columns.moment(tr("Time"), 116, context.state, lambda item: item.at),
            columns.text(
                tr("Kind"), 76, lambda item: kind_of(item)[0], lambda item: kind_of(item)[1]
            ),
            columns.text(
                tr("Message"), self.message_width, lambda item: text_of(item, context.state)
            ),
        ]
        super().__init__(context, context.state.news, shown)
        kinds = {name: tr(name) for name, _ in (*_KINDS.values(), _MARKET)}
        self.kind = Choice({"": tr("All messages"), **kinds}, tr("Kind of message"))
        self.kind.currentIndexChanged.connect(self.refilter)
        self.add_bar(self.kind, None)

    def admits(self, item: NewsItem) -> bool:
        return self.kind.value() in ("", kind_of(item)[0])
