"""The auction explainer: recomputes an auction and describes how its price is picked."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exchange_core.books.allocation import allocate
from exchange_core.books.auction import (
    Anchors,
    PriceRuleStep,
    Span,
    Uncross,
    candidate_spans,
    find_uncross,
    narrow,
)
from exchange_core.books.book import Book
from exchange_core.books.order import Order
from exchange_core.messages.queues import CallBook, Waiting
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import Money
from exchange_core.rules.rulebook import Rulebook
from exchange_core.rules.trading import PriceRule
from terminal.language import tr
from terminal.presentation import figures
from terminal.presentation.wording import counted

TICKET = -1  # stands for the id of the order in the ticket


class Allotment(NamedTuple):
    """The quantity that an auction allocates to one order."""

    order: Waiting
    slices: Sequence[int]  # one, or one for each round

    @property
    def filled(self) -> int:
        return sum(self.slices)


@dataclass(frozen=True)
class AuctionExplanation:
    """An auction recomputed from its visible book: candidate prices, result and allocation.

    `steps` holds each step of the price rule that was applied, with the prices left after it.
    """

    book: CallBook
    spans: list[Span]
    uncross: Uncross | None
    steps: list[tuple[PriceRuleStep, list[Span]]]
    allotments: list[Allotment]
    decimals: int

    @property
    def has_reserves(self) -> bool:
        """Whether hidden parts of icebergs make the venue's own result differ."""
        return (self.book.price, self.book.qty) != (self.uncross or (None, 0))

    @property
    def by_rounds(self) -> list[Allotment]:
        """The allotments that were shared out in rounds, as happens at a price limit."""
        return [each for each in self.allotments if len(each.slices) > 1]

    def write(self, price: Money | None) -> str:
        """Format a price with the security's decimals."""
        return figures.price(price, self.decimals)

    def filled(self, order_id: int) -> int:
        return sum(each.filled for each in self.allotments if each.order.order_id == order_id)


def explain_auction(
    call: CallBook, rules: Rulebook, ticket: Waiting | None = None
) -> AuctionExplanation:
    """Recompute an auction with the venue's own code, adding the ticket's order if given."""
    book, waiting = Book(), [*call.orders, *filter(None, [ticket])]
    for number, each in enumerate(waiting):
        terms = Terms("", each.side, call.symbol, each.qty, each.price)
        book.own(each.side).add(Order.hypothetical(number, terms))
    limits, anchors = (call.lower, call.upper), Anchors(call.ref, call.last, call.last_today)
    spans = list(candidate_spans(book, rules, limits))
    uncross, steps = find_uncross(book, rules, limits, anchors), narrow(spans, rules, anchors)
    if call.at_the_close and call.price:
        uncross, steps = Uncross(call.price, call.qty), []
    allotments = [
        Allotment(waiting[order.order_id], slices)
        for side, limit in ((book.bids, call.upper), (book.asks, call.lower))
        if uncross
        for order, slices in allocate(
            side, uncross, limit, rules, lambda o: waiting[o.order_id].own_account
        )
    ]
    return AuctionExplanation(call, spans, uncross, steps, allotments, rules.ticks.decimals)


def steps_in_words(explanation: AuctionExplanation, rules: Rulebook) -> list[str]:
    """Sentences that say how the price rule picks the auction's price."""
    hidden = [
        tr("Icebergs' hidden parts count too. On what can be seen:")
    ] * explanation.has_reserves
    return hidden + _steps(explanation, rules)


def _steps(explanation: AuctionExplanation, rules: Rulebook) -> list[str]:
    if explanation.uncross is None:
        return [tr("No bid reaches an offer, so nothing would trade.")]
    if explanation.book.at_the_close:
        return [tr("A halt kept these orders from the closing auction, so they met at the close.")]
    if not explanation.steps:
        return [
            tr(
                "Only market orders meet, so they trade at the last price, {price}.",
                price=explanation.write(explanation.uncross.price),
            )
        ]
    article = f" ({cited})" if (cited := rules.cite(rules.auction.article)) else ""
    if len(explanation.steps) == 1:
        price = explanation.write(explanation.uncross.price)
        return [
            tr(
                "More can trade at {price} than at any other price{article}.",
                price=price,
                article=article,
            )
        ]
    lines = []
    for number, (step, remaining) in enumerate(explanation.steps, 1):
        reason = _step_reason(step, remaining, explanation, rules)
        lines.append(f"{number}. {reason}: {_price_range(remaining, explanation)}.")
    return [*lines, tr("Step {count} picks the price{article}.", count=len(lines), article=article)]


