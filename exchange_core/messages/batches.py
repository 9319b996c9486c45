"""Many changes in one request, which takes effect whole or not at all."""

from msgspec import Struct
from msgspec.structs import astuple

from exchange_core.messages import commands
from exchange_core.messages.parties import Role
from exchange_core.messages.requests import ServiceRequest
from exchange_core.messages.views import View

MAX_BASKET = 200  # commands in a trader's batch
MAX_NEW_USERS = 500  # each password takes a while to hash


class Item(Struct, omit_defaults=True):
    """A command, under the field for its kind. Several items may come from one row."""

    row: int
    listing: commands.ListSecurity | None = None
    account: commands.OpenAccount | None = None
    deposit: commands.Deposit | None = None
    self_trade: commands.SetSelfTrade | None = None
    holidays: commands.AddHolidays | None = None
    order: commands.EnterOrder | None = None

    @classmethod
    def of(cls, row: int, command: commands.Command) -> "Item":
        item = cls(row)
        setattr(item, _FIELDS[type(command)], command)
        return item

    def carried(self) -> list[commands.Command]:
        return [each for each in astuple(self) if isinstance(each, commands.Command)]


_FIELDS: dict[type[commands.Command], str] = {
    commands.ListSecurity: "listing",
    commands.OpenAccount: "account",
    commands.Deposit: "deposit",
    commands.SetSelfTrade: "self_trade",
    commands.AddHolidays: "holidays",
    commands.EnterOrder: "order",
}


class Batch(ServiceRequest, tag="batch"):
    """Applies every command or none. Answers with each `row_refused`, then `batch_outcome`."""

    items: list[Item]
    reason: str = ""
    preview: bool = False  # only say what would be refused


class NewUser(Struct, omit_defaults=True):
    row: int
    user: str
    role: Role
    password: str
    firm: str = ""

    def __repr__(self) -> str:
        return f"NewUser({self.user!r})"


class AddUsers(ServiceRequest, tag="add_users"):
    """Adds every user or none, and answers as `batch` does."""

    users: list[NewUser]
    reason: str = ""
    preview: bool = False


class RowRefused(View, tag="row_refused"):
    row: int
    text: str
    rule: str | None = None


class BatchOutcome(View, tag="batch_outcome"):
    applied: bool
    refused: int  # rows
