"""Which messages appear in a terminal's list of messages."""

from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

from exchange_core.messages import classroom, corrections, events, oversight, upkeep, views
from exchange_core.messages.listing import CorporateAction
from exchange_core.messages.states import CallKind, SecurityStatus, State
from exchange_core.messages.units import Moment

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
    events.StandingChanged,
    events.Triggered,
    classroom.News,
    corrections.ClaimDeclined,
    corrections.ErrorClaimed,
    corrections.TakenOver,
    corrections.TradeCancelled,
    oversight.AonNoticeSet,
    oversight.KillSwitchSet,
    oversight.NoticePosted,
    upkeep.HolidayRemoved,
    upkeep.HoursChanged,
    upkeep.ListingChanged,
    views.Alarm,
    views.BlockOffer,
    views.Execution,
)
_CALENDAR = (events.HolidaysAdded, upkeep.HolidayRemoved, upkeep.HoursChanged)


class ActionNews(NamedTuple):
    """A corporate action was announced or withdrawn. The venue sends only the new status."""

    at: Moment
    symbol: str
    action: CorporateAction
    withdrawn: bool


Reported = events.Message | ActionNews


class StatusChanges:
    """Finds what is new in each `StandingChanged`, which repeats a security's whole status."""

    def __init__(self) -> None:
        self._actions: dict[str, tuple[CorporateAction, ...]] = {}
        self._interruptions: dict[str, Hashable] = {}

    def sift(self, messages: Iterable[events.Message]) -> Iterator[Reported]:
        """The messages, with each `StandingChanged` replaced by what is new in it, if anything."""
        for message in messages:
            match message:
                case events.StandingChanged():
                    yield from self._news_in(message)
                    continue
                case views.MarketView():
                    self._remember(message.symbol, message.standing)
                case events.Listed():
                    self._actions.setdefault(message.listing.symbol, ())
                case events.ActionApplied(symbol=symbol) if symbol in self._actions:
                    waiting = self._actions[symbol]
                    self._actions[symbol] = tuple(a for a in waiting if a != message.action)
            yield message

    def _news_in(self, change: events.StandingChanged) -> list[Reported]:
        at, symbol, status = change.at, change.symbol, change.standing
        before, after = self._actions.get(symbol, status.actions), status.actions
        news: list[Reported] = [
            *(ActionNews(at, symbol, each, True) for each in before if each not in after),
            *(ActionNews(at, symbol, each, False) for each in after if each not in before),
        ]
        if _interruption(status) not in (None, self._interruptions.get(symbol)):
            news.append(change)
        self._remember(symbol, status)
        return news

    def _remember(self, symbol: str, status: SecurityStatus) -> None:
        self._actions[symbol], self._interruptions[symbol] = status.actions, _interruption(status)


def news_in(
    messages: Iterable[events.Message], changes: StatusChanges, snapshot: bool = False
) -> list[Reported]:
    """What belongs among a terminal's messages. A snapshot's calendar is not news."""
    return [
        each
        for each in changes.sift(messages)
        if _is_news(each) and not (snapshot and isinstance(each, _CALENDAR))
    ]


def is_declared(holidays: events.HolidaysAdded) -> bool:
    """Whether market operations declared these holidays, which are not a year's public ones."""
    return bool(holidays.days) and not holidays.years


def _is_news(message: Reported) -> bool:
    if isinstance(message, events.HolidaysAdded):
        return is_declared(message)
    return isinstance(message, (ActionNews, *_NEWS))


def _interruption(status: SecurityStatus) -> Hashable:
    """All that a message says of a halt, a suspension or an unscheduled call; None if none."""
    if status.suspended:
        return "suspended", status.delisted, status.cause
    if status.halted:
        return "halted", status.halt_ends, status.cause
    if (call := status.call) and is_interrupted(status):
        return call.kind, call.ends, call.extensions, call.cause
    return None


def is_interrupted(status: SecurityStatus) -> bool:
    """Whether a security is halted, suspended, or in a call that the schedule does not have."""
    if status.halted or status.suspended:
        return True
    call = status.call if status.state is State.AUCTION else None
    return call is not None and (call.extensions > 0 or call.kind is CallKind.REOPENING)
