"""Lists, adds and changes users."""

from collections.abc import Callable

from exchange_core.auth.users import Users, check_login, check_password
from exchange_core.inputs import InputError
from exchange_core.messages.batches import (
    MAX_NEW_USERS,
    AddUsers,
    RowRefused,
)
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.requests import Reply
from exchange_core.sequencer.batches import (
    _answer,
)
from exchange_core.venue.model.state import Venue


def add_users(
    users: Users, venue: Venue, request: AddUsers, record: Callable[[str], None]
) -> Reply:
    if len(request.users) > MAX_NEW_USERS:
        raise InputError(f"At most {MAX_NEW_USERS} users are added at once")
    taken, refused = {each.user for each in users.everyone()}, []
    for new in request.users:
        try:
            check_login(new.user, new.role, new.firm)
            check_password(new.password)
            if new.firm:
                venue.firm(new.firm)
            if new.user in taken:
                raise RefusalError(RejectTemplate.EXISTS, name=new.user)
        except (InputError, RefusalError) as error:
            refused.append(RowRefused(new.row, str(error)))
        taken.add(new.user)
    if refused or request.preview:
        return _answer(refused, applied=False)
    users.add_all([(new.user, new.role, new.firm, new.password) for new in request.users])
    for new in request.users:
        firm = f" of {new.firm}" if new.firm else ""
        record(f"Added the user {new.user}, a {new.role}{firm}")
    return _answer([], applied=True)
