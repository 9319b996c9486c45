"""The explainer, positions and every table, and all panels against the venue itself."""

import csv
from types import SimpleNamespace

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.corrections import CancelTrade
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import SteerClock
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.startup import RunningVenue
from terminal.connection.user_session import UserSession
from tests.support import profiles
from tests.support.flows import Flow
from tests.ui.user import CONTINUOUS, LISTED, read
from ui.tables.panel import TablePanel

MONEY = ("Position", "Average cost", "Unrealised", "Realised", "Fees paid")


def test_the_explainer_follows_a_call_the_ticket_and_the_auction(open_window):
    user = open_window(f"{LISTED}at 09:45\nsell 300 ABC @ 995 account=A")
    auction = user.trade.auction
    user.command("buy 100 995")
    user.show(auction)
    user.type(user.form.qty, "500")
    user.type(user.form.price, "995")
    user.until(lambda: "ticket's buy of 500 at 995 would fill 200" in auction.mine.text())
    assert auction.headline.text() == "100 would trade at 995"
    user.press("F9")
    user.until(lambda: auction.headline.text() == "100 traded at 995")
    assert auction.mine.text() == "Your buy of 100 at 995 filled in full."
    assert read(auction.spans, "Price", "Demand", "Supply") == [("▶ 995", "100", "300")]


def test_positions_worked_by_hand_through_fees_and_cancelled_trades(user):
    """100,000 shares at the reference of 1,000 cost 100,000,000. The fee is 0.4%."""
    positions = user.trade.positions
    user.show(positions)
    user.command("buy 300 1005")  # 301,500 + 1,206
    assert read(positions, *MONEY)[0] == ("100,300", "1,000.03", "+498,794.00", "0.00", "1,206.00")
    user.ops.context.send(CancelTrade(1, reason="Error"))
    user.settle()
    assert read(positions, *MONEY)[0] == ("100,000", "1,000.00", "0.00", "0.00", "0.00")
    user.command("sell 200 995")  # 199,000 - 796, for shares that cost 200,000
    assert read(positions, *MONEY)[0] == (
        "99,800",
        "1,000.00",
        "-499,000.00",
        "-1,796.00",
        "796.00",
    )
    assert positions.totals["Profit after fees"].text() == "-500,796.00"
    user.show(user.trade.settlements)
    assert read(user.trade.settlements, "Settles", "Cash, after fees", "Shares") == [
        ("2026-09-09  Wed", "+198,204.00", "-200 ABC")
    ]
    user.ops.context.send(CancelTrade(2, reason="Error"))
    user.show(positions)
    assert read(positions, *MONEY)[0] == ("100,000", "1,000.00", "0.00", "0.00", "0.00")


def test_a_split_halves_the_average_cost_and_makes_no_profit(open_window):
    user = open_window(
        f"{LISTED}action ABC split before=1000000 after=2000000 record=2026-09-10\nat 10:00"
    )
    user.show(user.trade.positions)
    while user.ticket.state.session.day.day < 14:
        user.press("Shift+F9")
    assert read(user.trade.positions, *MONEY)[0] == ("200,000", "500.00", "0.00", "0.00", "0.00")


