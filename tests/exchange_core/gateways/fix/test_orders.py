"""Order entry, execution reports and drop copy over FIX."""

from datetime import date, time

import pytest

from exchange_core.messages.parties import Sender
from exchange_core.messages.units import SCALE
from tests.support.fix import WHEN, change, new_order
from tests.support.server import LOGINS, PASSWORD, SETUP

WITH_OPTIONS = SETUP.replace("2026-09-07", "2026-09-07 orders.stop=yes orders.post_only=yes")
BURSA = f"venue bursa date=2026-09-07\nlist ABC ref=1\naccount ALDER BIRCH\n{LOGINS}\nat 10:00"


def test_an_order_is_entered_amended_filled_and_cancelled(venue, alder):
    alder.ask("D", new_order("a")).check(
        "35=8 37=1 11=a 17=1-1 150=0 39=0 1=ALDER 55=ABC 54=1 38=100 40=2 44=990 59=0 151=100 14=0"
        " 6=0 60=20260907-02:00:00.000 797="  # Ulaanbaatar is eight hours ahead
    )
    alder.ask("G", change("b", "a", "38=300 40=2 44=1000")).check(
        "37=1 11=b 41=a 150=5 39=0 38=300 44=1000 151=300"
    )
    venue.enter("BIRCH", "sell", 100, 1000, id="theirs")
    fill = alder.read().check(  # the fee is 0.4% of 100,000, and settlement is T+2
        "11=b 17=T1B 150=F 39=1 32=100 31=1000 14=100 151=200 6=1000 12=400 64=20260909 851=1"
    )
    assert b"BIRCH" not in fill.raw
    assert b"theirs" not in fill.raw
    alder.ask("H", "11=a 55=ABC 54=1 790=s").check("150=I 17=0 39=1 11=b 14=100 790=s")
    alder.ask("F", change("c", "b")).check("37=1 11=c 41=b 150=4 39=4 14=100 151=0")
    assert venue.orders()[0].terms.id == "a"


def test_an_incoming_order_gets_each_fill_with_its_running_totals(venue, alder):
    venue.enter("BIRCH", "sell", 100, 1000)
    venue.enter("BIRCH", "sell", 300, 1010)
    alder.ask("D", new_order("a", qty=500, price=1010, more="59=3")).check("150=0 151=500")
    alder.read().check("150=F 39=1 14=100 151=400 6=1000 851=2")
    alder.read().check("150=F 39=1 14=400 151=100 6=1007.5")
    alder.read().check("150=4 39=4 14=400 151=0 11=a 58=unfilled")


@pytest.mark.parametrize(
    ("tags", "terms"),
    [
        ("59=1", {"tif": "GTC"}),
        ("59=4", {"tif": "FOK"}),
        ("59=6 432=20260910", {"tif": "GTD", "expire_date": date(2026, 9, 10)}),
        ("59=6 126=20260907-03:30:00.000", {"tif": "GTT", "expire_time": time(11, 30)}),
        ("110=20", {"min_qty": 20}),
        ("111=5000", {"display": 5000}),
        ("18=6", {"post_only": True}),
        ("18=G 59=1", {"book": "aon"}),
        ("336=AON 59=1", {"book": "aon"}),
        ("336=BLOCK 583=T1", {"book": "block", "contra": "BIRCH", "trade_id": "T1"}),
    ],
)
def test_each_attribute_has_its_tag_both_ways(open_venue, tags, terms):
    venue = open_venue(WITH_OPTIONS)
    sent = tags.replace("336=", "386=1 336=") + (" 453=1 448=BIRCH 452=17" * ("contra" in terms))
    venue.log_on().ask("D", new_order("a", 2, 50_000, 1000, sent)).check(f"150=0 {tags}")
    entered = venue.orders()[0].terms
    assert {name: getattr(entered, name) for name in terms} == terms


def test_the_padding_that_engines_add_changes_nothing(alder):
    padded = new_order("a", 1, "100.00", "990.00000000", "21=1 15=MNT 423=2 110=0 99=0.00")
    alder.ask("D", padded).check("150=0 38=100 44=990 110= 99=")


