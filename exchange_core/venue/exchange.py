"""`Exchange`, the only entry point to a venue, and the table of each command's handler."""

from collections.abc import Callable
from typing import Any

from exchange_core.messages import classroom, commands, corrections, oversight, upkeep
from exchange_core.messages.alerts import RaiseAlert, ReviewAlert, SetThresholds
from exchange_core.messages.commands import Command, VenueConfig
from exchange_core.messages.events import Event
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.venue.ledger import emit, snapshot
from exchange_core.venue.model.state import Venue
from exchange_core.venue.operations import (
    accounts,
    alerts,
    calendar,
    firms,
    halts,
    listings,
    news,
    price_limits,
    trade_errors,
)
from exchange_core.venue.orders import all_or_none, entry, fast_path, stop_triggers
from exchange_core.venue.phases import corporate_actions, scheduler

Handler = Callable[[Venue, Any], None]

_FOR_ANYONE: dict[type[Command], Handler] = {
    commands.Advance: lambda venue, command: None,
    commands.EnterOrder: fast_path.enter,
    commands.AmendOrder: entry.amend,
    commands.CancelOrder: fast_path.cancel,
    commands.CancelOrders: entry.cancel_many,
    commands.SetSelfTrade: accounts.set_self_trade,
    classroom.GiveAnswer: news.answer,
    corrections.ClaimError: trade_errors.claim,
}
_FOR_OPERATIONS: dict[type[Command], Handler] = {
    commands.CancelOnDisconnect: entry.cancel_on_disconnect,
    commands.Halt: halts.halt,
    commands.Resume: halts.resume,
    commands.HaltAndClose: halts.halt_and_close,
    commands.Suspend: halts.suspend,
    commands.SetLimits: price_limits.set_limits,
    commands.SetDynamicLimits: price_limits.set_dynamic_limits,
    commands.FreezeLimit: price_limits.freeze,
    commands.AnnounceAction: corporate_actions.announce,
    upkeep.WithdrawAction: corporate_actions.withdraw,
    oversight.AnnounceAllOrNone: all_or_none.announce,
    oversight.MassCancel: firms.mass_cancel,
    oversight.SetKillSwitch: firms.set_kill_switch,
    oversight.SetOrderLimits: firms.set_order_limits,
    classroom.PublishNews: news.publish,
    oversight.PostNotice: firms.post_notice,
    oversight.Note: firms.note,
    RaiseAlert: alerts.raise_alert,
    ReviewAlert: alerts.review,
    SetThresholds: alerts.set_thresholds,
    corrections.DecideClaim: trade_errors.decide,
    corrections.CorrectExchangeError: trade_errors.correct_exchange_error,
    corrections.CancelTrade: trade_errors.cancel_trade,
    upkeep.SetHours: calendar.set_hours,
    upkeep.MoveCall: calendar.move_call,
    upkeep.RemoveHoliday: calendar.remove_holiday,
    upkeep.Delist: listings.delist,
    upkeep.ChangeListing: listings.change_listing,
    upkeep.Withdraw: accounts.withdraw,
    upkeep.MoveCash: accounts.move_cash,
    commands.ListSecurity: listings.list_security,
    commands.OpenAccount: accounts.open_account,
    commands.Deposit: accounts.deposit,
    commands.AgreeFee: accounts.agree_fee,
    commands.AddHolidays: calendar.add_holidays,
}


def _handle_operations_command(venue: Venue, command: Command) -> None:
    handler = _FOR_OPERATIONS.get(type(command))
    if handler is None or not command.by.operates:
        raise RefusalError(RejectTemplate.OPERATIONS_ONLY)
    handler(venue, command)


class Exchange:
    """A venue as a deterministic state machine: it reads no clock, file or random source."""

    def __init__(self, charter: VenueConfig, saved: snapshot.Snapshot | None = None) -> None:
        self.venue = Venue(charter) if saved is None else snapshot.restore(charter, saved)

    def apply(self, command: Command) -> list[Event]:
        """Move the clock to the command's moment, then carry it out or refuse it."""
        venue = self.venue
        events = venue.events = []
        now, earlier = command.at, 0
        if now < venue.now:
            now = venue.now
        if now >= venue.wake:
            scheduler.advance(venue, now)
            earlier = len(events)
        venue.now = now
        try:
            _FOR_ANYONE.get(type(command), _handle_operations_command)(venue, command)
            if venue.stops:
                stop_triggers.release(venue, earlier)
        except RefusalError as refusal:
            events.append(emit.rejection(venue, refusal, command))
        return events
