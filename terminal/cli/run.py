"""`openbell run`: a scenario at full speed, with no window and no files written."""

import os
import sys
from pathlib import Path

import click
import msgspec

from exchange_core.inputs import InputError, read_stream
from exchange_core.messages.events import Event
from exchange_core.messages.units import datetime_of
from exchange_core.rules.parsing import parse_rulebook
from exchange_core.scenarios import parser, runner
from exchange_core.scenarios.script import Script
from terminal.presentation.narration import narrate
from terminal.state.news import ActionNews, StatusChanges

INTERRUPTED, PIPE_CLOSED = 130, 141  # as shells report them; 1 would read as a failed `expect`


@click.command()
@click.argument("file")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON event a line.")
def run(file: str, as_json: bool) -> None:
    """Run a scenario and print what happened. FILE may be - for standard input.

    Exits 0, or 1 if an `expect` fails, or 2 if a line cannot be read.
    """
    try:
        failed = _run(_read(file), as_json)
        sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes at exit
        if isinstance(error, BrokenPipeError):
            sys.exit(PIPE_CLOSED)
        raise InputError(f"standard output: cannot be written: {error.strerror}") from error
    sys.exit(1 if failed else 0)


def _run(scripts: list[Script], as_json: bool) -> int:
    """Run the scripts and print what happens. Returns how many checks failed."""
    failed, changes = 0, StatusChanges()
    for outcome in runner.run(scripts):
        if as_json:
            sys.stdout.buffer.write(msgspec.json.Encoder().encode_lines(outcome.records))
        else:
            if outcome.line == outcome.script.steps[0].line:
                changes = StatusChanges()
                _print_heading(outcome.script)
            _print_outcome(outcome, changes)
        for failure in outcome.failures:
            sys.stdout.flush()
            click.echo(failure, err=True)
            failed += 1
    expected = sum(len(step.expectations) for script in scripts for step in script.steps)
    if failed:
        click.echo(f"Failed checks: {failed}", err=True)
    elif expected and not as_json:
        print(f"\nEvery expectation holds ({expected} checked).")
    return failed


def _read(file: str) -> list[Script]:
    if file != "-":
        return parser.read_scenario(Path(file))
    source = "standard input"
    if sys.stdin is None:
        raise InputError(f"{source}: is closed")
    text = read_stream(sys.stdin.buffer, source, parser.MAX_MEGABYTES)
    return parser.parse_scenario(text, source)


def _print_heading(script: Script) -> None:
    config = script.config
    venue = parse_rulebook(config.rulebook, config.overrides).venue
    print(f"{venue.name}, from {config.day}, in {venue.currency}")
    print(f"{'Line':>5}  {'Time':8}  What happened")


def _print_outcome(outcome: runner.LineOutcome, changes: StatusChanges) -> None:
    for message in changes.sift(outcome.messages):
        if text := narrate(message):
            clock = (
                f"{datetime_of(message.at):%H:%M:%S}"
                if isinstance(message, Event | ActionNews)
                else ""
            )
            print(f"{outcome.line:>5}  {clock:8}  {text}")
