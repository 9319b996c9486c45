"""A trader's side of a trade error: finding the trade to claim, and a cancelled fill."""

from exchange_core.messages.commands import OpenAccount
from exchange_core.messages.parties import AccountKind, Owner
from exchange_core.messages.terms import Side
from tests.ui.operations.forms import fill
from tests.ui.trade.test_time_and_sales import cancel
from tests.ui.user import LISTED


def claimed(user):
    return [number for number, _ in user.ticket.state.corrections]


def test_a_claim_reaches_trades_before_the_latest_thousand(open_window):
    user = open_window(f"{LISTED}at 10:00\n" + "sell 1 ABC @ 1000 account=A\n" * 1010)
    user.order("buy", 1010, 1000)
    user.ops.context.send(OpenAccount("MINE", Owner("YOU", AccountKind.OWN)))
    fills = user.trade.executions
    user.show(fills)
    fills.table.selectRow(1007)
    fills.table.setFocus()
    user.press("F4")
    fill(user, causes="wrong customer")
    user.press("Return")
    assert claimed(user) == [3]

    user.press("F4")  # on the same trade, which is now claimed
    fill(user, causes="wrong customer")
    user.press("Return")
    assert user.dialog.problem.text() == "No such trade is open to a claim."
    fill(user, trade_number=5)
    user.press("Return")
    assert claimed(user) == [3, 5]

    user.press("F4")
    fill(user, trade_number="", causes="wrong customer")
    user.press("Return")
    assert claimed(user) == [3, 5, 1010]


def test_a_cancelled_fill_leaves_the_chart(user):
    for _ in range(2):
        user.order("buy", 100, 1005)
    user.order("sell", 100, 995)
    chart = user.trade.chart
    user.show(chart)
    for number, left in ((1, [1, 1]), (3, [1, 0]), (2, [0, 0])):
        cancel(user, number)
        assert [len(chart.fills[side].points()) for side in (Side.BUY, Side.SELL)] == left
