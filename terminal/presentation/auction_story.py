"""Works an auction through as the venue would, and says in words how its price is picked."""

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
    order: Waiting
    slices: Sequence[int]  # one, or one for each round

    @property
    def filled(self) -> int:
        return sum(self.slices)


@dataclass(frozen=True)
class AuctionExplanation:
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
        return [each for each in self.allotments if len(each.slices) > 1]

    def write(self, price: Money | None) -> str:
        return figures.price(price, self.decimals)

    def filled(self, order_id: int) -> int:
        return sum(each.filled for each in self.allotments if each.order.order_id == order_id)


def work_through(
    call: CallBook, rules: Rulebook, ticket: Waiting | None = None
) -> AuctionExplanation:
    book, waiting = Book(), [*call.orders, *filter(None, [ticket])]
    for number, each in enumerate(waiting):
        terms = Terms("", each.side, call.symbol, each.qty, each.price)
        book.own(each.side).add(Order.imagined(number, terms))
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


def steps_in_words(story: AuctionExplanation, rules: Rulebook) -> list[str]:
    hidden = [tr("Icebergs' hidden parts count too. On what can be seen:")] * story.has_reserves
    return hidden + _steps(story, rules)


def _steps(story: AuctionExplanation, rules: Rulebook) -> list[str]:
    if story.uncross is None:
        return [tr("No bid reaches an offer, so nothing would trade.")]
    if story.book.at_the_close:
        return [tr("A halt kept these orders from the closing auction, so they met at the close.")]
    if not story.steps:
        return [
            tr(
                "Only market orders meet, so they trade at the last price, {price}.",
                price=story.write(story.uncross.price),
            )
        ]
    article = f" ({cited})" if (cited := rules.cite(rules.auction.article)) else ""
    if len(story.steps) == 1:
        price = story.write(story.uncross.price)
        return [
            tr(
                "More can trade at {price} than at any other price{article}.",
                price=price,
                article=article,
            )
        ]
    lines = [
        f"{number}. {_reason(step, left, story, rules)}: {_prices(left, story)}."
        for number, (step, left) in enumerate(story.steps, 1)
    ]
    return [*lines, tr("Step {count} picks the price{article}.", count=len(lines), article=article)]


def own_orders_in_words(story: AuctionExplanation, done: bool) -> list[str]:
    own = [each for each in story.book.orders if each.order_id is not None]
    lines = [
        _fate(_own(each, story), each, story.filled(each.order_id or 0), done) for each in own[:4]
    ]
    return lines + [tr("You have {orders} in it.", orders=counted(len(own) - 4, "more order"))] * (
        len(own) > 4
    )


def ticket_in_words(before: AuctionExplanation, after: AuctionExplanation, ticket: Waiting) -> str:
    start = _fate(_in_ticket(ticket, after), ticket, after.filled(TICKET), done=False)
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


def _fate(order: str, waiting: Waiting, filled: int, done: bool) -> str:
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


def _own(order: Waiting, story: AuctionExplanation) -> str:
    if order.side is Side.BUY:
        return tr("Your buy of {qty:,} at {price}", qty=order.qty, price=_price(order, story))
    return tr("Your sale of {qty:,} at {price}", qty=order.qty, price=_price(order, story))


def _in_ticket(order: Waiting, story: AuctionExplanation) -> str:
    if order.side is Side.BUY:
        return tr(
            "The ticket's buy of {qty:,} at {price}", qty=order.qty, price=_price(order, story)
        )
    return tr("The ticket's sale of {qty:,} at {price}", qty=order.qty, price=_price(order, story))


def _price(order: Waiting, story: AuctionExplanation) -> str:
    return tr("market") if order.price is None else story.write(order.price)


def _prices(spans: list[Span], story: AuctionExplanation) -> str:
    lowest, highest = spans[0].lowest, spans[-1].highest
    return (
        story.write(lowest)
        if lowest == highest
        else tr("{lowest} to {highest}", lowest=story.write(lowest), highest=story.write(highest))
    )


def _reason(
    step: PriceRuleStep, left: list[Span], story: AuctionExplanation, rules: Rulebook
) -> str:
    call = story.book
    last = call.last_today if rules.auction.price is PriceRule.MATCHED_PRICE else call.last
    anchor = (
        tr("the last price, {last}", last=story.write(last))
        if last
        else tr(
            "the {reference_name}, {ref}",
            reference_name=tr(rules.venue.reference_name).lower(),
            ref=story.write(call.ref),
        )
    )
    return {
        PriceRuleStep.MOST_VOLUME: tr("Most volume ({volume:,})", volume=left[0].volume),
        PriceRuleStep.LEAST_SURPLUS: tr(
            "Least left over ({surplus:,})", surplus=abs(left[0].surplus)
        ),
        PriceRuleStep.BUY_PRESSURE: tr("Buyers are left over at each, so the highest"),
        PriceRuleStep.SELL_PRESSURE: tr("Sellers are left over at each, so the lowest"),
        PriceRuleStep.BETTER_ORDERS_FILL: tr("Every better-priced order must fill"),
        PriceRuleStep.SOME_FILL_AT_PRICE: tr("Each side at the price itself must fill in part"),
        PriceRuleStep.NEAREST: tr("The nearest to {anchor}", anchor=anchor),
        PriceRuleStep.HIGHEST: tr("There is no last price, so the highest"),
    }[step]
