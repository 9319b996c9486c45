"""Who sends commands, and whose accounts they trade for."""

from enum import StrEnum

from msgspec import Struct


class Role(StrEnum):
    TRADER = "trader"
    SUPERVISOR = "supervisor"
    INSTRUCTOR = "instructor"
    VIEWER = "viewer"


_TRADER = Role.TRADER  # as in `members`
OPERATORS = frozenset({Role.SUPERVISOR, Role.INSTRUCTOR})


class Sender(Struct, frozen=True, array_like=True, gc=False):
    """The service vouches for a sender; the venue takes its word."""

    user: str
    role: Role
    firm: str = ""

    @classmethod
    def trader(cls, firm: str) -> "Sender":
        """The trader that every firm comes with."""
        return cls(firm, Role.TRADER, firm)

    @property
    def operates(self) -> bool:
        """Whether this sender acts as market operations."""
        return self.role in OPERATORS

    def may_see(self, firm: str) -> bool:
        return self.firm == firm if self.role is _TRADER else self.role in OPERATORS


OPERATIONS = Sender("ops", Role.SUPERVISOR)
NOBODY = Sender("", Role.VIEWER)


class AccountKind(StrEnum):
    CUSTOMER = "customer"
    OWN = "own"


class Owner(Struct, frozen=True, omit_defaults=True, gc=False):
    """Who stands behind an account: the details that go with each of its orders (CSX art. 9)."""

    firm: str
    kind: AccountKind = AccountKind.CUSTOMER
    foreign: bool = False
    investor_id: str | None = None
    investor_class: str | None = None
    nationality: str | None = None


class SelfTrade(StrEnum):
    """What happens when an account's order would meet another of its own."""

    ALLOW = "allow"
    CANCEL_RESTING = "cancel_resting"
    CANCEL_INCOMING = "cancel_incoming"
