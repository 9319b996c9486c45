"""What Operations says can be read whole on a 1366-pixel screen, and is true."""

from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.units import SCALE
from tests.ui.operations.forms import act, pick, visit
from tests.ui.user import CONTINUOUS, read
from ui.tables.view import PADDING


def test_the_outcome_of_a_halt_has_room(user):
    control = visit(user, user.ops.control)
    act(user, "Ctrl+H")
    outcome = control.outcome
    assert (outcome.isVisible(), outcome.text()) == (True, "Halt ABC: done")
    assert outcome.width() == control.width()


def test_the_audit_trail_shows_the_seconds(user):
    audit = user.ops.audit
    user.market_screen.switch_to(user.ops)
    user.show(audit)
    user.until(lambda: user.settle() or audit.page)
    needed = audit.fontMetrics().horizontalAdvance(read(audit, "When")[0])
    assert audit.rows.columns[0].width >= needed + 2 * PADDING


def test_a_block_s_fill_names_its_firm(user):
    user.market_screen.switch_to(user.ops)
    for account, side, contra in (("A", Side.BUY, "B"), ("B", Side.SELL, "A")):
        block = {"book": BookName.BLOCK, "contra": contra, "trade_id": "T1"}
        user.ops.context.send(EnterOrder(Terms(account, side, "XYZ", 10_000, 50 * SCALE, **block)))
    user.settle()
    shown = user.market_screen.status_line.latest.text()
    assert "B: Sold 10,000 XYZ" in shown or "A: Bought 10,000 XYZ" in shown


def test_cancelling_an_earlier_day_s_trade_says_that_its_close_stands(open_window):
    user = open_window(f"{CONTINUOUS}buy 100 ABC @ 1005 account=B")
    for words in ("the day's figures follow", "That day's close stands"):
        pick(user, user.ops.trades, "Side", "Buy")
        user.press("Del")
        assert words in user.dialog.text.text()
        user.press("Escape", "Shift+F9")
