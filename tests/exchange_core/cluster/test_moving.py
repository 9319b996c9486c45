"""Moving, joining and leading, on real NATS nodes but in this process."""

import sys
from contextlib import ExitStack, closing, suppress
from datetime import date
from pathlib import Path

import pytest

from exchange_core.auth.users import Users
from exchange_core.cluster.address import read_address
from exchange_core.cluster.broker import Broker
from exchange_core.cluster.leader import Leader, StreamJournal
from exchange_core.cluster.moving import join, move_to_folder, move_to_stream
from exchange_core.cluster.replica import Replica
from exchange_core.cluster.stream import Stream
from exchange_core.cluster.stream_records import FixChanges, Lease
from exchange_core.cluster.writer import Writer
from exchange_core.inputs import InputError
from exchange_core.messages.commands import CancelOrder, VenueConfig
from exchange_core.messages.oversight import Note, Noted
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.requests import RequestError
from exchange_core.rules.library import read_rulebook
from exchange_core.scenarios.script import Script
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.service import startup
from exchange_core.service.data_folder import DataFolder
from tests.support.server import PASSWORD


@pytest.fixture
def stream(cluster):
    with closing(Broker(read_address(cluster.url))) as broker:
        yield Stream(broker)


@pytest.fixture
def folder(tmp_path):
    with ExitStack() as stack:
        yield lambda name: stack.enter_context(closing(DataFolder(tmp_path / name)))


@pytest.fixture(autouse=True)
def as_on_windows(monkeypatch):
    """Fail if an open file is renamed or deleted, as Windows would."""

    def only_if_closed(change):
        def checked(path, *arguments, **options):
            for descriptor in list(Path("/proc/self/fd").iterdir()):
                with suppress(OSError):
                    assert descriptor.readlink() != path, "it is still open"
            return change(path, *arguments, **options)

        return checked

    if sys.platform == "linux":
        monkeypatch.setattr(Path, "rename", only_if_closed(Path.rename))
        monkeypatch.setattr(Path, "unlink", only_if_closed(Path.unlink))


def make_venue(folder):
    script = Script("", VenueConfig(read_rulebook("mse"), date(2026, 9, 7)))
    return folder.new_market("mse", lambda draft: startup.create_served(draft, script))


def test_a_folder_with_a_venue_of_its_own_joins_nothing(stream, folder):
    own, new = folder("own"), folder("new")
    journal = make_venue(own)
    with pytest.raises(InputError, match="openbell move"):
        join(own, stream, lambda: make_venue(own))
    join(new, stream, lambda: make_venue(new))
    with pytest.raises(InputError, match="holds another venue"):
        join(own, stream, None)
    with pytest.raises(InputError, match="has a venue already"):
        move_to_stream(own, stream)
    assert own.markets() == [journal]


def test_a_name_that_is_used_again_brings_back_no_login(stream, folder):
    first, second, back = folder("first"), folder("second"), folder("back")
    make_venue(first)
    with closing(Users(first.path)) as users:
        users.add("gone", Role.SUPERVISOR, "", PASSWORD)
        users.add("sam", Role.SUPERVISOR, "", PASSWORD)
        ended = users.issue_token("sam", 3600)
    move_to_stream(first, stream)
    move_to_folder(first, stream)
    make_venue(second)
    with closing(Users(second.path)) as users:
        users.add("sam", Role.SUPERVISOR, "", PASSWORD)
        kept = users.issue_token("sam", 3600)
    move_to_stream(second, stream)
    move_to_folder(back, stream)
    with closing(Users(back.path)) as users:
        assert [each.user for each in users.list_users()] == ["sam"]
        assert users.valid({ended, kept}) == {kept}


def test_a_move_back_that_dies_once_the_stream_is_closed_can_be_run_again(
    stream, folder, monkeypatch
):
    home, back, finish = folder("home"), folder("back"), Writer.finish
    make_venue(home)
    move_to_stream(home, stream)

    def and_die(writer, *arguments):
        finish(writer, *arguments)
        raise KeyboardInterrupt

    monkeypatch.setattr(Writer, "finish", and_die)
    with pytest.raises(KeyboardInterrupt):
        move_to_folder(back, stream)
    with pytest.raises(InputError, match="has moved to"):
        move_to_folder(home, stream)
    _, journal = move_to_folder(back, stream)
    assert back.markets() == [journal]
    assert not startup.replica_marker(journal).exists()
    with pytest.raises(InputError, match="has moved to"):
        move_to_folder(back, stream)


def test_a_move_that_reads_back_otherwise_leaves_the_folder_as_it_was(stream, folder, monkeypatch):
    home, write = folder("home"), Writer.write
    journal = make_venue(home)

    def with_a_stray(writer, record):
        write(writer, FixChanges(b'{"cursor": 0, "sessions": [], "steps": []}'))
        return write(writer, record)

    monkeypatch.setattr(Writer, "write", with_a_stray)
    with pytest.raises(InputError, match=r"does not give back.*journal is whole"):
        move_to_stream(home, stream)
    assert (home.markets(), stream.venue()) == ([journal], None)


def test_a_change_to_a_user_is_noted_even_if_the_lease_has_just_lapsed(stream, folder):
    """The change itself is made first, so it would be untrue that nothing was done."""
    home, sam = folder("home"), Sender("sam", Role.SUPERVISOR)
    join(home, stream, lambda: make_venue(home))
    lapsed = Writer(stream, stream.end(), Lease("a test", 0))
    with (
        closing(Replica(*home.markets())) as replica,
        closing(Leader(JournaledExchange(StreamJournal(replica, lapsed)), [], lapsed)) as leader,
    ):
        with pytest.raises(RequestError, match="Nothing was done"):
            leader.submit(sam, CancelOrder(order_id=1)).result()
        (noted,) = leader.submit(sam, Note("Disabled the user alder", "a test")).result()
    assert isinstance(noted, Noted)
