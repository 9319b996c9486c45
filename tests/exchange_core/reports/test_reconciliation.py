"""Reports against sums taken straight from the journal, and against the depository."""

from collections import Counter
from contextlib import closing
from functools import partial

import pytest

from exchange_core.history.archive import Archive
from exchange_core.history.reporter import Reporter
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import corrections, events
from exchange_core.messages.commands import OpenAccount
from exchange_core.messages.parties import OPERATIONS, AccountKind, Owner
from exchange_core.messages.reports import ReportKind, ReportQuery
from exchange_core.messages.terms import Side
from exchange_core.messages.units import SCALE, date_of
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from terminal.files.reports import every_row
from tests.support.flows import SHARES
from tests.support.profiles import BURSA, CSX, MSE
from tests.support.wide_flows import WideFlow


class CorrectedFlow(WideFlow):
    """Plays into a journal, and now and then corrects a recent trade."""

    def __init__(self, profile, seed):
        super().__init__(profile, seed)
        self.weights[self._correct] = 8
        self.market = self.exchange = JournaledExchange(SqliteJournal(None, self.config))
        for command in self._set_up():
            self.market.apply(command)
        for firm in SHARES:
            self.market.apply(
                OpenAccount(f"{firm}-own", Owner(firm, AccountKind.OWN), by=OPERATIONS)
            )

    def _correct(self, venue, security):
        if not venue.trade_records:
            return []
        number, side = self.random.choice(list(venue.trade_records)), self.random.choice(list(Side))
        if self.random.random() < 0.4:
            return corrections.CancelTrade(number, by=OPERATIONS)
        own = f"{venue.trade_records[number].leg(side).account[0]}-own"
        return corrections.CorrectExchangeError(number, side, own, 7 * SCALE, by=OPERATIONS)


def report(reporter, kind, day, as_of=None):
    query = ReportQuery(kind, day, as_of=as_of)
    first, rows = every_row(partial(reporter.page, OPERATIONS), query)
    return [dict(zip((each.title for each in first.headings), row, strict=True)) for row in rows]


def sums(rows, key, column, scale=SCALE):
    found = Counter()
    for row in rows:
        found[row[key]] += int((row[column] or 0) * scale)
    return found


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("profile", [MSE, CSX, BURSA], ids=lambda each: each.name)
def test_totals_reconcile_with_the_journal(profile, seed):
    flow = CorrectedFlow(profile, seed)
    market = flow.market
    with closing(market):
        archive = Archive(market.journal)
        reporter, earlier_reports = Reporter(archive), []
        for count, _ in enumerate(flow.play(1200)):
            if count % 50 == 49:  # so that reports are brought up to date as well as made afresh
                market.commit()
                for day in archive.days()[-2:]:
                    earlier_reports.append(
                        (day, archive.latest(), report(reporter, ReportKind.FEES, day))
                    )
        market.commit()
        stored = [e for group in market.journal.groups() for _, done in group.entries for e in done]
        late = set()
        for day in reversed(archive.days()):
            late |= check_day(partial(report, reporter, day=day), stored, day)
        assert corrections.TradeCancelled in late, "no trade was cancelled on a later day"
        assert corrections.TakenOver in late
        for day, as_of, rows in earlier_reports[::5]:
            assert report(reporter, ReportKind.FEES, day, as_of) == rows

        pending = archive.days()[-market.venue.rules.settlement.days :]
        unsettled = [row for day in pending for row in report(reporter, ReportKind.FEES, day)]
        for name, account in market.venue.depository.accounts.items():
            assert sums(unsettled, "Account", "Fees")[name] == account.fees.incoming
            assert sums(unsettled, "Account", "Bought")[name] == account.cash.outgoing
            assert sums(unsettled, "Account", "Sold")[name] == account.cash.incoming


def of_kind(stored, kind):
    return [event for event in stored if isinstance(event, kind)]


def settling_qty(trade, splits):
    qty = trade.qty
    for split in splits:
        if split.symbol == trade.symbol and date_of(trade.at) < date_of(split.at) < trade.settles:
            qty = split.adjusted.get(trade.number, qty * split.after // split.before)
    return qty


def check_day(make_report, stored, day):
    """Returns the kinds of correction that reached this day from a later one."""
    accepted = {each.order_id: each for each in of_kind(stored, events.Accepted)}
    cancelled = {each.number for each in of_kind(stored, corrections.TradeCancelled)}
    moved = {(e.number, e.side): e.account for e in of_kind(stored, corrections.TakenOver)}
    trades = {e.number: e for e in of_kind(stored, events.Trade) if date_of(e.at) == day}
    splits = of_kind(stored, events.SharesScaled)
    turnover, volume, fees, cash, shares, traded = (Counter() for _ in range(6))
    for trade in (trade for number, trade in trades.items() if number not in cancelled):
        turnover[trade.symbol] += trade.qty * trade.price
        volume[trade.symbol] += trade.qty
        for side, sign, order, fee in (
            (Side.BUY, 1, accepted[trade.buy_order_id], trade.buy_fee),
            (Side.SELL, -1, accepted[trade.sell_order_id], trade.sell_fee),
        ):
            fees[moved.get((trade.number, side), order.terms.account)] += fee
            cash[order.owner.firm] -= sign * trade.qty * trade.price + fee
            shares[order.owner.firm] += sign * settling_qty(trade, splits)
            traded[order.order_id] += trade.qty

    summary, sides = make_report(ReportKind.SUMMARY), make_report(ReportKind.TRADES)
    orders, owed = make_report(ReportKind.ORDERS), make_report(ReportKind.SETTLEMENT)
    assert sums(summary, "Symbol", "Turnover") == turnover
    assert sums(summary, "Symbol", "Volume", 1) == volume
    assert Counter(row["Trade"] for row in sides) == dict.fromkeys(trades, 2)  # originals stay
    assert sums(sides, "Symbol", "Value") == turnover + turnover
    assert (
        sums(sides, "Account", "Fee")
        == sums(make_report(ReportKind.FEES), "Account", "Fees")
        == fees
    )
    assert sums(owed, "Firm", "Net cash") == sums(owed, "Firm", "Firm's net cash") == cash
    assert sums(owed, "Firm", "Net shares", 1) == shares
    assert not any(sums(owed, "Symbol", "Net shares", 1).values())
    assert sums(orders, "Order", "Traded", 1) == traded
    entered = {number for number, order in accepted.items() if date_of(order.at) == day}
    assert entered <= {row["Order"] for row in orders}
    changes = of_kind(stored, corrections.TradeCancelled | corrections.TakenOver)
    return {type(each) for each in changes if each.number in trades and date_of(each.at) > day}
