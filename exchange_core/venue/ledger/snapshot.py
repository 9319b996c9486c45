"""A venue's whole state as plain data.

A snapshot only saves time. Raise FORMAT when any structure in it changes: a journal whose snapshots
are of another format is restored from its events.
"""

from collections.abc import Iterable
from datetime import date, time
from fractions import Fraction

from msgspec import Struct

from exchange_core.books.order import Order
from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.listing import Listing
from exchange_core.messages.oversight import AonNoticeSet, Party
from exchange_core.messages.states import SecurityStatus, Session
from exchange_core.messages.units import Moment, Money
from exchange_core.rules.parsing import rules_for
from exchange_core.venue.ledger.post import register_order
from exchange_core.venue.ledger.snapshot_types import SavedAccount, SavedOrder, SavedStatistics
from exchange_core.venue.model.alert_log import AlertLog
from exchange_core.venue.model.constituent import Constituent
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.model.trade_records import TradeRecord

FORMAT = 8


class SecuritySnapshot(Struct):
    """One security's part of a snapshot."""

    listing: Listing
    status: SecurityStatus
    statistics: SavedStatistics
    queue: list[int]  # the ids of its resting orders, in priority
    final_price: tuple[Money | None, int]
    aon_notice: AonNoticeSet | None


class Snapshot(Struct):
    """A venue's whole state.

    It shares parts with the venue, so encode it before the next command.
    """

    now: Moment
    session: Session
    settles: date
    holidays: dict[date, str]
    holiday_years: list[int]
    reopened: list[date]
    hours: dict[date, list[time]]
    securities: list[SecuritySnapshot]
    accounts: list[SavedAccount]
    agreed_fees: dict[str, tuple[int, int]]
    orders: list[SavedOrder]
    last_order_id: int
    last_trade: int
    trade_records: list[TradeRecord]
    blocked: list[tuple[Party, str]]
    order_limits: dict[str, tuple[int | None, Money | None]]
    index: tuple[Money, Money]
    closing_constituents: dict[str, Constituent] | None
    alerts: AlertLog


def take(venue: Venue, orders: Iterable[Order] | None = None) -> Snapshot:
    """A snapshot of the venue, with all of its orders or only with `orders`."""
    return Snapshot(
        now=venue.now,
        session=venue.session,
        settles=venue.settles,
        holidays=venue.calendar.holidays,
        holiday_years=sorted(venue.calendar.years),
        reopened=sorted(venue.calendar.reopened),
        hours=venue.calendar.hours,
        securities=[_take_security(security) for security in venue.securities.values()],
        accounts=list(map(SavedAccount.of, venue.depository.accounts.values())),
        agreed_fees={
            firm: rate.as_integer_ratio() for firm, rate in venue.depository.agreed_fees.items()
        },
        orders=list(map(SavedOrder.of, venue.orders.values() if orders is None else orders)),
        last_order_id=venue.last_order_id,
        last_trade=venue.last_trade,
        trade_records=list(venue.trade_records.values()),
        blocked=sorted(venue.blocked),
        order_limits=venue.order_limits,
        alerts=venue.alerts,
        index=(venue.index_previous, venue.index_close),
        closing_constituents=venue.closing_constituents,
    )


def restore(config: VenueConfig, snapshot: Snapshot) -> Venue:
    venue = Venue(config)
    venue.now, venue.session, venue.settles = snapshot.now, snapshot.session, snapshot.settles
    venue.calendar.holidays = snapshot.holidays
    venue.calendar.years = set(snapshot.holiday_years)
    venue.calendar.reopened, venue.calendar.hours = set(snapshot.reopened), snapshot.hours
    venue.trade_records = {record.trade.number: record for record in snapshot.trade_records}
    venue.blocked, venue.order_limits = set(snapshot.blocked), snapshot.order_limits
    venue.last_order_id, venue.last_trade = snapshot.last_order_id, snapshot.last_trade
    venue.index_previous, venue.index_close = snapshot.index
    venue.alerts, venue.closing_constituents = snapshot.alerts, snapshot.closing_constituents
    for account in snapshot.accounts:
        venue.depository.add(account.restored())
    for firm, ratio in snapshot.agreed_fees.items():
        venue.depository.agreed_fees[firm] = Fraction(*ratio)
    for order in snapshot.orders:
        register_order(venue, order.restored())
    for saved in snapshot.securities:
        venue.securities[saved.listing.symbol] = _restore_security(venue, saved)
    return venue


def _take_security(security: Security) -> SecuritySnapshot:
    queue = [order.order_id for book in security.books.values() for order in book.orders()]
    statistics = SavedStatistics.of(security.statistics)
    return SecuritySnapshot(
        security.listing,
        security.status,
        statistics,
        queue,
        security.final_price,
        security.aon_notice,
    )


def _restore_security(venue: Venue, saved: SecuritySnapshot) -> Security:
    security = Security(saved.listing, rules_for(venue.config, saved.listing), venue.session.day)
    security.set_status(saved.status)
    security.statistics = saved.statistics.restored()
    security.final_price, security.aon_notice = saved.final_price, saved.aon_notice
    for order_id in saved.queue:
        order = venue.orders[order_id]
        security.books[order.terms.book].own(order.terms.side).add(order, order.displayed_qty)
    return security
