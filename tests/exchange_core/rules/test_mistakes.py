"""A mistake in a rulebook file names its key and its cause."""

import re
from random import Random

import pytest

from exchange_core.inputs import InputError
from exchange_core.messages.commands import VenueConfig
from exchange_core.rules.library import read_rulebook, shipped_venues
from exchange_core.venue.exchange import Exchange
from tests.support.profiles import MONDAY

ODD_VALUES = [
    *('""', '"none"', '"x"', '"100%"', '"-1%"', '"25:00"', '"00:00"', '"a/../b"', '"\\u0000"'),
    *("0", "-1", "1.5", "1e400", "nan", "inf", "true", "9" * 30, "2026-09-07", "09:00:00"),
    *("[]", "[[]]", "[1]", '["none"]', "[{}]", "{}", "{ a = 1 }", '"HALT"', '"CLOSE"', '"utils"'),
]


def read(tmp_path, text):
    path = tmp_path / "own.toml"
    path.write_text(text, encoding="utf-8")
    return read_rulebook(str(path))


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("lot = 1", "lots = 1", "orders.lots: unknown key 'lots'; the nearest is 'lot'"),
        ("lot = 1", "lot = 0", "orders.lot: must be at least 1"),
        ("lot = 1", "lot = ", "is not valid TOML"),
        ("lot = 1", "lot = [1]", "orders.lot: must be a single value"),
        ("format = 1", "format = 2", "format: 2 needs a later release"),
        ('code = "MSE"', "", "venue.code: is missing"),
        ('code = "MSE"', 'code = " "', "venue.code: is empty"),
        ("Asia/Ulaanbaatar", "Asia/Ulanbatar", "venue.time_zone: unknown time zone"),
        ('country = "MN"', 'country = "ZZ"', "calendar.country: unknown country code"),
        ('country = "MN"', 'exchange = "XKLZ"', "calendar.exchange: unknown exchange code"),
        ('start = "10:00"', 'start = "09:10"', "phases[3].start: out of order"),
        ('"CONTINUOUS"', '"CONTINOUS"', "phases[3].state: unknown value"),
        ('static = "10%"', "static = 10", "breakers.static: '10' is not a percentage"),
        ("tick = 0.01", "tick = 0", "ticks.table[1].tick: must be at least"),
        ("from = 100_000_000,", "from = 200_000_000,", "fees.scales[5].table[2]: a gap"),
        ("from = 100_000_000,", "from = 90_000_000,", "fees.scales[5].table[2]: an overlap"),
        ('buy = "0.4%"', 'buy = "100%"', "table[1].buy: a fee must be below 100%"),
        ('market = ["DAY"', 'market = ["GTC"', "orders.market: a market order cannot outlast"),
        ('false\nstart = "12:55"', 'true\nstart = "14:00"', "closing_auction.start: must lie in"),
        ("HALT = { trader = [", 'HALT = { trader = ["trade", ', "permits.HALT.trader[1]: unknown"),
    ],
)
def test_a_mistake_names_its_key_and_cause(tmp_path, right, wrong, message):
    with pytest.raises(InputError, match=rf"own\.toml: .*{re.escape(message)}"):
        read(tmp_path, read_rulebook("mse").replace(right, wrong, 1))


def test_every_mistake_is_reported_at_once(tmp_path):
    text = read_rulebook("mse").replace("lot = 1", "lot = 0").replace("days = 2", "days = 99")
    with pytest.raises(InputError, match=r"orders\.lot: .*\n.*settlement\.days: "):
        read(tmp_path, text)


def damaged(text, random):
    lines = text.split("\n")
    settings = [number for number, line in enumerate(lines) if line and line[0] != "#"]
    for number in random.sample(settings, random.randint(1, 2)):
        values = list(re.finditer(r'(?<== )("[^"]*"|\[[^]]*]|\{[^}]*}|[\w.]+)', lines[number]))
        if values and random.random() < 0.8:
            start, end = random.choice(values).span()
            lines[number] = lines[number][:start] + random.choice(ODD_VALUES) + lines[number][end:]
        else:
            lines[number] = random.choice(["", lines[random.choice(settings)]])
    return "\n".join(lines)


@pytest.mark.parametrize("venue", shipped_venues())
def test_a_damaged_file_is_refused_with_its_place_or_makes_a_venue(tmp_path, venue):
    text, random, messages = read_rulebook(venue), Random(venue), []
    for _ in range(300):
        try:
            Exchange(VenueConfig(read(tmp_path, damaged(text, random)), MONDAY))
        except InputError as error:
            messages += str(error).split("\n")
    assert len(messages) > 150
    placed = re.compile(r"own\.toml: (is not valid TOML: .*\(at |[\w.\[\]]+: \S)")
    assert [message for message in messages if not placed.search(message)] == []
