"""The audit trail over a range of days, newest first."""

from datetime import timedelta

from exchange_core.messages.reports import ReportKind, ReportQuery
from exchange_core.messages.units import date_of
from terminal.language import tr, tr_lazy
from ui.framework.context import WorkspaceContext
from ui.operations.report_panel import ReportPanel
from ui.tables.poll import SECONDS
from ui.widgets.fields import DateField
from ui.widgets.labels import Label


class AuditPanel(ReportPanel):
    """The audit report, searchable and reloaded every few seconds."""

    settings_key = "Audit"
    title = tr_lazy("Audit")
    refresh_seconds = SECONDS
    widths = (136, 90, 112, 140, 320, 240, 280)  # fixed, since the rows keep changing

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self._today = date_of(self.state.now)
        self.first, self.last = DateField(), DateField()
        self.first.setAccessibleName(tr("From"))
        self.last.setAccessibleName(tr("To"))
        self.first.set_value(self._today - timedelta(weeks=1))
        self.last.set_value(self._today)
        self.search.setPlaceholderText(tr("Search who, what, why or outcome…"))
        self.search.setFixedWidth(280)
        self.lay_out(
            Label(tr("From"), "muted"), self.first, Label(tr("to"), "muted"), self.last, self.search
        )

    def wanted(self) -> ReportQuery:
        today = date_of(self.state.now)
        if today != self._today == self.last.value():  # a range that ended today goes on doing so
            self.last.set_value(today)
        self._today = today
        days = self.first.value(), self.last.value()
        return ReportQuery(ReportKind.AUDIT, *days, text=self.search.text(), newest_first=True)
