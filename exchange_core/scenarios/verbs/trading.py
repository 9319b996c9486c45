"""Scenario lines that enter, amend and cancel orders, and `show`."""

from datetime import date, time
from functools import partial

from exchange_core.inputs import (
    InputError,
    parse_choice,
    parse_date,
    parse_switch,
    parse_time,
    parse_whole,
    quoted,
    unknown,
)
from exchange_core.messages import commands
from exchange_core.messages.parties import Sender
from exchange_core.messages.terms import BookName, Side, Terms, Tif
from exchange_core.messages.units import Money, parse_money
from exchange_core.scenarios.script import SHOWN, Send, SendAsOwner, Show
from exchange_core.scenarios.senders import reason, sender
from exchange_core.scenarios.tokens import Line, name
from exchange_core.scenarios.verbs.setup import Draft

_tif = partial(parse_choice, kind=Tif)
_book = partial(parse_choice, kind=BookName)


def read_order(line: Line, draft: Draft) -> Send:
    qty, symbol = line.word("a quantity", parse_whole), line.word("a symbol", name)
    if (sign := line.word("@ and a price", str)) != "@":
        raise InputError(f"{quoted(sign)} stands where '@' should: {line.verb} 100 ABC @ 990")
    expire_date, expire_time = line.key("expire", _expiry) or (None, None)
    terms = Terms(
        account=line.required("account", name),
        side=Side(line.verb),
        symbol=symbol,
        qty=qty,
        price=line.word("a price or `market`", _price_or_market),
        id=line.key("id", name),
        tif=line.key("tif", _tif) or Tif.DAY,
        expire_date=expire_date,
        expire_time=expire_time,
        min_qty=line.key("min_qty", parse_whole),
        display=line.key("display", parse_whole),
        book=line.key("book", _book) or BookName.REGULAR,
        contra=line.key("contra", name),
        trade_id=line.key("trade_id", name),
        stop=line.key("stop", parse_money),
        post_only=line.key("post_only", parse_switch) or False,
    )
    by = sender(line) or Sender.trader(draft.firms.get(terms.account, ""))
    return Send([commands.EnterOrder(terms, by=by)])


def read_amend(line: Line, draft: Draft) -> SendAsOwner:
    order_id, client_id = _order_ids(line)
    expire_date, expire_time = line.key("expire", _expiry) or (None, None)
    command = commands.AmendOrder(
        order_id=order_id,
        id=client_id,
        qty=line.key("qty", parse_whole),
        price=line.key("price", parse_money),
        expire_date=expire_date,
        expire_time=expire_time,
        contra=line.key("contra", name),
        trade_id=line.key("trade_id", name),
        stop=line.key("stop", parse_money),
        reason=reason(line),
    )
    return SendAsOwner(command, sender(line))


def read_cancel(line: Line, draft: Draft) -> SendAsOwner:
    command = commands.CancelOrder(*_order_ids(line), reason=reason(line))
    return SendAsOwner(command, sender(line))


def read_show(line: Line, draft: Draft) -> Show:
    match what := line.word(f"one of {', '.join(SHOWN)}", str.lower):
        case "book":
            symbol = line.word("a symbol", name)
            book = line.key("book", _book) or BookName.REGULAR
            if book is BookName.BLOCK:
                raise InputError("the market never sees the block book; use `show order`")
            return Show(what, symbol, book=book)
        case "index":
            return Show(what)
        case "market" | "aon":
            return Show(what, line.word("a symbol", name))
        case "order":
            order_id, client_id = _order_ids(line)
            return Show(what, id=client_id, order_id=order_id)
        case "holding":
            account = line.word("an account", name)
            return Show(what, line.word("a symbol", name), account)
        case "cash":
            return Show(what, account=line.word("an account", name))
    raise InputError(unknown("thing to show", what, SHOWN))


def _order_ids(line: Line) -> tuple[int | None, str | None]:
    """The `order_id=` and the client id by which a line names an order; at least one is given."""
    order_id = line.key("order_id", parse_whole)
    if order_id is None:
        return None, line.word("an order's id, or order_id=", name)
    return order_id, line.optional_word(name)


def _price_or_market(text: str) -> Money | None:
    if text.lower() == "market":
        return None
    if text.isalpha():
        raise InputError(unknown("price", text, ["market"]))
    return parse_money(text)


def _expiry(text: str) -> tuple[date | None, time | None]:
    return (None, parse_time(text)) if ":" in text else (parse_date(text), None)
