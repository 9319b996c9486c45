"""The queue of work for the venue's thread, and how each outcome is returned."""

import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress

from msgspec import Struct

from exchange_core.messages.commands import CancelOnDisconnect, Command
from exchange_core.messages.oversight import Note
from exchange_core.messages.requests import Reply, Request, RequestError

Done = Callable[[Reply | RequestError], None]  # called once, on any thread; it must not wait


class Job(Struct):
    """One piece of work for the venue's thread, and the callback for its outcome."""

    work: Callable[[], Reply | RequestError | None]
    done: Done
    changes: bool  # whether it is a command; all others must see only what is durable
    size: int = 1  # in commands
    is_essential: bool = False  # never refused because the venue is busy or paused


class Burst(Struct):
    """Commands that one sender sent together. They share a job, and each has its own reply."""

    commands: list[Command]
    replies: list[Reply] = []  # to be read once its `done` is called with no error


class JobQueue:
    """The jobs that wait for the venue's thread. Any thread may add to it."""

    def __init__(self) -> None:
        self.size = 0  # in commands
        self.closed_because: str | None = None
        self._jobs: queue.SimpleQueue[Job | None] = queue.SimpleQueue()  # None marks the end
        self._lock = threading.Lock()

    def put(self, job: Job) -> None:
        """Add a job. If the queue is closed, the job is answered with the cause instead."""
        with self._lock:
            if self.closed_because is None:
                self._jobs.put(job)
                self.size += job.size
                return
        job.done(RequestError(self.closed_because))

    def take(self, most: int, seconds: float) -> tuple[list[Job], bool]:
        """Wait for a job, and take it with those behind it until they hold `most` commands.

        Also says whether more can follow, which is false once a closed queue has been emptied.
        """
        taken: list[Job] = []
        size, has_more = 0, True
        with suppress(queue.Empty):
            while size < most:
                job = self._jobs.get_nowait() if taken else self._jobs.get(timeout=seconds)
                if job is None:
                    has_more = False
                    break
                taken.append(job)
                size += job.size
        with self._lock:
            self.size -= size
        return taken, has_more

    def remove(self, is_unwanted: Callable[[Job], bool]) -> list[Job]:
        """Take these jobs out, and keep the others in order. Call it from the thread that takes."""
        removed = []
        with self._lock:
            for _ in range(self._jobs.qsize()):
                job = self._jobs.get_nowait()
                if job is not None and is_unwanted(job):
                    removed.append(job)
                    self.size -= job.size
                else:
                    self._jobs.put(job)
        return removed

    def close(self, cause: str) -> None:
        """Refuse later jobs. Those already queued can still be taken."""
        with self._lock:
            self.closed_because = self.closed_because or cause
            self._jobs.put(None)


def is_essential(request: Request | Burst) -> bool:
    """Whether a request must be carried out however late. Nobody would send it a second time."""
    return isinstance(request, CancelOnDisconnect | Note)


def as_future(start: Callable[[Done], None]) -> Future[Reply]:
    """Turn a callback-style request into a future. `start` is called with the callback."""
    future: Future[Reply] = Future()
    future.set_running_or_notify_cancel()  # once queued, a request cannot be called back

    def done(outcome: Reply | RequestError) -> None:
        if isinstance(outcome, RequestError):
            future.set_exception(outcome)
        else:
            future.set_result(outcome)

    start(done)
    return future
