"""A user's cancel-on-disconnect flag survives a crash, and only a durable cancel clears it."""

import pytest

from exchange_core.auth.users import Users
from exchange_core.messages import Role
from exchange_core.messages.requests import RequestError
from exchange_core.service.cancel_on_disconnect import DisconnectMonitor


@pytest.fixture
def users():
    store = Users(None)
    store.add("alder", Role.TRADER, "ALDER", "a password")
    yield store
    store.close()


def new_monitor(users):
    """A monitor, and the list of the cancels that it posts, each as (user, callback)."""
    posted = []

    def post(sender, command, done):
        posted.append((command.user, done))

    return DisconnectMonitor(users, post, lambda callback: callback()), posted


def test_only_the_last_connection_cancels_and_the_flag_waits_for_the_answer(users):
    monitor, posted = new_monitor(users)
    monitor.connected("alder")
    monitor.connected("alder")
    monitor.disconnected("alder")
    assert posted == []
    monitor.disconnected("alder")
    [(user, done)] = posted
    assert (user, users.cancel_on_disconnect_users()) == ("alder", ["alder"])
    done([])
    assert users.cancel_on_disconnect_users() == []


def test_a_cancel_that_failed_is_sent_again_at_the_next_start(users):
    monitor, posted = new_monitor(users)
    monitor.connected("alder")
    monitor.disconnected("alder")
    posted[0][1](RequestError("The venue has stopped"))
    monitor, posted = new_monitor(users)
    monitor.recover()
    assert [user for user, _ in posted] == ["alder"]


def test_a_late_answer_leaves_the_flag_of_a_new_connection(users):
    monitor, posted = new_monitor(users)
    monitor.connected("alder")
    monitor.disconnected("alder")
    monitor.connected("alder")
    posted[0][1]([])
    assert users.cancel_on_disconnect_users() == ["alder"]
