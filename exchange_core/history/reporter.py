"""Answers requests for reports from the archive, within the asker's rights."""

from collections.abc import Callable
from datetime import date
from functools import lru_cache
from itertools import zip_longest

from exchange_core.history.archive import Archive, DaySpan
from exchange_core.inputs import InputError
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.reports import ROWS, ReportKind, ReportPage, ReportQuery
from exchange_core.messages.units import DAY, moment_of
from exchange_core.reports import audit, clearing, member_activity, summary
from exchange_core.reports.day import LATER_EVENTS, Day
from exchange_core.reports.table import ReportTable, Row
from exchange_core.rules.parsing import parse_rulebook

DAYS_KEPT = 2  # today's is then brought up to date, not read again
TABLES_KEPT = 4  # so that a report's later pages cost nothing

_MAKERS: dict[ReportKind, Callable[[Day, str | None], ReportTable]] = {
    ReportKind.SUMMARY: summary.summary,
    ReportKind.TRADES: member_activity.trades,
    ReportKind.ORDERS: member_activity.orders,
    ReportKind.FEES: clearing.fees,
    ReportKind.SETTLEMENT: clearing.settlement,
}


class Reporter:
    """Builds and caches report tables. It is for one thread, which is never the venue's."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._identity = parse_rulebook(archive.config.rulebook, archive.config.overrides).venue
        self._days: dict[date, tuple[Day, int]] = {}  # each with the last group that it has seen
        self._actions: dict[date, tuple[list[Row], int]] = {}
        self._table = lru_cache(TABLES_KEPT)(self._make)

    def page(self, sender: Sender, query: ReportQuery) -> ReportPage:
        """One page of a report. Raises RefusalError or InputError."""
        firm, latest = _firm_for(sender, query), self._archive.latest()
        as_of = latest if query.as_of is None else query.as_of
        if query.offset < 0 or not 0 <= as_of <= latest:
            raise InputError("offset and as_of must follow from an earlier page")
        if query.until and query.kind is not ReportKind.AUDIT:
            raise InputError("Only the audit trail covers a range of days")
        days = self._archive.days(as_of)
        day = query.day or (days[-1] if days else self._archive.config.day)
        table, closed = self._table(query.kind, day, query.until, firm, query.text, as_of)
        rows = table.rows[::-1] if query.newest_first else table.rows
        return ReportPage(
            kind=query.kind,
            venue=self._identity.name,
            currency=self._identity.currency,
            day=day,
            closed=closed,
            headings=table.headings,
            rows=list(map(table.texts, rows[query.offset : query.offset + ROWS])),
            totals=table.totals,
            offset=query.offset,
            found=len(rows),
            as_of=as_of,
            days=days,
        )

    def _make(
        self,
        kind: ReportKind,
        on: date,
        until: date | None,
        firm: str | None,
        text: str,
        as_of: int,
    ) -> tuple[ReportTable, bool]:
        """A report's whole table, and whether the day or range that it covers is over."""
        if kind is ReportKind.AUDIT:
            days = self._archive.days(as_of)
            over = bool(days) and (until or on) < days[-1]
            return self._trail(on, until, as_of).search(text), over
        day = self._day(self._archive.span(on, as_of), as_of)
        if firm is not None and firm not in day.venue.depository.firms:
            raise InputError(f"{firm} had no account on {on}")
        return _MAKERS[kind](day, firm).search(text), day.venue.session.closed

    def _day(self, span: DaySpan, as_of: int) -> Day:
        """A day's data as of a group, with the corrections that later days made to it."""
        day, seen = self._days.pop(span.day, (None, 0))
        if day is None or seen > as_of:
            day, seen = Day(self._archive.beginning(span)), span.first
        day.play(self._archive.entries(seen + 1, span.last))
        following = (each for each in self._archive.spans(as_of) if each.day > span.day)
        for age, later in enumerate(following, 1):
            if later.last > seen and day.can_change_on(later.day, age):
                day.follow(self._archive.find(LATER_EVENTS, max(seen + 1, later.first), later.last))
        self._days[span.day] = day, as_of
        self._days = dict(list(self._days.items())[-DAYS_KEPT:])
        return day

    def _trail(self, first: date, until: date | None, as_of: int) -> ReportTable:
        """The audit trail of a range of calendar days, or of one trading day.

        One day runs on to the next trading day, so that no action falls between two.
        """
        if until is not None and until < first:
            raise InputError(f"The range ends on {until}, before it starts on {first}")
        spans, days = self._archive.spans(as_of), self._archive.days(as_of)
        start = moment_of(first) if until or (days and first > days[0]) else 0
        if until is None and days:
            self._archive.span(first, as_of)
        following = next((day for day in days if day > first), date.max)
        end = moment_of(until) + DAY if until else moment_of(following)
        rows = [
            row
            for span, next_span in zip_longest(spans, spans[1:])
            if moment_of(span.day) < end and (next_span is None or next_span.day >= first)
            for row in self._actions_in(span)
            if start <= row[0] < end
        ]
        return audit.trail(rows)

    def _actions_in(self, span: DaySpan) -> list[Row]:
        rows, seen = self._actions.get(span.day, ([], span.first - 1))
        if seen > span.last:
            return list(audit.actions(self._archive.entries(span.first, span.last)))
        rows = [*rows, *audit.actions(self._archive.entries(seen + 1, span.last))]
        self._actions[span.day] = rows, span.last
        return rows


def _firm_for(sender: Sender, query: ReportQuery) -> str | None:
    """Whose rows to give; None for everyone's."""
    if query.kind is ReportKind.SUMMARY:
        return None
    if sender.operates:
        return None if query.kind is ReportKind.AUDIT else query.firm
    is_own = sender.role is Role.TRADER and query.firm in (None, sender.firm)
    if query.kind is ReportKind.AUDIT or not is_own:
        raise RefusalError(RejectTemplate.OPERATIONS_ONLY)
    return sender.firm
