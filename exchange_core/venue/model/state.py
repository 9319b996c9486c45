"""`Venue`, the whole state of a venue. The rest of `venue` is functions over it."""

from collections import defaultdict
from datetime import date, time
from typing import Any, cast

from exchange_core.books.order import Order
from exchange_core.books.stops import StopBook
from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.events import Event
from exchange_core.messages.oversight import Party
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.states import Session, State
from exchange_core.messages.units import Moment, Money, date_of, moment_of
from exchange_core.rules.calendar import ONE_DAY, Calendar
from exchange_core.rules.limits import Bounds
from exchange_core.rules.parsing import parse_rulebook
from exchange_core.venue.model.alert_log import AlertLog
from exchange_core.venue.model.constituent import Constituent
from exchange_core.venue.model.depository import Account, Depository
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.trade_records import MIN_DAYS_KEPT, TradeRecord


class Venue:
    """A venue's rules, clock, securities, accounts, orders and recent trades."""

    def __init__(self, config: VenueConfig) -> None:
        self.config = config
        self.rules = parse_rulebook(config.rulebook, config.overrides)
        self.calendar = Calendar(self.rules.calendar)
        self.now: Moment = moment_of(config.day)
        eve, night = config.day - ONE_DAY, len(self.rules.schedule) - 1
        self.session = Session(eve, night, State.CLOSE, self.next_opening(eve), closed=True)
        self.settles = eve  # when today's trades settle
        self.securities: dict[str, Security] = {}
        self.depository = Depository()
        self.index_previous = self.index_close = self.rules.index.base
        self.closing_constituents: dict[str, Constituent] | None = None  # once today's is published

        self.orders: dict[int, Order] = {}  # those open, and those that finished today
        self.client_ids: defaultdict[str, dict[str, Order]] = defaultdict(dict)  # the same, by firm
        self.stops: dict[str, StopBook] = {}  # by symbol, once it has had a stop order
        self.last_order_id = 0
        self.last_trade = 0
        self.trade_records: dict[int, TradeRecord] = {}  # by trade number
        self.alerts = AlertLog()
        self.blocked: set[tuple[Party, str]] = set()
        self.order_limits: dict[str, tuple[int | None, Money | None]] = {}  # size and value

        self.timed_orders: list[tuple[Moment, int]] = []  # a heap of GTT expiries
        self.wake: Moment = 0  # nothing falls due before this moment
        self.events: list[Event] = []  # of the command being applied

    def __copy__(self) -> "Venue":
        """A shallow copy. The default fails when compiled, as it omits `__init__`'s arguments."""
        twin = Venue(self.config)
        for name, value in cast(Any, self).__getstate__().items():
            setattr(twin, name, value)
        return twin

    def security(self, symbol: str) -> Security:
        """The security with this symbol, even if delisted. Raises RefusalError."""
        security = self.securities.get(symbol)
        if security is None:
            raise RefusalError(RejectTemplate.NO_SYMBOL, symbol=symbol)
        return security

    def listed(self, symbol: str) -> Security:
        """The security with this symbol, unless it is delisted. Raises RefusalError."""
        security = self.security(symbol)
        if security.status.delisted:
            raise RefusalError(RejectTemplate.DELISTED, symbol=symbol)
        return security

    def firm(self, name: str) -> list[Account]:
        """A firm's accounts. Raises RefusalError if there is no such firm."""
        if name not in self.depository.firms:
            raise RefusalError(RejectTemplate.NO_FIRM, name=name)
        return self.depository.firms[name]

    @property
    def correctable_days(self) -> int:
        """For how many trading days, its own included, a trade can be cancelled or corrected."""
        return max(self.rules.settlement.days, MIN_DAYS_KEPT)

    def records_of(self, symbol: str) -> list[TradeRecord]:
        """A security's trades that can still be corrected, oldest first."""
        return [record for record in self.trade_records.values() if record.trade.symbol == symbol]

    def closing_quotes(self, security: Security) -> Bounds:
        """The best bid and offer that count at the close. A halted market has none."""
        return (None, None) if self.session.halted else security.quotes()

    def open_orders(self) -> list[Order]:
        return [order for order in self.orders.values() if order.leaves_qty]

    def wake_by(self, moment: Moment) -> None:
        """Make the scheduler run no later than this moment."""
        self.wake = min(self.wake, moment)

    def hours_on(self, day: date) -> list[time]:
        """When each phase starts on this day."""
        return self.calendar.hours.get(day) or self.rules.usual_hours

    def start_of(self, day: date, phase: int) -> Moment:
        return moment_of(day, self.hours_on(day)[phase])

    def end_of(self, day: date, phase: int) -> Moment:
        is_night = phase == len(self.rules.schedule) - 1
        return self.next_opening(day) if is_night else self.start_of(day, phase + 1)

    def next_opening(self, after: date) -> Moment:
        """When the first phase of the next trading day starts."""
        day = self.calendar.shift(max(after, date_of(self.now) - ONE_DAY), 1)
        if self.start_of(day, 0) < self.now:
            day = self.calendar.shift(day, 1)
        return self.start_of(day, 0)
