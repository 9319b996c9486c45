"""Which messages appear in a terminal's list of messages."""

from exchange_core.messages import classroom, corrections, events, oversight, upkeep, views
from exchange_core.messages.states import CallKind, SecurityStatus, State

_NEWS = (
    events.Accepted,
    events.ActionApplied,
    events.Amended,
    events.Auction,
    events.Breach,
    events.Cancelled,
    events.ClosingPrice,
    events.DayStarted,
    events.Expired,
    events.FeesPaid,
    events.Rejected,
    events.SessionChanged,
    events.Triggered,
    classroom.News,
    corrections.ClaimDeclined,
    corrections.ErrorClaimed,
    corrections.TakenOver,
    corrections.TradeCancelled,
    oversight.AonNoticeSet,
    oversight.KillSwitchSet,
    oversight.NoticePosted,
    upkeep.HoursChanged,
    upkeep.ListingChanged,
    views.Alarm,
    views.BlockOffer,
    views.Execution,
)


def is_news(message: events.Message) -> bool:
    """Whether it belongs among a terminal's messages."""
    if isinstance(message, events.StandingChanged):
        return is_interrupted(message.standing)
    return isinstance(message, _NEWS)


def is_interrupted(status: SecurityStatus) -> bool:
    """Whether a security is halted, suspended, or in a call that the schedule does not have."""
    if status.halted or status.suspended:
        return True
    call = status.call if status.state is State.AUCTION else None
    return call is not None and (call.extensions > 0 or call.kind is CallKind.REOPENING)
