"""Keeps a panel supplied with the answer to a query, for what no feed carries."""

from collections.abc import Callable
from time import monotonic

from exchange_core.messages.requests import Query, Reply
from ui.framework.context import WorkspaceContext

SECONDS = 2.0


class Poll:
    """Repeats a query every few seconds, and at once when the query changes.

    Call `tick` on each frame in which the panel is seen. Only one query is in flight at a time.
    """

    def __init__(
        self,
        context: WorkspaceContext,
        make_query: Callable[[], Query],
        on_reply: Callable[[Reply], None],
        seconds: float = SECONDS,
    ) -> None:
        self._context, self._make_query, self._on_reply, self._seconds = (
            context,
            make_query,
            on_reply,
            seconds,
        )
        self._asked: Query | None = None
        self._answered_at: float | None = 0.0  # None while waiting

    def expire(self) -> None:
        """Ask again at the next `tick`, without waiting for the interval."""
        self._asked = None

    def tick(self) -> None:
        if self._answered_at is None or self._context.state.stale:
            return
        query = self._make_query()
        if query != self._asked or monotonic() - self._answered_at > self._seconds:
            self._asked, self._answered_at = query, None
            self._context.send(query, self._answered)

    def _answered(self, reply: Reply) -> None:
        self._answered_at = monotonic()
        self._on_reply(reply)
