"""FIX framing and parsing under damaged input, and the dictionary against QuickFIX's."""

import random
from pathlib import Path
from xml.etree import ElementTree

import pytest

from exchange_core.gateways.fix.session import dictionary
from exchange_core.gateways.fix.session.framing import DATA_AFTER, MAX_BODY, Framer, enclose, encode
from exchange_core.gateways.fix.session.message import FixMessage
from exchange_core.gateways.fix.session.tags import MsgType, Tag
from tests.support.fix import WHEN, change, frame, new_order
from tests.support.quickfix_client import DICTIONARY

SAMPLES = [
    ("D", new_order("a", more="59=6 432=20260909 110=10 111=50")),
    ("D", new_order("b", 2, more="59=6 126=20260907-03:00:00 18=6 99=0")),
    ("D", new_order("c", more="386=1 336=BLOCK 583=T 453=1 448=BIRCH 447=D 452=17")),
    ("G", change("d", "a", "38=200 40=2 44=995 37=1")),
    ("F", change("e", "a", "58=hi")),
    ("H", "11=a 37=1 55=ABC 54=1"),
    ("q", f"11=f 530=1 55=ABC 54=1 {WHEN}"),
    ("AF", "584=m 585=7"),
    ("V", "262=v 263=1 264=0 265=1 267=2 269=0 269=2 146=1 55=ABC 386=1 336=REGULAR"),
    ("x", "320=l 559=0 55=ABC"),
    ("e", "324=s 55=ABC 263=1"),
    ("g", "335=t 263=1 336=ODD"),
    ("2", "7=1 16=1"),
]
ODD_VALUES = [
    "",
    "0",
    "-1",
    ".",
    "-.0",
    "Y",
    "9" * 18,
    "9" * 5000,
    "²",
    "é",
    "\x7f",
    "{0}",
    "a" * 99,
]
ODD_VALUES += ["00010101-00:00:00", "99991231-23:59:60", "99991231", "1.0000001", "G", "3", "6"]


def whole(kind, fields):
    return frame(f"35={kind} 49=alder 56=OPENBELL 34=2 52=20260907-02:00:00 {fields}")


def mutated(rng, fields):
    fields = fields.split()
    for _ in range(rng.randint(0, 2)):
        place = rng.randrange(len(fields))
        stranger = rng.choice(rng.choice(SAMPLES)[1].split())
        odd = f"{fields[place].partition('=')[0]}={rng.choice(ODD_VALUES)}"
        fields[place : place + 1] = rng.choice([[odd], [odd], [stranger], [fields[place], odd]])
    return " ".join(fields)


def read(rng, data):
    framer, found = Framer(), []
    while data:
        size = rng.choice([1, 7, 100, 5000])
        framer.feed(data[:size])
        data = data[size:]
        found += iter(framer.take, None)
        assert framer.buffered < MAX_BODY + 100
    return found


@pytest.mark.parametrize("seed", range(4))
def test_damaged_bytes_crash_nothing_and_hide_no_whole_message(seed):
    rng = random.Random(seed)
    marker = whole("1", "112=marker")
    for _ in range(1500):
        kind, fields = rng.choice([*SAMPLES, ("5", "354=2 355=hi")])
        data = bytearray(whole(kind, mutated(rng, fields)))
        for _ in range(rng.randint(0, 3)):
            place = rng.randrange(len(data))
            scraps = [rng.randbytes(3), b"", b"\x01", b"=", b"9", b"8=FIX.4.4\x019=60000\x0135="]
            data[place : place + rng.randint(0, 4)] = rng.choice(scraps)
        if rng.random() < 0.5:  # with its frame mended, the damage reaches the fields
            data = frame(bytes(data[data.find(b"35=") : -7]))
        messages = [FixMessage(each) for each in read(rng, bytes(data) + marker)]
        assert messages[-1][112] == "marker"


@pytest.mark.parametrize("head", [b"", b"8=FIX.4.4\x019=65536\x0135=D", b"8=FIX.4.4\x019=9999999"])
@pytest.mark.parametrize("filler", [b"9", b"\x01", b"8=FIX", b"8=FIX.4.4\x019=65000\x0135="])
def test_an_endless_message_fills_no_buffer(head, filler):
    assert read(random.Random(1), head + filler * (300_000 // len(filler))) == []


def test_odd_messages_on_a_live_session_are_each_answered_or_counted(open_venue):
    alder, rng = open_venue(requests_a_second=10**6).log_on(), random.Random(8)
    for number in range(1500):
        kind, fields = rng.choice(SAMPLES)
        renamed = fields.replace("11=", f"11={number // 40}").replace("41=", f"41={number // 40}")
        alder.send(kind, mutated(rng, renamed))
        if not number % 100:
            alder.settle()
    alder.settle()
    assert {each[35] for each in alder.seen} >= set("389rWYyfh")


def test_raw_data_may_hold_the_separator():
    framer = Framer()
    framer.feed(frame(b"35=5\x01354=8\x01355=\xff\x0110=00\x01\x0158=after\x01"))
    assert FixMessage(framer.take())[58] == "after"


def test_a_value_cannot_add_a_field():
    assert enclose(encode({35: "5", 58: "a\x0111=b", 44: None})) == frame(b"35=5\x0158=a 11=b\x01")


@pytest.mark.skipif(not DICTIONARY.exists(), reason="QuickFIX is not installed")
def test_the_dictionary_agrees_with_quickfix():
    root = ElementTree.parse(DICTIONARY).getroot()
    fields = {int(each.get("number")): each for each in root.find("fields")}
    numbers = {each.get("name"): number for number, each in fields.items()}
    components = {each.get("name"): each for each in root.find("components")}

    def theirs(node):
        tags = {}
        for child in node:
            if child.tag == "component":
                tags |= theirs(components[child.get("name")])
            else:
                tags[numbers[child.get("name")]] = theirs(child) or None
        return tags

    def ours(layout):
        return {tag: inner and ours(inner) for tag, inner in layout.tags.items() if tag < 5000}

    for message in root.find("messages"):
        assert dictionary.MESSAGE_TYPE.fullmatch(message.get("msgtype"))
        if layout := dictionary.BODIES.get(message.get("msgtype")):
            assert ours(layout) == theirs(message)
            needed = (each for each in message.findall("field") if each.get("required") == "Y")
            from_components = {38, 55, 146, 267}
            assert set(layout.required) - from_components == {
                numbers[f.get("name")] for f in needed
            }
    assert {8: None, 9: None, 35: None} | ours(dictionary.HEADER) == theirs(root.find("header"))
    assert dictionary.DEFINED - {8013} == fields.keys()
    assert set(DATA_AFTER.values()) == {n for n, f in fields.items() if f.get("type") == "DATA"}
    for tag, values in dictionary.VALUES.items():
        assert values == {each.get("enum") for each in fields[tag]}


def test_the_manual_lists_every_message_and_tag():
    manual = (Path(__file__).parents[4] / "docs" / "fix.md").read_text("utf-8")
    assert [kind for kind in MsgType if f"(`{kind}`)" not in manual] == []
    assert [tag for tag in Tag if f"({tag})" not in manual] == []
