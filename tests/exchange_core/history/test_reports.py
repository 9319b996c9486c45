"""Reports and the archive, asked of a service while its venue runs."""

import sqlite3
from contextlib import closing
from datetime import date, time

import msgspec
import pytest
from msgspec.structs import replace

from exchange_core.history import reporter
from exchange_core.history.archive import Archive
from exchange_core.history.reporter import Reporter
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages import commands, corrections
from exchange_core.messages.listing import Listing
from exchange_core.messages.oversight import Party, SetKillSwitch
from exchange_core.messages.parties import OPERATIONS, Owner, Role, Sender
from exchange_core.messages.reports import ReportKind, ReportPage, ReportQuery
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import SCALE, moment_of
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.service import Service
from exchange_core.venue.ledger import snapshot
from exchange_core.venue.ledger.restore import apply_events
from terminal.files.reports import every_row
from tests.support import report_days
from tests.support.markets import new_market
from tests.support.report_days import MONDAY, NAME, REASON, TUESDAY, send, two_days

SUMMARY, TRADES, ORDERS, FEES, SETTLEMENT, AUDIT = ReportKind
A, VIEWER = Sender.trader("A"), Sender("guest", Role.VIEWER, "A")


def serve(market):
    market.clock = replace(market.clock, paused=True)
    return closing(Service(Sequencer(market)))


@pytest.fixture(params=["file", "memory"])
def service(request, tmp_path):
    with serve(two_days(tmp_path / "j" if request.param == "file" else None)) as running:
        yield running


def ask(service, kind, day=MONDAY, by=OPERATIONS, **more):
    (answer,) = service.submit(by, ReportQuery(kind, day, **more)).result()
    return answer


def cells(page, *titles):
    places = [[each.title for each in page.headings].index(title) for title in titles]
    return [tuple(row[place] for place in places) for row in page.rows]


def order(qty=10):
    return commands.EnterOrder(Terms("A", Side.BUY, "ABC", qty, 990 * SCALE))


def test_mondays_reports_follow_tuesdays_corrections(service):
    # The close was published as the VWAP of all three trades: 352,250 / 350.
    figures = ["1000", "1000", "1005", "1000", "1005", "1006.43", "0.64", "2", "150", "150250", "1"]
    assert ask(service, SUMMARY).rows == [["ABC", NAME, *figures]]
    titles = ("Trade", "Account", "Quantity", "Fee", "Status", "Former account")
    assert cells(ask(service, TRADES, firm="A"), *titles) == [
        ("1", "HOUSE", "100", "400", "taken over", "A"),
        ("2", "A", "200", "0", "cancelled", None),
        ("3", "A", "50", "201", "stands", None),
    ]
    assert cells(ask(service, FEES), "Account", "Fees", "Fees reversed") == [
        ("A", "201", "808"),
        ("HOUSE", "400", "0"),
        ("B", "601", "808"),
    ]
    assert cells(ask(service, SETTLEMENT), "Firm", "Settles", "Net shares", "Net cash") == [
        ("A", "2026-09-09", "150", "-150851"),
        ("B", "2026-09-09", "-150", "149649"),
    ]
    filled = cells(ask(service, ORDERS, firm="B"), "Filled", "Traded")
    assert filled == [("100", "100"), ("200", "0"), ("50", "50")]


def test_a_later_holiday_moves_settlement(service):
    ask(service, SETTLEMENT)
    service.submit(OPERATIONS, commands.AddHolidays({date(2026, 9, 9): "Storm"})).result()
    assert set(cells(ask(service, SETTLEMENT), "Settles")) == {("2026-09-10",)}


def test_an_application_decided_after_settlement_still_counts():
    market = two_days()
    send(market, corrections.ClaimError(3, Side.BUY, "HOUSE", "wrong client"), A)
    market.advance(moment_of(date(2026, 9, 14), time(11)))
    send(market, corrections.DecideClaim(3, Side.BUY, True))
    market.commit()
    with serve(market) as service:
        accounts = cells(ask(service, TRADES, by=A), "Account")
        assert accounts == [("HOUSE",), ("A",), ("HOUSE",)]


