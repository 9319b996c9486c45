"""A program written against release 0.1.0, which trades on a server. It is never edited."""

import sys
from decimal import Decimal

from terminal.connection.client import Client, InputError, RefusedError

url, password = sys.argv[1:]
with (
    Client(url, "alder", password, cancel_on_disconnect=True, timeout=20) as alder,
    Client(url=[url], user="birch", password=password) as birch,
):
    print(alder.accounts, alder.symbols, alder.stale)
    bid = alder.enter("ALDER", "buy", 300, "ABC", 990, id="bid", tif="GTC")
    alder.amend(bid, qty=400, price=Decimal("995"))
    birch.enter(account="BIRCH", side="sell", qty=100, symbol="ABC", price=None)
    print(*birch.quote("ABC"))
    print(*next(birch.quotes("XYZ", seconds=20)))
    alder.cancel(bid)
    for row in (*alder.orders(), *alder.fills()):
        print(*(f"{name}={value}" for name, value in row._asdict().items()))
    print(birch.available("BIRCH", "ABC"))
    cash, holding = alder.request("holding", account="ALDER", symbol="ABC")
    print(cash["event"], cash["payable"], holding["event"], holding["pending_buy"])
    try:
        alder.enter("ALDER", "buy", 100, "ABC", "992")
    except RefusedError as refusal:
        print(refusal.reason, refusal.rule)
    try:
        alder.quote("NONE")
    except InputError:
        print("no such symbol")
