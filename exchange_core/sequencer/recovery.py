"""Rebuilds a venue from its journal, and encodes the checkpoints that make this quick."""

import logging
from collections.abc import Iterator
from typing import Any, NamedTuple

import msgspec

from exchange_core.feeds.recent_history import RecentHistory
from exchange_core.journal.format import Checkpoint, Group, Journal
from exchange_core.messages.events import Event
from exchange_core.venue.exchange import Exchange
from exchange_core.venue.ledger import snapshot
from exchange_core.venue.ledger.restore import apply_events

log = logging.getLogger(__name__)

_WORDING = frozenset({"basis", "cause", "facts", "note", "rule", "sentence", "text"})


class Recovered(NamedTuple):
    """A venue's state as of one group of its journal."""

    exchange: Exchange
    recent_history: RecentHistory
    after: int  # the last group that it includes


def save(exchange: Exchange, recent_history: RecentHistory) -> bytes:
    """The bytes of a checkpoint."""
    return msgspec.json.encode((snapshot.take(exchange.venue), recent_history))


def recover(journal: Journal) -> Recovered:
    """Apply the commands since the last checkpoint. If the events differ, the stored ones win."""
    exchange, recent_history, after = _from_checkpoint(journal)
    difference = _first_difference(journal, Recovered(exchange, recent_history, after))
    if difference:
        log.warning("%s; restoring from the stored events", difference)
        exchange, recent_history, after = _from_checkpoint(journal)
        for group in _groups_after(journal, Recovered(exchange, recent_history, after)):
            for _, stored in group.entries:
                apply_events(exchange.venue, stored)
                recent_history.record_stored(stored)
        journal.save_checkpoint(save(exchange, recent_history), snapshot.FORMAT, None)
    # The clock may have run on after the last event. Nothing fell due in that time.
    exchange.venue.now = max(exchange.venue.now, journal.clock.now)
    return Recovered(exchange, recent_history, journal.last_group)


def _first_difference(journal: Journal, start: Recovered) -> str | None:
    """Apply the stored commands to `start`. Returns where the events first differ, or None."""
    for group in _groups_after(journal, start):
        for number, (command, stored) in enumerate(group.entries, 1):
            events = start.exchange.apply(command)
            if not agree(events, stored):
                place = f"group {group.number}, command {number}"
                return f"{place}: release {group.release} decided otherwise"
            start.recent_history.record_stored(stored)
    return None


def _groups_after(journal: Journal, start: Recovered) -> Iterator[Group]:
    """Yield the later groups for the caller to apply, and checkpoint each day they open."""
    venue = start.exchange.venue
    for group in journal.groups(start.after):
        day = venue.session.day
        yield group
        if venue.session.day != day:
            opening = Checkpoint(group.number, save(start.exchange, start.recent_history))
            journal.remake_checkpoint(opening, snapshot.FORMAT, venue.session.day)


def agree(events: list[Event], stored: list[Event]) -> bool:
    """Whether two lists of events are the same but for wording, which a release may change."""
    return events == stored or _without_wording(msgspec.to_builtins(events)) == _without_wording(
        msgspec.to_builtins(stored)
    )


def _without_wording(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_wording(item) for key, item in value.items() if key not in _WORDING}
    return list(map(_without_wording, value)) if isinstance(value, list) else value


def _from_checkpoint(journal: Journal) -> Recovered:
    """The state at the newest readable checkpoint, or a new venue if there is none."""
    for after, state in journal.checkpoints(snapshot.FORMAT):
        try:
            saved, recent_history = msgspec.json.decode(
                state, type=tuple[snapshot.Snapshot, RecentHistory]
            )
            return Recovered(Exchange(journal.config, saved), recent_history, after)
        except (msgspec.DecodeError, LookupError) as error:
            log.warning("The checkpoint after group %d cannot be read: %s", after, error)
    return Recovered(Exchange(journal.config), RecentHistory(), 0)