def own_orders_in_words(explanation: AuctionExplanation, done: bool) -> list[str]:
    """Sentences on how the user's first four orders fill; in the past tense if `done`."""
    own = [each for each in explanation.book.orders if each.order_id is not None]
    lines = []
    for order in own[:4]:
        filled = explanation.filled(order.order_id or 0)
        lines.append(_fill_sentence(_own_order_label(order, explanation), order, filled, done))
    if len(own) > 4:
        lines.append(tr("You have {orders} in it.", orders=counted(len(own) - 4, "more order")))
    return lines


def ticket_in_words(before: AuctionExplanation, after: AuctionExplanation, ticket: Waiting) -> str:
    """What the ticket's order would fill, and how it would change the price and volume."""
    start = _fill_sentence(_ticket_label(ticket, after), ticket, after.filled(TICKET), done=False)
    if after.uncross == before.uncross or after.uncross is None:
        return start + " " + tr("The price and volume would stay.")
    price, qty = after.uncross
    if before.uncross and before.uncross.price == price:
        return (
            start
            + " "
            + tr("Then {qty:,} would trade, still at {price}.", qty=qty, price=after.write(price))
        )
    return (
        start + " " + tr("Then {qty:,} would trade at {price}.", qty=qty, price=after.write(price))
    )


def _fill_sentence(order: str, waiting: Waiting, filled: int, done: bool) -> str:
    if not filled:
        return (
            tr("{order} did not trade.", order=order)
            if done
            else tr("{order} would not trade.", order=order)
        )
    if filled == waiting.qty:
        return (
            tr("{order} filled in full.", order=order)
            if done
            else tr("{order} would fill in full.", order=order)
        )
    return (
        tr("{order} filled {filled:,}.", order=order, filled=filled)
        if done
        else tr("{order} would fill {filled:,}.", order=order, filled=filled)
    )


def _own_order_label(order: Waiting, explanation: AuctionExplanation) -> str:
    if order.side is Side.BUY:
        return tr("Your buy of {qty:,} at {price}", qty=order.qty, price=_price(order, explanation))
    return tr("Your sale of {qty:,} at {price}", qty=order.qty, price=_price(order, explanation))


def _ticket_label(order: Waiting, explanation: AuctionExplanation) -> str:
    if order.side is Side.BUY:
        return tr(
            "The ticket's buy of {qty:,} at {price}",
            qty=order.qty,
            price=_price(order, explanation),
        )
    return tr(
        "The ticket's sale of {qty:,} at {price}", qty=order.qty, price=_price(order, explanation)
    )


def _price(order: Waiting, explanation: AuctionExplanation) -> str:
    return tr("market") if order.price is None else explanation.write(order.price)


def _price_range(spans: list[Span], explanation: AuctionExplanation) -> str:
    lowest, highest = spans[0].lowest, spans[-1].highest
    return (
        explanation.write(lowest)
        if lowest == highest
        else tr(
            "{lowest} to {highest}",
            lowest=explanation.write(lowest),
            highest=explanation.write(highest),
        )
    )


def _step_reason(
    step: PriceRuleStep, remaining: list[Span], explanation: AuctionExplanation, rules: Rulebook
) -> str:
    call = explanation.book
    last = call.last_today if rules.auction.price is PriceRule.MATCHED_PRICE else call.last
    anchor = (
        tr("the last price, {last}", last=explanation.write(last))
        if last
        else tr(
            "the {reference_name}, {ref}",
            reference_name=tr(rules.venue.reference_name).lower(),
            ref=explanation.write(call.ref),
        )
    )
    return {
        PriceRuleStep.MOST_VOLUME: tr("Most volume ({volume:,})", volume=remaining[0].volume),
        PriceRuleStep.LEAST_SURPLUS: tr(
            "Least left over ({surplus:,})", surplus=abs(remaining[0].surplus)
        ),
        PriceRuleStep.BUY_PRESSURE: tr("Buyers are left over at each, so the highest"),
        PriceRuleStep.SELL_PRESSURE: tr("Sellers are left over at each, so the lowest"),
        PriceRuleStep.BETTER_ORDERS_FILL: tr("Every better-priced order must fill"),
        PriceRuleStep.SOME_FILL_AT_PRICE: tr("Each side at the price itself must fill in part"),
        PriceRuleStep.NEAREST: tr("The nearest to {anchor}", anchor=anchor),
        PriceRuleStep.HIGHEST: tr("There is no last price, so the highest"),
    }[step]
