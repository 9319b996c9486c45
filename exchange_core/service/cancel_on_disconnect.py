"""Cancel-on-disconnect, for both gateways and for a server that takes over from another."""

from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Protocol

from exchange_core.messages.commands import CancelOnDisconnect, Command
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.requests import Reply, RequestError
from exchange_core.sequencer.jobs import Done

SERVICE = Sender("service", Role.SUPERVISOR)


class DisconnectFlags(Protocol):
    """A durable record of who is connected with cancel-on-disconnect."""

    def cancel_on_disconnect_users(self) -> list[str]: ...

    def set_cancel_on_disconnect(self, user: str, is_on: bool) -> None: ...


class DisconnectMonitor:
    """Cancels a user's orders when their last connection with cancel-on-disconnect ends.

    A user's flag is set as they connect, and cleared only once the cancel is durable. So if the
    server dies in between, `recover` sends the cancel at the next start.

    It is for one thread. `post` sends a command to the venue, and `call_soon` brings a callback
    back from the venue's thread to that one.
    """

    def __init__(
        self,
        flags: DisconnectFlags,
        post: Callable[[Sender, Command, Done], None],
        call_soon: Callable[[Callable[[], None]], object],
    ) -> None:
        self._flags, self._post, self._call_soon = flags, post, call_soon
        self._connections: Counter[str] = Counter()

    def recover(self) -> None:
        """Cancel for the users whose connections ended with the last server."""
        for user in self._flags.cancel_on_disconnect_users():
            self._cancel(user)

    def connected(self, user: str) -> None:
        self._flags.set_cancel_on_disconnect(user, True)
        self._connections[user] += 1

    def disconnected(self, user: str) -> None:
        """Call it once for each `connected`, after that connection's last order was posted."""
        self._connections[user] -= 1
        if not self._connections[user]:
            self._cancel(user)

    def _cancel(self, user: str) -> None:
        def done(outcome: Reply | RequestError) -> None:
            if not isinstance(outcome, RequestError):
                self._call_soon(partial(self._clear_flag, user))

        self._post(SERVICE, CancelOnDisconnect(user), done)

    def _clear_flag(self, user: str) -> None:
        if not self._connections[user]:  # they may have connected again meanwhile
            self._flags.set_cancel_on_disconnect(user, False)
