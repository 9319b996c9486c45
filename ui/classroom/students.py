"""The class as the instructor sees it: all marks, and one student's orders and position."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from exchange_core.inputs import InputError
from exchange_core.messages.classroom import Marks, ReleaseName
from exchange_core.messages.oversight import OrderFilter, SearchOrders
from exchange_core.messages.requests import HoldingQuery, Query, Reply
from exchange_core.messages.units import Money
from exchange_core.messages.views import HoldingView, OrderView
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.lesson import basis_points, tasks_done
from terminal.state.lesson import Progress
from ui.framework import theme
from ui.framework.context import WorkspaceContext
from ui.orders.columns import order_columns
from ui.panels.holding_columns import holding_columns
from ui.tables import columns
from ui.tables.columns import Column, Row
from ui.tables.export import ask_save_path
from ui.tables.panel import TablePanel
from ui.tables.query_panel import QueryPanel
from ui.widgets.actions import action
from ui.widgets.labels import Label


def _gain(
    title: str, value: Callable[[Marks], Money | None], write: Callable[[Any], str]
) -> Column[Marks]:
    """A column of gains and losses, coloured by sign."""

    def tone(marks: Marks) -> str:
        return theme.sign_tone(value(marks) or 0)

    return Column(title, 96, value, lambda marks: write(value(marks)), True, tone, True)


class StudentsPanel(TablePanel[Marks]):
    """The table of every student's marks."""

    settings_key = "Students"
    title = tr_lazy("Students")
    empty = tr_lazy("Nobody has joined yet. Choose Admit students to get a join code.")

    def __init__(self, context: WorkspaceContext, progress: Progress) -> None:
        self._progress = progress
        shown: list[Column[Marks]] = [
            columns.number(tr("Rank"), 52, progress.rank),
            columns.text(tr("Student"), 130, lambda marks: marks.student),
            columns.text(
                tr("Link"),
                56,
                lambda marks: tr("here") if marks.connected else tr("away"),
                lambda marks: "trading" if marks.connected else "halt",
            ),
            columns.money(tr("Points"), 64, lambda marks: marks.points),
            Column(tr("Tasks"), 60, lambda marks: sum(marks.done), tasks_done),
            _gain(tr("Profit"), lambda marks: marks.profit, figures.signed),
            _gain(tr("vs VWAP"), lambda marks: marks.against_vwap, basis_points),
            _gain(tr("vs arrival"), lambda marks: marks.against_arrival, basis_points),
            columns.money(tr("Inventory"), 96, lambda marks: marks.inventory),
            columns.quantity(tr("Refusals"), 66, lambda marks: marks.refusals),
            columns.quantity(tr("Alerts"), 54, lambda marks: marks.alerts),
        ]
        super().__init__(context, progress.marks, shown)
        self.export = action(
            self, tr("Export marks…"), lambda: ask_save_path(self, "marks", self.save_marks)
        )
        self.release = action(self, tr("Release the name"), self._release)
        self.release.setToolTip(tr("Let this student come back from another computer"))
        self.add_commands(self.export, self.release)

    @property
    def student(self) -> str | None:
        return next((marks.student for marks in self.table.selected()), None)

    def save_marks(self, path: Path) -> None:
        from terminal.files.export import write_table  # openpyxl would slow every start
        from terminal.files.marks import marks_table

        if self._progress.lesson is None:
            return
        try:
            write_table(path, *marks_table(list(self.source.values()), self._progress.lesson))
            self.outcome.show_text(tr("Saved {name}", name=path.name), "muted")
        except InputError as error:
            self.outcome.show_text(str(error), "halt")

    def _release(self) -> None:
        if marks := self.chosen():
            success = tr("{student} may now join from another computer", student=marks.student)
            self.context.send(
                ReleaseName(marks.student), lambda reply: self.outcome.report(reply, success)
            )


class StudentDetailPanel(QueryPanel[Row]):
    """The base of tables about the student who is selected in the `StudentsPanel`."""

    def __init__(
        self, context: WorkspaceContext, students: StudentsPanel, shown: list[Column[Row]]
    ) -> None:
        super().__init__(context, shown)
        self._students, self.name = students, Label(role="strong")
        self.add_bar(self.name, None)

    def tick(self) -> None:
        student = self._students.student
        self.name.show_text(student or tr("Select a student"))
        if student is None:
            if self.source:
                self.source.replace({})
            TablePanel.tick(self)
        else:
            super().tick()


class StudentOrders(StudentDetailPanel[OrderView]):
    """The selected student's orders."""

    settings_key = "StudentOrders"
    title = tr_lazy("Student's orders")
    newest_first = True

    def __init__(self, context: WorkspaceContext, students: StudentsPanel) -> None:
        every = order_columns(context)
        names = (
            tr("Order"),
            tr("Side"),
            tr("Symbol"),
            tr("Quantity"),
            tr("Price"),
            tr("Filled"),
            tr("Average"),
            tr("Status"),
        )
        super().__init__(context, students, [every[name] for name in (*names, tr("Attributes"))])

    def query(self) -> Query:
        return SearchOrders(OrderFilter(firm=self._students.student))

    def rows_in(self, reply: Reply) -> dict[Any, OrderView]:
        return {each.order_id: each for each in reply[::-1] if isinstance(each, OrderView)}


class StudentPosition(StudentDetailPanel[HoldingView]):
    """The selected student's holdings."""

    settings_key = "StudentPosition"
    title = tr_lazy("Student's position")

    def __init__(self, context: WorkspaceContext, students: StudentsPanel) -> None:
        _, symbol, _, *quantities = holding_columns(context)
        held: Column[HoldingView] = columns.quantity(
            tr("Position"), 84, lambda each: each.settled + each.pending_buy - each.pending_sell
        )
        super().__init__(context, students, [symbol, held, *quantities])

    def query(self) -> Query:
        return HoldingQuery(self._students.student or "")

    def rows_in(self, reply: Reply) -> dict[Any, HoldingView]:
        return {each.symbol: each for each in reply if isinstance(each, HoldingView)}
