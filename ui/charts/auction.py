"""The auction explainer: why the price is what it is, and what it means for the user's orders."""

from collections.abc import Callable, Hashable

from PySide6.QtWidgets import QTabWidget

from exchange_core.messages.parties import AccountKind
from exchange_core.messages.queues import AuctionsQuery, CallBook, CallQuery, Waiting
from exchange_core.messages.requests import Reply
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName, Terms
from exchange_core.messages.units import Moment
from terminal.language import tr, tr_lazy
from terminal.presentation import auction_explanation, figures, preview
from terminal.presentation.auction_explanation import TICKET, AuctionExplanation, explain_auction
from terminal.state.security import SecurityState
from ui.charts.auction_tables import RoundsTable, SpansTable
from ui.charts.curves import Curves
from ui.framework.context import WorkspaceContext
from ui.framework.panel import Panel
from ui.tables.poll import Poll
from ui.widgets.fields import Choice, DateField
from ui.widgets.labels import ElidedLabel, Label
from ui.widgets.layouts import column, row

NEAR_SPANS = 12  # the price levels nearest the auction price; they set the width of the plot


class AuctionExplainer(Panel):
    """A panel that works through the running call or a past auction, step by step."""

    settings_key = "AuctionExplainer"
    title = tr_lazy("Auction")
    interval = 0.2

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context)
        self.ticket: Callable[[], Terms | None] = lambda: None
        self.explanation: AuctionExplanation | None = None
        self._live: CallBook | None = None
        self._past: dict[Moment, CallBook] = {}
        self._asked: Hashable = None
        self._was_live = False
        self._poll = Poll(context, self._call_query, self._on_live_call, seconds=0.5)
        self.day = DateField()
        self.day.setAccessibleName(tr("Day"))
        self._today = context.state.session.day
        self.day.set_value(self._today)
        self.which: Choice[Moment | None] = Choice(name=tr("Auction"))
        self.headline = ElidedLabel(tone="auction", role="strong")
        self.steps, self.mine = Label(wrap=True), Label(tone="accent", wrap=True)
        self.views = QTabWidget()
        self.views.tabBar().setAccessibleName(tr("View of the auction"))
        self.spans, self.rounds = SpansTable(context), RoundsTable(context)
        self.views.addTab(self.spans, tr("Table"))
        self.views.addTab(self.rounds, tr("Rounds"))
        bar = row(self.day, (self.which, 1), margins=(6, 4))
        summary = column(self.headline, self.steps, self.mine, margins=(8, 0), spacing=3)
        self.setLayout(column(bar, summary, (self.views, 1), spacing=3))

    def build_lazily(self) -> None:
        self.curves = Curves(tr("Demand and supply"))
        self.views.insertTab(0, self.curves, tr("Curves"))
        self.views.setCurrentIndex(0)
        self.curves.restyle()

    def subject(self) -> Hashable:
        return super().subject(), None if self.which.is_empty else self.which.value()

    def revision(self) -> Hashable:
        return self._live, len(self._past), self.ticket(), self._in_call

    def restyle(self) -> None:
        super().restyle()
        if self.is_built:
            self.curves.restyle()

    def tick(self) -> None:
        if security := self.context.security:
            self._follow_auctions(security)
            if self._in_call:
                self._poll.tick()
            else:  # the next call must not open on this one's book
                self._live = None
                self._poll.expire()
        self.spans.tick()
        self.rounds.tick()
        super().tick()

    def refresh(self) -> None:
        security, call = self.context.security, self._chosen()
        self.explanation = explain_auction(call, security.rules) if security and call else None
        self.views.setVisible(self.explanation is not None)
        if security is None or self.explanation is None:
            self.headline.show_text(tr("No auction to explain"))
            self.steps.show_text(
                tr("Each call appears here as it runs. Pick a day to see its past auctions.")
            )
            self.mine.show_text("")
            return
        explanation, done = self.explanation, call is not self._live
        result = (
            tr(
                "{qty:,} traded at {price}",
                qty=explanation.book.qty,
                price=explanation.write(explanation.book.price),
            )
            if done
            else tr(
                "{qty:,} would trade at {price}",
                qty=explanation.book.qty,
                price=explanation.write(explanation.book.price),
            )
        )
        self.headline.show_text(result if explanation.book.qty else tr("Nothing would trade yet"))
        steps = auction_explanation.steps_in_words(explanation, security.rules)
        self.steps.show_text("\n".join(steps))
        own = auction_explanation.own_orders_in_words(explanation, done)
        self.mine.show_text("\n".join(own if done else own + self._what_if(explanation, security)))
        self.mine.setVisible(bool(self.mine.text()))
        self._draw(explanation, security)

    @property
    def _in_call(self) -> bool:
        return bool(self.context.security and self.context.security.status.state is State.AUCTION)

    def _chosen(self) -> CallBook | None:
        if self.which.is_empty:
            return None
        at = self.which.value()
        call = self._live if at is None else self._past.get(at)
        return (
            call if call and call.symbol == getattr(self.context.security, "symbol", None) else None
        )

    def _call_query(self) -> CallQuery:
        return CallQuery(getattr(self.context.security, "symbol", ""))

    def _on_live_call(self, reply: Reply) -> None:
        self._live = next((each for each in reply if isinstance(each, CallBook)), None)

    def _follow_auctions(self, security: SecurityState) -> None:
        """Keep the list of auctions current, asking again whenever a call may have ended."""
        if self._today != (today := self.state.session.day):
            self._today = today
            self.day.set_value(today)
        day = self.day.value()
        calls = security.status.call, len(security.tape.spells)  # a replay can leap over a call
        asked = (security.symbol, day, calls if day == self._today else None)
        if asked != self._asked:
            self._asked = asked
            self.context.send(
                AuctionsQuery(security.symbol, day),
                lambda reply: self._on_past_auctions(asked, reply),
            )
        live: dict[Moment | None, str] = (
            {None: tr("The call now running")} if self._in_call and day == self._today else {}
        )
        past: dict[Moment | None, str] = {
            at: tr(
                "{time} · {qty:,} at {price}",
                time=figures.clock(at),
                qty=call.qty,
                price=self.context.price(call.symbol, call.price),
            )
            for at, call in reversed(self._past.items())
        }
        self.which.set_options({**live, **past})
        if live and not self._was_live:
            self.which.set_value(None)  # a call that has just begun matters most
        self._was_live = bool(live)

    def _on_past_auctions(self, asked: Hashable, reply: Reply) -> None:
        if asked == self._asked:
            self._past = {each.at: each for each in reply if isinstance(each, CallBook)}
            self.invalidate()

    def _what_if(self, explanation: AuctionExplanation, security: SecurityState) -> list[str]:
        """A line on how the ticket's draft order would fare in this call, if it could take part."""
        terms = self.ticket()
        plain = (
            terms
            and terms.symbol == security.symbol
            and terms.book is BookName.REGULAR
            and terms.stop is None
        )
        if (
            not terms
            or not plain
            or preview.blocked_reason(self.state, terms)
            or preview.likely_refusal(self.state, terms)
        ):
            return []
        for_itself = self.state.accounts[terms.account].owner.kind is AccountKind.OWN
        order = Waiting(terms.side, terms.price, terms.qty, TICKET, for_itself)
        return [
            auction_explanation.ticket_in_words(
                explanation, explain_auction(explanation.book, security.rules, order), order
            )
        ]

    def _draw(self, explanation: AuctionExplanation, security: SecurityState) -> None:
        points = [span for span in explanation.spans if span.bid_here or span.offered_here]
        centre = (
            explanation.uncross.price
            if explanation.uncross
            else security.rules.ticks.nearest(explanation.book.ref)
        )
        near = sorted(abs(span.lowest - centre) for span in points)[:NEAR_SPANS]
        reach = max(near, default=0) + security.rules.ticks.at(centre)
        demand = [(span.lowest, span.demand) for span in points if span.bid_here]
        supply = [(span.lowest, span.supply) for span in points if span.offered_here]
        self.curves.show_steps(
            demand, supply, (centre - reach, centre + reach), explanation.uncross
        )
        self.spans.show_explanation(explanation)
        self.rounds.show_explanation(explanation)
        self.views.setTabVisible(self.views.indexOf(self.rounds), bool(explanation.by_rounds))
