"""What the reports total and what a replay shows equal the venue's state."""

import math
from collections import Counter
from functools import partial

from exchange_core.history.archive import Archive
from exchange_core.history.replay.day import ReplayDay
from exchange_core.history.replay.views import ReplayPosition
from exchange_core.history.reporter import Reporter
from exchange_core.messages.parties import OPERATIONS
from exchange_core.messages.replay import ReplaySeek
from exchange_core.messages.reports import ReportKind, ReportQuery
from exchange_core.messages.requests import Update
from exchange_core.messages.units import parse_money
from exchange_core.messages.views import Welcome
from terminal.state.terminal import TerminalState
from tests.simulation.terminals import over_the_wire, terminal_as_seen, venue_as_seen
from tests.simulation.violation import require_equal

_money = partial(parse_money, digits=100)


class History:
    """Reads a market's journal as reports and replays do. Call it after a commit."""

    def __init__(self, journal, auditor):
        self._archive, self._auditor = Archive(journal), auditor
        self._reporter = Reporter(self._archive)
        self._remembered = None

    def check_reports(self, dice):
        """Compare the reports on a recent day with the auditor's records of it."""
        records = self._auditor.records
        if not records.days:
            return
        day = dice.choice(records.days[-4:])
        expected = Counter()
        for deal in records.deals.values():
            if deal.day == day and not deal.cancelled:
                self._add(expected, deal)
        summary, sides, fees, owed, _, _ = (
            self._rows(ReportKind(kind), day)
            for kind in ("summary", "trades", "fees", "settlement", "orders", "audit")
        )
        found = Counter()
        for row in summary:
            found["turnover", row["Symbol"]] += _money(row["Turnover"])
            found["volume", row["Symbol"]] += int(row["Volume"])
        for row in sides:
            found["value", row["Account"]] += _money(row["Value"])
        for row in fees:
            found["fees", row["Account"]] += _money(row["Fees"])
        for row in owed:
            found["cash", row["Firm"]] += _money(row["Net cash"])
            found["shares", row["Firm"], row["Symbol"]] += int(row["Net shares"])
        require_equal(found, expected, "the reports total the trades that stand", day)
        closes = {row["Symbol"]: _money(row["Close"]) for row in summary if row["Close"]}
        require_equal(closes, self._auditor.prices.closes[day], "the reports give the close", day)
        for row in owed:
            settles = records.shift(day, records.rules.settlement.days)
            require_equal(row["Settles"], str(settles), "the reports follow the calendar", day)

    def check_replay(self, market, sender):
        """Replay today to its latest step, and remember it so as to seek back to it next time."""
        if not self._auditor.records.days:
            return
        day, expected = market.venue.session.day, venue_as_seen(market, sender)
        step = self._compare_replay(day, 10**9, sender, expected)
        if self._remembered:
            self._compare_replay(*self._remembered)
        self._remembered = day, step, sender, expected

    def _compare_replay(self, day, step, sender, expected):
        span = self._archive.span(day)
        replay_day, seek = ReplayDay(self._archive, span), ReplaySeek(day, step)
        replay_day.read(span.last, math.inf)
        reply = ReplayPosition(replay_day, sender, seek).seek(seek, day, 100, [day])
        place, *messages = over_the_wire(reply)
        first = next(n for n, each in enumerate(messages) if type(each) is Welcome)
        state = TerminalState()
        state.apply(Update(1, place.at, messages[first:], snapshot=True))
        require_equal(
            terminal_as_seen(state), expected, "a replay shows the venue's state", day, step, sender
        )
        return place.step

    def _add(self, totals, deal):
        trade = deal.trade
        value = trade.qty * trade.price
        totals["turnover", trade.symbol] += value
        totals["volume", trade.symbol] += trade.qty
        for account, sign, fee in deal.legs():
            firm = self._auditor.records.owners[account].firm
            totals["value", account] += value
            totals["fees", account] += fee
            totals["cash", firm] -= sign * value + fee
            totals["shares", firm, trade.symbol] += sign * deal.settling_qty

    def _rows(self, kind, day):
        rows = []
        while True:
            query = ReportQuery(kind, day, offset=len(rows))
            (page,) = over_the_wire([self._reporter.page(OPERATIONS, query)])
            titles = [heading.title for heading in page.headings]
            rows += [dict(zip(titles, row, strict=True)) for row in page.rows]
            if len(rows) >= page.found:
                return rows
