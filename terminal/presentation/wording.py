"""Phrases for orders, owners and states, shared by tables, dialogs and narration."""

from datetime import date

from exchange_core.messages.corrections import SideStatus, TradeSide
from exchange_core.messages.listing import ActionKind, CorporateAction
from exchange_core.messages.parties import AccountKind, Owner
from exchange_core.messages.states import SecurityStatus, State
from exchange_core.messages.terms import BookName, Terms, Tif
from exchange_core.messages.units import Money, datetime_of, decimal_of
from exchange_core.messages.views import AonView
from terminal.language import numerals, tr, tr_lazy
from terminal.presentation import figures

BOOK_WORDS = {
    BookName.REGULAR: tr_lazy("regular"),
    BookName.BLOCK: tr_lazy("block"),
    BookName.AON: tr_lazy("all or none"),
    BookName.ODD: tr_lazy("odd lot"),
}


def amount(value: Money | None) -> str:
    return "-" if value is None else numerals(f"{decimal_of(value):,}")


def counted(count: int, noun: str) -> str:
    """A count with its noun, singular or plural, translated: `3 orders`."""
    one, many = count_sentences(noun)
    return tr(one if count == 1 else many, count=count)


def count_sentences(noun: str) -> tuple[str, str]:
    """The singular and plural templates for a noun.

    Each is translated whole, since a language may put the number last.
    """
    return "{count:,} " + noun, "{count:,} " + noun + "s"


def because(text: str, cause: str) -> str:
    """`text: cause`, or the text alone if there is no cause."""
    return f"{text}: {cause}" if cause else text


def owner_words(owner: Owner) -> str:
    parts = [
        tr("firm {firm}", firm=owner.firm),
        tr("own account") if owner.kind is AccountKind.OWN else tr("customer"),
        owner.investor_id and tr("investor {investor_id}", investor_id=owner.investor_id),
        owner.investor_class,
        tr("foreign") if owner.foreign else None,
        owner.nationality,
    ]
    return " · ".join(filter(None, parts))


def attributes(terms: Terms) -> str:
    """All that an order says beyond its side, size, price and validity."""
    words = [
        terms.book is not BookName.REGULAR and tr(BOOK_WORDS[terms.book]),
        terms.stop is not None and tr("stop at {stop}", stop=amount(terms.stop)),
        terms.post_only and tr("post only"),
        terms.min_qty is not None and tr("at least {min_qty:,}", min_qty=terms.min_qty),
        terms.display is not None and tr("showing {display:,}", display=terms.display),
        terms.contra is not None
        and tr("with {contra} as {trade_id}", contra=terms.contra, trade_id=terms.trade_id),
    ]
    return ", ".join(word for word in words if word)


def validity(terms: Terms) -> str:
    """An order's time in force, with its expiry if it has one."""
    expiry = terms.expire_date or terms.expire_time
    return (
        terms.tif.value if expiry is None else tr("{tif} to {expiry}", tif=terms.tif, expiry=expiry)
    )


def order_words(terms: Terms) -> str:
    price = tr("market") if terms.price is None else amount(terms.price)
    parts = [
        tr(
            "{side} {qty:,} {symbol} @ {price}",
            side=terms.side,
            qty=terms.qty,
            symbol=terms.symbol,
            price=price,
        )
    ]
    parts += ["" if terms.tif is Tif.DAY else validity(terms), attributes(terms)]
    return ", ".join(filter(None, parts))


def action_words(action: CorporateAction, ex_date: date | None = None) -> str:
    kind = {ActionKind.DIVIDEND: tr("stock dividend"), ActionKind.RIGHTS: tr("rights issue")}
    name = kind.get(action.kind, tr(action.kind))
    what = (
        name
        if action.price is None
        else tr("{name} at {price}", name=name, price=amount(action.price))
    )
    if action.before == 1:
        change = tr("1 share becomes {after:,}", after=action.after)
    else:
        change = tr("{before:,} shares become {after:,}", before=action.before, after=action.after)
    parts = [
        what,
        change,
        tr("ex-date {day}", day=ex_date) if ex_date else "",
        tr("record date {day}", day=action.record),
    ]
    return ", ".join(filter(None, parts))


def announcement(auction: AonView) -> str:
    """The sentence for an all-or-none auction that has its notice and has not started."""
    return tr(
        "An all-or-none auction to {side} {qty:,} {symbol} is announced, and has not started",
        side=auction.announced_side,
        qty=auction.announced_qty,
        symbol=auction.symbol,
    )


def scaled_words(side: TradeSide) -> str:
    """A trade's quantity after a split or a stock dividend; empty if there has been none."""
    if side.scaled_qty is None:
        return ""
    if side.scaled_qty == 1:
        return tr("now 1 share, after a corporate action")
    return tr("now {qty:,} shares, after a corporate action", qty=side.scaled_qty)


def trade_words(side: TradeSide) -> str:
    trade = tr(
        "{side} {qty:,} {symbol} @ {price}",
        side=side.side,
        qty=side.qty,
        symbol=side.symbol,
        price=amount(side.price),
    )
    if scaled := scaled_words(side):
        trade = f"{trade} ({scaled})"
    when = f"{figures.weekday(datetime_of(side.at))} {figures.clock(side.at)}"
    return tr(
        "Trade {number}, {when}: {deal} for {account}",
        number=side.number,
        when=when,
        deal=trade,
        account=side.account,
    )


def side_status(side: TradeSide) -> str:
    """Where one side of a trade stands in the correction of errors."""
    if side.status is SideStatus.CLAIMED:
        return tr("Claimed for {claimed_for}", claimed_for=side.claimed_for)
    if side.status is SideStatus.TAKEN_OVER:
        return tr("Taken over by {account}", account=side.account)
    return (
        tr("Claim declined") if side.status is SideStatus.DECLINED else tr(side.status).capitalize()
    )


def status_cause(status: SecurityStatus) -> str:
    """Why a security is in its state, where the schedule alone does not say."""
    if status.suspended:
        return because(tr("delisted") if status.delisted else tr("suspended"), status.cause)
    if status.halted:
        if (ends := status.halt_ends) is None:
            return because(tr("halted"), status.cause)
        when = f"{figures.weekday(datetime_of(ends))} {figures.clock(ends)[:5]}"
        return because(tr("halted until {when}", when=when), status.cause)
    if status.state is State.AUCTION and (call := status.call):
        if call.extensions:
            return because(
                tr(
                    "{kind} call, extension {extensions}",
                    kind=call.kind,
                    extensions=call.extensions,
                ),
                call.cause,
            )
        return because(tr("{kind} call", kind=call.kind), call.cause)
    return ""
