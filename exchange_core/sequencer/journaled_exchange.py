"""An exchange and its journal, kept in step."""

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
    """Applies commands, runs surveillance on their events, and commits them in groups.

    One thread at a time may use it.
    """

    def __init__(self, journal: Journal, start: recovery.Recovered | None = None) -> None:
        """Recover from the journal, unless `start` already holds the state at its end."""
        self.journal = journal
        self.exchange, self.recent_history, _ = start or recovery.recover(journal)
        self.venue = self.exchange.venue
        self.clock = journal.clock  # its speed and pause are saved with every commit
        self.on_commit: Callable[[list[Event]], None] = lambda events: None
        self.observers: list[Callable[[Command, list[Event]], None]] = []
        self.commit_seconds = 0.0
        self._entries: list[Entry] = []
        self._events: list[Event] = []  # of those entries
        self._surveilled = 0  # how many of them surveillance has read

    @property
    def has_unsaved(self) -> bool:
        return bool(self._entries)

    def apply(self, command: Command) -> list[Event]:
        """Advance to the command's time and apply it. Returns only the command's own events.

        Nobody may be shown them before the next `commit`.
        """
        self.advance(command.at)
        return self._record(replace(command, at=self.venue.now))

    def apply_now(self, command: Command, sender: Sender) -> list[Event]:
        """Apply a command as this sender's, now. Surveillance reads it later, with its group."""
        return self._record_without_surveillance(replace(command, at=self.venue.now, by=sender))

    def advance(self, to: Moment) -> None:
        """Move the clock to `to`, one phase at a time. Each new day causes a commit."""
        venue = self.venue
        if self._surveilled < len(self._events):
            self._run_surveillance()  # before the clock moves
        while venue.session.ends <= max(to, venue.now):  # a first day may open at midnight
            if venue.session.phase == len(venue.rules.schedule) - 1:
                self._start_next_day()
            else:
                self._record(Advance(at=venue.session.ends))
        if to > venue.now:
            self._record(Advance(at=to))

    def run(
        self, sources: Sequence[CommandSource], to: Moment, fast_forward: bool, seconds: float = 1e9
    ) -> bool:
        """Move the clock to `to`, letting each source act when due. False if `seconds` ran out."""
        deadline = monotonic() + seconds
        while True:
            waiting = [
                (due, n) for n, source in enumerate(sources) if (due := source.due()) is not None
            ]
            due, first = min(waiting, default=(to + 1, 0))
            if due > to:
                self.advance(to)
                return True
            self.advance(due)
            sources[first].act(fast_forward)
            if monotonic() > deadline:
                return False

    def commit(self) -> None:
        """Write what has been applied to the journal as one group, then call `on_commit`."""
        self._run_surveillance()
        entries, events = self._entries, self._events
        self._entries, self._events, self._surveilled = [], [], 0
        self.clock = replace(self.clock, now=self.venue.now)
        started = monotonic()
        self.journal.append(self.venue.session.day, entries, self.clock)
        self.commit_seconds += monotonic() - started
        self.recent_history.record(events)
        self.on_commit(events)

    def close(self) -> None:
        """Commit, save a checkpoint and close the journal."""
        try:
            self.commit()
            self.journal.save_checkpoint(self._checkpoint_state(), snapshot.FORMAT, None)
        finally:
            self.journal.close()

    def _start_next_day(self) -> None:
        """Start the next day in a group of its own, and save its checkpoint.

        So days never share a group, and a day's checkpoint holds no earlier day's finished order.
        If public holidays are missing, this only adds them, and the caller tries again.
        """
        venue = self.venue
        year = date_of(venue.session.ends).year
        if missing := sorted({year, year + 1} - venue.calendar.years):
            self._record(replace(public_holidays(venue.rules.calendar, missing), at=venue.now))
            if venue.session.closed:  # or else it was due at once, and has just started
                return  # the morning may have become a holiday
        else:
            self.commit()
            self._record(Advance(at=venue.session.ends))
        self.commit()
        self.journal.save_checkpoint(self._checkpoint_state(), snapshot.FORMAT, venue.session.day)

    def _record(self, command: Command) -> list[Event]:
        events = self._record_without_surveillance(command)
        self._run_surveillance()
        return events

    def _record_without_surveillance(self, command: Command) -> list[Event]:
        events = self.exchange.apply(command)
        # What market operations asked for is on record even if it changed nothing.
        if events or (command.by.operates and not isinstance(command, Advance)):
            self._entries.append((command, events))
            self._events += events
            for observer in self.observers:
                observer(command, events)
        return events

    def _run_surveillance(self) -> None:
        """Raise the alerts for unread events, in their group, so a crash keeps both or neither."""
        unread, self._surveilled = self._events[self._surveilled :], len(self._events)
        for detection in self.recent_history.watcher.read(unread):
            self._record(alerts.command_for(detection, self.venue.now))

    def _checkpoint_state(self) -> bytes:
        return recovery.save(self.exchange, self.recent_history)
