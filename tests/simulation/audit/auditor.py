"""Runs every check on each command's events."""

from exchange_core.messages.catalog import EVENTS
from tests.simulation.audit.balances import Balances
from tests.simulation.audit.prices import Prices
from tests.simulation.audit.records import Records
from tests.simulation.audit.rights import Rights
from tests.simulation.audit.trades import Trades


class Auditor:
    """Follows one venue. Any method raises `Violation` when a rule does not hold."""

    def __init__(self, config):
        self.records = records = Records(config)
        self.prices = Prices(records)
        self._checks = [Trades(records), Balances(records), self.prices, Rights(records)]
        self._handlers = {
            kind: [
                handler for check in self._checks if (handler := getattr(check, f"on_{tag}", None))
            ]
            for tag, kind in EVENTS.items()
        }
        tags = {name[3:] for check in self._checks for name in dir(check) if name.startswith("on_")}
        assert tags <= EVENTS.keys(), f"no event is tagged {tags - EVENTS.keys()}"

    def read(self, command, happened, venue):
        for event in happened:
            for handler in self._handlers[type(event)]:
                handler(event)
            self.records.read(event)
        for check in self._checks:
            check.after_command(command, happened, venue)

    def compare(self, venue):
        for check in self._checks:
            check.compare(venue)
