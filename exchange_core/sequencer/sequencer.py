"""The venue's one thread. It orders all requests, and shows nothing before it is durable."""

import logging
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from functools import partial
from typing import TypeVar

from msgspec.structs import replace

from exchange_core.feeds.publisher import FeedPublisher, Subscription
from exchange_core.feeds.queries import dispatch
from exchange_core.feeds.queries.orders import earlier_reply
from exchange_core.feeds.visibility import reply_to
from exchange_core.inputs import InputError
from exchange_core.journal.format import JournalError
from exchange_core.messages.batches import Batch
from exchange_core.messages.commands import Command, EnterOrder
from exchange_core.messages.constants import TRADER, VIEWER
from exchange_core.messages.oversight import Note
from exchange_core.messages.parties import Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.requests import Query, Reply, Request, RequestError, SteerClock
from exchange_core.messages.units import SECOND, Moment
from exchange_core.messages.views import Alarm
from exchange_core.scenarios.command_source import CommandSource
from exchange_core.sequencer.batches import Batches
from exchange_core.sequencer.clock import Clock, audit_text
from exchange_core.sequencer.jobs import Burst, Done, Job, JobQueue, as_future, is_essential
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.venue.ledger.emit import rejection

log = logging.getLogger(__name__)

MAX_WAITING = 10_000
MAX_GROUP = 500
TICK = 0.03  # seconds between looks at the clock
# Command sources run this many seconds at a stretch, then rest so that the window gets the GIL.
SOURCE_BUDGET = 0.012
REST = 0.006
CLOSED = "The venue has been closed"

Result = TypeVar("Result")


