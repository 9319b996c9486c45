"""Handles the requests that list, add and change users."""

import secrets
from collections import Counter
from collections.abc import Callable

from msgspec.structs import replace

from exchange_core.auth.users import Users, check_login, check_password
from exchange_core.inputs import InputError
from exchange_core.messages.batches import MAX_NEW_USERS, AddUsers, NewUser, RowRefused
from exchange_core.messages.oversight import Note
from exchange_core.messages.parties import Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.requests import AddUser, ChangeUser, Reply
from exchange_core.sequencer.batches import batch_reply
from exchange_core.sequencer.sequencer import Sequencer


class UserAdmin:
    """Changes the user store, and notes each change in the journal for the audit trail.

    Its methods hash passwords and wait for the journal, so never call them on the venue's thread.
    """

    def __init__(
        self, users: Users, connections: Counter[str], sequencer: Callable[[], Sequencer]
    ) -> None:
        """`sequencer` returns the present one, since a service can switch to another venue."""
        self._users, self._connections, self._sequencer = users, connections, sequencer
        self.on_logins_ended: list[Callable[[], None]] = []

    def list_users(self, sender: Sender, request: object) -> Reply:
        everyone = self._users.list_users()
        return [replace(each, connections=self._connections[each.user]) for each in everyone]

    def add_user(self, sender: Sender, request: AddUser) -> Reply:
        self._check_firm(request.firm)
        self._users.add(request.user, request.role, request.firm, check_password(request.password))
        self._audit(sender, _added(request), request.reason)
        return self.list_users(sender, request)

    def add_users(self, sender: Sender, request: AddUsers) -> Reply:
        """Add all of them, or none if any row is refused."""
        if len(request.users) > MAX_NEW_USERS:
            raise InputError(f"At most {MAX_NEW_USERS} users are added at once")
        refused = self._refused_rows(request.users)
        if refused or request.preview:
            return batch_reply(refused, applied=False)
        self._users.add_all([(new.user, new.role, new.firm, new.password) for new in request.users])
        for new in request.users:
            self._audit(sender, _added(new), request.reason)
        return batch_reply([], applied=True)

    def change_user(self, sender: Sender, request: ChangeUser) -> Reply:
        if request.password is not None:
            check_password(request.password)
        self._users.change(request.user, request.disabled, request.password)
        changes = {
            "disabled": request.disabled,
            "enabled": request.disabled is False,
            "gave a new password to": request.password is not None,
        }
        done = " and ".join(verb for verb, asked in changes.items() if asked) or "left unchanged"
        self._audit(sender, f"{done.capitalize()} the user {request.user}", request.reason)
        self._notify_gateways()
        return self.list_users(sender, request)

    def end_logins(self, user: str) -> None:
        """Log a user out everywhere, by giving them a password that nobody knows."""
        self._users.change(user, password=secrets.token_urlsafe())
        self._notify_gateways()

    def _refused_rows(self, rows: list[NewUser]) -> list[RowRefused]:
        taken, refused = {each.user for each in self._users.list_users()}, []
        for new in rows:
            try:
                check_login(new.user, new.role, new.firm)
                check_password(new.password)
                self._check_firm(new.firm)
                if new.user in taken:
                    raise RefusalError(RejectTemplate.EXISTS, name=new.user)
            except (InputError, RefusalError) as error:
                refused.append(RowRefused(new.row, str(error)))
            taken.add(new.user)
        return refused

    def _check_firm(self, firm: str) -> None:
        if firm:
            self._sequencer().market.venue.firm(firm)

    def _audit(self, sender: Sender, text: str, reason: str) -> None:
        """Write a note to the journal, and wait until it is durable."""
        self._sequencer().submit(sender, Note(text, reason)).result()

    def _notify_gateways(self) -> None:
        for listener in self.on_logins_ended:
            listener()


def _added(new: AddUser | NewUser) -> str:
    firm = f" of {new.firm}" if new.firm else ""
    return f"Added the user {new.user}, a {new.role}{firm}"
