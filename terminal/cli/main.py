"""The `openbell` command. It loads the window by name, so the other commands never load Qt."""

import gc
import os
from collections.abc import Callable
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

import click

from exchange_core import __version__, core_kind
from exchange_core.inputs import InputError
from exchange_core.messages.requests import MAX_SPEED
from terminal.cli.console import prepare_streams
from terminal.cli.launch import Launch, check_display
from terminal.language import NAMES

# Each command's module is loaded only when it is wanted, so that the window starts sooner.
COMMANDS = {
    **{name: name for name in ("run", "lesson", "compare", "convert", "rules", "serve", "report")},
    "user": "users",
    "backup": "maintenance",
    "verify": "maintenance",
    "move": "cluster",
}


class Commands(click.Group):
    """The group of subcommands. It imports each on demand, and exits 2 on an InputError."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(
            import_module(f"terminal.cli.{COMMANDS[cmd_name]}"), cmd_name
        )
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            click.echo(f"openbell: {error}", err=True)
            ctx.exit(2)


@click.group(
    cls=Commands,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.option("--data", type=Path, metavar="DIR", help="Keep markets and settings in this folder.")
@click.option(
    "--venue",
    metavar="VENUE",
    help="Open a practice market: mse, csx, ysx, bursa, bursa-modern or a rulebook file.",
)
@click.option("--new", is_flag=True, help="Start a fresh practice market, keeping the others.")
@click.option("--scenario", type=Path, metavar="FILE", help="Play a scenario in the window.")
@click.option("--lobster", type=Path, metavar="FILE", help="Trade amid a LOBSTER message file.")
@click.option("--connect", metavar="URL", help="Log in to a served venue.")
@click.option("--learn", metavar="LESSON", help="Take a lesson alone: a name or a file.")
@click.option("--teach", metavar="LESSON", help="Open a lesson for a class to join.")
@click.option("--join", metavar="URL", help="Join a class, with its code and your name.")
@click.option("--speed", type=float, metavar="N", help="Run the clock N times as fast.")
@click.option(
    "--language", type=click.Choice(list(NAMES)), help="The window's language, which is remembered."
)
@click.version_option(f"{__version__} ({core_kind()} core)", prog_name="openbell")
@click.pass_context
def openbell(context: click.Context, /, **options: Any) -> None:
    """A trading terminal with an exchange inside it. With no command, it opens the window."""
    if context.invoked_subcommand is not None:
        return
    launch = Launch(**options)
    if launch.speed is not None and not 0 < launch.speed <= MAX_SPEED:
        raise InputError(f"--speed must be above 0 and at most {MAX_SPEED:,}")
    if launch.scenario and (launch.venue or launch.new):
        raise InputError("a scenario names its own venue, so --venue and --new do not go with it")
    if launch.connect and (launch.scenario or launch.venue or launch.new or launch.speed):
        raise InputError("--connect opens a venue that runs elsewhere, so it goes only with --data")
    given = [
        f"--{name}" for name, value in options.items() if value and name not in ("data", "language")
    ]
    if (launch.learn or launch.teach or launch.join) and len(given) > 1:
        raise InputError(f"{' and '.join(given)} do not go together")
    if launch.lobster and (launch.scenario or launch.connect or launch.new):
        raise InputError("--lobster goes only with --venue, --speed and --data")
    check_display()
    context.exit(_window()(launch))


def _window() -> Callable[[Launch], int]:
    """Load the window's entry point, with garbage collection paused while Qt is imported."""
    (entry,) = entry_points(group="gui_scripts", name="openbell-terminal")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the plots need no pool of threads
    gc.disable()  # Qt and numpy load a great many objects, and none is garbage
    window: Callable[[Launch], int] = entry.load()
    gc.freeze()
    gc.enable()
    return window


def main() -> None:
    prepare_streams()
    openbell(prog_name="openbell")
