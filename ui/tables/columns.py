"""How a table shows and sorts one field of its rows."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from exchange_core.messages.units import Moment, Money
from terminal.presentation import figures
from terminal.state.terminal import TerminalState
from ui.framework.context import WorkspaceContext

Row = TypeVar("Row")


@dataclass(frozen=True)
class Column(Generic[Row]):
    """One column of a table: its heading, default width, sort value, text and colour."""

    title: str
    width: int
    value: Callable[[Row], Any]  # what it sorts by; None sorts first
    text: Callable[[Row], str]
    numeric: bool = False
    tone: Callable[[Row], str] | None = None
    is_money: bool = False  # these two tell the export how to convert the value
    is_moment: bool = False


def text(
    title: str, width: int, value: Callable[[Row], str], tone: Callable[[Row], str] | None = None
) -> Column[Row]:
    """A column of text, sorted without regard to case."""
    return Column(title, width, lambda row: value(row).casefold(), value, tone=tone)


def number(title: str, width: int, value: Callable[[Row], int]) -> Column[Row]:
    """A column of ids, sorted as numbers and written with no separators."""
    return Column(title, width, value, lambda row: str(value(row)), True, lambda row: "muted")


def quantity(title: str, width: int, value: Callable[[Row], int | None]) -> Column[Row]:
    return Column(title, width, value, lambda row: figures.quantity(value(row)), True)


def money(title: str, width: int, value: Callable[[Row], Money | None]) -> Column[Row]:
    return Column(title, width, value, lambda row: figures.money(value(row)), True, is_money=True)


def price(
    title: str,
    width: int,
    context: WorkspaceContext,
    value: Callable[[Row], tuple[str, Money | None]],  # the symbol gives the decimals
    tone: Callable[[Row], str] | None = None,
) -> Column[Row]:
    return Column(
        title,
        width,
        lambda row: value(row)[1],
        lambda row: context.price(*value(row)),
        True,
        tone,
        True,
    )


def moment(
    title: str, width: int, state: TerminalState, value: Callable[[Row], Moment]
) -> Column[Row]:
    """A column of times, which shows the day too if it is not today."""

    def write(row: Row) -> str:
        return figures.when(value(row), state.now)

    return Column(title, width, value, write, tone=lambda row: "muted", is_moment=True)
