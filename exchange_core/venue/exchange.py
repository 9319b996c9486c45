"""The one way into a venue."""

from collections.abc import Callable
from typing import Any

from exchange_core.messages import classroom, commands, corrections, oversight, upkeep
from exchange_core.messages.alerts import RaiseAlert, ReviewAlert, SetThresholds
from exchange_core.messages.commands import Charter, Command
from exchange_core.messages.events import Event
from exchange_core.messages.refusals import RefusalError, Why
from exchange_core.venue import (
    controls,
    corporate_actions,
    entry,
    limit_controls,
    outcomes,
    plain_orders,
    reference,
    snapshot,
    stops,
    timeline,
)
from exchange_core.venue.oversight import alerts, members, news, registry, timetable, trade_errors
from exchange_core.venue.state import Venue

Handler = Callable[[Venue, Any], None]

_FOR_ANYONE: dict[type[Command], Handler] = {
    commands.Advance: lambda venue, command: None,
    commands.EnterOrder: plain_orders.enter,
    commands.AmendOrder: entry.amend,
    commands.CancelOrder: plain_orders.cancel,
    commands.CancelOrders: entry.cancel_many,
    commands.SetSelfTrade: reference.set_self_trade,
    classroom.GiveAnswer: news.answer,
    corrections.ClaimError: trade_errors.claim,
}
_FOR_OPERATIONS: dict[type[Command], Handler] = {
    commands.CancelOnDisconnect: entry.cancel_on_disconnect,
    commands.Halt: controls.halt,
    commands.Resume: controls.resume,
    commands.HaltAndClose: controls.halt_and_close,
    commands.Suspend: controls.suspend,
    commands.SetLimits: limit_controls.set_limits,
    commands.SetDynamicLimits: limit_controls.set_dynamic_limits,
    commands.FreezeLimit: limit_controls.freeze,
    commands.AnnounceAction: corporate_actions.announce,
    oversight.MassCancel: members.mass_cancel,
    oversight.SetKillSwitch: members.set_kill_switch,
    oversight.SetOrderLimits: members.set_order_limits,
    classroom.PublishNews: news.publish,
    oversight.PostNotice: members.post_notice,
    oversight.Note: members.note,
    RaiseAlert: alerts.raise_alert,
    ReviewAlert: alerts.review,
    SetThresholds: alerts.set_thresholds,
    corrections.DecideClaim: trade_errors.decide,
    corrections.CorrectExchangeError: trade_errors.correct_exchange_error,
    corrections.CancelTrade: trade_errors.cancel_trade,
    upkeep.SetHours: timetable.set_hours,
    upkeep.MoveCall: timetable.move_call,
    upkeep.RemoveHoliday: timetable.remove_holiday,
    upkeep.Delist: registry.delist,
    upkeep.ChangeListing: registry.change_listing,
    upkeep.Withdraw: registry.withdraw,
    upkeep.MoveCash: registry.move_cash,
    commands.ListSecurity: reference.list_security,
    commands.OpenAccount: reference.open_account,
    commands.Deposit: reference.deposit,
    commands.AgreeFee: reference.agree_fee,
    commands.AddHolidays: reference.add_holidays,
}


def _for_operations(venue: Venue, command: Command) -> None:
    handler = _FOR_OPERATIONS.get(type(command))
    if handler is None or not command.by.operates:
        raise RefusalError(Why.OPERATIONS_ONLY)
    handler(venue, command)


class Exchange:
    """A deterministic state machine: it reads no clock, file or random source."""

    def __init__(self, charter: Charter, saved: snapshot.Snapshot | None = None) -> None:
        self.venue = Venue(charter) if saved is None else snapshot.restore(charter, saved)

    def apply(self, command: Command) -> list[Event]:
        """Move the clock to the command's moment, then carry it out or refuse it."""
        venue = self.venue
        events = venue.events = []
        now, earlier = command.at, 0
        if now < venue.now:
            now = venue.now
        if now >= venue.wake:
            timeline.advance(venue, now)
            earlier = len(events)
        venue.now = now
        try:
            _FOR_ANYONE.get(type(command), _for_operations)(venue, command)
            if venue.stops:
                stops.release(venue, earlier)
        except RefusalError as refusal:
            events.append(outcomes.rejection(venue, refusal, command))
        return events
