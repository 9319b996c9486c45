"""The venue's clock: the real one, or a practice clock that can be steered."""

from datetime import datetime
from time import monotonic
from zoneinfo import ZoneInfo

from exchange_core.journal.format import ClockSetting
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.requests import MAX_SPEED, SkipTo, SteerClock
from exchange_core.messages.units import SECOND, Moment, moment_of
from exchange_core.messages.views import ClockView
from exchange_core.venue.model.state import Venue


def wall_clock(time_zone: str) -> Moment:
    """The present moment in this time zone."""
    now = datetime.now(ZoneInfo(time_zone))
    return moment_of(now.date(), now.time())


class Clock:
    """Says what time the venue should be at. The sequencer moves the venue there."""

    def __init__(self, setting: ClockSetting, time_zone: str) -> None:
        self._time_zone = time_zone
        self.setting = setting
        self.skipping = False
        self._since = monotonic()

    @property
    def view(self) -> ClockView:
        return ClockView(
            self.setting.speed, self.setting.paused, self.skipping, not self.setting.real
        )

    def target(self) -> Moment:
        """The moment that the venue should be at. An earlier one than its own holds it still."""
        if self.setting.real:
            return wall_clock(self._time_zone)
        if self.setting.paused or self.skipping:
            return self.setting.now
        return self.setting.now + round((monotonic() - self._since) * self.setting.speed * SECOND)

    def reached(self) -> None:
        """End a skip, once the venue has reached the target."""
        if self.skipping:
            self.skipping, self._since = False, monotonic()

    def steer(self, request: SteerClock, venue: Venue) -> None:
        """Change the speed, pause or skip.

        Raises RefusalError for the real clock or a bad speed.
        """
        old = self.setting
        if old.real:
            raise RefusalError(RejectTemplate.NO_CONTROL, feature="practice clock")
        if request.speed is not None and not 0 < request.speed <= MAX_SPEED:
            raise RefusalError(
                RejectTemplate.BAD_VALUE, cause=f"A speed is above 0 and at most {MAX_SPEED:,}"
            )
        now = old.now if self.skipping else venue.now
        if request.skip_to is not None:
            session, by_phase = venue.session, request.skip_to is SkipTo.PHASE
            phase_ends = min(session.ends, session.reopens or session.ends)
            now = max(now, phase_ends if by_phase else venue.next_opening(session.day))
            self.skipping = True
        paused = old.paused if request.paused is None else request.paused
        self.setting = ClockSetting(now, request.speed or old.speed, paused)
        self._since = monotonic()


def audit_text(request: SteerClock) -> str:
    """A clock request as a sentence for the audit trail."""
    actions = {
        "paused": request.paused,
        "started": request.paused is False,
        f"set to {request.speed or 0:g}×": request.speed,
        f"moved to the next {request.skip_to}": request.skip_to,
    }
    done = " and ".join(action for action, asked in actions.items() if asked)
    return f"The practice clock was {done or 'left unchanged'}"
