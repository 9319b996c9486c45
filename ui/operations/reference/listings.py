"""Securities: listing them, changing their terms, suspending, delisting and relisting them."""

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from exchange_core.inputs import InputError
from exchange_core.messages.commands import ListSecurity, Suspend
from exchange_core.messages.listing import Listing, SecurityClass, Segment
from exchange_core.messages.units import decimal_of, percent_text
from exchange_core.messages.upkeep import ChangeListing, Delist
from exchange_core.scenarios.verbs.setup import own_tick
from terminal.files.kinds import SECURITIES
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.wording import action_words, status_cause
from terminal.state.security import SecurityState
from ui.framework.context import WorkspaceContext
from ui.operations import security_forms
from ui.panels.importing import import_action
from ui.panels.securities import SecurityTablePanel
from ui.tables import columns
from ui.tables.columns import Column
from ui.widgets.actions import action
from ui.widgets.fields import Choice, PriceField, QuantityField

RULEBOOK_DEFAULT = tr_lazy("the rulebook's")


class ListingForm:
    """The fields of a listing. An empty field leaves the rulebook's own value in force."""

    def __init__(self, security: SecurityState | None) -> None:
        self._before = before = security.listing if security else Listing("", 0)
        own = before.overrides
        self.name = QLineEdit(before.name, maxLength=200)
        self.kind = Choice({each: _class_text(each) for each in SecurityClass})
        self.market = Choice({each: tr(each).capitalize() for each in Segment})
        self.tick, self.lot = PriceField(tr(RULEBOOK_DEFAULT)), QuantityField(tr(RULEBOOK_DEFAULT))
        self.shares, self.foreign = QuantityField(tr("unknown")), QuantityField(tr("no limit"))
        self.breakers = {
            key: QLineEdit(own.get(key, ""), placeholderText=tr("the rulebook's; like 8%"))
            for key in ("breakers.static", "breakers.dynamic")
        }
        self.no_limits = QCheckBox(tr("None, as before a delisting"))
        self.kind.set_value(before.security_class)
        self.market.set_value(before.market)
        self.shares.set_value(before.shares)
        self.foreign.set_value(before.foreign_shares)
        self.no_limits.setChecked(own.get("limits.table") == "none")
        self._tick_before = None
        if security and "ticks.table" in own and len(security.rules.ticks.table) == 1:
            self._tick_before = security.rules.ticks.table[0].tick
        self.tick.set_value(self._tick_before)
        self.lot.set_value(security.rules.orders.lot if security and "orders.lot" in own else None)

    def fields(self) -> dict[str, QWidget]:
        static, dynamic = self.breakers.values()
        return {
            tr("Name"): self.name,
            tr("Class|of security"): self.kind,
            tr("Market"): self.market,
            tr("Tick"): self.tick,
            tr("Lot"): self.lot,
            tr("Shares issued"): self.shares,
            tr("Foreign limit, in shares"): self.foreign,
            tr("Static breaker"): static,
            tr("Dynamic breaker"): dynamic,
            tr("Price limits"): self.no_limits,
        }

    def listing(self, symbol: str, ref: int, ipo: bool = False) -> Listing:
        """The listing as typed. Overrides that have no field here are kept."""
        own = dict(self._before.overrides)
        if (tick := self.tick.value()) != self._tick_before:
            own.pop("ticks.table", None)
            own |= {} if tick is None else own_tick(decimal_of(tick))
        if self.no_limits.isChecked() or own.get("limits.table") == "none":
            own["limits.table"] = "none" * self.no_limits.isChecked()
        own["orders.lot"] = "" if (lot := self.lot.value()) is None else str(lot)
        own |= {key: field.text().strip() for key, field in self.breakers.items()}
        return Listing(
            symbol=symbol,
            ref=ref,
            name=self.name.text().strip(),
            ipo=ipo,
            security_class=self.kind.value(),
            market=self.market.value(),
            shares=self.shares.value(),
            foreign_shares=self.foreign.value(),
            overrides={key: value for key, value in own.items() if value},
        )


