"""`openbell lesson`: list, copy, check, play and mark lessons without a window."""

import csv
import io
import json
from pathlib import Path

import click

from exchange_core.classroom import headless
from exchange_core.classroom.lessons.library import read_lesson, shipped_lessons
from exchange_core.codec.encode import to_wire
from exchange_core.inputs import InputError
from exchange_core.messages.units import MINUTE, money_text
from exchange_core.venue.views import market_view
from terminal.files.export import csv_row, write_table
from terminal.files.marks import marks_table

STUDENT = "student"
_OUTCOME = ("symbol", "ref", "open", "high", "low", "last", "volume", "turnover")


@click.group()
def lesson() -> None:
    """List, copy, check, play and mark lessons."""


@lesson.command("list")
@click.option("--plain", is_flag=True, help="No heading: each line starts with a name.")
def list_lessons(plain: bool) -> None:
    """The shipped lessons, in teaching order."""
    rows = [] if plain else [("Name", "Role", "Minutes", "Subject")]
    for plan in map(read_lesson, shipped_lessons()):
        minutes = (plan.ends - plan.starts) / MINUTE / plan.lesson.speed
        rows.append((plan.name, plan.lesson.role, f"{minutes:.0f}", plan.lesson.summary))
    for name, role, length, subject in rows:
        click.echo(f"{name:<18} {role:<11} {length:>7}  {subject}")


@lesson.command()
@click.argument("name")
def show(name: str) -> None:
    """Print a lesson's file, to copy and edit."""
    click.echo(read_lesson(name).text.encode(), nl=False)


@lesson.command()
@click.argument("file")
def check(file: str) -> None:
    """Read a lesson and try its scenario, and name each mistake."""
    plan = read_lesson(file)
    if refused := list(headless.refused_lines(plan)):
        raise InputError("\n".join(refused))
    click.echo(f"{plan.lesson.title}: no mistakes found. Tasks: {len(plan.lesson.tasks)}.")


@lesson.command()
@click.argument("name", metavar="NAME|FILE")
@click.option("--seed", type=click.IntRange(0), help="For the simulated traders.")
@click.option("--answer", metavar="NAME", help="Play one of the lesson's answers as the student.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
def run(name: str, seed: int | None, answer: str | None, as_json: bool) -> None:
    """Play a lesson at full speed, with one student."""
    plan = read_lesson(name)
    seed = plan.lesson.seed if seed is None else seed
    played = headless.play(plan, seed, {STUDENT: answer})
    venue, marks = played.market.venue, played.marks(STUDENT)
    markets = [to_wire(market_view(each)) for each in venue.securities.values()]
    if as_json:
        outcome = {
            "lesson": plan.name,
            "seed": seed,
            "answer": answer,
            "orders": venue.last_order_id,
            "markets": [{key: market[key] for key in _OUTCOME} for market in markets],
            "marks": [to_wire(marks)],
        }
        click.echo(json.dumps(outcome))
        return
    click.echo(f"{plan.lesson.title}, seed {seed}: {venue.last_order_id:,} orders")
    for market in markets:
        click.echo(f"{market['symbol']}: {market['volume']:,} traded, last {market['last'] or '-'}")
    for task, done in zip(plan.lesson.tasks, marks.done, strict=True):
        click.echo(f"[{'x' if done else ' '}] {task.text}")
    click.echo(f"Points: {money_text(marks.points)}. Profit: {money_text(marks.profit)}.")


@lesson.command()
@click.argument("journal", type=Path)
@click.option("--out", type=Path, metavar="FILE", help="Save them as .csv or .xlsx.")
def marks(journal: Path, out: Path | None) -> None:
    """Work a round's marks out from its journal, and print them as CSV."""
    view, everyone = headless.marks_in(journal)
    headings, rows = marks_table(everyone, view)
    if out is not None:
        write_table(out, headings, rows)
        return
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([headings, *map(csv_row, rows)])
    click.echo(text.getvalue(), nl=False)
