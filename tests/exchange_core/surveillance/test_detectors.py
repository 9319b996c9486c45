"""Each detector on both sides of its default threshold. The usual order here is 100 shares."""

import pytest

from exchange_core.messages.alerts import ActivityKind, Pattern
from exchange_core.surveillance.activity import MARKS_KEPT
from tests.support.markets import new_market

ACCOUNTS = "list ABC ref=1000 last=1000 tick=5\naccount A B C holds=ABC:1000000\n"
QUOTES = "buy 100 ABC @ 950 account=C\nsell 100 ABC @ 1060 account=C\n" * 25
CONTINUOUS = f"venue mse date=2026-09-07\n{ACCOUNTS}at 10:00\n{QUOTES}"
CALL = f"venue mse date=2026-09-07\n{ACCOUNTS}at 09:50\n{QUOTES}"


def raised(lines, start=CONTINUOUS):
    market = new_market(setup=start + lines)
    assert not market.recent_history.refusals
    return [alert.raised for alert in market.venue.alerts.kept.values()]


def found(lines, start=CONTINUOUS):
    return [(each.finding.pattern, each.finding.account) for each in raised(lines, start)]


def trade(qty=100, price=1000, buyer="A", seller="B"):
    return f"sell {qty} ABC @ {price} account={seller}\nbuy {qty} ABC @ {price} account={buyer}\n"


@pytest.mark.parametrize(
    ("lines", "alerts"),
    [
        (trade(seller="A") * 2, 0),
        (trade(seller="A") * 3, 1),
        (trade(seller="A") * 30, 1),
        (trade(400, seller="A"), 0),
        (trade(600, seller="A"), 1),
        (trade(seller="A") * 3 + "at 10:30\n" + trade(seller="A"), 1),
        (trade(seller="A") * 3 + "at 10:31\n" + trade(seller="A"), 2),
        (trade(seller="A") * 2 + "at 2026-09-08 10:00\n" + trade(seller="A"), 0),
    ],
    ids=range(8),
)
def test_wash_trades(lines, alerts):
    assert found(lines) == [(Pattern.WASH, "A")] * alerts


def test_two_accounts_wash_only_if_one_investor_has_both():
    accounts = "account D E investor_id=X holds=ABC:999\naccount F investor_id=Y holds=ABC:999\n"
    assert found(accounts + trade(buyer="D", seller="F") * 3) == []
    there_and_back = trade(buyer="D", seller="E") * 2 + trade(buyer="E", seller="D")
    assert found(accounts + there_and_back) == [(Pattern.WASH, "D")]


BAIT, SALE, PULL = "buy 2000 ABC @ 990 account=A id=x\n", trade(100, 1000, "B", "A"), "cancel x\n"


@pytest.mark.parametrize(
    ("lines", "alerts"),
    [
        (BAIT + SALE + PULL, 1),
        (BAIT + SALE + "amend x price=900\n", 1),
        (BAIT + SALE + "amend x qty=100\n", 1),
        (BAIT + SALE + "amend x price=995\n", 0),
        (BAIT.replace("2000", "1400") + SALE + PULL, 0),
        (BAIT + PULL, 0),
        (BAIT + trade() + PULL, 0),
        (SALE + "at 10:00:01\n" + BAIT + PULL, 0),
        (BAIT + SALE + "at 10:02:01\n" + PULL, 0),
        (BAIT + SALE + "cancel x by=ops\n", 0),
    ],
    ids=range(10),
)
def test_spoofing(lines, alerts):
    assert found(lines) == [(Pattern.SPOOFING, "A")] * alerts


def test_layers_add_up_and_are_all_in_the_evidence():
    layers = "".join(f"buy 700 ABC @ {price} account=A id={price}\n" for price in (990, 985, 980))
    (alert,) = raised(layers + SALE + "cancel 990\ncancel 985\ncancel 980\n")
    assert "buy orders for 2,100 ABC at 3 prices" in alert.finding.text
    kinds = [mark.deed for mark in alert.evidence.marks]
    assert kinds == [ActivityKind.ORDER] * 4 + [ActivityKind.TRADE] + [ActivityKind.CANCEL] * 3


@pytest.mark.parametrize(("pulled", "alerts"), [("09:58:00", 1), ("09:57:59", 0)])
def test_spoofing_in_a_call(pulled, alerts):
    lines = f"{BAIT}{SALE}at {pulled}\n{PULL}at 10:00\n"
    assert found(lines, CALL) == [(Pattern.SPOOFING, "A")] * alerts


@pytest.mark.parametrize(
    ("time", "trades", "alerts"),
    [
        ("12:58", trade(1500, 1015), 1),
        ("12:58", trade(1500, 1010), 0),
        ("12:58", trade(900, 1015), 0),
        ("12:54", trade(1500, 1015), 0),
        (
            "12:58",
            (trade(2000, 1000, "B", "C") + trade(2000, 1000, "C", "B")) + trade(1500, 1015),
            0,
        ),
    ],
    ids=range(5),
)
def test_marking_the_close(time, trades, alerts):
    assert found(f"at {time}\n{trades}at 14:00\n") == [(Pattern.CLOSE, "A")] * alerts


@pytest.mark.parametrize(
    ("lines", "accounts"),
    [
        (trade(price=1035), []),
        (trade(price=1040) + trade(price=1045), ["A"]),
        (trade(price=960), ["B"]),
        (trade(price=1020) + "at 10:04\n" + trade(price=1040), ["A"]),
        (trade(price=1020) + "at 10:06\n" + trade(price=1040), []),
        (trade(price=1055), [""]),  # the breaker stops it
    ],
    ids=range(6),
)
def test_abnormal_price(lines, accounts):
    assert found(lines) == [(Pattern.PRICE, account) for account in accounts]


@pytest.mark.parametrize(("trades", "alerts"), [(59, 0), (60, 1), (90, 1)])
def test_abnormal_volume(trades, alerts):
    usual = "".join(f"{trade() * 6}at 10:0{minute}\n" for minute in (1, 2, 3))
    assert found(usual + trade() * trades) == [(Pattern.VOLUME, "A")] * alerts


def flood(orders, account="A"):
    names = (f"{account}{number}" for number in range(orders))
    return "".join(f"buy 100 ABC @ 900 account={account} id={n}\ncancel {n}\n" for n in names)


def test_order_to_trade_ratio():
    assert found(flood(49)) == found(trade() * 2 + flood(90)) == []
    assert found(flood(50)) == found(trade() * 2 + flood(100)) == [(Pattern.RATIO, "A")]


def test_in_a_call_the_ratio_is_measured_against_the_others():
    assert found(flood(70), CALL) == []  # C has sent 50 messages
    assert found(flood(75), CALL) == [(Pattern.RATIO, "A")]


def test_memory_holds_only_open_orders_and_recent_evidence():
    watcher = new_market(setup=CONTINUOUS + flood(500) + trade() * 50).recent_history.watcher
    assert len(watcher.orders) == 50
    assert len(watcher.tickers["ABC"].traders["A"].marks) <= 2 * MARKS_KEPT
