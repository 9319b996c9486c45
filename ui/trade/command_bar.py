"""The command line in the trader's status line."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from exchange_core.inputs import InputError
from exchange_core.messages.terms import Terms
from terminal.language import tr
from terminal.presentation import command_line, preview
from terminal.presentation.command_line import Cancel, Select, SetAlert, Typed
from terminal.presentation.wording import amount, counted, order_words
from ui.framework.context import WorkspaceContext
from ui.trade.ticket.sending import cancel_orders, send_order
from ui.widgets.labels import ElidedLabel
from ui.widgets.layouts import row


class CommandBar(QWidget):
    """A line for typed orders, cancels and alerts.

    It shows what it understood before Enter runs it.
    """

    def __init__(
        self,
        context: WorkspaceContext,
        account: Callable[[], str],
        set_alert: Callable[[SetAlert], None],
    ) -> None:
        super().__init__()
        self._context, self._account, self._set_alert = context, account, set_alert
        self._history: list[str] = []
        self._back = 0
        self.line = QLineEdit(
            placeholderText=tr("Ctrl+G, then: buy 100 SYMBOL PRICE"), maxLength=200
        )
        self.line.setAccessibleName(tr("Command line"))
        self.line.setFixedWidth(270)
        self.line.textEdited.connect(self._preview)
        self.line.returnPressed.connect(self._run)
        self.outcome = ElidedLabel(tone="muted")
        self.setLayout(row(self.line, (self.outcome, 1), spacing=10))
        self.setFocusProxy(self.line)

    def start(self) -> None:
        """Focus the line and select its text, so that typing replaces it."""
        self.window().activateWindow()  # the focus may be in a floating panel
        self.line.setFocus()
        self.line.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Up and Down go through earlier lines, and Escape clears the line."""
        steps = {
            Qt.Key.Key_Up.value: 1,
            Qt.Key.Key_Down.value: -1,
            Qt.Key.Key_Escape.value: -self._back,
        }
        if event.key() in steps:
            self._back = min(max(self._back + steps[event.key()], 0), len(self._history))
            self.line.setText(self._history[-self._back] if self._back else "")
            self._preview()
        else:
            super().keyPressEvent(event)

    def _read(self) -> Typed:
        symbol = getattr(self._context.security, "symbol", "")
        return command_line.read(self.line.text(), self._context.state, symbol, self._account())

    def _preview(self) -> None:
        try:
            self.outcome.show_text(*self._describe(self._read()))
        except InputError as error:
            self.outcome.show_text(str(error) if self.line.text() else "", "muted")

    def _describe(self, typed: Typed) -> tuple[str, str]:
        match typed:
            case Terms():
                state = self._context.state
                if problem := preview.blocked_reason(state, typed) or preview.likely_refusal(
                    state, typed
                ):
                    return problem, "auction"
                return tr(
                    "Enter: {order} for {account}", order=order_words(typed), account=typed.account
                ), typed.side
            case Cancel():
                return tr(
                    "Enter: cancel {orders}", orders=counted(len(typed.order_ids), "order")
                ), "accent"
            case SetAlert():
                return (
                    tr(
                        "Enter: an alert when {symbol} trades at {price}",
                        symbol=typed.symbol,
                        price=amount(typed.price),
                    ),
                    "accent",
                )
            case Select():
                return tr("Enter: show {symbol}", symbol=typed.symbol), "accent"

    def _run(self) -> None:
        try:
            typed = self._read()
        except InputError as error:
            self.outcome.show_text(str(error), "halt")
            self.line.selectAll()
            return
        self._history, self._back = [*self._history[-99:], self.line.text()], 0
        self.line.clear()
        self.outcome.show_text("")
        match typed:
            case Terms():
                send_order(self, self._context, typed, self.outcome)
            case Cancel():
                cancel_orders(self, self._context, typed.order_ids, self.outcome)
            case SetAlert():
                self._set_alert(typed)
                self.outcome.show_text(
                    tr(
                        "An alert is set for {symbol} at {price}",
                        symbol=typed.symbol,
                        price=amount(typed.price),
                    ),
                    "muted",
                )
            case Select():
                self._context.select(typed.symbol)
