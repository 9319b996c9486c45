"""One listed security: its rules, book, standing and figures."""

from datetime import date

from exchange_core.books.auction import Anchors, Uncross, find_uncross
from exchange_core.books.book import Book
from exchange_core.messages.listing import Listing
from exchange_core.messages.members import CONTINUOUS, REGULAR
from exchange_core.messages.states import Standing, State
from exchange_core.messages.terms import BookName
from exchange_core.messages.units import Money
from exchange_core.rules.limits import Bounds, spread
from exchange_core.rules.rulebook import Rulebook
from exchange_core.rules.tariff import scale_on, tariff_on
from exchange_core.venue.guards import DYNAMIC, DYNAMIC_LIMIT, STATIC, Guards
from exchange_core.venue.precedents import Precedents
from exchange_core.venue.statistics import Statistics


class Security:
    def __init__(self, listing: Listing, rules: Rulebook, day: date) -> None:
        self.symbol = listing.symbol
        self.listing = listing
        self.rules = rules
        self.tariff = tariff_on(rules.fees, listing, day)
        self.statistics = Statistics(listing.last, last_before=listing.last, newly_listed=True)
        self.books = {name: Book() for name in BookName}
        self.book = self.books[BookName.REGULAR]
        self.stand(Standing(State.CLOSE, State.CLOSE, listing.ref))

    def relist(self, listing: Listing, rules: Rulebook, day: date) -> None:
        self.listing, self.rules, self.tariff = listing, rules, tariff_on(rules.fees, listing, day)
        self.stand(self.standing)

    def start_day(self, day: date) -> None:
        self.statistics = Statistics.starting_from(self.statistics.last)
        if scale_on(self.rules.fees, self.listing, day) is not self.tariff.scale:
            self.tariff = tariff_on(self.rules.fees, self.listing, day)

    def stand(self, standing: Standing) -> None:
        """The one way to change `standing`, so that what follows from it is worked out once."""
        lower, upper = spread(standing.ref, self.rules.breakers.static)
        self.standing = standing
        self.limits: Bounds = standing.lower, standing.upper
        self.static_breaker: Bounds = (
            None if standing.lower_breaker_spent else lower,
            None if standing.upper_breaker_spent else upper,
        )
        self.has_dynamic_limits = bool(self.rules.dynamic_limits.table)
        # Whether an order that meets no other can join its queue with no more ado.
        self.queues_freely = standing.state is CONTINUOUS and not (
            self.has_dynamic_limits or standing.new_issue
        )
        self.precedents = Precedents()
        self._guards: dict[tuple[Money | None, Money | None], Guards] = {}  # by the last prices

    @property
    def dynamic_limits(self) -> Bounds:
        if not self.has_dynamic_limits:
            return None, None
        rules = self.rules.dynamic_limits.changed_to(self.standing.dynamic_width)
        return rules.around(self.statistics.last_today or self.standing.ref, self.rules.ticks)

    def guards(self, book: BookName) -> Guards:
        """For an order that arrives now."""
        if book is not REGULAR or self.standing.state is not CONTINUOUS:
            return Guards(self.limits, {})
        last = self.statistics.last
        guards = self._guards.get(key := (last, self.statistics.last_today))
        if guards is None:
            named = {
                DYNAMIC_LIMIT: self.dynamic_limits,
                STATIC: self.static_breaker,
                DYNAMIC: spread(last, self.rules.breakers.dynamic),
            }
            guards = self._guards[key] = Guards(self.limits, named)
        return guards

    def uncross(self) -> Uncross | None:
        """What an auction would trade now."""
        anchors = Anchors(self.standing.ref, self.statistics.last, self.statistics.last_today)
        return find_uncross(self.book, self.rules, self.limits, anchors)
