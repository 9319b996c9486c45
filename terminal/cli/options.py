"""Options that several commands share."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from exchange_core.service.data_folder import locate


def _folder(context: click.Context, parameter: click.Parameter, given: Path | None) -> Path:
    """The data folder, from a `--data` before the command's name or after it."""
    return locate(given or context.find_root().params.get("data"))


data_option = click.option(
    "--data", type=Path, metavar="DIR", callback=_folder, help="The data folder."
)

_NATS_FILES = {
    "creds": "A NATS credentials file.",
    "ca": "The authority that vouches for the NATS servers; turns TLS on.",
    "cert": "A certificate to show to NATS.",
    "key": "That certificate's key.",
}


def nats_options(command: Callable[..., None]) -> Callable[..., None]:
    """Add the `--nats-*` options to a command, which gets them as one argument, `nats`."""

    @wraps(command)
    def gathered(**options: Any) -> None:
        files = {name: options.pop(f"nats_{name}") for name in _NATS_FILES}
        command(nats=files, **options)

    for name, text in reversed(_NATS_FILES.items()):
        click.option(f"--nats-{name}", type=Path, metavar="FILE", help=text)(gathered)
    return gathered