class ListingsPanel(SecurityTablePanel):
    """Every listing and its terms, with commands to list, change, suspend, delist, relist."""

    settings_key = "Listings"
    title = tr_lazy("Securities")

    def __init__(self, context: WorkspaceContext) -> None:
        shown: list[Column[SecurityState]] = [
            columns.text(tr("Symbol"), 70, lambda each: each.symbol),
            columns.text(tr("Name"), 190, lambda each: each.listing.name),
            columns.text(
                tr("Class|of security"), 120, lambda each: _class_text(each.listing.security_class)
            ),
            columns.price(
                tr("Reference"), 86, context, lambda each: (each.symbol, each.status.ref)
            ),
            columns.price(
                tr("Tick"), 60, context, lambda each: (each.symbol, each.rules.ticks.at(each.price))
            ),
            columns.quantity(tr("Lot"), 50, lambda each: each.rules.orders.lot),
            columns.text(tr("Breakers"), 84, _breakers),
            columns.quantity(tr("Shares issued"), 110, lambda each: each.listing.shares),
            columns.quantity(tr("Foreign limit"), 100, lambda each: each.listing.foreign_shares),
            columns.text(tr("Notes"), 330, self._notes, lambda each: "auction"),
        ]
        super().__init__(context, shown)
        self.add = action(self, tr("List a security…"), self._list, "Ins", local=True)
        self.change = action(self, tr("Change…"), self._change, "F2", local=True)
        self.announce = action(self, tr("Corporate action…"), self._announce, "F4", local=True)
        self.withdraw = action(
            self, tr("Withdraw a corporate action…"), self._withdraw, "Shift+F4", local=True
        )
        self.suspend = action(self, tr("Suspend…"), self._suspend, "Shift+Del", local=True)
        self.delist = action(self, tr("Delist…"), self._delist, "Del", local=True)
        self.relist = action(self, tr("Relist…"), self._relist, "Shift+Ins", local=True)
        self.load = import_action(self, SECURITIES)
        self.add_commands(
            self.add,
            self.load,
            self.change,
            self.announce,
            self.withdraw,
            self.suspend,
            self.delist,
            self.relist,
        )

    def _notes(self, security: SecurityState) -> str:
        status = security.status
        notes = [status_cause(status)] if status.suspended else []
        notes += [tr("new issue")] * status.new_issue + [tr("no limits")] * (status.upper is None)
        notes += [action_words(each, self.state.ex_date(each)) for each in status.actions]
        return "; ".join(notes)

    def _list(self) -> None:
        form, symbol, ref = ListingForm(None), QLineEdit(maxLength=64), PriceField()
        ipo = QCheckBox(tr("A new issue, and this is its offer price"))

        def command(reason: str) -> ListSecurity:
            if len(symbol.text().split()) != 1:
                raise InputError(tr("A symbol is one word."))
            return ListSecurity(
                form.listing(symbol.text().strip(), ref.required(), ipo.isChecked()), reason
            )

        fields = {
            tr("Symbol"): symbol,
            tr("Reference price"): ref,
            tr("First day"): ipo,
            **form.fields(),
        }
        self.ask(
            (tr("List a security"), tr("It joins the present phase at once."), tr("List")),
            command,
            fields,
        )

    def _change(self) -> None:
        if security := self.chosen():
            form, symbol, ref = ListingForm(security), security.symbol, security.listing.ref
            text = tr(
                "It applies at once. Open orders that a new tick or lot does not fit are cancelled."
            )
            self.ask(
                (tr("Change {symbol}", symbol=symbol), text, tr("Change")),
                lambda reason: ChangeListing(form.listing(symbol, ref), reason),
                form.fields(),
            )

    def _announce(self) -> None:
        if security := self.chosen():
            security_forms.corporate_action(self, security)

    def _withdraw(self) -> None:
        if security := self.chosen():
            security_forms.withdraw_action(self, security)

    def _suspend(self) -> None:
        if security := self.chosen():
            text = tr(
                "Its orders stay, and can be cancelled. Members are told the reason. "
                "Resume, under Trading control, ends it."
            )
            self.ask(
                (tr("Suspend {symbol}?", symbol=security.symbol), text, tr("Suspend")),
                lambda reason: Suspend(security.symbol, reason),
            )

    def _delist(self) -> None:
        if security := self.chosen():
            text = tr(
                "Every open order in it is cancelled, and it cannot trade unless it is relisted. "
                "Trades still settle. Members are told the reason."
            )
            self.ask(
                (tr("Delist {symbol}?", symbol=security.symbol), text, tr("Delist")),
                lambda reason: Delist(security.symbol, reason),
            )

    def _relist(self) -> None:
        """List a delisted security again, from a form filled with its old terms (CSX art. 12)."""
        if (security := self.chosen()) is None:
            return
        symbol = security.symbol
        if not security.status.delisted:
            self.outcome.show_text(tr("{symbol} is not delisted.", symbol=symbol), "auction")
            return
        form, ref = ListingForm(security), PriceField()
        ref.ticks = security.rules.ticks
        ref.set_value(ref.ticks.nearest(security.price))
        ipo = QCheckBox(tr("A new issue, and this is its offer price"))
        text = tr("It joins the present phase at once. Accounts keep the shares that they hold.")
        self.ask(
            (tr("Relist {symbol}", symbol=symbol), text, tr("List")),
            lambda reason: ListSecurity(
                form.listing(symbol, ref.required(), ipo.isChecked()), reason
            ),
            {tr("Reference price"): ref, tr("First day"): ipo, **form.fields()},
        )


def _class_text(kind: SecurityClass) -> str:
    return tr(kind.replace("_", " ")).capitalize().replace("etf", "ETF")


def _breakers(security: SecurityState) -> str:
    shares = (security.rules.breakers.static, security.rules.breakers.dynamic)
    return (
        " / ".join(percent_text(share) for share in shares if share is not None) or figures.NOTHING
    )
