"""A venue is its file: the two for Bursa stay in step, and a new one needs no code."""

import re
import tomllib
from contextlib import closing
from dataclasses import fields, is_dataclass
from datetime import date, time
from pathlib import Path
from typing import get_args, get_type_hints

import pytest

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.units import moment_of
from exchange_core.rules.library import read_rulebook
from exchange_core.rules.rulebook import Rulebook
from exchange_core.scenarios.parser import parse_scenario
from exchange_core.scenarios.runner import run
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.service import startup
from exchange_core.simulation.crowd import Crowd

PAGE = (Path(__file__).parents[3] / "docs" / "rulebooks.md").read_text("utf-8")
SUNDAY = date(2026, 9, 6)
A_DAY = """venue harbour.toml date=2026-09-06
list PIER ref=20
account A B holds=PIER:1000
at 10:00
buy 15 PIER @ 20 account=A
expect rejected reason=bad_quantity
buy 10 PIER @ 22.25 account=A
expect rejected reason=outside_limits upper=22 rule="HBX rule 7"
buy 30 PIER @ 20.25 account=A id=b
sell 10 PIER @ 20.25 account=B
at 10:15
expect trade qty=10 price=20.25 buy_fee=0.20 sell_fee=0.41 settles=2026-09-07
sell 10 PIER @ market account=B
expect trade qty=10 price=20.25
at 11:00
expect expired id=b
expect closing_price price=20.25
at 2026-09-11 10:30
show market PIER
expect market state=CLOSE ref=20.25 lower=18.25 upper=22.25
"""


@pytest.fixture
def harbour(tmp_path):
    """The venue that the manual writes as its example."""
    path = tmp_path / "harbour.toml"
    path.write_text(re.findall(r"```toml\n([^`]+)", PAGE)[0], encoding="utf-8")
    return path


def test_a_fifth_venue_trades_a_day_from_its_file_alone(harbour):
    outcomes = run(parse_scenario(A_DAY, "a day", harbour.parent))
    assert [failure for outcome in outcomes for failure in outcome.failures] == []


def test_a_fifth_venue_opens_a_practice_market(harbour):
    path = harbour.with_suffix(".sqlite3")
    startup.create_practice(path, read_rulebook(str(harbour)), SUNDAY, history=1)
    with closing(JournaledExchange(SqliteJournal(path))) as market:
        crowd = Crowd(market.venue, market.apply, 1)
        market.run([crowd], moment_of(SUNDAY, time(11, 1)), fast_forward=True)
        assert (market.venue.session.day, market.venue.session.closed) == (SUNDAY, True)
        assert list(market.venue.securities) == ["PIER"]
        assert market.venue.securities["PIER"].statistics.volume > 0


def test_the_two_bursa_files_differ_only_in_name_ticks_and_passive_orders():
    old, new = (tomllib.loads(read_rulebook(venue)) for venue in ("bursa", "bursa-modern"))
    assert old.keys() == new.keys()
    differences = {
        f"{section}.{key}"
        for section in old
        if old[section] != new[section]
        for key in old[section] | new[section]
        if old[section].get(key) != new[section].get(key)
    }
    assert differences == {"venue.name", "ticks.table", "ticks.assumed", "dynamic_limits.passive"}


def keys_under(hint, prefix=""):
    for inner in get_args(hint):
        yield from keys_under(inner, prefix)
    if isinstance(hint, type) and is_dataclass(hint):
        hints = get_type_hints(hint)
        for name in (field.name for field in fields(hint)):
            key = prefix + name.rstrip("_")
            yield from list(keys_under(hints[name], f"{key}.")) or [key]


def test_the_manual_describes_every_key():
    everywhere = {"article", "assumed", "from", "above", "below", "up_to"}
    keys = {
        last if (last := key.rpartition(".")[2]) in everywhere else key
        for key in keys_under(Rulebook)
    }
    assert "fees.scales.table.buy" in keys
    assert sorted(key for key in keys if f"`{key}`" not in PAGE) == []
