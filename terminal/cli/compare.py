"""`openbell compare`: one order flow under two rulebooks."""

import json
from pathlib import Path

import click

from exchange_core.compare import comparison
from exchange_core.inputs import InputError
from terminal.presentation.comparison import as_record, as_text


@click.command()
@click.argument("first")
@click.argument("second")
@click.option("--scenario", type=Path, metavar="FILE", help="The flow is a scenario's orders.")
@click.option("--lobster", type=Path, metavar="FILE", help="The flow is a LOBSTER message file.")
@click.option("--seed", type=int, metavar="N", help="The flow is this simulated day (default 1).")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
def compare(
    first: str,
    second: str,
    scenario: Path | None,
    lobster: Path | None,
    seed: int | None,
    as_json: bool,
) -> None:
    """Run one order flow under two rulebooks, and set the results side by side.

    FIRST and SECOND are shipped venues, rulebook files, or `own` for the flow's own rulebook.
    """
    if sum(flow is not None for flow in (scenario, lobster, seed)) > 1:
        raise InputError("give one flow: --scenario, --lobster or --seed")
    request = comparison.ComparisonRequest(
        (first, second), scenario, lobster, 1 if seed is None else seed
    )
    result = comparison.compare(request)
    click.echo(json.dumps(as_record(result)) if as_json else as_text(result))
