"""Reports on any stored day."""

from datetime import date

from exchange_core.messages.reports import TITLES, ReportKind, ReportQuery
from terminal.language import tr, tr_lazy, translated
from terminal.presentation import figures
from ui.framework.context import WorkspaceContext
from ui.operations.report_panel import ReportPanel
from ui.widgets.fields import Choice, any_of, named

_FOR_ALL_FIRMS = (ReportKind.SUMMARY, ReportKind.AUDIT)


class DailyReportsPanel(ReportPanel):
    """Shows the chosen report for one day and, where it applies, for one firm."""

    settings_key = "Reports"
    title = tr_lazy("Reports")

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self.kind = Choice(translated(TITLES), tr("Report"))
        self.day: Choice[date | None] = Choice({None: tr("Latest day")}, tr("Day"))
        self.firm: Choice[str | None] = any_of(tr("Firm"), tr("Any firm"), {})
        self.search.setFixedWidth(170)
        self.lay_out(self.kind, self.day, self.firm, self.search)

    def wanted(self) -> ReportQuery:
        if self.page and len(self.page.days) != self.day.count() - 1:
            days = {
                day: f"{figures.weekday(day)} {figures.dated(day)}"
                for day in reversed(self.page.days)
            }
            self.day.set_options({None: tr("Latest day")} | days)
        kind = self.kind.value()
        self.firm.set_options({None: tr("Any firm")} | named(self.state.firms))
        self.firm.setEnabled(kind not in _FOR_ALL_FIRMS)
        firm = self.firm.value() if self.firm.isEnabled() else None
        return ReportQuery(kind, self.day.value(), firm=firm, text=self.search.text())