def test_market_and_stop_orders(open_venue):
    venue = open_venue(WITH_OPTIONS)
    alder = venue.log_on()
    alder.ask("D", new_order("a", price=None, more="40=4 44=1020 99=1010")).check("40=4 99=1010")
    alder.ask("G", change("x", "a", "38=100 40=2 44=1020")).check("35=9 102=2")
    venue.enter("BIRCH", "sell", 10, 1010)
    alder.ask("D", new_order("b", qty=10, price=None, more="40=1")).check("150=0 40=1 44=")
    alder.read().check("11=b 150=F 39=2 31=1010")
    alder.read().check("11=a 150=D 39=0 40=2 99=")


def test_an_odd_lot_and_an_opening_order(open_venue):
    alder = open_venue(BURSA).log_on()
    alder.ask("D", new_order("a", qty=7, price=1, more="386=1 336=ODD")).check("150=0 336=ODD")
    assert "OPG" in alder.ask("D", new_order("b", price=1, more="59=2")).check("150=8")[58]


@pytest.mark.parametrize(
    ("order", "reason", "text"),
    [
        (
            new_order("a", price=1155),
            99,
            "1,155 is above today's upper limit of 1,150 (MSE art. 23.2)",
        ),
        (new_order("a", symbol="NOPE"), 1, "NOPE is not listed"),
        (new_order("a", account="BIRCH"), 15, "Your firm has no account BIRCH"),
        (new_order("a").replace("1=ALDER", ""), 99, "needs its Account (1)"),
        (new_order("a", qty=0), 13, "at least 1"),
        (new_order("a", qty=1.5), 99, "whole number"),
        (new_order("a", price="990.0000001"), 99, "more than 6 decimals"),
        (new_order("a", side=5), 11, "Side"),
        (new_order("a", more="210=10"), 11, "MaxShow"),
        (new_order("a", more="423=9"), 11, "PriceType"),
        (new_order("a", more="15=USD"), 99, "Currency (15) must be MNT"),
        (new_order("a", more="18=1"), 11, "ExecInst"),
        (new_order("a", more="59=6 126=20260908-03:00:00"), 99, "must fall on"),
        (new_order("a" * 65), 99, "longer than 64"),
    ],
)
def test_a_refusal_has_its_code_and_its_sentence(venue, alder, order, reason, text):
    assert text in alder.ask("D", order).check(f"35=8 150=8 39=8 37=NONE 103={reason}")[58]
    assert venue.orders() == []


def test_what_is_not_an_order_gets_a_business_reject(alder):
    alder.ask("D", new_order("a", price=None, more="40=2")).check("35=j 45=2 372=D 379=a 380=5")
    alder.ask("R", "131=q 146=1 55=ABC").check("35=j 45=3 372=R 380=3")


def test_cancels_and_replacements_are_refused_with_the_orders_state(venue, alder):
    alder.ask("D", new_order("a"))
    alder.ask("F", change("b", "nope")).check("35=9 37=NONE 11=b 41=nope 39=8 434=1 102=1")
    refusal = alder.ask("G", change("b", "a", "38=100 40=2 44=1155"))
    assert "(MSE art. 23.2)" in refusal.check("35=9 37=1 39=0 434=2 102=2")[58]
    alder.ask("G", change("b", "a", "38=100 40=2 44=990", side=2)).check("35=9 102=2")
    assert "TimeInForce (59)" in alder.ask("G", change("b", "a", "38=100 40=2 44=990 59=1"))[58]
    alder.ask("G", change("b", "a", "38=100 40=1")).check("35=9 102=2")
    alder.ask("F", change("a", "a")).check("35=9 102=6")
    alder.ask("F", change("b", "a")).check("150=4")
    alder.ask("F", change("c", "b")).check("35=9 37=1 39=4 102=0")


