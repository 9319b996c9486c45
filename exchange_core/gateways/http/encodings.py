"""Encodes a round of the feed once, however many readers it has."""

from exchange_core.codec.fast_encode import to_wire_fast
from exchange_core.gateways.http.context import encode
from exchange_core.gateways.http.topics import Kinds
from exchange_core.messages.events import Message


class Encodings:
    """A cache of the JSON of feed messages, cleared at each round.

    Entries are keyed by `id()`. Each holds on to its source object, so that the id cannot be
    reused.
    """

    def __init__(self) -> None:
        self._lists: dict[tuple[int, Kinds], tuple[list[Message], bytes]] = {}
        self._messages: dict[int, tuple[Message, bytes]] = {}

    def of(self, messages: list[Message], kinds: Kinds) -> bytes:
        """The JSON of the messages of these kinds, joined by commas.

        Readers with no private messages are given the same list, and so share the result.
        """
        key = id(messages), kinds
        if (cached := self._lists.get(key)) is None:
            body = b",".join([self._one(each) for each in messages if type(each) in kinds])
            cached = self._lists[key] = messages, body
        return cached[1]

    def clear(self) -> None:
        self._lists.clear()
        self._messages.clear()

    def _one(self, message: Message) -> bytes:
        if (cached := self._messages.get(id(message))) is None:
            cached = self._messages[id(message)] = message, encode(to_wire_fast(message))
        return cached[1]
