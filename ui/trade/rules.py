"""The selected security's rules today, each with its article."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from terminal.language import tr, tr_lazy
from terminal.presentation.rule_sheet import Rule, rule_sheet
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.widgets.labels import Label
from ui.widgets.layouts import column, scrolling

TOP = Qt.AlignmentFlag.AlignTop


class RulesPanel(Panel):
    """A list of the rules in force for the selected security. Assumed values are starred."""

    settings_key = "Rules"
    title = tr_lazy("Rules")
    interval = 0.5

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self.rules: list[Rule] = []
        self._lines: list[tuple[Label, Label, Label]] = []
        self._grid = QGridLayout()
        self._grid.setColumnStretch(1, 1)
        self._grid.setHorizontalSpacing(10)
        self._grid.setVerticalSpacing(5)
        note = Label(
            tr("* Assumed: the exchange's own text does not give this value."),
            "muted",
            "caption",
            True,
        )
        page = QWidget()
        page.setLayout(column(self._grid, note, None, margins=(10, 8)))
        self.setLayout(column(scrolling(page, self.title)))

    def refresh(self) -> None:
        security = self.context.security
        self.rules = rule_sheet(self.state, security) if security else []
        while len(self._lines) < len(self.rules):
            self._add_line()
        for number, labels in enumerate(self._lines):
            texts = self._texts(self.rules[number]) if number < len(self.rules) else ("", "", "")
            for label, text in zip(labels, texts, strict=True):
                label.show_text(text)
                label.setVisible(bool(text))

    def _texts(self, rule: Rule) -> tuple[str, str, str]:
        article = rule.article.removeprefix(self.state.rules.venue.code).strip()
        return rule.heading, rule.text + ("\u00a0*" if rule.assumed else ""), article

    def _add_line(self) -> None:
        labels = (
            Label(tone="muted"),
            Label(wrap=True),
            Label(tone="accent", role="caption", wrap=True),
        )
        labels[2].setFixedWidth(76)
        for place, label in enumerate(labels):
            label.setAlignment(TOP)
            self._grid.addWidget(label, len(self._lines), place)
        self._lines.append(labels)