@pytest.mark.parametrize("refused", ["44=1155", "44=990 59=1"])  # by the venue; by the acceptor
def test_a_chain_may_run_through_a_refused_replacement(alder, refused):
    """The sender chains on what it has sent, and the answers on what was accepted."""
    chain = [
        ("D", new_order("a")),
        ("G", change("b", "a", f"38=100 40=2 {refused}")),
        ("G", change("c", "b", "38=200 40=2 44=990")),
        ("G", change("d", "a", f"38=100 40=2 {refused}")),
        ("F", change("e", "d")),
    ]
    alder.socket.sendall(b"".join(alder.write(*each) for each in chain))
    for answer in ("150=0", "35=9 41=a", "150=5 41=a", "35=9 41=c", "150=4 11=e 41=c"):
        alder.read().check(answer)


def test_a_refused_clordid_that_is_used_again_no_longer_names_the_order(alder):
    alder.ask("D", new_order("a"))
    alder.ask("G", change("b", "a", "38=100 40=2 44=1155")).check("35=9")
    alder.ask("D", new_order("b", price=1155)).check("150=8")
    alder.ask("F", change("c", "b")).check("35=9 37=NONE 102=1")


def test_an_order_from_elsewhere_does_not_take_over_an_alias(venue, alder):
    alder.ask("D", new_order("a"))
    alder.ask("G", change("b", "a", "38=200 40=2 44=990"))
    venue.enter("ALDER", "buy", 100, 990, id="b")
    alder.ask("F", change("c", "b")).check("150=4 37=1")
    alder.ask("F", change("d", "b", "37=2")).check("150=4 37=2")


def test_a_client_id_is_used_once(venue, alder):
    alder.ask("D", new_order("a"))
    alder.ask("D", new_order("a")).check("150=8 103=6 37=1 39=0")
    alder.ask("G", change("b", "a", "38=200 40=2 44=990"))
    alder.ask("D", new_order("b")).check("150=8 103=6")
    for flag in ("43=Y", "97=Y"):
        alder.ask("D", f"{flag} {new_order('a')}").check("150=I 37=1 38=200")
        alder.ask("G", f"{flag} {change('b', 'a', '38=200 40=2 44=990')}").check("150=I")
    assert len(venue.orders()) == 1


def test_messages_sent_together_are_answered_in_order(alder):
    messages = [
        ("D", new_order("a")),
        ("D", new_order("a")),
        ("G", change("b", "a", "38=200 40=2 44=990")),
        ("G", change("c", "b", "38=300 40=2 44=990")),
        ("D", new_order("d", side=5)),
        ("F", change("e", "c")),
        ("5", ""),
    ]
    alder.socket.sendall(b"".join(alder.write(*each) for each in messages))
    *answers, logout = alder.read_to_end()
    assert [each[11] + each[150] for each in answers] == ["a0", "a8", "b5", "c5", "d8", "e4"]
    assert len({each[17] for each in answers}) == 6
    logout.check("35=5")


def test_another_firms_order_cannot_be_seen_or_touched(venue, alder):
    venue.enter("BIRCH", "buy", 100, 990, id="theirs")
    alder.ask("F", change("a", "theirs", "37=1")).check("35=9 37=NONE 102=1")
    alder.ask("H", "11=theirs 37=1 55=ABC 54=1").check("150=I 39=8 37=NONE 103=5 38=")
    alder.ask("AF", "584=m 585=7").check("150=I 911=0 912=Y")
    viewer = venue.log_on("viewer")
    assert viewer.ask("D", new_order("a")).check("150=8")[58] == "A viewer can only watch"


def test_mass_cancel_and_mass_status(venue, alder):
    venue.enter("ALDER", "buy", 100, 990)  # a colleague's
    for order in (new_order("a"), new_order("b", 2, price=1010), new_order("c", symbol="XYZ")):
        alder.ask("D", order)
    alder.send("AF", "584=m 585=1 55=ABC")
    assert [each[37] + each[911] + each[912] for each in alder.settle()] == ["13N", "23N", "33Y"]
    alder.ask("q", f"11=m 530=1 55=ABC 54=2 {WHEN}").check("35=r 11=m 530=1 531=1 533=1")
    alder.read().check("150=4 11=b")
    alder.ask("q", f"11=n 530=7 {WHEN}").check("35=r 531=7 533=3")
    assert [each[37] for each in alder.settle()] == ["1", "2", "4"]
    alder.ask("q", f"11=o 530=7 {WHEN}").check("35=r 531=7 533=0")
    alder.ask("q", f"11=p 530=1 55=NOPE {WHEN}").check("35=r 531=0 532=1")
    alder.ask("D", new_order("d", 2, 50_000, 1000, "18=G 59=1"))
    assert "MSE art." in alder.ask("q", f"11=q 530=7 {WHEN}").check("35=r 531=0")[58]
    assert [each.order_id for each in venue.orders() if each.open] == [5]


