"""Runs scenarios at full speed, in memory."""

from collections.abc import Iterator
from typing import NamedTuple

from exchange_core.codec.encode import Record, to_wire
from exchange_core.messages.events import Message
from exchange_core.scenarios.expectations import failures
from exchange_core.scenarios.player import Player
from exchange_core.scenarios.script import Script
from exchange_core.venue.exchange import Exchange


class LineOutcome(NamedTuple):
    """The messages that one scenario line produced, and the expectations that it failed."""

    script: Script
    line: int
    messages: list[Message]
    failures: list[str]

    @property
    def records(self) -> list[Record]:
        """The messages in wire form, each with the line's number."""
        return [{"line": self.line, **to_wire(message)} for message in self.messages]


def run(scripts: list[Script]) -> Iterator[LineOutcome]:
    """Play each script on a new exchange, yielding the outcome of every step."""
    # A scenario with no `expect` at all is not a test, so its refusals fail nothing.
    is_test = any(step.expectations for script in scripts for step in script.steps)
    for script in scripts:
        exchange = Exchange(script.config)
        player = Player(script, exchange.venue, exchange.apply)
        for step in script.steps:
            outcome = LineOutcome(script, step.line, player.play(step), [])
            if is_test:
                outcome.failures.extend(
                    f"{script.source}, line {line}: {cause}"
                    for line, cause in failures(step, outcome.records)
                )
            yield outcome
