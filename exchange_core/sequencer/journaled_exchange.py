"""An exchange and its journal, kept in step. One thread at a time may use it."""

from collections.abc import Callable, Sequence
from time import monotonic

from msgspec.structs import replace

from exchange_core.feeds import alerts
from exchange_core.journal.format import Entry, Journal
from exchange_core.messages.commands import Advance, Command
from exchange_core.messages.events import Event
from exchange_core.messages.parties import Sender
from exchange_core.messages.units import Moment, date_of
from exchange_core.rules.library import public_holidays
from exchange_core.scenarios.command_source import CommandSource
from exchange_core.sequencer import recovery
from exchange_core.venue.ledger import snapshot


class JournaledExchange:
    def __init__(self, journal: Journal, start: recovery.Recovered | None = None) -> None:
        """`start` is the state at the journal's end, if that is at hand already."""
        self.journal = journal
        self.exchange, self.recent_history, _ = start or recovery.recover(journal)
        self.venue = self.exchange.venue
        self.clock = journal.clock  # its speed and pause are saved with every commit
        self.on_commit: Callable[[list[Event]], None] = lambda events: None
        self.observers: list[Callable[[Command, list[Event]], None]] = []
        self.commit_seconds = 0.0
        self._entries: list[Entry] = []
        self._events: list[Event] = []  # of those entries
        self._watched = 0  # how many of them surveillance has read

    @property
    def has_unsaved(self) -> bool:
        return bool(self._entries)

    def apply(self, command: Command) -> list[Event]:
        """The command's own events. Nobody may be shown them before the next `commit`."""
        self.advance(command.at)
        return self._record(replace(command, at=self.venue.now))

    def apply_now(self, command: Command, sender: Sender) -> list[Event]:
        """Stamps it with the present and this sender. Surveillance reads it with its group."""
        return self._record_unwatched(replace(command, at=self.venue.now, by=sender))

    def advance(self, to: Moment) -> None:
        venue = self.venue
        if self._watched < len(self._events):
            self._watch()  # before the clock moves
        while venue.session.ends <= to:
            if venue.session.phase == len(venue.rules.schedule) - 1:
                self._cross_night()
            else:
                self._record(Advance(at=venue.session.ends))
        if to > venue.now:
            self._record(Advance(at=to))

    def run(
        self, flows: Sequence[CommandSource], to: Moment, fast_forward: bool, seconds: float = 1e9
    ) -> bool:
        """Move the clock, letting each flow act in turn. False if the time allowed ran out."""
        deadline = monotonic() + seconds
        while True:
            waiting = [(due, n) for n, flow in enumerate(flows) if (due := flow.due()) is not None]
            due, first = min(waiting, default=(to + 1, 0))
            if due > to:
                self.advance(to)
                return True
            self.advance(due)
            flows[first].act(fast_forward)
            if monotonic() > deadline:
                return False

    def commit(self) -> None:
        self._watch()
        entries, events = self._entries, self._events
        self._entries, self._events, self._watched = [], [], 0
        self.clock = replace(self.clock, now=self.venue.now)
        started = monotonic()
        self.journal.append(self.venue.session.day, entries, self.clock)
        self.commit_seconds += monotonic() - started
        self.recent_history.note(events)
        self.on_commit(events)

    def close(self) -> None:
        try:
            self.commit()
            self.journal.save_checkpoint(self._state(), snapshot.FORMAT, None)
        finally:
            self.journal.close()

    def _cross_night(self) -> None:
        """Days never share a group, and each starts with a checkpoint that holds no ended order."""
        venue = self.venue
        year = date_of(venue.session.ends).year
        if missing := sorted({year, year + 1} - venue.calendar.years):
            self._record(replace(public_holidays(venue.rules.calendar, missing), at=venue.now))
            return  # the morning may have become a holiday
        self.commit()
        self._record(Advance(at=venue.session.ends))
        self.commit()
        self.journal.save_checkpoint(self._state(), snapshot.FORMAT, venue.session.day)

    def _record(self, command: Command) -> list[Event]:
        events = self._record_unwatched(command)
        self._watch()
        return events

    def _record_unwatched(self, command: Command) -> list[Event]:
        events = self.exchange.apply(command)
        # What market operations asked for is on record even if it changed nothing.
        if events or (command.by.operates and not isinstance(command, Advance)):
            self._entries.append((command, events))
            self._events += events
            for observer in self.observers:
                observer(command, events)
        return events

    def _watch(self) -> None:
        """An alert shares a group with its cause, so a crash keeps both or neither."""
        unread, self._watched = self._events[self._watched :], len(self._events)
        for report in self.recent_history.watcher.read(unread):
            self._record(alerts.command_for(report, self.venue.now))

    def _state(self) -> bytes:
        return recovery.save(self.exchange, self.recent_history)
