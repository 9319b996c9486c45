"""Logging in to a served venue. Servers and their fingerprints are remembered; passwords never."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any

import msgspec
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QWidget

from exchange_core.inputs import InputError
from terminal.connection.address import Credentials, normal_url, offered_fingerprints
from terminal.connection.class_keys import ClassKeys
from terminal.connection.remote import RemoteConnection
from terminal.connection.user_session import UserSession
from terminal.language import tr, tr_lazy
from ui.widgets.copyable import CopyableLabel, wrap_fingerprint
from ui.widgets.dialogs import GrowingDialog

SERVERS_KEPT = 20
_CONNECT = (
    tr_lazy("Connect to a venue"),
    tr_lazy("Ask whoever runs it for its address and your login."),
    tr_lazy("Connect"),
)
_JOIN = (
    tr_lazy("Join a class"),
    tr_lazy("To come back after dropping out, type the same name again."),
    tr_lazy("Join"),
)


class SavedServer(msgspec.Struct):
    """What the settings keep about a server that the user has logged in to."""

    user: str = ""
    fingerprint: str | None = None
    cancel_on_disconnect: bool = False


def saved_servers(settings: QSettings) -> dict[str, SavedServer]:
    """The saved servers by address, the last used first."""
    try:
        return msgspec.json.decode(
            str(settings.value("servers", "{}")), type=dict[str, SavedServer]
        )
    except msgspec.DecodeError:
        return {}


class ConnectDialog(GrowingDialog):
    """Logs in to a server or joins a class, and passes the new session to `on_connected`."""

    def __init__(
        self,
        parent: QWidget | None,
        settings: QSettings,
        on_connected: Callable[[UserSession], None],
        url: str = "",
        joins: bool = False,  # join a class with a name and a code, instead of logging in
    ) -> None:
        super().__init__(parent, *map(tr, _JOIN if joins else _CONNECT))
        self._joins, self._verb = joins, tr("Join") if joins else tr("Connect")
        self.setMinimumWidth(470)
        self._settings, self._on_connected = settings, on_connected
        self._servers = saved_servers(settings)
        self._shown_fingerprint: tuple[str, str] | None = (
            None  # an address, and the fingerprint now on show
        )
        self._work: tuple[Future[Any], Callable[[Any], None]] | None = None
        self._timer = QTimer(self, interval=20)
        self._timer.timeout.connect(self._poll)

        self.address = QComboBox(editable=True)
        self.address.addItems(list(self._servers))
        self.user = QLineEdit(maxLength=64)
        self.password = QLineEdit(maxLength=500, echoMode=QLineEdit.EchoMode.Password)
        self.cancel_on_disconnect = QCheckBox(
            tr("Cancel my orders if the link is lost, except GTC and GTD")
        )
        if joins:
            self.password.setEchoMode(QLineEdit.EchoMode.Normal)
            self.add_fields(
                {tr("Address"): self.address, tr("Your name"): self.user, tr("Code"): self.password}
            )
            self.own_fields(self.cancel_on_disconnect)
        else:
            self.add_fields(
                {tr("Server"): self.address, tr("User"): self.user, tr("Password"): self.password}
            )
            self.form.addRow("", self.cancel_on_disconnect)
        self.fingerprint = CopyableLabel()
        self.form.addRow(self.fingerprint)
        self.back.setAutoDefault(False)
        self.address.currentTextChanged.connect(self._fill_from_saved)
        self.address.setCurrentText(url or self.address.currentText() or "127.0.0.1:8700")
        self._fill_from_saved()
        self.address.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        if url or self._servers:
            (self.password if self.user.text() else self.user).setFocus()

    def submit(self) -> None:
        url = normal_url(self.address.currentText())
        if not (self.user.text().strip() and self.password.text()):
            raise InputError(
                tr("Enter your name and the code.")
                if self._joins
                else tr("Enter your user and password.")
            )
        if "https://" not in url:
            self._log_in(url, None)
        elif self._shown_fingerprint and self._shown_fingerprint[0] == url:
            self._log_in(*self._shown_fingerprint)
        else:
            pinned = self._servers.get(url, SavedServer()).fingerprint
            self._run_in_background(
                lambda: offered_fingerprints(url, pinned),
                lambda seen: self._check_fingerprint(url, seen),
            )

    def done(self, result: int) -> None:
        if self._work is not None:
            self._work[0].add_done_callback(_close_unused_connection)
            self._work = None
        super().done(result)

    def _fill_from_saved(self) -> None:
        """Start over for a new address, with the user and the choice saved for it."""
        self._shown_fingerprint = None
        self._set_confirm_button(self._verb, by_enter=True)
        self.fingerprint.hide()
        self.problem.show_text("")
        with suppress(InputError):
            if saved := self._servers.get(normal_url(self.address.currentText())):
                self.user.setText(saved.user)
                self.cancel_on_disconnect.setChecked(saved.cancel_on_disconnect)

    def _check_fingerprint(self, url: str, seen: str) -> None:
        """Log in if the certificate is the pinned one, and otherwise ask the user to trust it.

        No password leaves this machine until its user has trusted the certificate.
        """
        pinned = self._servers.get(url, SavedServer()).fingerprint
        if seen == pinned:
            self._log_in(url, seen)
            return
        self._shown_fingerprint = url, seen
        if pinned is None:
            warning, tone = tr("This server is new to you."), "auction"
        else:
            warning, tone = (
                tr("The certificate has CHANGED. Someone may be posing as the server."),
                "halt",
            )
        self.problem.show_text(
            tr(
                "{warning} Go on only if whoever runs it sees the same fingerprint.",
                warning=warning,
            ),
            tone,
        )
        self.fingerprint.show_text(
            "\n\n".join(map(wrap_fingerprint, filter(None, seen.split(","))))
        )
        self.fingerprint.show()
        # Not by Enter, or a second press would trust the fingerprint unread.
        self._set_confirm_button(tr("Trust and connect"), by_enter=False)

    def _set_confirm_button(self, verb: str, by_enter: bool) -> None:
        self.confirm.setText(verb)
        self.confirm.setAutoDefault(by_enter)
        self.confirm.setDefault(by_enter)

    def _log_in(self, url: str, fingerprint: str | None) -> None:
        saved = SavedServer(
            self.user.text().strip(), fingerprint, self.cancel_on_disconnect.isChecked()
        )
        credentials = Credentials(
            url,
            saved.user,
            self.password.text(),
            fingerprint,
            saved.cancel_on_disconnect,
            ClassKeys(Path(self._settings.fileName()).parent) if self._joins else None,
        )

        def connected(connection: RemoteConnection) -> None:
            others = [(key, each) for key, each in self._servers.items() if key != url]
            servers = dict([(url, saved), *others][:SERVERS_KEPT])
            self._settings.setValue("servers", msgspec.json.encode(servers).decode())
            self._on_connected(UserSession.remote(connection))
            self.accept()

        self._run_in_background(lambda: RemoteConnection(credentials), connected)

    def _run_in_background(self, work: Callable[[], Any], then: Callable[[Any], None]) -> None:
        """Run network `work` on a thread, and pass its result to `then` on the GUI thread."""
        self.confirm.setEnabled(False)
        self.problem.show_text(tr("Connecting…"), "muted")
        worker = ThreadPoolExecutor(1, "connect")
        self._work = worker.submit(work), then
        worker.shutdown(wait=False)
        self._timer.start()

    def _poll(self) -> None:
        if self._work is None or not self._work[0].done():
            return
        (future, then), self._work = self._work, None
        self._timer.stop()
        self.confirm.setEnabled(True)
        try:
            then(future.result())
        except InputError as error:
            self.problem.show_text(str(error), "halt")


def _close_unused_connection(future: Future[Any]) -> None:
    """Close a connection that was made after its dialog had been dismissed."""
    if future.exception() is None and isinstance(made := future.result(), RemoteConnection):
        made.close()
