"""Recording and reviewing surveillance alerts, and setting thresholds (CSX art. 22 and 23)."""

from exchange_core.messages import alerts
from exchange_core.messages.alerts import SETTINGS, AlertStatus
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.alert_log import Alert
from exchange_core.venue.model.state import Venue


def find(venue: Venue, number: int) -> Alert:
    if number not in venue.alerts.kept:
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=f"No alert {number} is on file")
    return venue.alerts.kept[number]


def raise_alert(venue: Venue, command: alerts.RaiseAlert) -> None:
    number = venue.alerts.last + 1
    post(venue, alerts.AlertRaised(venue.now, number, command.finding, command.evidence))


def review(venue: Venue, command: alerts.ReviewAlert) -> None:
    """Close or escalate an alert. An escalated one can still be closed; a closed one stays so."""
    number, present = command.number, find(venue, command.number).status
    status = AlertStatus.ESCALATED if command.escalate else AlertStatus.CLOSED
    if present in (status, AlertStatus.CLOSED):
        raise RefusalError(RejectTemplate.BAD_VALUE, cause=f"Alert {number} is already {present}")
    if not command.reason.strip():
        raise RefusalError(
            RejectTemplate.BAD_VALUE, cause=f"An alert is {status} with a note as the reason"
        )
    reviewed = alerts.AlertReviewed(venue.now, number, status, command.by.user, command.reason)
    post(venue, reviewed)


def set_thresholds(venue: Venue, command: alerts.SetThresholds) -> None:
    for name, (caption, most) in SETTINGS.items():
        if not 1 <= (value := getattr(command.thresholds, name)) <= most:
            cause = f"{caption} ({name}) is from 1 to {most:,}, not {value:,}"
            raise RefusalError(RejectTemplate.BAD_VALUE, cause=cause)
    if not command.reason.strip():
        raise RefusalError(RejectTemplate.BAD_VALUE, cause="A change of thresholds needs a reason")
    post(venue, alerts.ThresholdsSet(venue.now, command.thresholds))
