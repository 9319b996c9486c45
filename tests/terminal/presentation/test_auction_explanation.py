"""The auction explainer, checked against what the venue then does."""

from collections import Counter
from contextlib import closing
from random import Random

import pytest

from exchange_core.books.auction import PriceRuleStep
from exchange_core.feeds.queries import books
from exchange_core.history.archive import Archive
from exchange_core.history.past_auctions import PastAuctions
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import commands, events
from exchange_core.messages.listing import Listing
from exchange_core.messages.parties import OPERATIONS, AccountKind, Owner, Sender
from exchange_core.messages.queues import AuctionsQuery, CallQuery, Waiting
from exchange_core.messages.states import State
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import SCALE
from exchange_core.rules.library import read_rulebook
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from terminal.presentation import auction_explanation
from terminal.presentation.auction_explanation import TICKET, explain_auction
from tests.support.profiles import MONDAY

BUY, SELL = Side.BUY, Side.SELL
ME = Sender.trader("ME")
OWNERS = {"ME": Owner("ME"), "RIVAL": Owner("RIVAL"), "DESK": Owner("DESK", kind=AccountKind.OWN)}


class Call:
    """One security in its opening call."""

    def __init__(self, venue, ref, last=None):
        self.market = JournaledExchange(
            SqliteJournal(None, commands.VenueConfig(read_rulebook(venue), MONDAY))
        )
        self.venue, self.close = self.market.venue, self.market.close
        listing = Listing("ABC", ref * SCALE, last=last and last * SCALE)
        self.market.apply(commands.ListSecurity(listing, by=OPERATIONS))
        for name, owner in OWNERS.items():
            self.market.apply(commands.OpenAccount(name, owner, None, by=OPERATIONS))
            self.market.apply(commands.Deposit(name, "ABC", 10**6, by=OPERATIONS))
        self.security = self.venue.securities["ABC"]
        while self.security.status.state is not State.AUCTION:
            self.market.advance(self.venue.session.ends)
        self.rules = self.security.rules

    def enter(self, account, side, qty, price, **more):
        terms = Terms(account, side, "ABC", qty, price and price * SCALE, **more)
        accepted = self.market.apply(commands.EnterOrder(terms, by=Sender.trader(account)))[0]
        assert isinstance(accepted, events.Accepted), accepted
        return accepted.order_id

    def explanation(self, ticket=None):
        [book] = books.call(self.venue, ME, CallQuery("ABC"))
        return explain_auction(book, self.rules, ticket)

    def hold(self):
        """Run the auction. Returns its price and volume, and each order's fill."""
        self.market.commit()
        happened, first = [], self.security.status.call
        self.market.on_commit = happened.extend
        while (call := self.security.status.call) and (call is first or call.extensions):
            self.market.advance(call.ends)
        self.market.commit()
        fills = Counter()
        for trade in (each for each in happened if isinstance(each, events.Trade)):
            fills.update({trade.buy_order_id: trade.qty, trade.sell_order_id: trade.qty})
        held = [(each.price, each.qty) for each in happened if isinstance(each, events.Auction)]
        return next(iter(held), None), fills

    def past(self):
        held = PastAuctions(Archive(self.market.journal)).of(ME, AuctionsQuery("ABC", MONDAY))
        return [explain_auction(book, self.rules) for book in held]


@pytest.fixture
def mse():
    with closing(Call("mse", 1000, last=1000)) as call:
        yield call


MSE_STEPS = {
    PriceRuleStep.LEAST_SURPLUS,
    PriceRuleStep.BUY_PRESSURE,
    PriceRuleStep.SELL_PRESSURE,
    PriceRuleStep.NEAREST,
}


