"""The surveillance alerts that the venue holds in memory, and the thresholds in force."""

from msgspec import Struct, field

from exchange_core.messages import alerts
from exchange_core.messages.alerts import AlertStatus
from exchange_core.messages.events import DayStarted, Event

CLOSED_KEPT = 200  # overnight; older ones are in the journal alone


class Alert(Struct):
    """One alert and its reviews."""

    raised: alerts.AlertRaised
    reviews: list[alerts.AlertReviewed]

    @property
    def status(self) -> AlertStatus:
        return self.reviews[-1].status if self.reviews else AlertStatus.OPEN

    def view(self) -> alerts.AlertView:
        raised, reviews = self.raised, list(self.reviews)
        return alerts.AlertView(raised.number, raised.at, raised.finding, self.status, reviews)


class AlertLog(Struct):
    """The alerts by number, and the thresholds. Old closed alerts are dropped each day."""

    thresholds: alerts.Thresholds = field(default_factory=alerts.Thresholds)
    kept: dict[int, Alert] = field(default_factory=dict)
    last: int = 0

    def write(self, event: Event) -> None:
        match event:
            case alerts.AlertRaised():
                self.kept[event.number], self.last = Alert(event, []), event.number
            case alerts.AlertReviewed():
                self.kept[event.number].reviews.append(event)
            case alerts.ThresholdsSet():
                self.thresholds = event.thresholds
            case DayStarted():
                closed = [n for n, each in self.kept.items() if each.status is AlertStatus.CLOSED]
                for number in closed[:-CLOSED_KEPT]:
                    del self.kept[number]
