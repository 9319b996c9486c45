"""The venue's state for one listed security."""

from datetime import date

from msgspec.structs import replace

from exchange_core.books.auction import Anchors, Uncross, find_uncross
from exchange_core.books.book import Book, BookSide
from exchange_core.messages.constants import CONTINUOUS, REGULAR
from exchange_core.messages.listing import Listing
from exchange_core.messages.oversight import AonNoticeSet
from exchange_core.messages.states import Limit, SecurityStatus, State
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import Money
from exchange_core.rules.limits import Bounds, inside, spread
from exchange_core.rules.rulebook import Rulebook
from exchange_core.rules.tariff import scale_on, tariff_on
from exchange_core.venue.model.check_cache import CheckCache
from exchange_core.venue.model.price_bands import DYNAMIC, DYNAMIC_LIMIT, STATIC, PriceBands
from exchange_core.venue.model.statistics import Statistics


class Security:
    """One listed security: its rules, books, status and statistics."""

    def __init__(self, listing: Listing, rules: Rulebook, day: date) -> None:
        self.symbol = listing.symbol
        self.listing = listing
        self.rules = rules
        self.tariff = tariff_on(rules.fees, listing, day)
        self.statistics = Statistics(listing.last, last_before=listing.last, newly_listed=True)
        self.books = {name: Book() for name in BookName}
        self.book = self.books[BookName.REGULAR]
        # The last price that no correction can change, and the latest trade number it covers.
        self.final_price: tuple[Money | None, int] = listing.last, 0
        self.aon_notice: AonNoticeSet | None = None
        self.set_status(SecurityStatus(State.CLOSE, State.CLOSE, listing.ref))

    def change_listing(self, listing: Listing, rules: Rulebook, day: date) -> None:
        self.listing, self.rules, self.tariff = listing, rules, tariff_on(rules.fees, listing, day)
        self.set_status(self.status)

    def relist(self, listing: Listing, rules: Rulebook, day: date, last_trade: int) -> None:
        """List a delisted security afresh. If it has traded today, its day goes on."""
        statistics = self.statistics
        status = SecurityStatus(State.CLOSE, State.CLOSE, listing.ref, actions=self.status.actions)
        if statistics.prints:
            status = replace(
                status,
                lower_breaker_spent=self.status.lower_breaker_spent,
                upper_breaker_spent=self.status.upper_breaker_spent,
                first_price=self.status.first_price,
            )
        else:
            self.set_final_price(listing.last, last_trade)
            statistics.newly_listed, statistics.close, statistics.closed_at = True, None, 0
        self.change_listing(listing, rules, day)
        self.set_status(status)

    def set_final_price(self, price: Money | None, last_trade: int) -> None:
        """Give it a last price that replaces those of all its trades so far."""
        self.statistics.last = self.statistics.last_before = price
        self.final_price = price, last_trade

    def start_day(self, day: date) -> None:
        self.statistics = Statistics.starting_from(self.statistics.last)
        if scale_on(self.rules.fees, self.listing, day) is not self.tariff.scale:
            self.tariff = tariff_on(self.rules.fees, self.listing, day)

    def set_status(self, status: SecurityStatus) -> None:
        """Set `status`, recompute what follows from it and clear the caches. Never assign it."""
        lower, upper = spread(status.ref, self.rules.breakers.static)
        self.status = status
        self.limits: Bounds = status.lower, status.upper
        self.static_breaker: Bounds = (
            None if status.lower_breaker_spent else lower,
            None if status.upper_breaker_spent else upper,
        )
        self.has_dynamic_limits = bool(self.rules.dynamic_limits.table)
        # Whether an order that meets no other can join its queue without `matching.place`.
        self.queues_freely = status.state is CONTINUOUS and not (
            self.has_dynamic_limits or status.new_issue
        )
        self.check_cache = CheckCache()
        # Cached by the last price and today's last price.
        self._bands: dict[tuple[Money | None, Money | None], PriceBands] = {}

    @property
    def dynamic_limits(self) -> Bounds:
        if not self.has_dynamic_limits:
            return None, None
        rules = self.rules.dynamic_limits.changed_to(self.status.dynamic_width)
        return rules.around(self.statistics.last_today or self.status.ref, self.rules.ticks)

    def price_bands(self, book: BookName) -> PriceBands:
        """The price bands for an order that arrives in this book now."""
        if book is not REGULAR or self.status.state is not CONTINUOUS:
            return PriceBands(self.limits, {})
        last = self.statistics.last
        bands = self._bands.get(key := (last, self.statistics.last_today))
        if bands is None:
            named = {
                DYNAMIC_LIMIT: self.dynamic_limits,
                STATIC: self.static_breaker,
                DYNAMIC: spread(last, self.rules.breakers.dynamic),
            }
            bands = self._bands[key] = PriceBands(self.limits, named)
        return bands

    def quotes(self) -> Bounds:
        """The best bid and offer that could trade. A halted security has none (CSX art. 4)."""
        return self._quote(self.book.bids), self._quote(self.book.asks)

    def _quote(self, side: BookSide) -> Money | None:
        if side.best is None or self.status.state is State.HALT:
            return None
        # Even if the breaker is spent: a quote counts only once the day's trades are cancelled.
        price, breaker = side.best.price, spread(self.status.ref, self.rules.breakers.static)
        return price if inside(price, self.limits) and inside(price, breaker) else None

    def limit_at(self, price: Money) -> Limit | None:
        """The daily limit that is at this price, if any."""
        lower, upper = self.limits
        return Limit.UPPER if price == upper else Limit.LOWER if price == lower else None

    def uncross(self) -> Uncross | None:
        """What an auction would trade now."""
        anchors = Anchors(self.status.ref, self.statistics.last, self.statistics.last_today)
        return find_uncross(self.book, self.rules, self.limits, anchors)
