"""Trades that can still be corrected, and members' applications (CSX art. 15)."""

from PySide6.QtWidgets import QCheckBox

from exchange_core.inputs import InputError
from exchange_core.messages import corrections
from exchange_core.messages.corrections import SideStatus, TradeSide, TradesQuery
from exchange_core.messages.parties import AccountKind
from exchange_core.messages.requests import Reply
from exchange_core.messages.terms import Side
from exchange_core.messages.units import date_of
from terminal.language import tr, tr_lazy
from terminal.presentation.wording import scaled_words, side_status, trade_words
from ui.framework.context import WorkspaceContext
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.query_panel import QueryPanel
from ui.widgets.actions import action
from ui.widgets.fields import Choice, PriceField, QuantityField, any_of, named

_TONES = {SideStatus.STANDS: "muted", SideStatus.CLAIMED: "auction", SideStatus.CANCELLED: "halt"}


class TradesPanel(QueryPanel[TradeSide]):
    """Each side of the unsettled trades, with commands to decide claims, correct and cancel."""

    settings_key = "Trades"
    title = tr_lazy("Trades")
    empty = tr_lazy("Each side of today's and unsettled trades will appear here.")
    newest_first = True

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[TradeSide]] = [
            columns.number(tr("Trade"), 58, lambda each: each.number),
            columns.moment(tr("Time"), 118, context.state, lambda each: each.at),
            columns.text(tr("Firm"), 64, lambda each: each.firm),
            columns.text(tr("Account"), 76, lambda each: each.account),
            columns.text(
                tr("Side"), 46, lambda each: tr(each.side).capitalize(), lambda each: each.side
            ),
            columns.text(tr("Symbol"), 66, lambda each: each.symbol),
            columns.quantity(tr("Quantity"), 80, lambda each: each.qty),
            columns.price(tr("Price"), 80, context, lambda each: (each.symbol, each.price)),
            columns.money(tr("Fee"), 90, lambda each: each.fee),
            columns.text(
                tr("Status"), 170, side_status, lambda each: _TONES.get(each.status, "accent")
            ),
            columns.text(tr("Note"), 260, _note),
        ]
        super().__init__(context, shown)
        self.firm: Choice[str | None] = any_of(tr("Firm"), tr("Any firm"), {})
        self.symbol: Choice[str | None] = any_of(tr("Security"), tr("Any security"), {})
        self.number = QuantityField(tr("Trade number"))
        self.number.setAccessibleName(tr("Trade number"))
        self.number.setMinimumWidth(130)
        self.errors_only = QCheckBox(tr("Claims and corrections only"))
        self.errors_only.toggled.connect(self.refilter)
        self.add_bar(self.firm, self.symbol, self.number, self.errors_only, None, search=False)
        self.approve = action(
            self, tr("Approve the claim…"), lambda: self._decide(True), "F2", local=True
        )
        self.decline = action(
            self, tr("Decline it…"), lambda: self._decide(False), "Shift+F2", local=True
        )
        self.own_error = action(self, tr("The exchange's error…"), self._correct, "F4", local=True)
        self.cancel = action(self, tr("Cancel the trade…"), self._cancel, "Del", local=True)
        self.add_commands(self.approve, self.decline, self.own_error, self.cancel)

    def query(self) -> TradesQuery:
        self.firm.set_options({None: tr("Any firm")} | named(self.state.firms))
        self.symbol.set_options({None: tr("Any security")} | named(self.state.securities))
        try:
            number = self.number.value()
        except InputError:
            number = 0
        return TradesQuery(self.symbol.value(), self.firm.value(), number)

    def rows_in(self, reply: Reply) -> dict[tuple[int, Side], TradeSide]:
        """The reply's trade sides, and every matching claim or correction, however old."""
        asked, sides = self.query(), [each for each in reply if isinstance(each, TradeSide)]
        sides += [
            each
            for each in self.state.corrections.values()
            if asked.firm in (None, each.firm)
            and asked.symbol in (None, each.symbol)
            and asked.trade in (None, each.number)
        ]
        return {(each.number, each.side): each for each in sides}

    def admits(self, item: TradeSide) -> bool:
        return item.status is not SideStatus.STANDS or not self.errors_only.isChecked()

    def _decide(self, approve: bool) -> None:
        if (side := self.chosen()) is None:
            return
        if side.status is not SideStatus.CLAIMED:
            self.outcome.show_text(tr("No application waits on this side of the trade."), "auction")
            return
        verb = tr("Approve") if approve else tr("Decline")
        text = tr(
            "{trade}\n{firm} applies to take it into {claimed_for}: {note}",
            trade=trade_words(side),
            firm=side.firm,
            claimed_for=side.claimed_for,
            note=side.note,
        )
        title = (
            tr("Approve the claim on trade {number}?", number=side.number)
            if approve
            else tr("Decline the claim on trade {number}?", number=side.number)
        )
        self.ask(
            (title, text, verb),
            lambda reason: corrections.DecideClaim(side.number, side.side, approve, reason),
        )

    def _correct(self) -> None:
        if (side := self.chosen()) is None:
            return
        owners = self.state.owners.items()
        own = [
            name
            for name, owner in owners
            if (owner.firm, owner.kind) == (side.firm, AccountKind.OWN)
        ]
        if not own:
            self.outcome.show_text(
                tr(
                    "{firm} has no own account to take the trade over. Open one first.",
                    firm=side.firm,
                ),
                "halt",
            )
            return
        account, compensation = Choice(named(own)), PriceField("0")
        text = tr(
            "{trade}\nThe member takes it over, and the exchange pays for any loss.",
            trade=trade_words(side),
        )
        self.ask(
            (
                tr("Correct the exchange's error in trade {number}", number=side.number),
                text,
                tr("Correct"),
            ),
            lambda reason: corrections.CorrectExchangeError(
                side.number, side.side, account.value(), compensation.value() or 0, reason
            ),
            {tr("Own account"): account, tr("Compensation"): compensation},
        )

    def _cancel(self) -> None:
        if side := self.chosen():
            if date_of(side.at) < self.state.session.day:
                text = tr(
                    "{trade}\nBoth sides' shares, cash and fees are put back. That day's close "
                    "stands, with the limits that came from it. The orders are not restored.",
                    trade=trade_words(side),
                )
            else:
                text = tr(
                    "{trade}\nBoth sides' shares, cash and fees are put back, and the "
                    "day's figures follow. The orders are not restored.",
                    trade=trade_words(side),
                )
            texts = (tr("Cancel trade {number}?", number=side.number), text, tr("Cancel the trade"))
            self.ask(texts, lambda reason: corrections.CancelTrade(side.number, reason))


def _note(side: TradeSide) -> str:
    return "; ".join(filter(None, [scaled_words(side), side.note]))
