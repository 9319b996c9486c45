"""Who sends commands, and whose accounts they trade for."""

from enum import StrEnum

from msgspec import Struct


class Role(StrEnum):
    """What a user may do. Supervisors and instructors act as market operations."""

    TRADER = "trader"
    SUPERVISOR = "supervisor"
    INSTRUCTOR = "instructor"
    VIEWER = "viewer"


_TRADER = Role.TRADER  # for speed, as in `constants`, which imports this module
OPERATORS = frozenset({Role.SUPERVISOR, Role.INSTRUCTOR})


class Sender(Struct, frozen=True, array_like=True, gc=False):
    """The user, role and firm behind a command. The service authenticates it, not the venue."""

    user: str
    role: Role
    firm: str = ""

    @classmethod
    def trader(cls, firm: str) -> "Sender":
        """The default trader of a firm, who has the firm's name."""
        return cls(firm, Role.TRADER, firm)

    @property
    def operates(self) -> bool:
        """Whether this sender acts as market operations."""
        return self.role in OPERATORS

    def may_see(self, firm: str) -> bool:
        """Whether this sender may see that firm's orders and accounts."""
        return self.firm == firm if self.role is _TRADER else self.role in OPERATORS


OPERATIONS = Sender("ops", Role.SUPERVISOR)
NOBODY = Sender("", Role.VIEWER)


class AccountKind(StrEnum):
    """Whether an account is a customer's or the firm's own."""

    CUSTOMER = "customer"
    OWN = "own"


class Owner(Struct, frozen=True, omit_defaults=True, gc=False):
    """An account's firm and investor details, which go with each of its orders (CSX art. 9)."""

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
