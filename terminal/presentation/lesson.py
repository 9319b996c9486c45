"""A lesson's stage and a student's marks, in words."""

from exchange_core.messages.classroom import Marks, Stage
from exchange_core.messages.units import Moment, Money
from terminal.language import tr
from terminal.presentation import figures
from terminal.state.lesson import Progress


def basis_points(value: Money | None) -> str:
    return figures.NOTHING if value is None else tr("{value} bp", value=figures.signed(value))


def tasks_done(marks: Marks) -> str:
    return tr("{done:d} of {tasks:d}", done=sum(marks.done), tasks=len(marks.done))


def score_lines(marks: Marks) -> dict[str, str]:
    """A student's marks as formatted values, by caption."""
    return {
        tr("Points"): figures.price(marks.points),
        tr("Tasks"): tasks_done(marks),
        tr("Profit after fees"): figures.signed(marks.profit),
        tr("Against VWAP"): basis_points(marks.against_vwap),
        tr("Against arrival"): basis_points(marks.against_arrival),
        tr("Mean inventory"): figures.money(marks.inventory),
        tr("Refusals"): figures.quantity(marks.refusals),
        tr("Alerts"): figures.quantity(marks.alerts),
    }


def stage_words(progress: Progress, now: Moment, paused: bool) -> str:
    """The round's status line: waiting, the time left, or over. Empty outside a lesson."""
    if progress.lesson is None:
        return ""
    if progress.is_over:
        return tr("The round is over")
    if progress.lesson.stage is Stage.WAITING and paused:
        return tr("Waiting to start")
    left = tr("{left} left", left=figures.countdown(now, progress.lesson.ends))
    return tr("Paused, {left}", left=left) if paused else left
