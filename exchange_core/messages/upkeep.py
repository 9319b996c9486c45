"""Commands and events that change a running venue's timetable, listings and balances."""

from datetime import date, time
from typing import Annotated

from exchange_core.messages.commands import Command
from exchange_core.messages.events import Event
from exchange_core.messages.listing import CorporateAction, Listing
from exchange_core.messages.units import INLINE, Money


class SetHours(Command, tag="hours"):
    """Sets when each phase starts on one day (MSE art. 14.2).

    A phase that has begun cannot move.
    """

    starts: list[time]
    day: date | None = None  # today
    reason: str = ""


class HoursChanged(Event, tag="hours"):
    """The start times of one day's phases changed."""

    day: date
    starts: list[time]


class MoveCall(Command, tag="move_call"):
    """Extends a running call, or with no minutes ends it now."""

    symbol: str | None = None  # None for the market's scheduled call
    minutes: int = 0
    reason: str = ""


class RemoveHoliday(Command, tag="remove_holiday"):
    """Makes a coming holiday an ordinary day."""

    day: date
    reason: str = ""


class HolidayRemoved(Event, tag="holiday_removed"):
    """A holiday was removed from the calendar."""

    day: date


class Delist(Command, tag="delist"):
    """Delists a security, and cancels its open orders. `ListSecurity` relists it."""

    symbol: str
    reason: str = ""


class ChangeListing(Command, tag="change_listing"):
    """Replaces a security's reference data, except `ref`, `last` and `ipo`.

    Orders that no longer fit its tick or lot are cancelled.
    """

    listing: Annotated[Listing, INLINE]
    reason: str = ""


class ListingChanged(Event, tag="listing_changed"):
    """A security's reference data changed."""

    listing: Annotated[Listing, INLINE]


class WithdrawAction(Command, tag="withdraw_action"):
    """Withdraws an announced corporate action before its ex-date."""

    symbol: str
    action: Annotated[CorporateAction, INLINE]
    reason: str = ""


class Withdraw(Command, tag="withdraw"):
    """Takes shares out of an account, if no open order or coming settlement needs them."""

    account: str
    symbol: str
    qty: int
    reason: str = ""


class MoveCash(Command, tag="cash"):
    """Pays cash into an account, or withdraws it if `amount` is negative."""

    account: str
    amount: Money  # below zero for a withdrawal
    reason: str = ""


class CashMoved(Event, tag="cash_moved"):
    """Cash was paid into an account, or withdrawn if `amount` is negative."""

    account: str
    amount: Money
