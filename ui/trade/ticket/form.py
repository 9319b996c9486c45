"""The fields of an order. Only those that the rulebook offers are shown."""

from datetime import timedelta
from itertools import pairwise
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QButtonGroup,
    QGridLayout,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QTabBar,
    QWidget,
)

from exchange_core.messages.terms import BookName, Side, Terms, Tif
from exchange_core.messages.units import HOUR, date_of, datetime_of
from exchange_core.rules.permissions import BOOK_NAMES
from terminal.language import tr, tr_lazy
from terminal.presentation.preview import blocked_reason
from terminal.state.security import SecurityState
from terminal.state.terminal import TerminalState
from ui.framework.context import Prefill
from ui.widgets.actions import toggle
from ui.widgets.fields import (
    Choice,
    DateField,
    NumberField,
    PriceField,
    QuantityField,
    TimeField,
    named,
)
from ui.widgets.labels import Captioned, plain_tip
from ui.widgets.layouts import column, row

VALIDITIES = {
    Tif.DAY: tr_lazy("DAY · today"),
    Tif.GTC: tr_lazy("GTC · standing"),
    Tif.GTD: tr_lazy("GTD · till a date"),
    Tif.GTT: tr_lazy("GTT · till a time"),
    Tif.IOC: tr_lazy("IOC · any now"),
    Tif.FOK: tr_lazy("FOK · all now"),
    Tif.OPG: tr_lazy("OPG · opening"),
}


