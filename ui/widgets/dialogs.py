"""A dialog that sends one request, and stays open with the refusal if there is one."""

from collections.abc import Callable, Mapping
from typing import Self

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QMessageBox,
    QWidget,
)
from shiboken6 import isValid

from exchange_core.inputs import InputError
from exchange_core.messages.events import Message
from exchange_core.messages.requests import Request
from terminal.language import tr
from ui.framework.context import OnReply, WorkspaceContext
from ui.widgets.labels import Label, plain_caption, trouble_in
from ui.widgets.layouts import column

MAX_REASON = 200


def tell(parent: QWidget | None, title: str, text: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Warning, title, "", parent=parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.open()
    return box


def each_translated(words: tuple[str, str, str]) -> tuple[str, str, str]:
    title, text, verb = map(tr, words)
    return title, text, verb


class FormDialog(QDialog):
    def __init__(self, parent: QWidget | None, title: str, text: str, verb: str) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.setMinimumWidth(400)
        self.form = QFormLayout()
        self._last_field: QWidget | None = None
        self.text = Label(text, wrap=True)
        self.problem = Label(tone="halt", wrap=True)
        buttons = QDialogButtonBox()
        self.confirm = buttons.addButton(
            plain_caption(verb), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.confirm.setDefault(True)
        self.back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(lambda: self.attempt(self.submit))
        buttons.rejected.connect(self.reject)
        heading = Label(title, role="large", wrap=True)
        parts = (heading, self.text, self.form, self.problem, buttons)
        self.body = column(*parts, margins=(18, 14), spacing=10)
        self.setLayout(self.body)

    def keep(self, *fields: QWidget) -> None:
        """Own fields that may never be added, so that they go with the dialog."""
        for field in fields:
            field.setParent(self)
            field.hide()

    def add(self, caption: str, field: QWidget) -> None:
        field.setAccessibleName(caption)
        self.form.addRow(Label(caption, "muted"), field)
        field.show()
        if self._last_field is not None:
            QWidget.setTabOrder(self._last_field, field)
        self._last_field = field
        if self.form.rowCount() == 1:
            field.setFocus()

    def having(self, fields: Mapping[str, QWidget]) -> Self:
        for caption, field in fields.items():
            self.add(caption, field)
        return self

    def submit(self) -> None:
        """Raise InputError to stay open and say why."""
        self.accept()

    def attempt(self, deed: Callable[[], None]) -> None:
        self.problem.say("")
        try:
            deed()
        except InputError as error:
            self.problem.say(str(error), "halt")


class RequestDialog(FormDialog):
    """Market operations must give a reason, which is journalled with the command."""

    needs_reason = True

    def __init__(
        self,
        parent: QWidget,
        context: WorkspaceContext,
        words: tuple[str, str, str],  # title, text and verb
        make: Callable[[str], Request],
        on_done: OnReply,
    ) -> None:
        super().__init__(parent, *words)
        self._context, self._make, self._on_done = context, make, on_done
        self.reason = QLineEdit(maxLength=MAX_REASON)
        self.keep(self.reason)

    @property
    def _asks_reason(self) -> bool:
        return self.needs_reason and self._context.state.sender.operates

    def open(self) -> None:
        if self._asks_reason:
            self.add(tr("Reason"), self.reason)
        super().open()

    def submit(self) -> None:
        reason = self.reason.text().strip()
        request = self._make(reason)
        if self._asks_reason and not reason:
            self.reason.setFocus()
            raise InputError(tr("Give a reason. It goes on record."))
        self.confirm.setEnabled(False)
        self._context.send(request, self._replied)

    def _replied(self, reply: list[Message]) -> None:
        self._on_done(reply)
        if not isValid(self):
            return  # closed while the reply was on its way
        self.confirm.setEnabled(True)
        if all(trouble_in([message]) for message in reply) and reply:
            self.problem.report(reply)
        else:
            self.accept()
