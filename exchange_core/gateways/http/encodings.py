"""Encodes a round of the feed once, however many readers it has."""

from exchange_core.codec.fast_encode import to_wire_fast
from exchange_core.gateways.http.context import encode
from exchange_core.gateways.http.topics import Kinds
from exchange_core.messages.events import Message


class Encodings:
    """Each entry holds what it was made from, which keeps that id its own."""

    def __init__(self) -> None:
        self._lists: dict[tuple[int, Kinds], tuple[list[Message], bytes]] = {}
        self._messages: dict[int, tuple[Message, bytes]] = {}

    def of(self, messages: list[Message], kinds: Kinds) -> bytes:
        """Those of these kinds, with commas between. Readers with no news of their own share it."""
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