def test_each_role_sees_only_its_own(service):
    def allowed(by, **more):
        answers = {kind: ask(service, kind, by=by, **more) for kind in ReportKind}
        return {kind for kind, answer in answers.items() if isinstance(answer, ReportPage)}

    assert allowed(OPERATIONS) == set(ReportKind)
    assert allowed(A) == set(ReportKind) - {AUDIT}
    assert allowed(VIEWER) == allowed(A, firm="B") == {SUMMARY}
    for kind in (TRADES, ORDERS, FEES, SETTLEMENT):
        everyones, own = ask(service, kind), ask(service, kind, by=A)
        assert own.rows == [row for row in everyones.rows if row[0] == "A"] != []
        assert own.totals != everyones.totals
        assert not any("B" in row for row in own.rows)


def test_the_audit_trail_says_who_when_what_why_and_the_outcome(service):
    for by, command in (
        (A, order()),
        (A, commands.Halt("ABC", "I would like to")),
        (OPERATIONS, SetKillSwitch(Party.FIRM, "A", True, "runaway program")),
    ):
        service.submit(by, command).result()
    page = ask(service, AUDIT, TUESDAY)
    assert set(cells(page, "When")) == {("2026-09-08T11:00:00",)}
    assert cells(page, "Who", "What", "Why") == [
        ("ops", "Cancel trade", REASON),
        ("A", "Claim error", "wrong client"),
        ("ops", "Decide claim", "checked the tape"),
        ("A", "Halt", "I would like to"),
        ("ops", "Set kill switch", "runaway program"),
    ]
    decided, halt, kill = cells(page, "Details", "Outcome")[2:]
    assert decided == ("trade 1, side buy, approve yes", "Done: moved from A to HOUSE")
    assert halt[1].startswith("Refused: Only market operations")
    assert kill == ("party firm, name A, engaged yes", "Done: 1 order cancelled")
    found = ask(service, AUDIT, MONDAY, until=TUESDAY, text="ҮНЭ ops")
    assert cells(found, "What") == [("Cancel trade",)]


def test_an_action_that_changed_nothing_is_on_record_too(service):
    assert service.submit(OPERATIONS, commands.CancelOrders([], "to be safe")).result() == []
    last = cells(ask(service, AUDIT, TUESDAY), "Why", "Outcome")[-1]
    assert last == ("to be safe", "Done: nothing changed")


def test_no_action_falls_between_days():
    market, saturday, next_week = two_days(), date(2026, 9, 12), date(2026, 9, 14)
    for day, hour in ((saturday, 12), (next_week, 6), (next_week, 11)):
        market.advance(moment_of(day, time(hour)))
        send(market, commands.Deposit("B", "ABC", hour, f"at {hour}"))
    market.commit()
    with serve(market) as service:
        daily = [row for day in ask(service, AUDIT).days for row in ask(service, AUDIT, day).rows]
        assert daily == ask(service, AUDIT, MONDAY, until=next_week).rows
        assert cells(ask(service, AUDIT, saturday, until=saturday), "Why") == [("at 12",)]
        assert cells(ask(service, AUDIT, next_week), "Why") == [("at 6",), ("at 11",)]


