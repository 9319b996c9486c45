"""`openbell report`: print or save a report on a stored day."""

import csv
import sys
from contextlib import closing
from datetime import date
from functools import partial
from pathlib import Path

import click

from exchange_core.history.archive import Archive
from exchange_core.history.reporter import Reporter
from exchange_core.inputs import InputError, parse_choice, parse_date
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.parties import OPERATIONS
from exchange_core.messages.reports import TITLES, ReportKind, ReportQuery
from exchange_core.service.data_folder import journals_in
from terminal.cli.options import data_option
from terminal.files.export import csv_row
from terminal.files.reports import every_row, save_report
from terminal.presentation.wording import counted


def _day(context: click.Context, parameter: click.Parameter, given: str | None) -> date | None:
    try:
        return None if given is None else parse_date(given)
    except InputError as error:
        raise InputError(f"--{parameter.name}: {error}") from error


@click.command()
@click.argument("kind")
@click.option("--day", metavar="DATE", callback=_day, help="The latest stored day if not given.")
@click.option("--until", metavar="DATE", callback=_day, help="The last day of an audit trail.")
@click.option("--firm", metavar="FIRM", help="Only this member's rows.")
@click.option("--search", metavar="WORDS", default="", help="Only rows that hold every word.")
@click.option("--market", metavar="NAME", help="Like mse-1; the last opened if not given.")
@click.option("--output", type=Path, metavar="FILE", help="A .csv, an .xlsx or a summary's .pdf.")
@data_option
def report(
    kind: str,
    day: date | None,
    until: date | None,
    firm: str | None,
    search: str,
    market: str | None,
    output: Path | None,
    data: Path,
) -> None:
    """Report on a stored day, even while the venue runs.

    KIND is summary, trades, orders, fees, settlement or audit. With no --output it prints CSV.
    """
    query = ReportQuery(parse_choice(kind, ReportKind), day, until, firm, search)
    with closing(SqliteJournal(_journal(data, market))) as stored, closing(Archive(stored)) as days:
        ask = partial(Reporter(days).page, OPERATIONS)
        if output is None:
            first, rows = every_row(ask, query)
            writer = csv.writer(sys.stdout, lineterminator="\n")
            writer.writerow(heading.title for heading in first.headings)
            writer.writerows(map(csv_row, rows))
        else:
            page = save_report(output, ask, query)
            click.echo(f"{output}: {TITLES[page.kind]}, {page.day}, {counted(page.found, 'row')}")


def _journal(data: Path, market: str | None) -> Path:
    journals = {path.stem: path for path in journals_in(data)}
    if not journals:
        raise InputError(f"{data}: holds no market")
    if market is not None and market not in journals:
        raise InputError(f"--market: {data} holds only {', '.join(journals)}")
    return journals[market or next(iter(journals))]
