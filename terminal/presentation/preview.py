"""Checks and estimates for an order before it is sent. Only the venue's own checks are final."""

from typing import NamedTuple

from exchange_core.inputs import parse_percent
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.units import Money
from exchange_core.rules import permissions, sizes
from exchange_core.rules.tariff import tariff_on
from terminal.language import tr
from terminal.presentation.refusal_words import refusal_words
from terminal.state.terminal import TerminalState


class Estimate(NamedTuple):
    """An order's expected value and fee."""

    value: Money
    fee: Money
    exact: bool  # a market order is valued at the best price that it could meet


def blocked_reason(state: TerminalState, terms: Terms) -> str | None:
    """Why this kind of order cannot be sent now, whatever its size and price."""
    if state.stale:
        return tr(state.stale)
    if not state.accounts:
        return tr(
            "As a {role} with no account, you can watch but not trade", role=state.sender.role
        )
    security = state.securities[terms.symbol]
    try:
        if security.status.suspended:
            raise RefusalError(RejectTemplate.SUSPENDED, symbol=terms.symbol)
        permissions.check_entry(security.rules, security.status, terms, state.sender.operates)
        if terms.book is BookName.AON:
            _check_aon_notice(state, terms)
    except RefusalError as refusal:
        return refusal_words(state.rules, refusal)
    return None


def _check_aon_notice(state: TerminalState, terms: Terms) -> None:
    """Refuse to start an auction that is not announced. Only the venue knows for which firm."""
    rules, auction = state.securities[terms.symbol].rules.aon, state.aon.get(terms.symbol)
    is_open = auction is not None and (auction.side or auction.announced_side is terms.side)
    if rules.needs_notice and not is_open:
        raise RefusalError(
            RejectTemplate.NO_AON_NOTICE, rules.article, side=terms.side.value, symbol=terms.symbol
        )


def likely_refusal(state: TerminalState, terms: Terms) -> str | None:
    """Why the venue is likely to refuse this order's size or price, or None."""
    security = state.securities[terms.symbol]
    try:
        sizes.check_quantity(security.rules, terms)
        sizes.check_price(
            security.rules, security.status, terms, security.last_today, security.market.close
        )
    except RefusalError as refusal:
        return refusal_words(state.rules, refusal)
    return None


def estimate(state: TerminalState, terms: Terms) -> Estimate:
    security, account = state.securities[terms.symbol], state.accounts.get(terms.account)
    touch = security.market.ask if terms.side is Side.BUY else security.market.bid
    price = terms.price or security.market.indicative_price or touch or security.price
    agreed = parse_percent(account.agreed_fee) if account and account.agreed_fee else None
    tariff = tariff_on(security.rules.fees, security.listing, state.session.day).agreed(agreed)
    value = max(0, price * terms.qty)
    return Estimate(value, tariff.fee(terms.side, value), terms.price is not None)
