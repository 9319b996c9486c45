"""Turns surveillance detections into commands, and shows alerts to market operations."""

from exchange_core.messages.alerts import AlertsQuery, RaiseAlert, ThresholdsSet
from exchange_core.messages.events import Message
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.units import Moment
from exchange_core.surveillance.watcher import Detection
from exchange_core.venue.model.state import Venue
from exchange_core.venue.operations.alerts import find

SURVEILLANCE = Sender("surveillance", Role.SUPERVISOR)


def command_for(detection: Detection, now: Moment) -> RaiseAlert:
    return RaiseAlert(*detection, at=now, by=SURVEILLANCE)


def alert_snapshot(venue: Venue) -> list[Message]:
    """The thresholds, then every alert that the venue holds, without its evidence."""
    views = [alert.view() for alert in venue.alerts.kept.values()]
    return [ThresholdsSet(venue.now, venue.alerts.thresholds), *views]


def answer(venue: Venue, sender: Sender, query: AlertsQuery) -> list[Message]:
    if not sender.operates:
        raise RefusalError(RejectTemplate.OPERATIONS_ONLY)
    if query.number is None:
        return alert_snapshot(venue)
    alert = find(venue, query.number)
    return [alert.view(), alert.raised]
