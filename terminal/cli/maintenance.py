"""`openbell backup` and `openbell verify`."""

import sys
from pathlib import Path

import click

from exchange_core.admin.backup import back_up
from exchange_core.admin.verify import verify as verify_journal
from exchange_core.inputs import InputError
from exchange_core.journal.format import JournalError
from exchange_core.service.data_folder import journals_in
from terminal.cli.options import data_option
from terminal.presentation.wording import counted


@click.command()
@click.argument("target", type=Path)
@data_option
def backup(target: Path, data: Path) -> None:
    """Copy the markets and users into a new folder, even while the venue runs."""
    journals = back_up(data, target.absolute())
    click.echo(f"Copied {counted(len(journals), 'market')}. To restore, start with --data {target}")


@click.command()
@click.argument("path", type=Path, required=False)
@data_option
def verify(path: Path | None, data: Path) -> None:
    """Check a journal, or every journal of a data folder, and replay it.

    Exits 0, or 1 at the first damage or difference in any of them.
    """
    path = path or data
    journals = [path] if path.is_file() else journals_in(path)
    if not journals:
        raise InputError(f"{path}: is neither a journal nor a folder that holds one")
    sound = True
    for journal in journals:
        try:
            groups, replayed, restored = verify_journal(journal)
        except JournalError as error:
            click.echo(error, err=True)
            sound = False
            continue
        others = f"; {restored:,} of other releases taken as stored" if restored else ""
        replay = f"{counted(replayed, 'command')} replayed with no difference"
        click.echo(f"{journal}: whole. {counted(groups, 'group')}; {replay}{others}.")
    sys.exit(0 if sound else 1)
