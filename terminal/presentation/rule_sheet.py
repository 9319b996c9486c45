"""The rules that bind one security today, in words, each with its article."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from exchange_core.inputs import parse_percent
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import date_of, percent_text
from exchange_core.rules.limits import Bounds, inward, spread
from exchange_core.rules.section import Row, Section
from exchange_core.rules.sizes import limits_in
from exchange_core.rules.tariff import tariff_on
from exchange_core.rules.trading import CloseRule, PriceRule
from terminal.language import numerals, tr, tr_lazy
from terminal.presentation.wording import action_words, amount, counted
from terminal.state.security import SecurityState
from terminal.state.terminal import TerminalState

_PRICE_RULES = {
    PriceRule.MAXIMUM_VOLUME: tr_lazy(
        "Most volume, then least surplus, then pressure, then the last price"
    ),
    PriceRule.MATCHED_PRICE: tr_lazy(
        "Most volume, filling all better orders, nearest the last price"
    ),
}


class Rule(NamedTuple):
    """One row of the rule sheet."""

    heading: str
    text: str
    article: str
    assumed: bool  # the exchange's own text does not give all of it


Line = tuple[str, str, Section, tuple[str, ...]]  # heading, text, its section, the keys it shows


def rule_sheet(state: TerminalState, security: SecurityState) -> list[Rule]:
    lines = (
        *_prices(security),
        *_limits(security),
        *_coming_actions(state, security),
        *_schedule(state),
        *_charges(state, security),
        *_other_books(security),
    )
    return [
        Rule(heading, text, state.rules.cite(section.article), bool({*keys} & {*section.assumed}))
        for heading, text, section, keys in lines
    ]


def _prices(security: SecurityState) -> Iterator[Line]:
    """The lines for tick, lot, order types and icebergs."""
    rules, orders = security.rules, security.rules.orders
    tick = amount(rules.ticks.at(security.price))
    near = [row for row in rules.ticks.table if _touches(row, _day_range(security))]
    steps = "\n".join(f"{amount(row.tick)} {_range(row)}" for row in near)
    yield tr("Tick"), tick if len(near) < 2 else steps, rules.ticks, ("table",)
    yield (
        tr("Lot"),
        counted(orders.lot, "unit"),
        replace(orders, article=orders.lot_article or orders.article),
        ("lot",),
    )
    kinds = [tr("Limit: {names}", names=", ".join(orders.limit))]
    kinds += [tr("market: {names}", names=", ".join(orders.market))] if orders.market else []
    yield tr("Orders"), "; ".join(kinds), orders, ("limit", "market")
    if orders.iceberg:
        shown = tr(
            "Shows more than {percent} of the order", percent=percent_text(orders.min_display)
        )
        yield tr("Iceberg"), shown, orders, ("min_display",)


def _limits(security: SecurityState) -> Iterator[Line]:
    """The lines for price limits, circuit breakers and coming corporate actions."""
    rules, status, market = security.rules, security.status, security.market
    bounds = _between((status.lower, status.upper))
    if status.new_issue:
        yield (
            tr("Limits"),
            tr("{bounds}, until the new issue's first trade", bounds=bounds),
            rules.new_issue,
            (),
        )
    else:
        around = (
            tr("{bounds}, around {ref}", bounds=bounds, ref=amount(status.ref))
            if status.upper
            else bounds
        )
        yield tr("Limits"), around, rules.limits, ("table",)
    for limit, run in status.runs.items():
        reached = tr(
            "Reached on {days} running, to {last_day}",
            days=counted(run.days, "day"),
            last_day=run.last_day,
        )
        if run.frozen_until:
            reached = tr(
                "{reached}; frozen at {price} to {frozen_until}",
                reached=reached,
                price=amount(run.frozen_price or run.price),
                frozen_until=run.frozen_until,
            )
        yield tr("{limit} limit", limit=tr(limit).capitalize()), reached, rules.freeze, ()
    if rules.dynamic_limits.table:
        dynamic = _between((market.dynamic_lower, market.dynamic_upper), tr("Lifted for today"))
        yield tr("Dynamic limits"), dynamic, rules.dynamic_limits, ("table",)
    for name, heading, share, anchor in (
        ("static", tr("Static breaker"), rules.breakers.static, status.ref),
        ("dynamic", tr("Dynamic breaker"), rules.breakers.dynamic, market.last),
    ):
        if share is not None:
            lower, upper = spread(anchor, share)
            span = (
                _between(inward(lower, upper, rules.ticks))
                if lower and upper
                else tr("no price yet")
            )
            yield (
                heading,
                f"{percent_text(share)}: {span}",
                rules.breakers,
                (name,),
            )


def _coming_actions(state: TerminalState, security: SecurityState) -> Iterator[Line]:
    for action in security.status.actions:
        text = action_words(action, state.ex_date(action)).capitalize()
        yield tr("Coming"), text, security.rules.corporate_actions, ()


def _schedule(state: TerminalState) -> Iterator[Line]:
    for phase, start in zip(state.rules.schedule, state.hours_on(date_of(state.now)), strict=True):
        text = (
            tr(phase.name).capitalize()
            if phase.state is State.AUCTION and phase.name
            else tr(phase.state.label)
        )
        yield f"{start:%H:%M}", text, phase, ("start",)


def _charges(state: TerminalState, security: SecurityState) -> Iterator[Line]:
    """The lines for the auction and closing price rules, fees and settlement."""
    rules, close = security.rules, security.rules.close
    yield tr("Auction price"), tr(_PRICE_RULES[rules.auction.price]), rules.auction, ("price",)
    if rounds := rules.allocation.rounds:
        sizes = ", ".join(numerals(f"{size:,}") for size in rounds)
        text = tr(
            "Customers first, larger first, in rounds of {sizes}, a half, then the rest",
            sizes=sizes,
        )
        yield tr("At a limit"), text, rules.allocation, ("rounds",)
    vwap = tr(
        "VWAP of the last {vwap_minutes} minutes, else of the day", vwap_minutes=close.vwap_minutes
    )
    basis = vwap if close.price is CloseRule.VWAP else tr("The last trade")
    if close.special_quotation:
        basis = tr("{basis}; with none, a special quotation", basis=basis)
    yield tr("Closing price"), basis, close, ("price",)

    agreed = next((each.agreed_fee for each in state.accounts.values() if each.agreed_fee), None)
    tariff = tariff_on(rules.fees, security.listing, state.session.day)
    scale = tariff.agreed(parse_percent(agreed) if agreed else None).scale
    rates = [
        f"{_rates(row.buy, row.sell)} {_end(row) or _range(row)}".strip() for row in scale.table
    ]
    rates += (
        [tr("Due at {due:%H:%M} on the settlement day", due=rules.fees.due)]
        if rules.fees.due
        else []
    )
    heading = tr("Agreed fee") if agreed else tr("Fee")
    yield heading, "\n".join(rates), scale if scale.article else rules.fees, ("scales",)
    settlement = state.rules.settlement
    yield (
        tr("Settlement"),
        tr("{days} later", days=counted(settlement.days, "trading day")),
        settlement,
        ("days",),
    )


def _other_books(security: SecurityState) -> Iterator[Line]:
    rules = security.rules
    if rules.block.enabled:
        bounds, _ = limits_in(rules, security.status, BookName.BLOCK, security.last_today)
        text = tr(
            "At least {min_qty:,}, priced {prices}",
            min_qty=rules.block.min_qty,
            prices=_between(bounds, tr("freely")),
        )
        if rules.block.operations_only:
            text = tr("{text}; keyed in by market operations", text=text)
        yield tr("Blocks"), text, rules.block, ("min_qty",)
    if rules.aon.enabled:
        text = tr(
            "Any price; runs {days}; cannot be withdrawn",
            days=counted(rules.aon.days, "trading day"),
        )
        if rules.aon.needs_notice:
            text = tr(
                "{text}; needs the exchange's notice, and at least {min_qty:,}",
                text=text,
                min_qty=rules.block.min_qty,
            )
        yield tr("All or none"), text, rules.aon, ("days", "needs_notice")
    if rules.odd_lots.enabled:
        text = tr("Below {lot:,}: limit orders, in continuous trading", lot=rules.orders.lot)
        yield tr("Odd lots"), text, rules.odd_lots, ()


def _rates(buy: Fraction, sell: Fraction) -> str:
    if buy != sell:
        return tr(
            "{buy} to buy, {sell} to sell",
            buy=percent_text(buy),
            sell=percent_text(sell),
        )
    return tr("{percent} a side", percent=percent_text(buy)) if buy else tr("None")


def _range(row: Row) -> str:
    return f"{_start(row) if row.start else ''} {_end(row)}".strip()


def _start(row: Row) -> str:
    if row.above is None:
        return tr("from {lower}", lower=amount(row.from_ or 0))
    return tr("above {lower}", lower=amount(row.above))


def _end(row: Row) -> str:
    if row.up_to is not None:
        return tr("up to {upper}", upper=amount(row.up_to))
    return "" if row.below is None else tr("below {upper}", upper=amount(row.below))


def _day_range(security: SecurityState) -> tuple[int, int]:
    return security.status.lower or security.price, security.status.upper or security.price


def _touches(row: Row, prices: tuple[int, int]) -> bool:
    """Whether a row of a rulebook table overlaps this range of prices."""
    return row.start <= prices[1] and (row.stop is None or prices[0] < row.stop)


def _between(bounds: Bounds, otherwise: str = "") -> str:
    """A price range in words; `otherwise` if it has neither bound."""
    lower, upper = bounds
    if lower is not None and upper is not None:
        return tr("{lower} to {upper}", lower=amount(lower), upper=amount(upper))
    if lower is not None:
        return tr("from {lower} up", lower=amount(lower))
    return (otherwise or tr("None")) if upper is None else tr("up to {upper}", upper=amount(upper))
