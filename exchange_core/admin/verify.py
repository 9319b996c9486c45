"""Checks a journal for damage, and replays the commands that this release wrote."""

from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import msgspec

from exchange_core import __version__
from exchange_core.codec.encode import to_wire
from exchange_core.journal.format import Group, JournalError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.catalog import tag_of
from exchange_core.sequencer import recovery
from exchange_core.venue.exchange import Exchange
from exchange_core.venue.ledger.restore import apply_events


class Verified(NamedTuple):
    """The counts from a journal that has passed verification."""

    groups: int
    replayed: int  # commands that this release wrote, and has now replayed
    restored: int  # commands of other releases, whose events were taken as they are


def verify(path: Path) -> Verified:
    """Verify a journal. Raises JournalError at the first damage or difference."""
    with closing(SqliteJournal(path)) as journal:
        if faults := journal.integrity():
            raise JournalError(f"{path}: is damaged: {' '.join(faults[0].split())}")
        exchange = Exchange(journal.config)
        groups = replayed = restored = 0
        for group in journal.groups():
            groups += 1
            if group.release == __version__:
                replayed += len(group.entries)
                _replay(exchange, group, path)
            else:
                restored += len(group.entries)
                for _, stored in group.entries:
                    apply_events(exchange.venue, stored)
        return Verified(groups, replayed, restored)


def _replay(exchange: Exchange, group: Group, path: Path) -> None:
    """Apply a group's commands, and raise JournalError if the events differ from the stored."""
    for number, (command, stored) in enumerate(group.entries, 1):
        events = exchange.apply(command)
        if recovery.agree(events, stored):
            continue
        pairs = enumerate(zip(events, stored, strict=False))
        first = next(
            (n for n, (a, b) in pairs if not recovery.agree([a], [b])),
            min(len(events), len(stored)),
        )
        was, now = (
            msgspec.json.encode(to_wire(each[first])).decode() if first < len(each) else "nothing"
            for each in (stored, events)
        )
        place = (
            f"group {group.number}, command {number} ({tag_of(type(command))}), event {first + 1}"
        )
        raise JournalError(f"{path}: differs at {place}\n  stored:   {was}\n  replayed: {now}")