class Sequencer:
    """Runs a venue on its own thread: takes a group of jobs, applies it, commits, then replies.

    Any thread may send it requests. It trusts that they are well formed, which connections ensure
    with `codec.decode`.
    """

    def __init__(
        self,
        market: JournaledExchange,
        sources: Sequence[CommandSource] = (),
        until: Moment | None = None,
    ) -> None:
        """Start the thread. `sources` act as the clock moves, and the clock stops at `until`."""
        self._until = until
        self.market = market
        self._sources = list(sources)
        setting = replace(market.clock, now=market.venue.now)
        self._clock = Clock(setting, market.venue.rules.venue.time_zone)
        self._feeds = FeedPublisher(market)
        self._batches = Batches(market)
        market.on_commit = self._feeds.publish
        self._jobs = JobQueue()
        self._failure: str | None = None
        self._unanswered: list[Job] = []
        self._thread = threading.Thread(target=self._run, name="venue", daemon=True)
        self._thread.start()

    @property
    def stopped(self) -> str | None:
        """Why it takes no more requests, once it has failed or been closed."""
        return self._failure or self._jobs.closed_because

    @property
    def waiting(self) -> int:
        """How many requests are queued."""
        return self._jobs.size

    @property
    def not_serving(self) -> str | None:
        """Why a cluster's server is refusing even its readers, or None. Subclasses override it."""
        return None

    @property
    def not_trading(self) -> str | None:
        """Why commands cannot be carried out now, or None."""
        return self.stopped or self.not_serving

    def post(self, sender: Sender, request: Request | Burst, done: Done) -> None:
        """Queue a request without waiting. `done` gets the reply, or a RequestError."""
        if sender.firm and sender.role is not TRADER:
            sender = replace(sender, firm="")  # or that firm's traders would see its refusals
        size = len(request.commands) if isinstance(request, Burst) else 1
        essential = is_essential(request)
        if self.waiting + size > MAX_WAITING and not essential:
            done(RequestError("The venue is too busy"))
        elif isinstance(request, Burst):
            self._enqueue(Job(partial(self._apply_burst, sender, request), done, True, size))
        elif isinstance(request, Command) and sender.role is not VIEWER:
            self._enqueue(Job(partial(self._apply, sender, request), done, True, 1, essential))
        elif isinstance(request, Batch) and sender.role is not VIEWER:
            self._enqueue(Job(partial(self._batches.serve, sender, request), done, True))
        else:
            self._enqueue(Job(partial(self._answer, sender, request), done, False))

    def submit(self, sender: Sender, request: Request) -> Future[Reply]:
        """Like `post`, but returns a future."""
        return as_future(partial(self.post, sender, request))

    def call(self, work: Callable[[], Result]) -> Result:
        """Run `work` on the venue's thread, and return its result once its changes are durable."""
        outcome: Future[Result] = Future()

        def capture_outcome() -> None:
            try:
                outcome.set_result(work())
            except JournalError:
                raise
            except (InputError, RefusalError) as error:
                outcome.set_exception(error)

        as_future(lambda done: self._enqueue(Job(capture_outcome, done, True))).result()
        return outcome.result()

    def subscribe(self, subscription: Subscription) -> Future[Reply]:
        """Start a feed. The reader gets a snapshot, even if it was already subscribed."""
        return self._enqueue_read(lambda: self._feeds.subscribe(subscription, [self._clock.view]))

    def unsubscribe(self, subscription: Subscription) -> None:
        self._enqueue_read(lambda: self._feeds.unsubscribe(subscription))

    def close(self, quietly: bool = False) -> None:
        """Finish what was asked, save a checkpoint and release the journal."""
        if quietly:  # its readers go on to another venue
            self._enqueue_read(self._feeds.unsubscribe_all)
        self._jobs.close(CLOSED)
        self._thread.join()

    def refuse_queued_commands(self, cause: str) -> None:
        """Refuse the commands that still wait, unless essential. Call it on the venue's thread."""
        for job in self._jobs.remove(lambda job: job.changes and not job.is_essential):
            _deliver(job.done, RequestError(cause))

    def _enqueue_read(self, work: Callable[[], None]) -> Future[Reply]:
        """Queue work that changes nothing in the venue, to run after its group's commit."""
        return as_future(lambda done: self._enqueue(Job(work, done, False)))

    def _enqueue(self, job: Job) -> None:
        self._jobs.put(job)

    def _run(self) -> None:
        try:
            caught_up = open_for_more = True
            while open_for_more:
                wait = TICK if caught_up else REST
                self._unanswered, open_for_more = self._jobs.take(MAX_GROUP, wait)
                caught_up = self._move_clock()
                self._serve()
            self.market.close()
            self._feeds.announce(Alarm(CLOSED, stopped=True))
        except Exception as error:
            log.error("The venue stopped: %s", error, exc_info=not isinstance(error, JournalError))
            self._stop(f"The venue has stopped taking orders: {error}")

    def _move_clock(self) -> bool:
        """Advance the venue, letting the sources act. Returns whether it reached the clock."""
        clock = self._clock
        try:
            target = min(clock.target(), self._until or clock.target())
            reached = self.market.run(self._sources, target, clock.skipping, SOURCE_BUDGET)
        except JournalError:
            raise
        except InputError as error:  # a scenario line that makes sense only as it plays
            self._feeds.announce(Alarm(str(error)))
            return False
        if reached and clock.skipping:
            clock.reached()
            self.market.commit()
            self._feeds.announce(clock.view)
        return reached

    def _serve(self) -> None:
        """Apply the group's commands, commit, send their replies, then answer its queries."""
        market, jobs = self.market, self._unanswered
        replies = [(job.done, job.work()) for job in jobs if job.changes]
        ticked = market.venue.now // SECOND != market.journal.clock.now // SECOND
        if market.has_unsaved or ticked:
            market.commit()
        self._unanswered = [job for job in reversed(jobs) if not job.changes]
        for done, reply in replies:
            _deliver(done, reply or [])
        while self._unanswered:
            outcome = _run_query(self._unanswered[-1])
            _deliver(self._unanswered.pop().done, outcome)

    def _apply(self, sender: Sender, command: Command) -> Reply:
        return self._apply_all(sender, [command])[0]

    def _apply_burst(self, sender: Sender, burst: Burst) -> None:
        burst.replies = self._apply_all(sender, burst.commands)

    def _apply_all(self, sender: Sender, commands: list[Command]) -> list[Reply]:
        market, venue, replies = self.market, self.market.venue, []
        for command in commands:
            reply = None
            if type(command) is EnterOrder:
                reply = earlier_reply(venue, sender, command.terms)
            replies.append(reply or reply_to(sender, venue, market.apply_now(command, sender)))
        return replies

    def _answer(self, sender: Sender, request: Request) -> Reply:
        """Answer a query, steer the clock, or refuse a viewer's command."""
        venue = self.market.venue
        try:
            if isinstance(request, SteerClock):
                return self._steer(sender, request)
            if not isinstance(request, Query):  # a viewer's command, which is not journalled
                raise RefusalError(RejectTemplate.ONLY_WATCHING)
            return dispatch.answer(venue, sender, request)
        except RefusalError as refusal:
            return [rejection(venue, refusal, Command(by=sender))]

    def _steer(self, sender: Sender, request: SteerClock) -> Reply:
        if not sender.operates:
            raise RefusalError(RejectTemplate.OPERATIONS_ONLY)
        self._clock.steer(request, self.market.venue)
        self.market.apply_now(Note(audit_text(request), request.reason), sender)
        self.market.clock = self._clock.setting
        self.market.commit()
        self._feeds.announce(self._clock.view)
        return [self._clock.view]

    def _stop(self, cause: str) -> None:
        """Stop after a failure.

        Memory may be ahead of the journal, so nothing is saved or shown.
        """
        self._failure = cause
        self._jobs.close(cause)
        self._feeds.announce(Alarm(cause, stopped=True))
        for job in self._unanswered + self._jobs.remove(lambda job: True):
            _deliver(job.done, RequestError(cause))
        self.market.journal.close()


def _run_query(job: Job) -> Reply | RequestError:
    """Run a job that is not a command. Only a journal failure in it stops the venue."""
    try:
        return job.work() or []
    except JournalError:
        raise
    except Exception as error:
        log.exception("A query failed")
        return RequestError(f"The venue could not answer: {error}")


def _deliver(done: Done, outcome: Reply | RequestError) -> None:
    try:
        done(outcome)
    except Exception:
        log.exception("A reply could not be delivered")
