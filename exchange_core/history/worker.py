"""The thread that reads stored days, so that a long report delays no order and no login."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cached_property

from exchange_core.history.archive import Archive
from exchange_core.history.past_auctions import PastAuctions
from exchange_core.history.reporter import Reporter
from exchange_core.journal.format import Journal
from exchange_core.messages.parties import Sender
from exchange_core.messages.queues import AuctionsQuery
from exchange_core.messages.reports import ReportQuery
from exchange_core.messages.requests import Reply, RequestError
from exchange_core.sequencer.jobs import Done
from exchange_core.sequencer.sequencer import CLOSED

MAX_WAITING = 64


class ArchiveWorker:
    """One thread with a bounded queue, and the archive that it reads."""

    def __init__(self, journal: Journal) -> None:
        self._journal = journal
        self._thread = ThreadPoolExecutor(1, "archive")
        self._slots = threading.Semaphore(MAX_WAITING)

    @cached_property
    def archive(self) -> Archive:
        """The archive, which only work posted to this worker may use."""
        return Archive(self._journal)

    def post(self, work: Callable[[], Reply | RequestError], done: Done) -> None:
        """Run `work` on the thread, and give `done` its result, or an error if it cannot run."""

        def finish(future: Future[Reply | RequestError]) -> None:
            self._slots.release()
            done(RequestError(CLOSED) if future.cancelled() else future.result())

        if not self._slots.acquire(blocking=False):
            done(RequestError("Too many reports are being made. Try again shortly."))
            return
        try:
            self._thread.submit(work).add_done_callback(finish)
        except RuntimeError:
            self._slots.release()
            done(RequestError(CLOSED))

    def report(self, sender: Sender, query: ReportQuery) -> Reply:
        return [self._reporter.page(sender, query)]

    def auctions(self, sender: Sender, query: AuctionsQuery) -> Reply:
        return self._auctions.of(sender, query)

    def close(self) -> None:
        self._thread.shutdown(cancel_futures=True)
        if "archive" in vars(self):
            self.archive.close()

    @cached_property
    def _auctions(self) -> PastAuctions:
        return PastAuctions(self.archive)

    @cached_property
    def _reporter(self) -> Reporter:
        return Reporter(self.archive)
