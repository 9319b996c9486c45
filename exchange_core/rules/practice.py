"""The invented securities that a venue's practice market starts with."""

from collections.abc import Iterator
from dataclasses import dataclass

from exchange_core.messages.listing import SecurityClass
from exchange_core.rules.section import Count, Fault, Part, PositiveMoney


@dataclass(frozen=True, kw_only=True)
class PracticeSecurity(Part):
    """One invented security of a practice market."""

    symbol: str
    ref: PositiveMoney
    name: str = ""
    tick: PositiveMoney | None = None
    class_: SecurityClass = SecurityClass.EQUITY
    shares: Count | None = None
    ipo: bool = False  # listed on the first day, with `ref` as its offer price


@dataclass(frozen=True, kw_only=True)
class Practice(Part):
    """The rulebook's `practice` section."""

    securities: tuple[PracticeSecurity, ...] = ()

    def faults(self) -> Iterator[Fault]:
        symbols = [security.symbol for security in self.securities]
        for number, symbol in enumerate(symbols, 1):
            if symbols.index(symbol) < number - 1:
                yield f"securities[{number}].symbol", f"{symbol} is listed twice"
            elif symbol.split() != [symbol] or len(symbol) > 64:
                yield f"securities[{number}].symbol", "must be one word of up to 64 characters"
