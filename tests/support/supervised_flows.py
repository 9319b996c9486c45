"""Flows in which market operations also restrict members, move the day and correct trades."""

import dataclasses

from msgspec.structs import replace

from exchange_core.messages import commands, corrections, oversight, upkeep
from exchange_core.messages.oversight import OrderFilter, Party
from exchange_core.messages.parties import OPERATIONS, AccountKind, Owner, Sender
from exchange_core.messages.terms import Side
from exchange_core.messages.units import MINUTE, date_of, datetime_of, decimal_of, moment_of
from exchange_core.scenarios.verbs.setup import own_tick
from tests.support.flows import SHARES
from tests.support.profiles import PROFILES
from tests.support.wide_flows import NEW_ISSUE, WideFlow

_NAMED = {profile.name: profile for profile in PROFILES}
_NEXT_DAY = dataclasses.replace(
    _NAMED["mse-switches"],
    name="mse-next-day-settlement",
    settlement_days=1,
    overrides={**_NAMED["mse-switches"].overrides, "settlement.days": "1"},
)
SUPERVISED = [_NEXT_DAY, *(_NAMED[name] for name in ("mse", "csx", "ysx", "bursa"))]
OWN_SHARES = 100
OWN_ACCOUNTS = {f"{firm}-own": firm for firm in SHARES}


class SupervisedFlow(WideFlow):
    def __init__(self, profile, seed):
        super().__init__(profile, seed)
        self.weights |= {
            self._restrict: 3,
            self._move_the_day: 3,
            self._move_balances: 3,
            self._change_listing: 0.5,
            self._claim: 4,
            self._correct: 6,
        }

    def play(self, count):
        """One security is delisted near the end, so that most of the flow has two."""
        yield from super().play(count * 9 // 10)
        delist = upkeep.Delist(NEW_ISSUE, by=OPERATIONS)
        yield delist, self.exchange.apply(delist)
        yield from super().play(count // 10)

    def _cash(self):
        cash = super()._cash()
        return {**cash, "B-own": cash["C"], "C-own": cash["B"]}

    def _set_up(self):
        yield from super()._set_up()
        for name, firm in OWN_ACCOUNTS.items():
            owner = Owner(firm, AccountKind.OWN)
            yield commands.OpenAccount(name, owner, self.cash.get(name), by=OPERATIONS)
            for symbol in self.symbols:
                yield commands.Deposit(name, symbol, OWN_SHARES, by=OPERATIONS)

    def _one_of(self, *choices):
        return replace(self.random.choice(choices), reason="a test", by=OPERATIONS)

    def _restrict(self, venue, security):
        firm, size = self.random.choice(list(SHARES)), 12 * self.profile.unit
        if venue.blocked:
            return self._one_of(oversight.SetKillSwitch(*min(venue.blocked), engaged=False))
        value = self._sometimes(0.5, size * self.profile.ref)
        return self._one_of(
            oversight.SetKillSwitch(self.random.choice(list(Party)), firm),
            oversight.SetOrderLimits(firm, self._sometimes(0.5, size), value),
            oversight.MassCancel(OrderFilter(firm=firm, side=self.random.choice(list(Side)))),
            oversight.PostNotice(f"Notice at {venue.now}"),
        )

    def _move_the_day(self, venue, security):
        day, symbol = date_of(venue.session.ends), self._sometimes(0.5, security.symbol)
        shift = self.random.choice([-20, -3, 3, 20]) * MINUTE
        moments = [moment_of(day, start) for start in venue.hours_on(day)]
        starts = [datetime_of(each + shift * (each > venue.now)).time() for each in moments]
        far = day.replace(year=day.year + 1, day=1)
        return self._one_of(
            upkeep.SetHours(starts, day),
            upkeep.MoveCall(symbol, self.random.choice([1, 7, 40])),
            upkeep.MoveCall(symbol),
            commands.Halt(symbol, until=venue.now + self.random.choice([1, 10, 900]) * MINUTE),
            upkeep.RemoveHoliday(far)
            if venue.calendar.is_holiday(far)
            else commands.AddHolidays({far: "Far off"}),
        )

    def _move_balances(self, venue, security):
        """Withdrawals aim at the edges of what a balance seems to allow."""
        account = self.random.choice(list(venue.depository.accounts.values()))
        name, symbol, shares = account.name, security.symbol, account.holdings[security.symbol]
        qty = self.random.choice([shares.settled, shares.available, 10]) if name != "A" else 10
        cash = self.random.choice(
            [account.cash.settled, account.buying_power(), account.spare_cash]
        )
        refill = commands.Deposit(name if name != "F" else "A", symbol, 20 * self.profile.unit)
        return self._one_of(
            upkeep.Withdraw(name, symbol, qty),
            upkeep.MoveCash(name, -cash),
            upkeep.MoveCash(name, self.cash["B"]),
            refill,
        )

    def _change_listing(self, venue, security):
        tick = decimal_of(self.profile.tick * self.random.choice([1, 2]))
        own = self.random.choice([{}, own_tick(tick), {"orders.lot": str(2 * self.profile.unit)}])
        return self._one_of(upkeep.ChangeListing(replace(security.listing, overrides=own)))

    def _trade_side(self, venue):
        """A trade's number, a side, and the firm that had it."""
        side = self.random.choice(list(Side))
        if not venue.trade_records:
            return venue.last_trade, side, "A"
        record = self.random.choice(list(venue.trade_records.values()))
        return (
            record.trade.number,
            side,
            venue.depository.accounts[record.leg(side).account].owner.firm,
        )

    def _claim(self, venue, security):
        number, side, firm = self._trade_side(venue)
        return corrections.ClaimError(number, side, f"{firm}-own", "typo", by=Sender.trader(firm))

    def _correct(self, venue, security):
        number, side, firm = self._trade_side(venue)
        waiting = [
            (n, each) for n, record in venue.trade_records.items() for each in record.claimed_sides
        ]
        claimed = self.random.choice(waiting or [(number, side)])
        return self._one_of(
            corrections.DecideClaim(*claimed, approve=self.random.random() < 0.7),
            corrections.CorrectExchangeError(number, side, f"{firm}-own", self.profile.ref),
            corrections.CancelTrade(number),
        )
