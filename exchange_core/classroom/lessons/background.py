"""A recording of real order flow, as a lesson's background market."""

from pathlib import Path

from exchange_core.classroom.lessons.lesson import Lobster
from exchange_core.inputs import InputError, unknown
from exchange_core.messages.units import Money, money_text
from exchange_core.simulation.lobster import Recording, read_lobster

MAX_PRICE_GAP = 0.1  # further from the reference price, its orders would mostly be refused


def read_background(
    wanted: Lobster, refs: dict[str, Money], source: str, folder: Path
) -> Recording:
    """Read a lesson's LOBSTER file, and check that its prices suit the security it plays in."""
    if wanted.symbol not in refs:
        raise InputError(f"{source}: lobster.symbol: {unknown('symbol', wanted.symbol, refs)}")
    try:
        recording = read_lobster(folder / wanted.file)
    except InputError as error:
        raise InputError(f"{source}: lobster.file: {error}") from error
    if abs(recording.first_price / refs[wanted.symbol] - 1) > MAX_PRICE_GAP:
        raise InputError(
            f"{source}: lobster.symbol: the file starts at {money_text(recording.first_price)}, "
            f"so list {wanted.symbol} with a ref= near that"
        )
    return recording._replace(symbol=wanted.symbol)
