"""The order ticket: what the order would cost, the button that sends it, and the answer."""

from collections.abc import Hashable

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QGridLayout, QPushButton, QSizePolicy, QWidget

from exchange_core.inputs import InputError
from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.events import Message
from exchange_core.messages.terms import BookName, Side, Terms
from terminal.language import tr, tr_lazy
from terminal.presentation import figures, narration, preview
from terminal.presentation.wording import BOOK_WORDS, owner_words
from ui.framework.context import Prefill, WorkspaceContext
from ui.framework.panel import Panel
from ui.trade.ticket.form import TicketForm
from ui.trade.ticket.sending import warning_for
from ui.widgets.actions import action
from ui.widgets.labels import Label, error_in, plain_caption, set_tone
from ui.widgets.layouts import column, scrolling

IN_DOUBT = tr_lazy(
    "The link was lost before the answer. The order is not sent again, "
    "and its fate will show here once the link is back."
)


class Ticket(Panel):
    """The order ticket. An order that draws a fat-finger warning must be sent twice."""

    settings_key = "Ticket"
    title = tr_lazy("Ticket")
    interval, is_expensive = 0.1, False

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self._in_flight = False
        self._edits = 0
        self._warned: tuple[Terms, str] | None = None  # sending this very order again confirms it
        self.form = TicketForm(context.state)
        self.form.changed.connect(self._edited)
        self.send = QPushButton(tr("No security is listed"))
        self.send.setEnabled(False)
        self.send.setProperty("role", "send")
        self.send.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.send.clicked.connect(self._send)
        self.hint, self.answer = Label(tone="auction", wrap=True), Label(wrap=True)
        self.value, self.fee, self.available = Label(), Label(), Label()
        self.owner = Label(tone="muted", role="caption", wrap=True)
        self._available_caption = Label(tone="muted")
        action(self, tr("Send the order"), self._send, "Return", local=True).setAutoRepeat(False)
        context.prefilled.connect(self.prepare)

        sums = QGridLayout()
        sums.setVerticalSpacing(2)
        captions = (Label(tr("Value"), "muted"), Label(tr("Fee"), "muted"), self._available_caption)
        for line, pair in enumerate(
            zip(captions, (self.value, self.fee, self.available), strict=True)
        ):
            sums.addWidget(pair[0], line, 0)
            sums.addWidget(pair[1], line, 1, Qt.AlignmentFlag.AlignRight)
        page = QWidget()
        page.setLayout(column(self.form, self.owner, sums, margins=(10, 6)))
        # In a short panel or a tall script the form scrolls, and the button stays in view.
        foot = column(self.send, self.hint, self.answer, margins=(10, 2))
        self.setLayout(column((scrolling(page, fit_height=True), 1000), foot, None, spacing=0))
        self.setFocusProxy(self.form.qty)

    def minimumSizeHint(self) -> QSize:
        return QSize(250, 120)

    def subject(self) -> Hashable:
        return super().subject(), self._edits

    def revision(self) -> Hashable:
        state = self.state
        return super().revision(), state.accounts.version, state.holdings.version, state.stale

    def prepare(self, prefill: Prefill) -> None:
        self.refresh()  # a new security or book resets the fields, so those come first
        self.form.choose_book(prefill.book)
        self.refresh()
        self.form.fill(prefill)
        self.refresh()

    def draft(self) -> Terms | None:
        """The order as typed so far, or None if it cannot be read."""
        try:
            return self.form.terms() if self.form.security else None
        except InputError:
            return None

    def refresh(self) -> None:
        if (security := self.context.security) is None:
            return
        self.form.follow(security)
        kind = self.form.kind()
        set_tone(self.send, kind.side.value)
        self._show_available(kind)
        try:
            terms = self.form.terms()
        except InputError as error:
            self._update_send_button(f"{tr(kind.side).capitalize()} {kind.symbol}", off=str(error))
            self.value.show_text(figures.NOTHING)
            self.fee.show_text(figures.NOTHING)
            return
        value, fee, exact = preview.estimate(self.state, terms)
        self.value.show_text(self._in_currency(value, exact))
        self.fee.show_text(self._in_currency(fee, exact))
        price = (
            tr("market") if terms.price is None else self.context.price(terms.symbol, terms.price)
        )
        caption = tr(
            "{side} {qty:,} {symbol} @ {price}",
            side=tr(terms.side).capitalize(),
            qty=terms.qty,
            symbol=terms.symbol,
            price=price,
        )
        if terms.book is not BookName.REGULAR:
            caption += f" · {tr(BOOK_WORDS[terms.book])}"
        warning = preview.likely_refusal(self.state, terms)
        if self._warned and self._warned[0] == terms:
            caption, warning = (
                tr("Confirm: {caption}", caption=caption),
                tr("{warned} Send it again to confirm.", warned=self._warned[1]),
            )
        self._update_send_button(caption, preview.blocked_reason(self.state, terms), warning)

    def _update_send_button(
        self, caption: str, off: str | None, warning: str | None = None
    ) -> None:
        """Set the button and its hint. `off` is why it is disabled; `warning` only warns."""
        in_doubt = self._in_flight and self.state.stale
        waiting = tr("Fate unknown") if in_doubt else tr("Sending…")
        self.send.setText(waiting if self._in_flight else plain_caption(caption))
        self.send.setEnabled(off is None and not self._in_flight)
        hint = tr(IN_DOUBT) if in_doubt else off or warning or ""
        self.hint.show_text(hint)
        self.hint.setVisible(hint not in self.answer.text())

    def _show_available(self, terms: Terms) -> None:
        account = self.state.accounts.get(terms.account)
        self.owner.show_text(owner_words(account.owner) if account else "")
        self.owner.setVisible(self.state.rules.orders.investor_details)
        if terms.side is Side.SELL:
            holding = self.state.holdings.get((terms.account, terms.symbol))
            self._available_caption.show_text(tr("Can sell"))
            self.available.show_text(figures.quantity(holding.available if holding else 0))
        else:
            self._available_caption.show_text(tr("Cash available"))
            checked = account is not None and account.checked
            self.available.show_text(
                self._in_currency(account.available) if account and checked else tr("no limit")
            )

    def _in_currency(self, amount: int, exact: bool = True) -> str:
        return f"{'' if exact else '≈ '}{figures.money(amount)} {self.state.rules.venue.currency}"

    def _edited(self) -> None:
        self._edits += 1

    def _send(self) -> None:
        self.refresh()  # a key may have been pressed since the last frame
        if not self.send.isEnabled():
            return
        terms = self.form.terms()
        confirmed = self._warned is not None and self._warned[0] == terms
        warning = None if confirmed else warning_for(self.context, terms)
        self._warned = (terms, warning) if warning else None
        if warning is None:
            self._in_flight = True
            self.answer.show_text("")
            self.context.send(EnterOrder(terms), self._on_reply)
        self.refresh()

    def _on_reply(self, reply: list[Message]) -> None:
        self._in_flight = False
        self.answer.report(reply, narration.summary(reply))
        if not error_in(reply):
            self.form.client_id.clear()
        self.refresh()
