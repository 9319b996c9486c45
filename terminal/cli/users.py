"""`openbell user`: who may log in. It works while the server runs."""

import sys
from contextlib import closing
from pathlib import Path

import click

from exchange_core.auth.users import FILE, Users, check_password
from exchange_core.inputs import InputError
from exchange_core.messages.parties import Role
from terminal.cli.options import data_option


@click.group()
def user() -> None:
    """Add, list and disable the users of a served venue.

    A password is asked for, or read as one line from standard input. It is never an argument,
    where other programs could see it.
    """


@user.command()
@click.argument("name")
@click.option("--role", type=click.Choice([role.value for role in Role]), required=True)
@click.option("--firm", default="", help="A trader's firm.")
@data_option
def add(name: str, role: str, firm: str, data: Path) -> None:
    """Add a user."""
    with closing(Users(data)) as users:
        users.add(name, Role(role), firm, _password())
    click.echo(f"Added {name} as {role} in {data}")


@user.command("list")
@data_option
def list_users(data: Path) -> None:
    """List the users."""
    with closing(_existing(data)) as users:
        for each in users.list_users():
            status = "disabled" if each.disabled else ""
            click.echo(f"{each.user:20} {each.role:11} {each.firm:12} {status}".rstrip())


@user.command()
@click.argument("name")
@data_option
def disable(name: str, data: Path) -> None:
    """Cut a user off at once, and refuse their logins."""
    _change(data, name, "is disabled", disabled=True)


@user.command()
@click.argument("name")
@data_option
def enable(name: str, data: Path) -> None:
    """Let a disabled user log in again."""
    _change(data, name, "is enabled", disabled=False)


@user.command()
@click.argument("name")
@data_option
def password(name: str, data: Path) -> None:
    """Set a user's password, which ends their sessions."""
    _change(data, name, "has a new password", password=_password())


def _change(
    data: Path, name: str, outcome: str, disabled: bool | None = None, password: str | None = None
) -> None:
    with closing(_existing(data)) as users:
        users.change(name, disabled, password)
    click.echo(f"{name} {outcome}")


def _existing(data: Path) -> Users:
    """Open a folder's users, or raise InputError, so that a mistyped folder is not created."""
    if not (data / FILE).is_file():
        raise InputError(f"{data}: has no users; add one with `openbell user add`")
    return Users(data)


def _password() -> str:
    if sys.stdin is not None and not sys.stdin.isatty():
        return check_password(sys.stdin.readline(1000).rstrip("\r\n"))
    return check_password(click.prompt("Password", hide_input=True, confirmation_prompt=True))
