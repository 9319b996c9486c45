"""A one-pass decoder for orders and cancels, which are most of a WebSocket's traffic.

It takes only what is plainly valid. `codec.decode` reads everything else, and says what is wrong.
"""

from typing import Annotated

import msgspec
from msgspec import Meta, Struct

from exchange_core.codec.decode import MAX_NAME, read_price
from exchange_core.inputs import InputError
from exchange_core.messages.commands import CancelOrder, Command, EnterOrder
from exchange_core.messages.terms import BookName, Side, Terms, Tif
from exchange_core.messages.units import MAX_QTY

Name = Annotated[str, Meta(max_length=MAX_NAME)]
Number = Annotated[int, Meta(ge=0, le=MAX_QTY)]
Seq = int | Name | None


class _Frame(Struct, tag_field="request", forbid_unknown_fields=True, kw_only=True, gc=False):
    """The fields that both kinds of frame have."""

    seq: Seq = None
    id: Name | None = None


class _Enter(_Frame, tag="enter"):
    """An `enter` frame that uses only the common terms."""

    account: Name
    side: Side
    symbol: Name
    qty: Number
    price: Name | None
    tif: Tif = Tif.DAY
    min_qty: Number | None = None
    display: Number | None = None
    book: BookName = BookName.REGULAR
    post_only: bool = False
    # A client may spell these out as null.
    expire_date: None = None
    expire_time: None = None
    contra: None = None
    trade_id: None = None
    stop: None = None

    def command(self) -> Command:
        price = None if self.price is None else read_price(self.price)
        terms = Terms(
            self.account,
            self.side,
            self.symbol,
            self.qty,
            price,
            self.id,
            self.tif,
            min_qty=self.min_qty,
            display=self.display,
            book=self.book,
            post_only=self.post_only,
        )
        return EnterOrder(terms)


class _Cancel(_Frame, tag="cancel"):
    """A `cancel` frame."""

    order_id: Number | None = None
    reason: Name = ""

    def command(self) -> Command:
        return CancelOrder(self.order_id, self.id, self.reason)


_decode = msgspec.json.Decoder(_Enter | _Cancel).decode


def read_order_frame(text: str) -> tuple[Seq, Command] | None:
    """The frame's `seq` and command, or None if it needs the full decoder."""
    # JSON takes no ASCII control character but DEL, unless it is escaped.
    if "\\" in text or "\x7f" in text or not (text.isascii() or text.isprintable()):
        return None
    try:
        frame = _decode(text)
        return frame.seq, frame.command()
    except (msgspec.DecodeError, RecursionError, InputError):
        return None
