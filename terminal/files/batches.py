"""Turns an imported table into one request, using the scenario readers to make its commands."""

from collections.abc import Iterator

from exchange_core.codec.decode import MAX_ITEMS, MAX_MESSAGE, decode_json, read_request
from exchange_core.inputs import InputError
from exchange_core.messages.batches import AddUsers, Batch, Item, NewUser
from exchange_core.messages.commands import Deposit, VenueConfig
from exchange_core.scenarios.parser import READERS
from exchange_core.scenarios.script import Script, Send
from exchange_core.scenarios.tokens import Line
from exchange_core.scenarios.verbs.setup import Draft
from terminal.connection.base import encode_request
from terminal.files.kinds import USERS, SheetKind
from terminal.files.reading import Reading
from terminal.files.records import Record

_ROOM_FOR_REASON = 4096  # bytes
TOO_MUCH = f"is more than one import takes ({MAX_ITEMS:,} commands or 1 MB of them); split it"


def request_for(reading: Reading, kind: SheetKind, config: VenueConfig) -> Batch | AddUsers:
    """The request that imports a table.

    A row that the API would not take gets a problem instead.
    """
    if len(reading.records) > MAX_ITEMS:
        raise InputError(TOO_MUCH)
    draft = Draft(Script(kind.name, config))
    items: list[Item] = []
    users: list[NewUser] = []
    for record in reading.records:
        try:
            made = list(_items(record, draft))
            if kind is USERS and record.lines:
                login = draft.script.logins.pop()
                user = NewUser(record.row, login.name, login.role, login.password, login.firm)
                _check(AddUsers([user]))
                users.append(user)
            else:
                _check(Batch(made))
                items += made
        except InputError as error:
            record.problems.append(str(error))
    request = AddUsers(users) if kind is USERS else Batch(items)
    if len(items) > MAX_ITEMS or len(encode_request(request)) > MAX_MESSAGE - _ROOM_FOR_REASON:
        raise InputError(TOO_MUCH)
    return request


def _items(record: Record, draft: Draft) -> Iterator[Item]:
    draft.symbols.update(record.held_rows)  # whether they are listed is for the venue to say
    for line in filter(None, map(Line.parse, record.lines)):
        action = READERS[line.verb](line, draft)
        assert isinstance(action, Send)
        for command in action.commands:
            row = record.held_rows[command.symbol] if isinstance(command, Deposit) else record.row
            yield Item.of(row, command)


def _check(request: Batch | AddUsers) -> None:
    """Raise InputError if the API's own decoder would refuse the request."""
    fields = decode_json(encode_request(request))
    read_request(fields.pop("request"), fields)
