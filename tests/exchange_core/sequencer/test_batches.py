"""Batches against a real server: whole or not at all, and within the sender's rights."""

import pytest

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.batches import MAX_BASKET
from exchange_core.messages.commands import OpenAccount
from tests.support.server import SETUP, ServerProcess, order

ICEBERG = "sell 7777 XYZ @ 1000 account=BIRCH display=4000\naccount POOR firm=ALDER cash=20000000"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    setup = SETUP.replace("venue mse", "venue mse orders.post_only=yes") + ICEBERG
    with ServerProcess(tmp_path_factory.mktemp("server"), setup) as running:
        yield running


def basket(api, *orders, **more):
    items = [{"row": row, "order": each} for row, each in enumerate(orders, 2)]
    return api.ask("batch", items=items, **more)


def outcome(answer):
    *refusals, last = answer.body["messages"]
    return last["applied"], {each["row"]: each["text"].partition(" (MSE")[0] for each in refusals}


def test_a_basket_is_refused_whole_with_each_bad_row(server):
    alder = server.login("alder")
    before = alder.orders()
    answer = basket(alder, order(), order(price="991"), order("BIRCH"))
    assert outcome(answer) == (
        False,
        {3: "991 is not a multiple of the tick of 5", 4: "Your firm has no account BIRCH"},
    )
    assert outcome(basket(alder, order(), preview=True)) == (False, {})
    assert alder.orders() == before
    assert outcome(basket(alder, order(id="a"), order(id="b"))) == (True, {})
    assert [each["id"] for each in alder.orders()[len(before) :]] == ["a", "b"]
    assert outcome(basket(alder, order(id="a"))) == (False, {2: "The id a is already in use"})


@pytest.mark.parametrize("preview", [True, False])
def test_a_refusal_does_not_tell_what_would_have_traded(server, preview):
    sweep = order("POOR", qty=10_000, price="1000", symbol="XYZ", tif="IOC")
    probe = order("POOR", "sell", 10_000, "1100", "XYZ")
    answer = basket(server.login("alder"), sweep, probe, preview=preview)
    assert outcome(answer) == (False, {3: "POOR has 0 XYZ available to sell, not 10,000"})


def test_a_row_that_fails_only_after_matching_stops_the_basket(server):
    birch = server.login("birch")
    before = birch.orders()
    bid, offer = order("BIRCH", price="995"), order("BIRCH", "sell", price="995", post_only=True)
    applied, refused = outcome(basket(birch, bid, offer))
    assert (applied, list(refused), birch.orders()) == (False, [3], before)
    assert "rows above" in refused[3]


def test_each_command_is_checked_as_if_sent_alone(server):
    birch = server.login("birch")
    assert "nearest is 'tif'" in basket(birch, order(tiff="IOC")).body["text"]
    assert "longer than 64" in basket(birch, order(id="x" * 65)).body["text"]
    assert "at most 200" in basket(birch, *[order()] * (MAX_BASKET + 1)).body["text"]
    listing = birch.ask("batch", items=[{"row": 1, "listing": {"symbol": "N", "ref": "5"}}])
    assert outcome(listing) == (False, {1: "Only market operations may do this"})


def test_users_are_added_together_and_no_password_is_kept(server):
    ops, secret = server.login("supervisor"), "a-long-secret"
    new = {"row": 2, "user": "dorj", "role": "viewer", "password": secret}
    taken = {**new, "row": 3, "user": "alder"}
    assert outcome(ops.ask("add_users", users=[new, taken])) == (False, {3: "alder already exists"})
    assert server.try_login("dorj", secret).status == 401
    assert outcome(ops.ask("add_users", users=[new], reason="New class")) == (True, {})
    assert server.try_login("dorj", secret).status == 200
    stored = b"".join(path.read_bytes() for path in server.data.rglob("*") if path.is_file())
    assert b"New class" in stored
    assert secret.encode() not in stored + server.output.encode()


def test_a_batch_is_one_journal_group_with_its_reason(server):
    items = [{"row": n, "account": {"account": f"NEW{n}", "firm": "NEW"}} for n in range(600)]
    assert outcome(server.login("supervisor").ask("batch", items=items, reason="Joined"))[0]
    server.stop()
    journal = SqliteJournal(server.journal)
    counts = [
        sum(isinstance(each, OpenAccount) and each.reason == "Joined" for each, _ in group.entries)
        for group in journal.groups(0)
    ]
    journal.close()
    server.start()
    assert list(filter(None, counts)) == [600]


def test_a_flood_of_baskets_is_turned_away(server):
    birch = server.login("birch")
    assert any(basket(birch, order("BIRCH"), preview=True).status == 429 for _ in range(200))
