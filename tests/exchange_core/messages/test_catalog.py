"""A new command, event or query fails here until every table that needs it has it."""

from typing import get_args

import pytest

from exchange_core import messages
from exchange_core.codec.shapes import shapes_of
from exchange_core.feeds.visibility import VISIBILITY
from exchange_core.messages import events, requests
from exchange_core.messages.catalog import COMMANDS, EVENTS, REQUESTS
from exchange_core.venue import exchange
from exchange_core.venue.ledger.post import WRITERS, post
from tests.support.markets import new_market


def test_each_command_has_one_handler():
    handled = [*exchange._FOR_ANYONE, *exchange._FOR_OPERATIONS]
    assert sorted(handled, key=str) == sorted(COMMANDS.values(), key=str)


def test_each_event_has_a_writer_in_the_ledger():
    assert {*WRITERS, *get_args(events.OrderEvent)} == set(EVENTS.values())


def test_the_ledger_refuses_an_event_that_it_does_not_know():
    venue = new_market().venue
    venue.events = []
    with pytest.raises(TypeError, match="no writer for Event"):
        post(venue, events.Event(0))
    assert venue.events == []


def test_each_event_says_who_may_see_it():
    assert set(VISIBILITY) == set(EVENTS.values())


def test_no_request_that_changes_anything_is_a_query():
    others = (requests.Query, messages.Command)
    assert {tag for tag, kind in REQUESTS.items() if not issubclass(kind, others)} == {
        *("batch", "clock", "add_user", "add_users", "change_user"),
        *("start_lesson", "open_door", "release_name", "adjust_traders", "send_news"),
    }


def types_in(kind):
    """A message's class, and those of its fields, however deeply they are nested."""
    yield kind
    for shape in shapes_of(kind).values():
        while shape.item:
            yield from get_args(shape.plain)[:1]  # a dictionary's keys
            shape = shape.item
        yield from types_in(shape.struct) if shape.struct else [shape.plain]


def test_the_package_exports_each_command_and_event_with_the_types_of_their_fields():
    used = {each for kind in (*COMMANDS.values(), *EVENTS.values()) for each in types_in(kind)}
    ours = {each for each in used if each.__module__.startswith("exchange_core")}
    assert ours - {getattr(messages, name) for name in messages.__all__} == set()
