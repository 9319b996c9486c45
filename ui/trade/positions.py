"""Average cost and profit after fees, buying power, and what settles when."""

from collections.abc import Callable, Hashable

from exchange_core.messages.terms import Side
from exchange_core.messages.units import Money
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.state.positions import Position, Settlement, position, settlements
from terminal.state.tables import Table
from ui.framework import theme
from ui.framework.context import Prefill, WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column, Row
from ui.tables.panel import TablePanel
from ui.widgets.fields import Choice, any_of, named
from ui.widgets.labels import Label


class PositionsPanel(TablePanel[Position]):
    """Each holding's cost and profit, under the totals of profit, cash and buying power."""

    settings_key = "Positions"
    title = tr_lazy("Positions")
    empty = tr_lazy("What you hold will appear here, with its cost and profit.")
    interval = 0.5

    def __init__(self, context: WorkspaceContext) -> None:
        def average(each: Position) -> str:
            decimals = context.state.securities[each.holding.symbol].rules.ticks.decimals
            return figures.rounded(each.average_cost, max(2, decimals))

        shown: list[Column[Position]] = [
            columns.text(tr("Account"), 76, lambda each: each.holding.account),
            columns.text(tr("Symbol"), 66, lambda each: each.holding.symbol),
            columns.quantity(tr("Position"), 84, lambda each: each.qty),
            Column(
                tr("Average cost"), 96, lambda each: each.average_cost, average, True, is_money=True
            ),
            columns.price(
                tr("Mark|price that values a position"),
                84,
                context,
                lambda each: (each.holding.symbol, each.mark),
            ),
            columns.money(tr("Value"), 130, lambda each: each.qty * each.mark),
            _profit(tr("Unrealised"), lambda each: each.unrealised),
            _profit(tr("Realised"), lambda each: each.holding.realised),
            _profit(tr("Profit"), lambda each: each.profit),
            columns.money(tr("Fees paid"), 96, lambda each: each.holding.fees),
        ]
        super().__init__(context, Table(), shown)
        self.account: Choice[str | None] = any_of(tr("Account"), tr("Any account"), {})
        self.totals = {
            name: Label(role="strong")
            for name in (tr("Profit after fees"), tr("Cash"), tr("Buying power"))
        }
        parts = [
            part
            for name, label in self.totals.items()
            for part in (Label(f"  {name}", "muted"), label)
        ]
        self.add_bar(self.account, *parts, None)

    def subject(self) -> Hashable:
        self.account.set_options({None: tr("Any account")} | named(self.state.accounts))
        return self.account.value()

    def revision(self) -> Hashable:
        return (
            self.state.holdings.version,
            self.state.accounts.version,
            self.state.securities.version,
        )

    def admits(self, item: Position) -> bool:
        return self.account.value() in (None, item.holding.account)

    def picked(self, item: Position, heading: str) -> None:
        held = item.holding
        bid = self.state.securities[held.symbol].market.bid
        self.context.select(
            held.symbol, Prefill(Side.SELL, bid, held.available or None, held.account)
        )

    def refresh(self) -> None:
        self.source.replace(
            {key: position(self.state, held) for key, held in self.state.holdings.items()}
        )
        super().refresh()
        accounts = [
            each
            for each in self.state.accounts.values()
            if self.account.value() in (None, each.account)
        ]
        profit = sum(each.profit for each in self.source.values() if self.admits(each))
        cash = sum(
            each.settled + each.receivable - each.payable - each.fees_owed for each in accounts
        )
        power = figures.money(sum(each.available for each in accounts))
        self.totals["Profit after fees"].show_text(figures.signed(profit), theme.sign_tone(profit))
        self.totals["Cash"].show_text(f"{figures.money(cash)} {self.state.rules.venue.currency}")
        self.totals["Buying power"].show_text(
            power if all(each.checked for each in accounts) else tr("no limit")
        )


class SettlementsPanel(TablePanel[Settlement]):
    """The cash and shares that each account will settle, by day."""

    settings_key = "Settlements"
    title = tr_lazy("Settlement")
    empty = tr_lazy(
        "The cash and shares that your trades will move, and on which day, will appear here."
    )
    interval = 0.5

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[Settlement]] = [
            Column(
                tr("Settles"),
                120,
                lambda each: each.day,
                lambda each: f"{figures.dated(each.day)}  {figures.weekday(each.day)}",
            ),
            columns.text(tr("Account"), 80, lambda each: each.account),
            _profit(tr("Cash, after fees"), lambda each: each.cash),
            columns.text(
                tr("Shares"),
                700,
                lambda each: "   ".join(
                    tr("{qty:+,} {name}", qty=qty, name=name) for name, qty in each.shares.items()
                ),
            ),
        ]
        super().__init__(context, Table(), shown)

    def revision(self) -> Hashable:
        return self.state.holdings.version, self.state.accounts.version, self.state.calendar_version

    def refresh(self) -> None:
        self.source.replace({each[:2]: each for each in settlements(self.state)})
        super().refresh()


def _profit(title: str, value: Callable[[Row], Money]) -> Column[Row]:
    """A column of signed amounts, coloured by sign."""
    return Column(
        title,
        124,
        value,
        lambda row: figures.signed(value(row)),
        True,
        lambda row: theme.sign_tone(value(row)),
        True,
    )
