"""Checks of an order's quantities and price against the lot, the tick and the price limits."""

from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.states import SecurityStatus, State
from exchange_core.messages.terms import BookName, Terms
from exchange_core.messages.units import MAX_PRICE, MAX_QTY, Money, decimal_of, percent_text
from exchange_core.rules.limits import Bounds
from exchange_core.rules.rulebook import Rulebook
from exchange_core.rules.ticks import Ticks


def check_quantity(rules: Rulebook, terms: Terms, filled: int = 0) -> None:
    qty, lot = terms.qty, rules.orders.lot
    if qty <= 0:
        raise RefusalError(RejectTemplate.NOT_POSITIVE, qty=qty)
    if qty > MAX_QTY:
        raise RefusalError(RejectTemplate.TOO_MANY, qty=qty, most=MAX_QTY)
    if terms.book is BookName.ODD:
        if qty >= lot:
            raise RefusalError(RejectTemplate.NOT_ODD, rules.odd_lots.article, qty=qty, lot=lot)
    elif qty % lot:
        raise RefusalError(RejectTemplate.OFF_LOT, rules.orders.lot_article, qty=qty, lot=lot)
    if terms.book is BookName.BLOCK and qty < rules.block.min_qty:
        raise RefusalError(
            RejectTemplate.BELOW_BLOCK, rules.block.article, qty=qty, least=rules.block.min_qty
        )
    if qty <= filled:
        raise RefusalError(RejectTemplate.NOT_ABOVE_FILLED, qty=qty, filled=filled)
    if terms.min_qty is not None and not 0 < terms.min_qty <= qty:
        raise RefusalError(RejectTemplate.BAD_MINIMUM, qty=qty, min_qty=terms.min_qty)
    if terms.display is not None:
        display, share = terms.display, rules.orders.min_display
        if display <= qty * share:
            facts = {"display": display, "qty": qty}
            raise RefusalError(RejectTemplate.SHOWS_TOO_LITTLE, share=percent_text(share), **facts)
        if display % lot:
            raise RefusalError(RejectTemplate.SHOWS_OFF_LOT, display=display, lot=lot)


def check_price(
    rules: Rulebook,
    status: SecurityStatus,
    terms: Terms,
    last_today: Money | None = None,
    close: Money | None = None,
) -> None:
    price, book = terms.price, terms.book
    if price is not None:
        check_tick(rules.ticks_in(book), price)
    if terms.stop is not None:
        check_tick(rules.ticks, terms.stop)
        check_bounds(terms.stop, (None, None), "")
    if price is None:
        return
    check_bounds(price, *limits_in(rules, status, book, last_today))
    at_last = status.state is State.TRADING_AT_LAST and book is BookName.REGULAR
    if at_last and close is not None and price != close:
        asked = {"price": decimal_of(price), "close": decimal_of(close)}
        raise RefusalError(RejectTemplate.NOT_THE_CLOSE, rules.close.article, **asked)


def limits_in(
    rules: Rulebook, status: SecurityStatus, book: BookName, last_today: Money | None
) -> tuple[Bounds, str]:
    """A book's limits, and the article behind them."""
    if book is BookName.BLOCK:
        bounds = rules.block.limits(status.ref, last_today, rules.ticks_in(book))
        return bounds, rules.block.article
    if book is BookName.AON:
        return (None, None), rules.aon.article  # MSE art. 37.4
    section = rules.new_issue if status.new_issue else rules.limits
    return (status.lower, status.upper), section.article


def check_tick(ticks: Ticks, price: Money) -> None:
    if not ticks.allows(price):
        tick = decimal_of(ticks.at(price))
        raise RefusalError(
            RejectTemplate.OFF_TICK, ticks.article, price=decimal_of(price), tick=tick
        )


def check_bounds(price: Money, bounds: Bounds, article: str) -> None:
    lower, upper = bounds
    if upper is not None and price > upper:
        raise RefusalError(
            RejectTemplate.ABOVE_LIMIT, article, price=decimal_of(price), upper=decimal_of(upper)
        )
    if lower is not None and price < lower:
        raise RefusalError(
            RejectTemplate.BELOW_LIMIT, article, price=decimal_of(price), lower=decimal_of(lower)
        )
    if not 0 < price <= MAX_PRICE:
        raise RefusalError(
            RejectTemplate.NOT_A_PRICE, price=decimal_of(price), most=decimal_of(MAX_PRICE)
        )
