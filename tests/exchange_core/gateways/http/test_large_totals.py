"""Totals may be far larger than any number that a request can hold."""

from terminal.connection.client import Client
from tests.support.server import LOGINS, PASSWORD, order

MOST = 10**12  # the largest quantity, and the largest price
SETUP = f"""
venue mse date=2026-09-07
list ABC ref={MOST}
account ALDER BIRCH holds=ABC:{MOST}
{LOGINS}
at 10:00
"""


def test_a_client_reads_a_turnover_of_25_digits_from_updates_and_from_a_snapshot(serve):
    server = serve(SETUP)
    with Client(server.url, "alder", PASSWORD) as early:
        server.login("birch").post("/orders", order("BIRCH", "sell", MOST, str(MOST)))
        early.enter("ALDER", "buy", MOST, "ABC", MOST)
        with Client(server.url, "alder", PASSWORD) as late:
            for client in (early, late):
                assert [fill.fee for fill in client.fills()] == [15 * 10**20]  # 0.15%
                assert client.quote("ABC").last == MOST
                assert client.request("market", symbol="ABC")[0]["turnover"] == str(10**24)


def test_a_request_still_cannot_hold_such_a_number(alder):
    assert alder.post("/orders", order(price=str(10**24))).status == 400
