"""Accounts: opening them, their holdings, and deposits and withdrawals."""

from typing import Any

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from exchange_core.inputs import InputError
from exchange_core.messages.commands import Command, Deposit, OpenAccount
from exchange_core.messages.oversight import AccountsQuery
from exchange_core.messages.parties import AccountKind, Owner
from exchange_core.messages.requests import HoldingQuery, Reply
from exchange_core.messages.upkeep import MoveCash, Withdraw
from exchange_core.messages.views import CashView, HoldingView
from terminal.files.kinds import ACCOUNTS
from terminal.language import tr, tr_lazy
from terminal.presentation.wording import owner_words
from ui.framework.context import WorkspaceContext
from ui.panels.holding_columns import holding_columns
from ui.panels.importing import import_action
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.dialog import TableDialog
from ui.tables.panel import TablePanel
from ui.tables.query_panel import QueryPanel
from ui.widgets.actions import action
from ui.widgets.fields import Choice, PriceField, QuantityField, named


def open_account(panel: TablePanel[Any], firm_name: str) -> None:
    """Show the form that opens an account, with `firm_name` filled in."""
    firm, account = QLineEdit(firm_name, maxLength=64), QLineEdit(maxLength=64)
    kind = Choice({AccountKind.CUSTOMER: tr("A customer's"), AccountKind.OWN: tr("The firm's own")})
    cash, foreign = (
        PriceField(tr("none: no cash check")),
        QCheckBox(tr("Counts against foreign limits")),
    )
    details = {
        caption: QLineEdit(placeholderText=tr("optional"), maxLength=64)
        for caption in (tr("Investor id"), tr("Investor class"), tr("Nationality"))
    }

    def command(reason: str) -> OpenAccount:
        if not (firm.text().strip() and account.text().strip()):
            raise InputError(tr("Enter the firm and the account."))
        more = (field.text().strip() or None for field in details.values())
        owner = Owner(firm.text().strip(), kind.value(), foreign.isChecked(), *more)
        return OpenAccount(account.text().strip(), owner, cash.value(), reason)

    fields = {
        tr("Firm"): firm,
        tr("Account"): account,
        tr("Kind"): kind,
        tr("Opening cash"): cash,
        tr("Foreign"): foreign,
    }
    texts = (
        tr("Open an account"),
        tr("A firm that does not exist yet starts with this account."),
        tr("Open"),
    )
    panel.ask(texts, command, fields | details)


class AccountsPanel(QueryPanel[CashView]):
    """Every account and its cash, with commands to open one and to move shares or cash."""

    settings_key = "Accounts"
    title = tr_lazy("Accounts")
    empty = tr_lazy("Accounts will appear here, with their cash.")

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[CashView]] = [
            columns.text(tr("Account"), 90, lambda each: each.account),
            columns.text(
                tr("Owner"),
                290,
                self._owner,
                lambda each: "halt" if self._lacks_nationality(each) else "text",
            ),
            columns.money(tr("Settled cash"), 140, lambda each: each.settled),
            columns.money(tr("Receivable"), 130, lambda each: each.receivable),
            columns.money(tr("Payable"), 130, lambda each: each.payable),
            columns.money(tr("Fees owed"), 110, lambda each: each.fees_owed),
            columns.money(
                tr("Available"), 140, lambda each: each.available if each.checked else None
            ),
        ]
        super().__init__(context, shown)
        self.add = action(self, tr("Open an account…"), self._open, "Ins", local=True)
        self.holdings = action(self, tr("Holdings"), self._ask_holdings, "F3", local=True)
        self.shares = action(self, tr("Move shares…"), self._move_shares, "F2", local=True)
        self.cash = action(self, tr("Move cash…"), self._move_cash, "F4", local=True)
        self.load = import_action(self, ACCOUNTS)
        self.add_commands(self.add, self.load, self.holdings, self.shares, self.cash)
        self.table.doubleClicked.connect(self._ask_holdings)

    def query(self) -> AccountsQuery:
        return AccountsQuery()

    def rows_in(self, reply: Reply) -> dict[str, CashView]:
        return {each.account: each for each in reply if isinstance(each, CashView)}

    def _lacks_nationality(self, account: CashView) -> bool:
        """Whether a foreign account has no nationality where orders need one (CSX art. 9)."""
        owner = account.owner
        return self.state.rules.orders.investor_details and owner.foreign and not owner.nationality

    def _owner(self, account: CashView) -> str:
        words = owner_words(account.owner)
        return f"{tr('no nationality')} · {words}" if self._lacks_nationality(account) else words

    def _open(self) -> None:
        open_account(self, next((each.owner.firm for each in self.table.selected()), ""))

    def _ask_holdings(self) -> None:
        def show(reply: Reply) -> None:
            held = [each for each in reply if isinstance(each, HoldingView)]
            TableDialog(
                self,
                tr("Holdings of {name}", name=name),
                held,
                holding_columns(self.context),
                tr("It holds nothing."),
            ).show()

        if account := self.chosen():
            name = account.account
            self.context.send(HoldingQuery(name), show)

    def _move_shares(self) -> None:
        if (account := self.chosen()) is None:
            return
        way, symbol, qty = _direction(), Choice(named(self.state.securities)), QuantityField()

        def command(reason: str) -> Command:
            kind = Deposit if way.value() > 0 else Withdraw
            return kind(account.account, symbol.currentText(), qty.required(), reason)

        text = tr("Only settled shares that no sale or open order needs can be withdrawn.")
        fields: dict[str, QWidget] = {
            tr("Direction"): way,
            tr("Security"): symbol,
            tr("Quantity"): qty,
        }
        self.ask(
            (tr("Move shares of {account}", account=account.account), text, tr("Move")),
            command,
            fields,
        )

    def _move_cash(self) -> None:
        if (account := self.chosen()) is None:
            return
        way, amount = _direction(), PriceField()

        def command(reason: str) -> Command:
            if amount.required() <= 0:
                raise InputError(tr("The amount must be above 0."))
            return MoveCash(account.account, way.value() * amount.required(), reason)

        text = tr("Only settled cash that no purchase, fee or open order needs can be withdrawn.")
        self.ask(
            (tr("Move cash of {account}", account=account.account), text, tr("Move")),
            command,
            {tr("Direction"): way, tr("Amount"): amount},
        )


def _direction() -> Choice[int]:
    return Choice({1: tr("Deposit"), -1: tr("Withdraw")})