def test_every_table_sorts_by_value_filters_copies_exports_and_keeps_its_columns(
    open_window, tmp_path
):
    def tables(user):
        return user.trade.findChildren(TablePanel)

    user = open_window(CONTINUOUS)
    for line in ("buy 9 1005", "sell 100 995", "buy 20 1005", "alert 900", "alert 1100"):
        user.command(line)
    filled = set()
    for panel in tables(user):
        panel.tick()
        rows, table = panel.rows, panel.table
        for number, column in enumerate(rows.columns):
            table.sortByColumn(number, Qt.SortOrder.DescendingOrder)
            values = [value for value in map(column.value, rows.rows()) if value is not None]
            assert values == sorted(values, reverse=True), (panel.title, column.title)
        table.setColumnHidden(1, True)
        count = rows.rowCount()
        table.clearSelection()
        table.copy()
        table.export(tmp_path / "table.csv")
        copied = [line.split("\t") for line in QGuiApplication.clipboard().text().split("\n")]
        saved = list(csv.reader((tmp_path / "table.csv").read_text("utf-8-sig").splitlines()))
        titles = [column.title for n, column in enumerate(rows.columns) if n != 1]
        assert (copied[0], saved[0], len(copied), len(saved)) == (titles, titles, *[count + 1] * 2)
        panel.search.setText("nowhere")
        assert not rows.rowCount()
        panel.search.clear()
        assert rows.rowCount() == count
        filled |= {panel.title} if count > 1 else set()
    assert {"Watchlist", "Time and sales", "Orders", "Executions", "Positions", "Alerts"} <= filled
    user.show(user.trade.orders)
    user.press("Ctrl+F")
    user.type(user.window.focusWidget(), "buy")
    user.trade.orders.table.sortByColumn(5, Qt.SortOrder.AscendingOrder)
    assert read(user.trade.orders, "Quantity") == ["9", "20"]
    user.window.close()
    assert [each.title for each in tables(open_window()) if not each.table.isColumnHidden(1)] == []


@pytest.mark.parametrize(
    "profile", [profiles.MSE, profiles.CSX, profiles.BURSA], ids=lambda p: p.name
)
def test_the_panels_hold_what_the_venue_holds_after_any_flow(user, profile):
    flow = Flow(profile, seed=6)
    market = JournaledExchange(SqliteJournal(None, flow.config))
    market.clock = replace(market.clock, paused=True)
    for command in flow._set_up():
        market.apply(command)
    market.commit()
    sequencer, venue = Sequencer(market), market.venue
    user.window.move_to(
        lambda: UserSession.embedded("flow", RunningVenue(sequencer, Sender.trader("A")))
    )
    flow.exchange = SimpleNamespace(
        venue=venue, apply=lambda command: sequencer.call(lambda: market.apply(command))
    )
    trade, account, met = user.trade, venue.depository.accounts["A"], set()
    for _ in range(15):
        list(flow.play(30))
        trade.context.send(SteerClock(paused=True))  # its answer follows every update so far
        user.settle()
        for panel in (trade.orders, trade.positions, trade.ladder, trade.watchlist):
            panel.tick()
        security = venue.securities["ABC"]
        mine = {o.order_id: o for o in venue.orders.values() if o.firm == "A" and o.leaves_qty}
        assert {o.order_id: (o.open, o.terms) for o in trade.orders.rows.rows() if o.open} == {
            key: (order.leaves_qty, order.terms) for key, order in mine.items()
        }
        [held] = trade.positions.rows.rows()
        shares = account.holding("ABC")
        assert held.qty == shares.position
        assert (held.holding.cost, held.holding.realised) == (shares.cost, shares.realised)
        assert trade.watchlist.rows.row(0).status == security.status
        for row in trade.ladder.canvas.rows:
            bids, asks = (list(s.at(row.price)) for s in (security.book.bids, security.book.asks))
            assert [row.bid, row.ask] == [
                sum(o.displayed_qty for o in side) for side in (bids, asks)
            ]
            own = {order.order_id for orders in row.mine.values() for order in orders}
            assert own == {o.order_id for o in bids + asks if o.firm == "A"}
            met |= {"depth"} if row.bid else set()
            met |= {"own order"} if own else set()
        met |= {"sale"} if shares.realised else set()
    assert met == {"depth", "own order", "sale"}


def test_the_heatmap_keeps_every_trade_that_it_has_seen(user):
    heatmap = user.trade.heatmap
    user.show(heatmap)
    for qty in (100, 50):
        user.command(f"buy {qty} 1005")
    user.press("F9")
    user.until(lambda: len(heatmap.trades.points()) == 1)
    traded = [sample.traded for sample in heatmap.liquidity.samples["ABC"] if sample.traded]
    assert traded == [{(1005_000_000, "buy"): 150}]