class TicketForm(QWidget):
    """The ticket's fields, which follow the selected security's rules and state."""

    changed = Signal()

    def __init__(self, state: TerminalState) -> None:
        super().__init__()
        self._state = state
        self.security: SecurityState | None = None
        self.sides = {side: toggle(QPushButton, tr(side).capitalize()) for side in Side}
        self.account: Choice[str] = Choice()
        self.at_market: Choice[bool] = Choice()
        self.tif: Choice[Tif] = Choice()
        self.qty, self.price = QuantityField(), PriceField()
        self.min_qty, self.display = QuantityField(tr("any")), QuantityField(tr("all"))
        self.expire_date, self.expire_time = DateField(), TimeField()
        self.client_id = QLineEdit(placeholderText=tr("optional"), maxLength=64)
        self.stop, self.post_only = (
            PriceField(tr("none")),
            Choice({False: tr("No"), True: tr("Yes")}),
        )
        self.contra: Choice[str] = Choice()
        self.trade_id = QLineEdit(maxLength=64)
        self.books = QTabBar(drawBase=False)
        self.books.setAccessibleName(tr("Book"))
        self.books.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._book_names = list(state.rules.validities)
        self._followed: tuple[str, BookName] | None = None
        self._cells = {
            field: Captioned(caption, field)
            for caption, field in {
                tr("Quantity"): self.qty,
                tr("Price"): self.price,
                tr("Contra firm"): self.contra,
                tr(state.rules.block.trade_id_name): self.trade_id,
                tr("Account"): self.account,
                tr("Type"): self.at_market,
                tr("Validity"): self.tif,
                tr("Last day"): self.expire_date,
                tr("Until"): self.expire_time,
                tr("Your id"): self.client_id,
                tr("Minimum fill"): self.min_qty,
                tr("Show (iceberg)"): self.display,
                tr("Stop price"): self.stop,
                tr("Post only"): self.post_only,
            }.items()
        }
        self._placed: list[QWidget] = []
        self._grid = QGridLayout()
        self._grid.setSpacing(6)
        self.setLayout(column(self.books, row(*self.sides.values()), self._grid, spacing=8))
        self._connect_fields()

    @property
    def side(self) -> Side:
        return Side.BUY if self.sides[Side.BUY].isChecked() else Side.SELL

    @property
    def book(self) -> BookName:
        return self._book_names[self.books.currentIndex()]

    def choose_book(self, book: BookName | None) -> None:
        if book in self._book_names:
            self.books.setCurrentIndex(self._book_names.index(book))

    def kind(self) -> Terms:
        """The kind of order that is chosen, with stand-ins for its numbers."""
        assert self.security is not None
        return Terms(
            account=self.account.currentText(),
            side=self.side,
            symbol=self.security.symbol,
            qty=1,
            price=None if self.at_market.value() else self.security.price,
            tif=self.tif.value(),
            book=self.book,
        )

    def terms(self) -> Terms:
        """The order as typed. Raises InputError for a field that cannot be read."""
        kind = self.kind()
        return replace(
            kind,
            qty=self.qty.required(),
            price=None if kind.price is None else self.price.required(),
            id=self.client_id.text().strip() or None,
            expire_date=self.expire_date.value() if self._in_use(self.expire_date) else None,
            expire_time=self.expire_time.value() if self._in_use(self.expire_time) else None,
            min_qty=self.min_qty.value() if self._in_use(self.min_qty) else None,
            display=self.display.value() if self._in_use(self.display) else None,
            contra=self.contra.value() or None if self._in_use(self.contra) else None,
            trade_id=self.trade_id.text().strip() or None if self._in_use(self.trade_id) else None,
            stop=self.stop.value() if self._in_use(self.stop) else None,
            post_only=self._in_use(self.post_only) and self.post_only.value(),
        )

    def fill(self, prefill: Prefill) -> None:
        if prefill.side is not None:
            self.sides[prefill.side].setChecked(True)
        if prefill.account is not None:
            self.account.set_value(prefill.account)
        if prefill.price is not None:
            self.at_market.set_value(False)
            self.price.set_value(prefill.price)
        if prefill.qty is not None:
            self.qty.set_value(prefill.qty)
        if prefill.contra is not None:
            self.contra.set_value(prefill.contra)
            self.trade_id.setText(prefill.trade_id or "")

    def follow(self, security: SecurityState) -> None:
        """Bring the choices into line with this security's rules and state."""
        self.security, rules, book = security, security.rules, self.book
        self.account.set_options(named(self._state.accounts))
        self.contra.set_options({"": tr("choose…")} | named(self._state.firms))
        has_market = rules.orders.market and book is BookName.REGULAR
        self.at_market.set_options(
            {False: tr("Limit|order type"), True: tr("Market|order type")}
            if has_market
            else {False: tr("Limit|order type")}
        )
        for_limit = rules.validities.get(book, rules.orders.limit)
        offered = rules.orders.market if self.at_market.value() else for_limit
        self.tif.set_options({tif: tr(VALIDITIES[tif]) for tif in Tif if tif in offered})
        self.price.ticks, self.stop.ticks = rules.ticks_in(book), rules.ticks
        self.price.start = self.stop.start = security.price
        for field in (self.qty, self.min_qty, self.display):
            field.lot = 1 if book is BookName.ODD else rules.orders.lot
        if self._followed != (security.symbol, book):
            self._followed = security.symbol, book
            self._reset_fields(security)
        self._disable_unavailable(offered)
        self._place_fields(security)

    def _reset_fields(self, security: SecurityState) -> None:
        """Reset the price and sizes, so that another security's or book's are never sent."""
        rules = security.rules
        sizes = {BookName.BLOCK: rules.block.min_qty, BookName.ODD: rules.orders.lot // 2}
        self.price.set_value(rules.ticks.nearest(security.price))
        self.qty.set_value(-(-sizes.get(self.book, 100) // self.qty.lot) * self.qty.lot)
        for field in (self.min_qty, self.display, self.stop):
            field.set_value(None)

    def _disable_unavailable(self, offered: tuple[Tif, ...]) -> None:
        """Disable the choices that cannot be used now, each with the reason as its tooltip."""
        state, kind = self._state, self.kind()
        plain = replace(kind, tif=offered[0])
        closed = blocked_reason(state, plain)

        def reason(**changes: Any) -> str | None:
            return None if closed else blocked_reason(state, replace(plain, **changes))

        self.tif.disable_options(reason(tif=tif) for tif in Tif if tif in offered)
        self.price.setEnabled(kind.price is not None)
        self.post_only.disable_options([None, reason(post_only=True)])
        for field, name in (
            (self.min_qty, "min_qty"),
            (self.display, "display"),
            (self.stop, "stop"),
        ):
            off = reason(**{name: 1})
            # A typed value stays in force, so that a qualifier is never dropped in silence.
            field.setEnabled(off is None or bool(field.text()))
            field.setToolTip(plain_tip(off or ""))

    def _place_fields(self, security: SecurityState) -> None:
        """Lay out, in two columns, only the fields that this book and validity use."""
        orders, tif = security.rules.orders, self.tif.value()
        regular, block = self.book is BookName.REGULAR, self.book is BookName.BLOCK
        hidden: dict[QWidget, bool] = {
            self.expire_date: tif is not Tif.GTD,
            self.expire_time: tif is not Tif.GTT,
            self.min_qty: not (regular and orders.min_fill),
            self.display: not (regular and orders.iceberg),
            self.stop: not (regular and orders.stop),
            self.post_only: not (regular and orders.post_only),
            self.contra: not block,
            self.trade_id: not block,
        }
        wanted = [field for field in self._cells if not hidden.get(field)]
        if wanted == self._placed:
            return
        self._suggest_expiry([field for field in wanted if field not in self._placed])
        self._placed = wanted
        for field, cell in self._cells.items():
            self._grid.removeWidget(cell)
            if field in wanted:
                self._grid.addWidget(cell, *divmod(wanted.index(field), 2))
            else:
                cell.hide()
        for before, after in pairwise([self.sides[Side.SELL], *wanted]):
            self._cells[after].show()
            QWidget.setTabOrder(before, after)

    def _suggest_expiry(self, appearing: list[QWidget]) -> None:
        now = self._state.now
        if self.expire_date in appearing:
            self.expire_date.set_value(date_of(now) + timedelta(days=7))
        if self.expire_time in appearing:
            self.expire_time.set_value(datetime_of(now + HOUR).time().replace(second=0))

    def _in_use(self, field: QWidget) -> bool:
        return field in self._placed

    def _connect_fields(self) -> None:
        for book in self._book_names:
            self.books.addTab(tr(BOOK_NAMES[book]))
        self.books.setVisible(len(self._book_names) > 1)
        self.books.currentChanged.connect(self.changed)
        self.trade_id.textChanged.connect(self.changed)
        group = QButtonGroup(self)
        for side, choice in self.sides.items():
            choice.setProperty("tone", side.value)
            choice.setChecked(side is Side.BUY)
            group.addButton(choice)
        group.buttonToggled.connect(self.changed)
        for number in (0, 1):
            self._grid.setColumnStretch(number, 1)
        for field, cell in self._cells.items():
            cell.setParent(self)
            cell.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            if isinstance(field, Choice):
                field.currentIndexChanged.connect(self.changed)
            elif isinstance(field, NumberField):
                field.changed.connect(self.changed)
