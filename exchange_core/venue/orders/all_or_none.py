"""All-or-none auctions: others compete for the whole of one order (MSE art. 37 to 42)."""

from datetime import date

from msgspec.structs import replace

from exchange_core.books.order import Order
from exchange_core.messages.events import CancelReason
from exchange_core.messages.oversight import AnnounceAllOrNone, AonNoticeSet, NoticePosted
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.units import date_of, decimal_of
from exchange_core.rules import sizes
from exchange_core.venue.ledger import emit
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue


def orders(security: Security) -> tuple[Order | None, Order | None]:
    """The order that started the auction, and the best against it. Its book holds no others."""
    resting = sorted(security.books[BookName.AON].orders(), key=lambda order: order.order_id)
    first, contra, *_ = (*resting, None, None)
    return first, contra


def last_day(venue: Venue, security: Security, first: Order) -> date:
    """The trading day at whose close the auction ends."""
    return venue.calendar.shift(date_of(first.entered), security.rules.aon.days - 1)


def announce(venue: Venue, command: AnnounceAllOrNone) -> None:
    """Give or withdraw the exchange's notice of an auction (art. 37.1), and tell the members."""
    security, side, qty = venue.listed(command.symbol), command.side, command.qty
    rules, symbol = security.rules, security.symbol
    if not (rules.aon.enabled and rules.aon.needs_notice):
        raise RefusalError(RejectTemplate.NO_CONTROL, feature="notices of all-or-none auctions")
    if qty is None:
        if security.aon_notice is None:
            raise RefusalError(RejectTemplate.BAD_VALUE, cause=f"{symbol} has no such notice")
        end_notice(venue, security)
        post(venue, NoticePosted(venue.now, f"The all-or-none auction of {symbol} is withdrawn"))
        return
    venue.firm(command.firm)
    if first := orders(security)[0]:  # art. 37.3
        raise _running(security, first.terms.side)
    sizes.check_quantity(rules, Terms("", side, symbol, qty, None, book=BookName.BLOCK))
    end_notice(venue, security)
    post(venue, AonNoticeSet(venue.now, symbol, command.firm, side, qty))
    post(
        venue, NoticePosted(venue.now, f"An all-or-none auction to {side} {qty:,} {symbol} is due")
    )


def end_notice(venue: Venue, security: Security) -> None:
    if notice := security.aon_notice:
        post(venue, replace(notice, at=venue.now, qty=None))


def check_side(security: Security, terms: Terms, firm: str) -> None:
    """Refuse an order on the side that started the running auction, or a start with no notice."""
    (first, _), notice, rules = orders(security), security.aon_notice, security.rules.aon
    if first and first.terms.side is terms.side:
        raise _running(security, terms.side)
    has_notice = notice is not None and (notice.firm, notice.side) == (firm, terms.side)
    if rules.needs_notice and not (first or has_notice):
        raise RefusalError(
            RejectTemplate.NO_AON_NOTICE, rules.article, side=terms.side.value, symbol=terms.symbol
        )


def check_terms(security: Security, terms: Terms) -> None:
    """Refuse an order with an expiry, a wrong quantity, or a price that does not compete."""
    first, best_contra = orders(security)
    article = security.rules.aon.article
    if terms.expire_date is not None or terms.expire_time is not None:
        raise RefusalError(RejectTemplate.NO_EXPIRY, article, tif="AON")
    sizes.check_quantity(security.rules, terms)
    notice = security.aon_notice if security.rules.aon.needs_notice else None
    whole = first.leaves_qty if first else notice and notice.qty
    if whole and terms.qty != whole:
        raise RefusalError(RejectTemplate.NOT_THE_WHOLE, article, qty=terms.qty, whole=whole)
    sizes.check_price(security.rules, security.status, terms)

    price, side = terms.price or 0, security.books[BookName.AON].own(terms.side)
    if first and (asked := first.terms.price) and not side.reaches(price, asked):
        raise RefusalError(
            RejectTemplate.MISSES_FIRST, article, price=decimal_of(price), asked=decimal_of(asked)
        )
    if best_contra and (best := best_contra.terms.price) and side.reaches(best, price):
        facts = {"price": decimal_of(price), "standing": decimal_of(best)}
        raise RefusalError(RejectTemplate.MISSES_STANDING, article, **facts)


def own_best_contra(security: Security, terms: Terms) -> Order | None:
    """The account's own order that this one would outbid."""
    _, best_contra = orders(security)
    return best_contra if best_contra and best_contra.terms.account == terms.account else None


def place(venue: Venue, security: Security, order: Order) -> None:
    """Rest an order in the auction, and cancel the one that it outbids."""
    _, best_contra = orders(security)
    if best_contra:
        emit.cancel(venue, best_contra, CancelReason.OUTBID)  # art. 38.1.2 f
    security.books[BookName.AON].own(order.terms.side).add(order)
    end_notice(venue, security)


def after_cancel(venue: Venue, security: Security, cancelled: Order, user: str = "") -> None:
    """If the cancelled order had started the auction, cancel the order against it too."""
    remaining, _ = orders(security)
    if remaining and remaining.order_id > cancelled.order_id:
        emit.cancel(venue, remaining, CancelReason.OPERATOR, user, "its auction was ended")


def conclude(venue: Venue, security: Security) -> None:
    """At the close, trade or cancel an auction that is on its last day (art. 38.1.2 h).

    A halted security's auction waits for a later close.
    """
    first, contra = orders(security)
    if first is None or security.status.state is State.HALT:
        return
    if venue.session.day < last_day(venue, security, first):
        return
    if contra is None:
        emit.cancel(venue, first, CancelReason.UNFILLED)
    else:
        buy, sell = (first, contra) if first.terms.side is Side.BUY else (contra, first)
        emit.trade(venue, security, buy, sell, first.leaves_qty, contra.terms.price or 0)


def cancel_with_contra(
    venue: Venue, order: Order, reason: CancelReason, note: str, user: str = ""
) -> None:
    """Cancel an order of any book. If it started an AON auction, cancel its contra too."""
    emit.cancel(venue, order, reason, user, note)
    if order.terms.book is BookName.AON:
        after_cancel(venue, venue.securities[order.terms.symbol], order, user)


def _running(security: Security, side: Side) -> RefusalError:
    article = security.rules.aon.article
    return RefusalError(
        RejectTemplate.AON_RUNNING, article, side=side.value, symbol=security.symbol
    )
