"""The public Python client, and the bot that ships with it."""

import os
import subprocess
import sys
import threading
from datetime import date, time
from decimal import Decimal
from pathlib import Path

import pytest

from exchange_core.messages.corrections import CancelTrade
from exchange_core.messages.parties import OPERATIONS
from exchange_core.messages.requests import ChangeUser, Failure
from terminal.connection.client import Client, Fill, InputError, RefusedError, RequestError
from tests.support.markets import wait_until
from tests.support.server import PASSWORD, ServerProcess

BOT = Path(__file__).parents[3] / "docs" / "examples" / "bot.py"


@pytest.fixture
def alder(proxy):
    with Client(proxy.url, "ALDER", PASSWORD) as client:
        yield client


def test_a_trade_from_quote_to_fill(alder, server, service):
    with Client(server.url, "BIRCH", PASSWORD) as birch:
        birch.enter("BIRCH", "sell", 300, "ABC", Decimal("1E+3"))
        assert birch.available("BIRCH", "ABC") == 1_000_000 - 300
    quote = next(each for each in alder.quotes("ABC", 60) if each.ask)
    assert (quote.state, quote.ref, quote.tick, quote.ask) == ("CONTINUOUS", 1000, 5, 1000)
    assert (alder.accounts, alder.symbols) == (["ALDER"], ["ABC", "XYZ"])
    order_id = alder.enter("ALDER", "buy", 100, "ABC", None)
    assert alder.fills() == [Fill(order_id, "buy", "ABC", 100, 1000, 400)]  # MSE Appendix 1.1: 0.4%
    service.sequencer.submit(OPERATIONS, CancelTrade(1)).result()
    wait_until(lambda: alder.fills() == [])


def test_amending_and_cancelling(alder):
    order_id = alder.enter("ALDER", "buy", 300, "ABC", "990", id="mine")
    alder.amend(order_id, qty=200, price=995)
    assert alder.orders() == [(order_id, "mine", "ALDER", "buy", "ABC", 995, 0, 200, "open")]
    alder.cancel(order_id)
    assert alder.orders()[0].status == "cancelled"


def test_expiry_is_a_date_or_a_time(alder):
    alder.enter("ALDER", "buy", 100, "ABC", 990, tif="GTD", expire=date(2026, 9, 9))
    alder.enter("ALDER", "buy", 100, "ABC", 990, tif="GTT", expire=time(11, 30))
    first, second = alder.request("orders")
    assert (first["expire_date"], second["expire_time"]) == ("2026-09-09", "11:30:00")


def test_the_same_id_enters_one_order(alder):
    assert len({alder.enter("ALDER", "buy", 100, "ABC", 990, id="once") for _ in range(2)}) == 1


def test_mistakes_are_named(alder):
    with pytest.raises(RefusedError) as refused:
        alder.enter("ALDER", "buy", 100, "ABC", 991)
    assert refused.value.reason == "bad_tick"
    with pytest.raises(InputError, match="side"):
        alder.enter("ALDER", "bye", 100, "ABC", 990)
    with pytest.raises(InputError, match="price"):
        alder.enter("ALDER", "buy", 100, "ABC", "cheap")
    with pytest.raises(InputError, match="ABC"):
        alder.quote("ABD")


def test_a_call_waits_for_the_link(alder, proxy):
    proxy.cut()
    wait_until(lambda: alder.stale)
    threading.Timer(0.05, proxy.mend).start()
    assert alder.enter("ALDER", "buy", 100, "ABC", 990) == 1


def test_no_call_waits_for_ever(proxy):
    with Client(proxy.url, "ALDER", PASSWORD, timeout=0.1) as client:
        proxy.lose = {"down"}
        with pytest.raises(RequestError) as unanswered:
            client.enter("ALDER", "buy", 100, "ABC", 990)
        assert unanswered.value.failure is Failure.UNKNOWN
        proxy.cut()
        wait_until(lambda: client.stale)
        with pytest.raises(RequestError, match="link is down"):
            client.quote("ABC")


def test_quotes_end_when_the_user_is_disabled(alder, service):
    service.submit(OPERATIONS, ChangeUser("ALDER", disabled=True)).result(60)
    with pytest.raises(RequestError, match="logged out"):
        list(alder.quotes("ABC"))


def test_the_bot_buys_only_at_its_price(tmp_path, stack):
    server = stack.enter_context(ServerProcess(tmp_path))
    birch = stack.enter_context(Client(server.url, "birch", PASSWORD))
    birch.enter("BIRCH", "sell", 500, "ABC", 1005)
    birch.enter("BIRCH", "sell", 100, "ABC", 995)
    command = [sys.executable, BOT, server.url, "alder", "ABC"]
    env = os.environ | {"OPENBELL_PASSWORD": PASSWORD}
    bot = stack.enter_context(subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True))
    stack.callback(bot.kill)
    assert bot.stdout.readline() == "Bought 100 ABC at 995\n"
    birch.enter("BIRCH", "sell", 500, "ABC", 1000)
    assert (bot.stdout.read(), bot.wait(60)) == ("Bought 200 ABC at 1000\n", 0)


def test_the_days_trades_are_paged_newest_first(alder, server, monkeypatch):
    for module in ("terminal.connection.client", "exchange_core.feeds.queries.books"):
        monkeypatch.setattr(f"{module}.PRINTS_PAGE", 2)
    assert list(alder.trades("ABC")) == []
    with Client(server.url, "BIRCH", PASSWORD) as birch:
        birch.enter("BIRCH", "sell", 300, "ABC", 1000)
    for qty in range(1, 6):
        alder.enter("ALDER", "buy", qty, "ABC", 1000)
    trades = list(alder.trades("ABC"))
    assert [each.qty for each in trades] == [5, 4, 3, 2, 1]
    assert trades[0][2:] == ("ABC", 5, 1000, "buy", "regular")
    assert trades[0].at.date() == date(2026, 9, 7)
    with pytest.raises(RefusedError):
        next(alder.trades("NOPE"))
