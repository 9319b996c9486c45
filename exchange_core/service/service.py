"""The service that every connection and gateway talks to.

Most requests go to the sequencer. Slow ones that are not the venue's business, such as hashing a
password, are done on a thread of their own so that they delay no order.
"""

import logging
import threading
from collections import Counter
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import Any, Protocol

from exchange_core.auth.access_limits import AccessLimits
from exchange_core.auth.users import Users
from exchange_core.feeds.publisher import Subscription
from exchange_core.history.replay.replays import Replays
from exchange_core.history.worker import ArchiveWorker
from exchange_core.inputs import InputError
from exchange_core.messages.batches import AddUsers
from exchange_core.messages.classroom import ClassRequest, LessonQuery
from exchange_core.messages.commands import Command
from exchange_core.messages.constants import VIEWER
from exchange_core.messages.parties import Sender
from exchange_core.messages.queues import AuctionsQuery
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.replay import ReplayAsk, ReplaySeek
from exchange_core.messages.reports import ReportQuery
from exchange_core.messages.requests import (
    AddUser,
    ChangeUser,
    Reply,
    Request,
    RequestError,
    UsersQuery,
)
from exchange_core.sequencer.jobs import Done, as_future
from exchange_core.sequencer.sequencer import CLOSED, Sequencer
from exchange_core.service.user_admin import UserAdmin
from exchange_core.venue.ledger.emit import rejection

log = logging.getLogger(__name__)

_AUDITED = (AddUser, AddUsers, ChangeUser)  # refused unless the journal can record them


class ClassroomHandler(Protocol):
    """What the service needs of a classroom, which is in a higher layer."""

    def answer(self, sender: Sender, query: ClassRequest) -> Reply: ...

    def holds_back(self, sender: Sender, request: Request) -> bool:
        """Whether a student's request must be refused because the round is paused."""

    def join(self, code: str, typed: str, address: str, key: str = "") -> Sender: ...


class Service:
    """Routes each request to the sequencer, the archive, replays, user admin or the classroom."""

    def __init__(self, sequencer: Sequencer, users: Users | None = None) -> None:
        self.sequencer = sequencer
        self.users = users or Users(None)
        self.access_limits = AccessLimits(self.users)
        self.connections: Counter[str] = Counter()  # by user, kept by the gateways
        self.user_admin = UserAdmin(self.users, self.connections, lambda: self.sequencer)
        self.on_lead_lost: list[Callable[[], None]] = []
        self.classroom: ClassroomHandler | None = None
        self._subscriptions: set[Subscription] = set()
        self._switching = threading.Lock()
        self._archive_worker = ArchiveWorker(sequencer.market.journal)
        self._replays = Replays(sequencer.market.journal, self._attempt, self._archive_worker)
        self._admin_executor = ThreadPoolExecutor(1, "admin")
        self._admin_handlers: dict[type[Request], Callable[[Sender, Any], Reply]] = {
            UsersQuery: self.user_admin.list_users,
            AddUser: self.user_admin.add_user,
            AddUsers: self.user_admin.add_users,
            ChangeUser: self.user_admin.change_user,
        }

    def post(self, sender: Sender, request: Request, done: Done) -> None:
        """Send a request without waiting.

        `done` gets the reply or a RequestError, on any thread.
        """
        if self.classroom and self.classroom.holds_back(sender, request):
            done(self._refusal(sender, RefusalError(RejectTemplate.ROUND_PAUSED)))
        elif isinstance(request, Command):
            self.sequencer.post(sender, request, done)
        else:
            self._post_request(sender, request, done)

    def takes_bursts(self, sender: Sender) -> bool:
        """Whether this sender's commands may go straight to the sequencer, many to a job."""
        return self.classroom is None and sender.role is not VIEWER

    def submit(self, sender: Sender, request: Request) -> Future[Reply]:
        """Like `post`, but returns a future."""
        return as_future(partial(self.post, sender, request))

    def subscribe(self, subscription: Subscription) -> Future[Reply]:
        with self._switching:
            self._subscriptions.add(subscription)
            return self.sequencer.subscribe(subscription)

    def unsubscribe(self, subscription: Subscription) -> None:
        with self._switching:
            self._subscriptions.discard(subscription)
            self.sequencer.unsubscribe(subscription)

    def switch(self, sequencer: Sequencer) -> None:
        """Close the present venue and serve another. Readers stay connected and get a snapshot."""
        with self._switching:
            old, worker, replays = self.sequencer, self._archive_worker, self._replays
            self.sequencer = sequencer
            self._archive_worker = ArchiveWorker(sequencer.market.journal)
            self._replays = Replays(sequencer.market.journal, self._attempt, self._archive_worker)
            replays.close()
            worker.close()
            old.close(quietly=True)
            for subscription in self._subscriptions:
                sequencer.subscribe(subscription)

    def close(self) -> None:
        self._replays.close()
        self._archive_worker.close()
        self._admin_executor.shutdown()
        self.access_limits.logins.close()
        self.sequencer.close()
        self.users.close()

    def _post_request(self, sender: Sender, request: Request, done: Done) -> None:
        """Route a request that is not a command."""
        work = (
            self._ask_classroom
            if isinstance(request, ClassRequest)
            else self._admin_handlers.get(type(request))
        )
        if isinstance(request, ReportQuery):
            self._archive_worker.post(
                partial(self._attempt, self._archive_worker.report, sender, request), done
            )
        elif isinstance(request, AuctionsQuery):
            self._archive_worker.post(
                partial(self._attempt, self._archive_worker.auctions, sender, request), done
            )
        elif isinstance(request, ReplaySeek | ReplayAsk):
            self._replays.post(sender, request, done)
        elif work is None:
            self.sequencer.post(sender, request, done)
        elif not (sender.operates or isinstance(request, LessonQuery)):
            done(self._refusal(sender, RefusalError(RejectTemplate.OPERATIONS_ONLY)))
        elif isinstance(request, _AUDITED) and (cause := self.sequencer.not_trading):
            done(RequestError(cause))
        else:
            try:
                self._admin_executor.submit(lambda: done(self._attempt(work, sender, request)))
            except RuntimeError:
                done(RequestError(CLOSED))

    def _attempt(
        self, work: Callable[[Sender, Any], Reply], sender: Sender, request: Request
    ) -> Reply | RequestError:
        """Run a handler, and turn any exception into a refusal or a RequestError."""
        try:
            return work(sender, request)
        except InputError as error:
            return self._refusal(sender, RefusalError(RejectTemplate.BAD_VALUE, cause=str(error)))
        except RefusalError as refusal:
            return self._refusal(sender, refusal)
        except RequestError as error:
            return error
        except Exception as error:
            log.exception("A %s failed", type(request).__name__)
            return RequestError(f"The service could not answer: {error}")

    def _refusal(self, sender: Sender, refusal: RefusalError) -> Reply:
        return [rejection(self.sequencer.market.venue, refusal, Command(by=sender))]

    def _ask_classroom(self, sender: Sender, query: ClassRequest) -> Reply:
        if self.classroom is None:
            raise RefusalError(RejectTemplate.NO_CONTROL, feature="lesson")
        return self.classroom.answer(sender, query)