@pytest.mark.parametrize(
    ("venue", "ref", "prices", "reached"),
    [
        ("mse", 1000, [None, 990, 995, 995, 1000, 1000, 1005, 1005, 1010], MSE_STEPS),
        (
            "csx",
            5000,
            [4960, 4980, 5000, 5020, 5040],
            {PriceRuleStep.BETTER_ORDERS_FILL, PriceRuleStep.NEAREST},
        ),
        ("csx", 5000, [5220, 5240, 5240, 5240], {"rounds"}),
        ("csx", 5000, [4760, 4760, 4760, 4780], {"rounds"}),
    ],
)
def test_what_if_live_and_past_explanations_match_the_venue(venue, ref, prices, reached):
    seen = set()
    for seed in range(40):
        random = Random(seed)
        *orders, (_, side, qty, price) = (
            (random.choice(list(OWNERS)), random.choice([BUY, SELL]), 100 * size, price)
            for price in random.choices(prices, k=random.randint(3, 12))
            for size in [random.choice([1, 1, 2, 7])]
        )
        with closing(Call(venue, ref, last=random.choice([None, ref]))) as call:
            entered = {call.enter(*order): order[0] for order in orders}
            what_if = call.explanation(Waiting(side, price and price * SCALE, qty, TICKET, False))
            ticket = call.enter("ME", side, qty, price)
            mine = [ticket, *(each for each, account in entered.items() if account == "ME")]
            live = call.explanation()
            result, fills = call.hold()
            past = call.past()
        assert (what_if.uncross, what_if.filled(TICKET)) == (result, fills[ticket]), seed
        assert len(past) == bool(result)
        for explanation in (live, *past):
            assert explanation.uncross == result, seed
            assert not explanation.has_reserves
            assert [explanation.filled(each) for each in mine] == [fills[each] for each in mine], (
                seed
            )
            shares = [each.filled for each in explanation.allotments if each.filled]
            assert sorted(shares) == sorted(fills.values()), seed
            assert {each.order_id for each in explanation.book.orders} - {None} == set(mine)
            if explanation.steps:
                *earlier, (_, [picked]) = explanation.steps
                assert (picked.lowest, picked.highest) == (result[0], result[0])
                assert all(left[0].lowest < left[-1].highest for _, left in earlier)
        seen |= {step for step, _ in live.steps} | ({"rounds"} if live.by_rounds else set())
    assert reached <= seen


def test_one_step_takes_one_sentence(mse):
    mse.enter("RIVAL", SELL, 300, 1000)
    for qty, price in ((200, 1000), (400, 1000), (50, 990)):
        mse.enter("ME", BUY, qty, price)
    explanation = mse.explanation()
    [line] = auction_explanation.steps_in_words(explanation, mse.rules)
    assert line.startswith("More can trade at 1,000.00 than at any other price (MSE art. 25")
    assert auction_explanation.own_orders_in_words(explanation, done=False) == [
        "Your buy of 200 at 1,000.00 would fill in full.",
        "Your buy of 400 at 1,000.00 would fill 100.",
        "Your buy of 50 at 990.00 would not trade.",
    ]


def test_a_tie_is_explained_step_by_step(mse):
    mse.enter("RIVAL", SELL, 100, 990)
    mse.enter("DESK", BUY, 300, 1010)
    explanation, ticket = mse.explanation(), Waiting(SELL, 990 * SCALE, 400, TICKET, False)
    *steps, last = auction_explanation.steps_in_words(explanation, mse.rules)
    assert steps == [
        "1. Most volume (100): 990.00 to 1,010.00.",
        "2. Least left over (200): 990.00 to 1,010.00.",
        "3. Buyers are left over at each, so the highest: 1,010.00.",
    ]
    assert last.startswith("Step 3 picks the price")
    assert auction_explanation.ticket_in_words(explanation, mse.explanation(ticket), ticket) == (
        "The ticket's sale of 400 at 990.00 would fill 200. Then 300 would trade at 990.00."
    )


def test_another_firms_reserve_and_name_stay_hidden_before_and_after(mse):
    mse.enter("DESK", SELL, 7777, 1000, display=800)
    mine = mse.enter("ME", BUY, 1000, 1000, display=100)
    own = Waiting(BUY, 1000 * SCALE, 1000, mine, False)
    live = mse.explanation()
    assert set(live.book.orders) == {own, Waiting(SELL, 1000 * SCALE, 800, None, False)}
    assert "Icebergs" in auction_explanation.steps_in_words(live, mse.rules)[0]
    mse.hold()
    [past] = mse.past()
    assert set(past.book.orders) == {own, Waiting(SELL, 1000 * SCALE, 1000, None, False)}


def test_a_members_own_account_shows_only_at_the_limit_where_it_ranks_last():
    with closing(Call("csx", 5000)) as call:
        for price in (5240, 5000, 4760):
            call.enter("DESK", BUY, 100, price)
        assert [each.own_account for each in call.explanation().book.orders] == [True, False, False]


def test_orders_that_a_halt_kept_from_the_close_are_not_explained_by_the_price_rule():
    with closing(Call("bursa", 20)) as call:
        market, session = call.market, lambda: call.venue.session
        while call.rules.schedule[session().phase + 1].state is not State.TRADING_AT_LAST:
            market.advance(session().ends)
        call.enter("RIVAL", SELL, 100, 19)
        call.enter("ME", BUY, 300, 21)  # the rule would give 21
        market.apply(commands.Halt("ABC", by=OPERATIONS))
        market.advance(session().ends)
        market.apply(commands.Resume("ABC", by=OPERATIONS))
        market.commit()
        [explanation] = call.past()
    assert explanation.uncross == (20 * SCALE, 100)
    [line] = auction_explanation.steps_in_words(explanation, call.rules)
    assert "halt" in line
