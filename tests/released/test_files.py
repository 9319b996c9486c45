"""A release's rulebook file, lesson file, marked round and NATS records can still be read."""

import base64
import csv
import json
import zlib
from contextlib import closing

import msgspec
from click.testing import CliRunner

from exchange_core.cluster.fix_store import StoreChanges
from exchange_core.cluster.stream_records import FixChanges, join, topic_of
from terminal.cli.main import openbell
from terminal.connection.lessons import past_rounds, revisit
from tests.released.releases import assert_kept, read_json


def output_of(*arguments):
    done = CliRunner().invoke(openbell, list(map(str, arguments)), catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.stdout


def test_a_rulebook_file(release):
    assert "Mongolian Stock Exchange" in output_of("rules", "check", release / "rulebook.toml")


def test_a_lesson_file(release):
    output_of("lesson", "check", release / "lesson.toml")
    (marks,) = json.loads(output_of("lesson", "run", release / "lesson.toml", "--json"))["marks"]
    assert len(marks["done"]) == read_json(release / "class.json")["tasks"]


def test_a_round_keeps_its_marks_and_can_be_opened(release, copy):
    (journal,) = past_rounds(copy("class"))
    released = list(csv.DictReader(read_json(release / "class.json")["marks"]))
    assert_kept(released, list(csv.DictReader(output_of("lesson", "marks", journal).splitlines())))
    output_of("verify", journal)
    with closing(revisit(journal)) as user_session:
        assert list(user_session.trader.state.securities) == ["ABC", "XYZ"]


def test_the_records_of_a_nats_stream(release):
    """Each is decoded and encoded again, so that a field that is passed over shows as gone."""
    topics = set()
    for message in read_json(release / "stream.json"):
        assert message["part"] == "1/1"
        data = base64.b64decode(message["data"])
        record = join([data], "the fixture")
        stored = msgspec.msgpack.decode(zlib.decompress(data))
        assert_kept(stored, msgspec.msgpack.decode(msgspec.msgpack.encode(record)))
        assert topic_of(type(record)) == message["topic"]
        topics.add(message["topic"])
        if isinstance(record, FixChanges):
            changes = msgspec.json.decode(record.body, type=StoreChanges)
            assert_kept(json.loads(record.body), json.loads(msgspec.json.encode(changes)))
    assert topics == {"venue", "lease", "commit", "snapshot", "fix"}
