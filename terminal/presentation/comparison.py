"""Formats a comparison of two rulebooks, as table rows, plain text or a JSON record."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from exchange_core.compare.comparison import Comparison
from exchange_core.compare.outcome import Prices, RulebookOutcome
from exchange_core.messages.refusals import Reason
from exchange_core.messages.units import moment_text, money_text
from exchange_core.rules.ticks import decimals_of
from terminal.language import numerals, tr, tr_lazy, translated
from terminal.presentation import figures

COUNTS = {
    "accepted": tr_lazy("Orders accepted"),
    "trades": tr_lazy("Trades"),
    "volume": tr_lazy("Volume"),
    "auctions": tr_lazy("Auctions that traded"),
    "halts": tr_lazy("Halts"),
    "breakers": tr_lazy("Circuit breakers tripped"),
    "stopped_by_dynamic_limits": tr_lazy("Stopped by dynamic limits"),
}
PRICES = {
    "open": tr_lazy("open|price"),
    tr_lazy("high"): tr_lazy("high|price"),
    tr_lazy("low"): tr_lazy("low|price"),
    "last": tr_lazy("last|price"),
    "vwap": "VWAP",
}


class ComparisonRow(NamedTuple):
    """One measure, with its formatted value under each of the two rulebooks."""

    measure: str
    first: str
    second: str


def market_lines(comparison: Comparison) -> Iterator[ComparisonRow]:
    """The rows for the market as a whole: counts, then refusals by reason."""
    both = comparison.outcomes
    for key, words in translated(COUNTS).items():
        yield ComparisonRow(words, *(numerals(f"{getattr(each, key):,}") for each in both))
    yield ComparisonRow(tr("Refusals"), *(numerals(f"{each.refusals.total():,}") for each in both))
    for reason in Reason:
        if any(each.refusals[reason] for each in both):
            words = f"  {tr(reason.replace('_', ' '))}"
            yield ComparisonRow(words, *(numerals(f"{each.refusals[reason]:,}") for each in both))


def security_lines(comparison: Comparison, symbol: str) -> Iterator[ComparisonRow]:
    """The rows for one security's prices and volume."""
    both = [outcome.prices.get(symbol) for outcome in comparison.outcomes]
    seen = {price for each in both if each for price in each.path.values()}
    decimals = max(map(decimals_of, seen))
    for key, words in translated(PRICES).items():
        cells = (
            figures.price(getattr(each, key), decimals) if each else figures.NOTHING
            for each in both
        )
        yield ComparisonRow(f"{symbol} {words}", *cells)
    yield ComparisonRow(
        tr("{symbol} volume", symbol=symbol),
        *(numerals(f"{(each.volume if each else 0):,}") for each in both),
    )


def as_text(comparison: Comparison) -> str:
    groups = [
        [ComparisonRow("", *(each.name for each in comparison.outcomes)), *market_lines(comparison)]
    ]
    groups += [list(security_lines(comparison, symbol)) for symbol in comparison.symbols]
    left, middle, right = (max(len(line[n]) for each in groups for line in each) for n in range(3))
    tables = (
        "\n".join(f"{words:{left}}  {a:>{middle}}  {b:>{right}}" for words, a, b in group)
        for group in groups
    )
    return "\n\n".join(filter(None, (comparison.flow, *tables, "\n".join(comparison.notes))))


def as_record(comparison: Comparison) -> dict[str, Any]:
    """The comparison as `openbell compare --json` prints it."""
    outcomes = [_outcome_record(outcome) for outcome in comparison.outcomes]
    return {"flow": comparison.flow, "rulebooks": outcomes, "notes": comparison.notes}


def _outcome_record(outcome: RulebookOutcome) -> dict[str, Any]:
    return {
        "name": outcome.name,
        **{key: getattr(outcome, key) for key in COUNTS},
        "refusals": {reason.value: count for reason, count in outcome.refusals.most_common()},
        "securities": {symbol: _prices_record(each) for symbol, each in outcome.prices.items()},
    }


def _prices_record(prices: Prices) -> dict[str, Any]:
    return {
        **{key: money_text(getattr(prices, key)) for key in PRICES},
        "trades": prices.trades,
        "volume": prices.volume,
        "path": [(moment_text(at), money_text(price)) for at, price in prices.path.items()],
    }
