"""The warning box, and the base classes of dialogs with a form."""

from collections.abc import Callable, Mapping
from typing import Self

from PySide6.QtCore import QEvent, Qt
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
from ui.widgets.labels import Label, error_in, plain_caption
from ui.widgets.layouts import column

MAX_REASON = 200
DialogTexts = tuple[str, str, str]  # the title, the explanation, and the confirming button's verb


def show_warning(parent: QWidget | None, title: str, text: str) -> QMessageBox:
    """Open a plain-text message box, without waiting for it to close."""
    box = QMessageBox(QMessageBox.Icon.Warning, title, "", parent=parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.open()
    return box


def translate_texts(texts: DialogTexts) -> DialogTexts:
    title, text, verb = map(tr, texts)
    return title, text, verb


class FormDialog(QDialog):
    """A dialog with a heading, a text, captioned fields, an error line and two buttons."""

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
        buttons.accepted.connect(lambda: self.run_showing_errors(self.submit))
        buttons.rejected.connect(self.reject)
        heading = Label(title, role="large", wrap=True)
        parts = (heading, self.text, self.form, self.problem, buttons)
        self.body = column(*parts, margins=(18, 14), spacing=10)
        self.setLayout(self.body)

    def own_fields(self, *fields: QWidget) -> None:
        """Adopt fields that may never be added, so that they are deleted with the dialog."""
        for field in fields:
            field.setParent(self)
            field.hide()

    def add(self, caption: str, field: QWidget) -> None:
        """Add a captioned field below the others. The first one gets the focus."""
        field.setAccessibleName(caption)
        self.form.addRow(Label(caption, "muted"), field)
        field.show()
        if self._last_field is not None:
            QWidget.setTabOrder(self._last_field, field)
        self._last_field = field
        if self.form.rowCount() == 1:
            field.setFocus()

    def add_fields(self, fields: Mapping[str, QWidget]) -> Self:
        for caption, field in fields.items():
            self.add(caption, field)
        return self

    def submit(self) -> None:
        """Act on the confirming button. Raise InputError to stay open and show why."""
        self.accept()

    def run_showing_errors(self, run: Callable[[], None]) -> None:
        """Call `run`, and show an InputError from it on the error line."""
        self.problem.show_text("")
        try:
            run()
        except InputError as error:
            self.problem.show_text(str(error), "halt")


class GrowingDialog(FormDialog):
    """A form that resizes to fit its rows.

    With wrapped labels, Qt would squeeze a row shown later.
    """

    def event(self, event: QEvent) -> bool:
        handled = super().event(event)
        if event.type() is QEvent.Type.LayoutRequest and (layout := self.layout()):
            self.resize(self.width(), layout.totalHeightForWidth(self.width()))
        return handled


class RequestDialog(FormDialog):
    """A form that sends one request, and stays open with the refusal if there is one.

    Market operations must give a reason, which is journalled with the command. `make` builds the
    request from that reason, and `on_done` gets every reply, refusals included.
    """

    needs_reason = True

    def __init__(
        self,
        parent: QWidget,
        context: WorkspaceContext,
        texts: DialogTexts,
        make: Callable[[str], Request],
        on_done: OnReply,
    ) -> None:
        super().__init__(parent, *texts)
        self._context, self._make, self._on_done = context, make, on_done
        self.reason = QLineEdit(maxLength=MAX_REASON)
        self.own_fields(self.reason)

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
        self._context.send(request, self._on_reply)

    def _on_reply(self, reply: list[Message]) -> None:
        self._on_done(reply)
        if not isValid(self):
            return  # closed while the reply was on its way
        self.confirm.setEnabled(True)
        if all(error_in([message]) for message in reply) and reply:
            self.problem.report(reply)
        else:
            self.accept()
