"""Each security's state, and the halts of MSE art. 51 and 52."""

import sys
from collections.abc import Callable, Hashable
from functools import partial

from PySide6.QtWidgets import QLineEdit

from exchange_core.inputs import InputError
from exchange_core.messages.commands import MAX_HALT_MINUTES, Command, Halt, HaltAndClose, Resume
from exchange_core.messages.oversight import PostNotice
from exchange_core.messages.units import MINUTE
from terminal.language import tr, tr_lazy
from terminal.presentation.wording import counted, status_cause
from terminal.state.security import SecurityState
from ui.framework.context import WorkspaceContext
from ui.operations import security_forms
from ui.operations.security_forms import Form
from ui.panels.securities import SecurityTablePanel, security_columns
from ui.tables import columns
from ui.tables.columns import Column
from ui.widgets.actions import action, button, menu_button
from ui.widgets.fields import QuantityField
from ui.widgets.labels import Label

# Qt's Ctrl is a Mac's Command key, and Command-H hides the program. Its Meta is Control.
HALT_KEY = "Meta+H" if sys.platform == "darwin" else "Ctrl+H"


class TradingControlPanel(SecurityTablePanel):
    """The securities' states, with commands to halt, resume and adjust one or the whole market."""

    settings_key = "Control"
    title = tr_lazy("Trading control")
    has_workspace_keys = True

    def __init__(self, context: WorkspaceContext) -> None:
        shared = security_columns(context, short_state=False)
        cause: Column[SecurityState] = columns.text(
            tr("Cause"), 250, lambda each: status_cause(each.status)
        )
        super().__init__(context, [*shared.values(), cause])
        self.halt = action(self, tr("Halt…"), self._halt, HALT_KEY)
        self.resume = action(self, tr("Resume…"), self._resume, "Ctrl+R")
        self.halt_market = action(self, tr("Halt…"), self._halt_market, "Ctrl+Shift+H")
        self.resume_market = action(self, tr("Resume…"), self._resume_market, "Ctrl+Shift+R")
        self.close_market = action(self, tr("Halt and close…"), self._close_market, "Ctrl+Shift+X")
        rules = context.state.rules
        forms: list[tuple[str, str, Form, object]] = [
            (tr("Extend or end a call…"), "Ctrl+E", security_forms.move_call, True),
            (tr("Set the limits…"), "Ctrl+L", security_forms.static_limits, True),
            (
                tr("Dynamic limits…"),
                "Ctrl+D",
                security_forms.dynamic_limits,
                rules.dynamic_limits.table,
            ),
            (tr("Freeze a limit…"), "Ctrl+Shift+F", security_forms.freeze, rules.freeze.after_days),
            (tr("Corporate action…"), "Ctrl+Shift+A", security_forms.corporate_action, True),
            (
                tr("Withdraw a corporate action…"),
                "Ctrl+Shift+W",
                security_forms.withdraw_action,
                True,
            ),
        ]
        self.more = [
            action(self, text, partial(self._open, form), key)
            for text, key, form, offered in forms
            if offered
        ]
        self.aon_notice = action(
            self,
            tr("All-or-none notice…"),
            partial(self._open, security_forms.aon_notice),
            "Ctrl+Shift+G",
        )
        self.more.append(self.aon_notice)
        self.notice = action(self, tr("Notice…"), self._post_notice, "Ctrl+Shift+N")
        self._selected = Label(role="strong")
        self.add_bar(
            Label(tr("Market"), role="strong"),
            button(self.halt_market, "halt"),
            button(self.resume_market),
            button(self.close_market, "halt"),
            button(self.notice),
            None,
            self._selected,
            button(self.halt, "halt"),
            button(self.resume),
            menu_button(tr("More"), self.more),
            search=False,
        )
        self.outcome.setContentsMargins(6, 0, 6, 4)  # on its own line: the buttons fill theirs
        self.body.insertWidget(self.body.indexOf(self.table), self.outcome)

    def revision(self) -> Hashable:
        return super().revision(), self.state.session, self.state.stale

    def refresh(self) -> None:
        super().refresh()
        self.outcome.setVisible(bool(self.outcome.text()))
        session, security, live = self.state.session, self.context.security, not self.state.stale
        held = security is not None and (security.status.halted or security.status.suspended)
        self._selected.show_text(security.symbol if security else "")
        self.halt.setEnabled(live and security is not None and not held)
        listed = security is not None and not security.status.delisted
        self.resume.setEnabled(live and held and listed)
        aon = (security or self.state).rules.aon
        self.aon_notice.setVisible(aon.enabled and aon.needs_notice)
        for command in self.more:
            command.setEnabled(live and listed)
        self.halt_market.setEnabled(live and not session.closed and not session.halted)
        self.resume_market.setEnabled(live and not session.closed and session.halted)
        self.close_market.setEnabled(live and not session.closed)

    def _open(self, form: Form) -> None:
        if security := self.context.security:
            form(self, security)

    def _halt(self) -> None:
        if security := self.context.security:
            text = tr(
                "Its orders can then only be cancelled. With no end, the halt lasts across days."
            )
            self._ask_halt(tr("Halt {symbol}", symbol=security.symbol), text, security.symbol)

    def _resume(self) -> None:
        if security := self.context.security:
            symbol = security.symbol
            self._ask(
                tr("Resume {symbol}", symbol=symbol),
                self._reopening,
                lambda reason: Resume(symbol, reason),
            )

    def _halt_market(self) -> None:
        text = tr(
            "In {everything}, orders can then only be cancelled, at most until the close.",
            everything=self._everything,
        )
        self._ask_halt(tr("Halt the market"), text, None)

    def _ask_halt(self, verb: str, text: str, symbol: str | None) -> None:
        announcement = QLineEdit(
            placeholderText=tr("if empty, members are told the reason"), maxLength=500
        )
        minutes = QuantityField(tr("until it is lifted"))

        def command(reason: str) -> Halt:
            lasts = minutes.value()
            if lasts is not None and not 0 < lasts <= MAX_HALT_MINUTES:
                raise InputError(
                    tr(
                        "A timed halt lasts 1 to {max_halt_minutes:,} minutes.",
                        max_halt_minutes=MAX_HALT_MINUTES,
                    )
                )
            until = None if lasts is None else self.state.now + lasts * MINUTE
            return Halt(symbol, reason, announcement.text().strip(), until)

        self.ask(
            (f"{verb}?", text, verb),
            command,
            {tr("Announcement"): announcement, tr("Minutes"): minutes},
        )

    def _post_notice(self) -> None:
        text = QLineEdit(maxLength=500)
        texts = (tr("Post a notice"), tr("Every member sees it at once."), tr("Post"))
        self.ask(
            texts, lambda reason: PostNotice(text.text().strip(), reason), {tr("Notice"): text}
        )

    def _resume_market(self) -> None:
        self._ask(tr("Resume the market"), self._reopening, lambda reason: Resume(None, reason))

    def _close_market(self) -> None:
        text = tr(
            "The day ends now in {everything}: closing prices are set and day "
            "orders expire. This cannot be undone. Members are told the reason.",
            everything=self._everything,
        )
        self._ask(tr("Halt and close the market"), text, HaltAndClose)

    @property
    def _everything(self) -> str:
        count = len(self.state.securities)
        return tr("the one security") if count == 1 else tr("all {count:,} securities", count=count)

    @property
    def _reopening(self) -> str:
        minutes = self.state.rules.auction.reopening_minutes
        return tr(
            "In continuous trading, a re-opening call of {minutes} comes first.",
            minutes=counted(minutes, "minute"),
        )

    def _ask(self, verb: str, text: str, make: Callable[[str], Command]) -> None:
        self.ask((f"{verb}?", text, verb), make)
