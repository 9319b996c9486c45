"""What waits for the venue's thread, and how its outcome comes back."""

from collections.abc import Callable
from concurrent.futures import Future

from msgspec import Struct

from exchange_core.messages.commands import Command
from exchange_core.messages.requests import Reply, RequestError

Done = Callable[[Reply | RequestError], None]  # called once, on any thread; it must not wait


class Job(Struct):
    work: Callable[[], Reply | RequestError | None]
    done: Done
    changes: bool  # whether it is a command; all others must see only what is durable
    size: int = 1  # in commands


class Burst(Struct):
    """Commands that one sender sent together. They share a job, and each has its own reply."""

    commands: list[Command]
    replies: list[Reply] = []  # to be read once its `done` is called with no error


def as_future(start: Callable[[Done], None]) -> Future[Reply]:
    future: Future[Reply] = Future()
    future.set_running_or_notify_cancel()  # once queued, a request cannot be called back

    def done(outcome: Reply | RequestError) -> None:
        if isinstance(outcome, RequestError):
            future.set_exception(outcome)
        else:
            future.set_result(outcome)

    start(done)
    return future