def test_a_mass_cancel_keeps_to_its_book_and_its_firm(venue, alder):
    venue.enter("BIRCH", "buy", 100, 990)
    alder.ask("D", new_order("a"))
    venue.log_on("supervisor").ask("q", f"11=m 530=7 {WHEN}").check("35=r 531=0")
    for unclear in ("530=6", "530=7 336=regular", "530=3"):
        alder.ask("q", f"11=m {unclear} {WHEN}").check("35=r 531=0")
    alder.ask("q", f"11=m 530=6 336=BLOCK {WHEN}").check("35=r 531=6 533=0")
    alder.ask("q", f"11=n 530=6 336=REGULAR {WHEN}").check("35=r 531=6 533=1")
    assert [each.order_id for each in venue.orders() if each.open] == [1]


def test_changes_made_elsewhere_are_reported(venue, alder):
    alder.ask("D", new_order("a"))
    venue.ask("amend", Sender.trader("ALDER"), id="a", qty=50)
    alder.read().check("150=D 11=a 38=50")
    venue.log_on("supervisor").ask("F", change("ops", "x", "37=1")).check("150=4 11=ops 41=x")
    alder.read().check("150=4 11=a 41= 58=operator")


def test_a_cancelled_trade_is_reported_even_a_day_later(venue, alder):
    venue.enter("BIRCH", "sell", 200, 990)
    for name in "ab":
        alder.send("D", new_order(name))
    alder.settle()
    venue.ask("cancel_trade", trade=1, reason="In error")
    alder.read().check("150=H 11=a 17=T1B-H 19=T1B 32=100 31=990")
    venue.next_morning()
    venue.ask("cancel_trade", trade=2, reason="In error")
    alder.read().check("150=H 11=b 19=T2B")


def test_a_side_taken_over_is_a_correction(open_venue):
    venue = open_venue(SETUP.replace("at 10:00", "account HOUSE firm=ALDER kind=own\nat 10:00"))
    alder = venue.log_on()
    alder.ask("D", new_order("a"))
    venue.enter("BIRCH", "sell", 100, 990)
    alder.read()
    venue.ask("exchange_error", trade=1, side="buy", account="HOUSE", reason="Our fault")
    alder.read().check("150=G 19=T1B 1=HOUSE")


def test_drop_copy_follows_the_role(open_venue):
    venue = open_venue(f"{SETUP}user office role=trader firm=ALDER password={PASSWORD}")
    office, viewer = (venue.log_on(each, header="57=DROPCOPY") for each in ("office", "viewer"))
    supervisor, alder, birch = map(venue.log_on, ("supervisor", "alder", "birch"))
    alder.ask("D", new_order("a"))
    alder.ask("G", change("b", "a", "38=200 40=2 44=990"))
    venue.enter("BIRCH", "sell", 50, 990)
    alder.read()

    def copies(client):
        return [each.check("797=Y")[1] + each[150] for each in client.settle()]

    assert copies(office) == ["ALDER0", "ALDER5", "ALDERF"]
    office.seen[2].check("11=b 41=a")
    assert copies(supervisor) == ["ALDER0", "ALDER5", "BIRCH0", "ALDERF", "BIRCHF"]
    assert copies(viewer) == copies(birch) == copies(alder) == []


def test_cancel_on_disconnect_spares_carried_orders(venue):
    alder = venue.log_on(more="8013=Y")
    alder.ask("D", new_order("a"))
    alder.ask("D", new_order("b", price=985, more="59=1"))
    venue.drop(alder)
    alder.connect(venue.port).log_on("141=Y")
    alder.read().check("11=a 150=4 58=disconnect")
    assert [each.terms.price for each in venue.orders() if each.open] == [985 * SCALE]
