"""The exchange: its rules, matching engine, journal, service and gateways."""

from importlib.machinery import ExtensionFileLoader
from importlib.util import find_spec

__version__ = "0.2.0"


def core_kind() -> str:
    """Which build of the matching core this installation runs."""
    spec = find_spec("exchange_core.venue.exchange")
    return "compiled" if spec and isinstance(spec.loader, ExtensionFileLoader) else "pure Python"
