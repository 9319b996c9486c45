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
    """One command of a batch, under the field for its kind. Several items may share a row."""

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
        """The commands in this item. A well-formed item has exactly one."""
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
    """Applies every command or none. Returns each `row_refused`, then `batch_outcome`."""

    items: list[Item]
    reason: str = ""
    preview: bool = False  # only say what would be refused


class NewUser(Struct, omit_defaults=True):
    """One user to add, with the number of the row that it came from."""

    row: int
    user: str
    role: Role
    password: str
    firm: str = ""

    def __repr__(self) -> str:
        return f"NewUser({self.user!r})"


class AddUsers(ServiceRequest, tag="add_users"):
    """Adds every user or none. Returns each `row_refused`, then `batch_outcome`."""

    users: list[NewUser]
    reason: str = ""
    preview: bool = False


class RowRefused(View, tag="row_refused"):
    """Why one row of a batch was refused."""

    row: int
    text: str
    rule: str | None = None


class BatchOutcome(View, tag="batch_outcome"):
    """Ends the reply to a batch: whether it was applied, and how many rows were refused."""

    applied: bool
    refused: int  # rows
