"""Surveillance alerts: what was seen, the evidence, and what market operations made of it."""

from collections.abc import Hashable

from msgspec.structs import asdict
from PySide6.QtWidgets import QCheckBox, QSplitter, QWidget

from exchange_core.messages import alerts
from exchange_core.messages.alerts import SETTINGS, AlertRaised, AlertStatus, AlertView, Pattern
from exchange_core.messages.requests import Reply
from exchange_core.messages.units import MINUTE
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from ui.framework.context import WorkspaceContext
from ui.operations.alerts_chart import AFTERMATH, EvidenceChart
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.panel import TablePanel
from ui.widgets.actions import action
from ui.widgets.fields import QuantityField
from ui.widgets.labels import ElidedLabel, Label
from ui.widgets.layouts import column

NAMES = {
    Pattern.WASH: tr_lazy("Wash trades"),
    Pattern.SPOOFING: tr_lazy("Spoofing or layering"),
    Pattern.CLOSE: tr_lazy("Marking the close"),
    Pattern.PRICE: tr_lazy("Abnormal price"),
    Pattern.VOLUME: tr_lazy("Abnormal volume"),
    Pattern.RATIO: tr_lazy("Order-to-trade ratio"),
}
_TONES = {AlertStatus.OPEN: "auction", AlertStatus.ESCALATED: "halt", AlertStatus.CLOSED: "muted"}


class AlertsPanel(TablePanel[AlertView]):
    """The table of surveillance alerts, beside the selected one's explanation and chart."""

    settings_key = "Alerts"
    title = tr_lazy("Alerts")
    empty = tr_lazy("Suspicious trading will appear here.")
    newest_first = True

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[AlertView]] = [
            columns.number(tr("Alert"), 48, lambda each: each.number),
            columns.moment(tr("Time"), 112, context.state, lambda each: each.at),
            columns.text(tr("Pattern"), 140, lambda each: tr(NAMES[each.finding.pattern])),
            columns.text(tr("Symbol"), 66, lambda each: each.finding.symbol),
            columns.text(tr("Firm"), 64, lambda each: each.finding.firm),
            columns.text(tr("Account"), 76, lambda each: each.finding.account),
            columns.text(
                tr("Status"),
                76,
                lambda each: tr(each.status).capitalize(),
                lambda a: _TONES[a.status],
            ),
        ]
        super().__init__(context, context.state.alerts, shown)
        self.hide_closed = QCheckBox(tr("Hide closed"))
        self.hide_closed.toggled.connect(self.refilter)
        self.dismiss = action(
            self, tr("Close the alert…"), lambda: self._review(False), "F2", local=True
        )
        self.escalate = action(self, tr("Escalate…"), lambda: self._review(True), "F4", local=True)
        self.settings = action(
            self, tr("Thresholds…"), self._edit_thresholds, "Shift+F2", local=True
        )
        self.add_commands(self.dismiss, self.escalate, self.settings, beside=(self.hide_closed,))

        self._evidence: AlertRaised | None = None
        self._asked: Hashable = None
        self._charted: Hashable = None
        self.heading, self.explanation = ElidedLabel(role="strong"), Label(wrap=True)
        self.notes, self.chart = Label(tone="muted", wrap=True), EvidenceChart()
        detail, halves = QWidget(), QSplitter(childrenCollapsible=False)
        summary = column(self.heading, self.explanation, self.notes, margins=(8, 4), spacing=3)
        detail.setLayout(column(summary, (self.chart, 1), spacing=0))
        policy = self.chart.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.chart.setSizePolicy(policy)
        halves.addWidget(self.table)
        halves.addWidget(detail)
        halves.setSizes([600, 760])
        self.body.addWidget(halves, 1)
        self.chart.restyle()

    def admits(self, item: AlertView) -> bool:
        return item.status is not AlertStatus.CLOSED or not self.hide_closed.isChecked()

    def revision(self) -> Hashable:
        selected = self._selected()
        return super().revision(), selected and selected.number, self.state.now // MINUTE

    def restyle(self) -> None:
        super().restyle()
        self.chart.restyle()
        self._charted = None

    def refresh(self) -> None:
        super().refresh()
        alert = self._selected()
        self._describe(alert)
        if alert is not None and self._asked != (alert.number, alert.at):
            self._asked, self._evidence = (alert.number, alert.at), None
            self.context.send(alerts.AlertsQuery(alert.number), self._on_evidence)
        evidence = self._evidence
        if alert is None or evidence is None or evidence.number != alert.number:
            self.chart.hide()
            return
        self.chart.show()
        charted = (self._asked, min(self.state.now, alert.at + AFTERMATH) // MINUTE)
        if charted != self._charted:  # otherwise the view stays where the user put it
            self._charted = charted
            bars = self.state.securities[alert.finding.symbol].tape.bars
            self.chart.draw(evidence, [b for b in bars if b.start + MINUTE <= self.state.now])

    def _selected(self) -> AlertView | None:
        rows = self.table.selected()
        return rows[0] if len(rows) == 1 else None

    def _describe(self, alert: AlertView | None) -> None:
        self.heading.show_text(_title(alert) if alert else "")
        self.explanation.show_text(
            alert.finding.text if alert else tr("Select an alert to see its evidence.")
        )
        notes = [
            tr(
                "{status} by {user}, {time}: {note}",
                status=tr(each.status).capitalize(),
                user=each.user,
                time=figures.when(each.at, self.state.now),
                note=each.note,
            )
            for each in (alert.reviews if alert else [])
        ]
        self.notes.show_text("\n".join(notes))
        self.notes.setVisible(bool(notes))

    def _on_evidence(self, reply: Reply) -> None:
        self._evidence = next((each for each in reply if isinstance(each, AlertRaised)), None)
        if self._evidence is None:
            self.outcome.report(reply)
        self.invalidate()

    def _review(self, escalate: bool) -> None:
        if alert := self.chosen():
            verb = tr("Escalate") if escalate else tr("Close")
            title = (
                tr("Escalate alert {number}?", number=alert.number)
                if escalate
                else tr("Close alert {number}?", number=alert.number)
            )
            self.ask(
                (title, alert.finding.text, verb),
                lambda reason: alerts.ReviewAlert(alert.number, escalate, reason),
            )

    def _edit_thresholds(self) -> None:
        fields = {name: QuantityField() for name in SETTINGS}
        for name, value in asdict(self.state.thresholds).items():
            fields[name].set_value(value)

        def request(reason: str) -> alerts.SetThresholds:
            values = {name: field.required() for name, field in fields.items()}
            return alerts.SetThresholds(alerts.Thresholds(**values), reason)

        text = tr("A usual order is the security's recent average. 100 basis points are 1%.")
        captioned = {SETTINGS[name].caption: field for name, field in fields.items()}
        self.ask((tr("Change the thresholds"), text, tr("Change")), request, captioned)


def _title(alert: AlertView) -> str:
    return tr(
        "Alert {number}: {names} in {symbol}",
        number=alert.number,
        names=tr(NAMES[alert.finding.pattern]),
        symbol=alert.finding.symbol,
    )