def test_pages_fit_together_while_orders_arrive(service, monkeypatch):
    def ask_and_trade(query):
        service.submit(A, order(99)).result()
        ask(service, ORDERS, TUESDAY)
        return service.submit(OPERATIONS, query).result()[0]

    monkeypatch.setattr(reporter, "ROWS", 2)
    for qty in (1, 0, 3, 4):
        service.submit(A, order(qty)).result()
    first, rows = every_row(ask_and_trade, ReportQuery(ORDERS))
    titles = [each.title for each in first.headings]
    found = [(row[titles.index("Quantity")], row[titles.index("Status")]) for row in rows]
    assert sorted(found) == [(0, "refused"), (1, "open"), (3, "open"), (4, "open"), (99, "open")]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"kind": FEES, "day": date(2026, 9, 6)}, "the nearest is 2026-09-07"),
        ({"kind": FEES, "firm": "Z"}, "Z had no account on 2026-09-07"),
        ({"kind": FEES, "until": TUESDAY}, "Only the audit trail"),
        ({"kind": AUDIT, "day": TUESDAY, "until": MONDAY}, "before it starts"),
        ({"kind": FEES, "as_of": 10**20}, "must follow from an earlier page"),
        ({"kind": FEES, "offset": -1}, "must follow from an earlier page"),
    ],
)
def test_a_mistaken_request_is_told_why(fields, cause):
    with serve(two_days()) as service:
        assert cause in ask(service, **fields).text


@pytest.mark.parametrize(
    "harm", ["SELECT 1", "DELETE FROM checkpoints", "UPDATE checkpoints SET state = x'00'"]
)
def test_a_day_is_restored_with_or_without_its_checkpoint(tmp_path, harm):
    with closing(two_days(tmp_path / "j")) as market, closing(Archive(market.journal)) as archive:
        with closing(sqlite3.connect(tmp_path / "j")) as db, db:
            db.execute(harm)
        assert archive.days() == [MONDAY, TUESDAY]
        span = archive.span(TUESDAY)
        venue = archive.beginning(span)
        assert (venue.session.day, venue.session.phase, venue.orders) == (TUESDAY, 0, {})
        for _, events in archive.entries(span.first + 1, span.last):
            apply_events(venue, events)
        restored, live = (msgspec.json.encode(snapshot.take(v)) for v in (venue, market.venue))
        assert restored == live


def test_a_first_day_that_opens_at_midnight_reports_its_first_trades():
    phases = '[{ start = "00:00", state = "CONTINUOUS" }, { start = "13:00", state = "CLOSE" }]'
    rulebook = f"""phases = {phases}
        venue = {{ code = "T", name = "Test", currency = "USD", time_zone = "UTC" }}
        ticks = {{ table = [{{ tick = 1 }}] }}"""
    journal = SqliteJournal(None, commands.VenueConfig(rulebook, report_days.MONDAY))
    with closing(JournaledExchange(journal)) as market:
        report_days.send(market, commands.ListSecurity(Listing("ABC", 1000 * SCALE)))
        for name in "AB":
            report_days.send(market, commands.OpenAccount(name, Owner(name)))
        report_days.send(market, commands.Deposit("B", "ABC", 10))
        report_days.trade(market, 10, 1000)
        market.commit()
        page = Reporter(Archive(journal)).page(OPERATIONS, ReportQuery())
    assert {total.title: total.value for total in page.totals}["Volume"] == "10"


def test_trades_made_as_the_day_starts_are_reported(tmp_path):
    (tmp_path / "rules.toml").write_text("""
        phases = [{ start = "09:00", state = "CONTINUOUS" }, { start = "13:00", state = "CLOSE" }]
        venue = { code = "T", name = "Test", currency = "USD", time_zone = "UTC" }
        ticks = { table = [{ tick = 1 }] }
        orders = { limit = ["DAY", "GTC"] }""")
    setup = f"""venue "{tmp_path / "rules.toml"}" date=2026-09-07
        list ABC ref=100
        account A B holds=ABC:10
        at 12:58
        halt
        resume
        buy 10 ABC @ 100 account=A tif=GTC
        sell 10 ABC @ 100 account=B tif=GTC
        halt
        at 2026-09-08 09:00"""
    with closing(new_market(setup=setup)) as market:
        page = Reporter(Archive(market.journal)).page(OPERATIONS, ReportQuery())
    assert {total.title: total.value for total in page.totals}["Volume"] == "10"
