"""Halting, suspending and resuming trading (MSE art. 51 and 52)."""

from exchange_core.messages.commands import Halt, HaltAndClose, Resume, Suspend
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.states import State
from exchange_core.messages.units import moment_text
from exchange_core.venue.ledger import emit
from exchange_core.venue.model.security import Security
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import blocks
from exchange_core.venue.phases import auctions, trading_day

_MARKET = "The market"


def halt(venue: Venue, command: Halt) -> None:
    cause, ends = command.announcement or command.reason, command.until
    if ends is not None and ends <= venue.now:
        raise RefusalError(RejectTemplate.TIME_PAST, expire=moment_text(ends))
    if command.symbol is not None:
        security = venue.listed(command.symbol)
        if security.status.halted:
            raise RefusalError(RejectTemplate.ALREADY_HALTED, subject=security.symbol)
        emit.update_status(venue, security, halted=True, halt_ends=ends, cause=cause)
        return
    _check_open(venue)
    if venue.session.halted:
        raise RefusalError(RejectTemplate.ALREADY_HALTED, subject=_MARKET)
    emit.change_session(venue, halted=True, halt_ends=ends, reopens=None, cause=cause)
    for security in venue.securities.values():
        emit.update_status(venue, security)


def resume(venue: Venue, command: Resume) -> None:
    if command.symbol is not None:
        security = venue.listed(command.symbol)
        if not (security.status.halted or security.status.suspended):
            raise RefusalError(RejectTemplate.NOT_HALTED, subject=security.symbol)
        _lift(venue, security)
        return
    _check_open(venue)
    if not venue.session.halted:
        raise RefusalError(RejectTemplate.NOT_HALTED, subject=_MARKET)
    is_continuous = venue.session.scheduled is State.CONTINUOUS
    reopens = auctions.reopening_end(venue, venue.rules) if is_continuous else None
    emit.change_session(venue, halted=False, halt_ends=None, reopens=reopens, cause="")
    for security in venue.securities.values():
        if not (security.status.halted or security.status.suspended):
            _lift(venue, security)


def lift_timed_halts(venue: Venue) -> None:
    if (ends := venue.session.halt_ends) is not None and ends <= venue.now:
        resume(venue, Resume())
    for security in venue.securities.values():
        if (ends := security.status.halt_ends) is not None and ends <= venue.now:
            if security.status.suspended:  # that has no end of its own
                emit.update_status(venue, security, halted=False, halt_ends=None)
            else:
                _lift(venue, security)


def halt_and_close(venue: Venue, command: HaltAndClose) -> None:
    _check_open(venue)
    trading_day.close_early(venue, command.reason or venue.session.cause)


def suspend(venue: Venue, command: Suspend) -> None:
    security = venue.listed(command.symbol)
    if security.status.suspended:
        raise RefusalError(RejectTemplate.ALREADY_SUSPENDED, subject=security.symbol)
    emit.update_status(venue, security, suspended=True, cause=command.reason)


def _check_open(venue: Venue) -> None:
    if venue.session.closed:
        raise RefusalError(RejectTemplate.MARKET_CLOSED)


def _lift(venue: Venue, security: Security) -> None:
    """End a security's halt or suspension. Continuous trading restarts with a re-opening call."""
    call = security.status.call
    if venue.session.scheduled is State.CONTINUOUS and not venue.session.halted:
        auctions.expire_opening_orders(venue, security)  # the halt may have cut an extension short
        call = auctions.reopening_call(venue, security, auctions.HALT_LIFTED)
    emit.update_status(
        venue, security, halted=False, halt_ends=None, suspended=False, cause="", call=call
    )
    if security.status.state is State.TRADING_AT_LAST:
        auctions.cross_at_the_close(venue, security)
    blocks.match_waiting(venue, security)
