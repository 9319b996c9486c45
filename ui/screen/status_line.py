"""The bottom of the window: the connection, who is logged in, and the last refusal or fill."""

from collections.abc import Hashable

from PySide6.QtWidgets import QWidget

from exchange_core.messages.events import Rejected
from exchange_core.messages.views import Alarm, Execution
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.panels.messages import kind_of, text_of
from ui.widgets.labels import ElidedLabel, Label
from ui.widgets.layouts import Item, row


class StatusLine(Panel):
    """One workspace's status line. A trader's also holds the command bar."""

    title = tr_lazy("Status")
    interval, is_expensive = 0.1, False

    def __init__(self, context: WorkspaceContext, command_bar: QWidget | None = None) -> None:
        super().__init__(context)
        self.link, self.who, self.latest = Label(), Label(tone="muted"), ElidedLabel()
        leading: list[Item] = [(command_bar, 3)] if command_bar else []
        parts: tuple[Item, ...] = (*leading, (self.latest, 2), self.link, self.who)
        self.setLayout(row(*parts, margins=(6, 2), spacing=16))
        self.hosting: int | None = None  # the port, while this market is hosted
        self._news_version = -1

    def subject(self) -> Hashable:
        return None

    def revision(self) -> Hashable:
        return (
            self.state.news.version,
            self.state.stale,
            self.hosting,
            self.context.connection.description,
        )

    def refresh(self) -> None:
        state, sender = self.state, self.state.sender
        link = self.context.connection.description
        if self.hosting:
            link = tr("{link} · hosted on port {hosting}", link=link, hosting=self.hosting)
        self.link.show_text(*((tr("○ Stale"), "halt") if state.stale else (f"● {link}", "trading")))
        who = f"{tr(sender.role)} {sender.user}"
        if sender.firm:
            who = tr("{who}, firm {firm}", who=who, firm=sender.firm)
        elif sender.operates:
            who = tr("{who}, market operations", who=who)
        self.who.show_text(who)
        changed = state.news.changed_since(self._news_version)
        self._news_version = state.news.version
        for number in reversed(list(state.news) if changed is None else changed):
            item = state.news[number]
            if isinstance(item.message, Rejected | Execution | Alarm):
                text = f"{figures.clock(item.at)}  {text_of(item, state)}"
                self.latest.show_text(text, kind_of(item)[1])
                break
