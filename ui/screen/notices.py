"""The latest notice to members (CSX art. 18), shown above a workspace until it is dismissed."""

from collections.abc import Hashable

from exchange_core.messages.oversight import NoticePosted
from exchange_core.messages.units import DAY
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.dialog import TableDialog
from ui.widgets.actions import action, button
from ui.widgets.labels import ElidedLabel, Label
from ui.widgets.layouts import row

SHOWN_FOR = 3 * DAY


class NoticeBar(Panel):
    """A bar with the latest notice, hidden once that is dismissed or three days old."""

    settings_key = "NoticeBar"
    title = tr_lazy("Notices")

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self._dismissed: NoticePosted | None = None
        self.text = ElidedLabel(role="strong")
        self.read_all = action(self, tr("All notices"), self._show_all)
        self.dismiss = action(self, tr("Dismiss"), self._dismiss)
        parts = (
            Label(tr("Notice"), "accent", "strong"),
            (self.text, 1),
            button(self.read_all),
            button(self.dismiss),
        )
        self.setLayout(row(*parts, margins=(10, 3), spacing=10))
        self.hide()

    def subject(self) -> Hashable:
        return None

    def revision(self) -> Hashable:
        return self.state.notices.version, self.state.now // DAY

    def refresh(self) -> None:
        latest = self._latest
        is_fresh = latest is not None and self.state.now - latest.at < SHOWN_FOR
        self.setVisible(is_fresh and latest != self._dismissed)
        if latest:
            self.text.show_text(f"{figures.when(latest.at, self.state.now)}   {latest.text}")

    @property
    def _latest(self) -> NoticePosted | None:
        return self.state.notices.get(len(self.state.notices) - 1)

    def _dismiss(self) -> None:
        self._dismissed = self._latest
        self.hide()

    def _show_all(self) -> None:
        shown: list[Column[NoticePosted]] = [
            columns.moment(tr("Time"), 120, self.state, lambda notice: notice.at),
            columns.text(tr("Notice"), 700, lambda notice: notice.text),
        ]
        TableDialog(
            self, tr("Notices to members"), list(self.state.notices.values())[::-1], shown
        ).show()
