"""A security's reference data."""

from datetime import date
from enum import StrEnum

from msgspec import Struct, field

from exchange_core.messages.units import Money


class SecurityClass(StrEnum):
    """A kind of instrument. A rulebook can give each its own rules. Only equities are indexed."""

    EQUITY = "equity"
    GOVERNMENT_BOND = "government_bond"
    CORPORATE_BOND = "corporate_bond"
    BOND_ETF = "bond_etf"
    EQUITY_FUND = "equity_fund"  # a closed-end fund or an ETF
    WARRANT = "warrant"


class Segment(StrEnum):
    """The market that a security trades in, which can decide its fees."""

    SECONDARY = "secondary"
    PRIMARY = "primary"


class Listing(Struct, frozen=True, omit_defaults=True):
    """A security's reference data. `ref` is its first reference price."""

    symbol: str
    ref: Money
    name: str = ""
    last: Money | None = None
    ipo: bool = False  # `ref` is its offer price, and it has never traded
    security_class: SecurityClass = SecurityClass.EQUITY
    market: Segment = Segment.SECONDARY
    shares: int | None = None
    foreign_shares: int | None = None  # the most that foreign accounts may own
    overrides: dict[str, str] = field(default_factory=dict)  # its own dotted rulebook keys


class ActionKind(StrEnum):
    """The kind of a corporate action."""

    SPLIT = "split"
    DIVIDEND = "dividend"  # in shares
    RIGHTS = "rights"


class CorporateAction(Struct, frozen=True, omit_defaults=True):
    """A split, stock dividend or rights issue, with its record date."""

    kind: ActionKind
    before: int  # the shares
    after: int
    record: date
    price: Money | None = None  # of each new share, in a rights issue
