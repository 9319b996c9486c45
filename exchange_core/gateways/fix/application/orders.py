"""Translates the tags of an order message into the venue's command."""

from datetime import datetime
from typing import Any, TypeVar

from exchange_core.codec.decode import read_request
from exchange_core.gateways.fix.application.market_cache import MarketDataCache
from exchange_core.gateways.fix.application.order_cache import OrderState
from exchange_core.gateways.fix.session.business_rejects import BusinessError, BusinessRejectReason
from exchange_core.gateways.fix.session.message import FieldMap, FixMessage
from exchange_core.gateways.fix.session.tags import Tag
from exchange_core.gateways.fix.session.times import read_timestamp
from exchange_core.inputs import InputError, quoted
from exchange_core.messages.commands import AmendOrder, EnterOrder
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.terms import BookName, Side, Terms, Tif
from exchange_core.messages.units import date_of

SIDES = {"1": Side.BUY, "2": Side.SELL}
TIFS = {"0": Tif.DAY, "1": Tif.GTC, "2": Tif.OPG, "3": Tif.IOC, "4": Tif.FOK, "6": Tif.GTD}
# Whether each OrdType has a price, and whether it has a stop.
ORDER_TYPES = {"1": (False, False), "2": (True, False), "3": (False, True), "4": (True, True)}
BOOKS = {book.name: book for book in BookName}  # each is a TradingSessionID
NO_SUCH_BOOK = f"TradingSessionID (336) is one of {', '.join(BOOKS)}"
POST_ONLY, ALL_OR_NONE = "6", "G"  # ExecInst
CONTRA_FIRM = 17  # PartyRole
# These are refused: ignoring one would trade or show what the sender did not intend.
_NOT_OFFERED = {168: "EffectiveTime", 210: "MaxShow", 211: "PegOffsetValue", 388: "DiscretionInst"}
_AMENDABLE = ("qty", "price", "stop", "expire_date", "expire_time", "contra", "trade_id")
_FIXED = {
    "account": "Account (1)",
    "side": "Side (54)",
    "symbol": "Symbol (55)",
    "tif": "TimeInForce (59)",
    "display": "MaxFloor (111)",
    "book": "TradingSessionID (336)",
    "post_only": "ExecInst (18)",
}
_PLAIN_PRICES = (None, "1", "2")  # PriceType: a percentage of par, or for each unit

Choice = TypeVar("Choice")
Built = TypeVar("Built")


def new_order(message: FixMessage, market_cache: MarketDataCache) -> EnterOrder:
    """The command for a NewOrderSingle. Raises RefusalError or BusinessError."""
    asked = {"price": None, "id": message[Tag.CL_ORD_ID], **_terms(message, market_cache)}
    if "account" not in asked:
        raise _bad("An order needs its Account (1)")
    return checked(EnterOrder, "enter", asked)


def amendment(message: FixMessage, order: OrderState, market_cache: MarketDataCache) -> AmendOrder:
    """The command for an OrderCancelReplaceRequest.

    A term whose tag is left out stays as it is. Raises RefusalError or BusinessError.
    """
    asked, terms = _terms(message, market_cache), order.terms
    check_unchanged(asked, terms)
    if ("price" in asked, "stop" in asked) != (terms.price is not None, terms.stop is not None):
        raise _bad("A replacement cannot change OrdType (40)")
    changes = {name: asked[name] for name in _AMENDABLE if name in asked}
    return checked(AmendOrder, "amend", {"order_id": order.order_id, **changes})


def check_unchanged(asked: dict[str, Any], terms: Terms) -> None:
    """Raise RefusalError if a request differs from the order in a term that cannot be amended."""
    for name, tag in _FIXED.items():
        if name in asked and asked[name] != getattr(terms, name):
            raise _bad(f"The order has another {tag}, which cannot be changed")


def identity(message: FixMessage) -> dict[str, Any]:
    """The symbol and the side that a message gives."""
    return {"symbol": message[Tag.SYMBOL], "side": _choose(message, Tag.SIDE, SIDES, "Side")}


def checked(kind: type[Built], name: str, fields: dict[str, Any]) -> Built:
    """Build a command, held to the same limits as a request that came by HTTP."""
    try:
        command = read_request(name, fields)
    except InputError as error:
        raise _bad(str(error)) from error
    assert isinstance(command, kind)
    return command


def book_of(message: FixMessage) -> BookName | None:
    """The book that the message's TradingSessionID names, if it has one."""
    sessions = message.group(Tag.NO_TRADING_SESSIONS)
    if len(sessions) > 1:
        raise _bad("Give one TradingSessionID (336) at most")
    if not sessions:
        return None
    return _choose(sessions[0], Tag.TRADING_SESSION_ID, BOOKS, "TradingSessionID")


def _check_offered(message: FixMessage, currency: str) -> None:
    """Raise RefusalError if the message asks for a feature or a currency that is not offered."""
    if tag := next(filter(message.get, _NOT_OFFERED), None):
        raise RefusalError(RejectTemplate.NO_FEATURE, feature=f"{_NOT_OFFERED[tag]} ({tag})")
    if message.get(Tag.PRICE_TYPE) not in _PLAIN_PRICES:
        raise RefusalError(
            RejectTemplate.NO_FEATURE, feature=f"PriceType {quoted(message[Tag.PRICE_TYPE])}"
        )
    if message.get(Tag.CURRENCY) not in (None, currency):
        raise _bad(f"Currency (15) must be {currency}, not {quoted(message[Tag.CURRENCY])}")


def _terms(message: FixMessage, market_cache: MarketDataCache) -> dict[str, Any]:
    """The terms that the message gives, under the venue's names."""
    _check_offered(message, market_cache.rules.venue.currency)
    priced, stopped = _choose(message, Tag.ORD_TYPE, ORDER_TYPES, "OrdType")
    parties = message.group(Tag.NO_PARTY_IDS)
    contras = (each for each in parties if int(each.get(Tag.PARTY_ROLE) or 0) == CONTRA_FIRM)
    terms = {
        **identity(message),
        "account": message.get(Tag.ACCOUNT),
        "qty": _quantity(message, Tag.ORDER_QTY),
        "price": _price(message, Tag.PRICE, "Price", priced),
        "stop": _price(message, Tag.STOP_PX, "StopPx", stopped),
        "min_qty": _quantity(message, Tag.MIN_QTY) or None,  # some engines send 0 for none
        "display": _quantity(message, Tag.MAX_FLOOR),
        "book": book_of(message),
        "contra": next((each[Tag.PARTY_ID] for each in contras), None),
        "trade_id": message.get(Tag.CL_ORD_LINK_ID),
        **_validity(message, market_cache),
    }
    for instruction in (message.get(Tag.EXEC_INST) or "").split():
        if instruction == POST_ONLY:
            terms["post_only"] = True
        elif instruction == ALL_OR_NONE and terms["book"] in (None, BookName.AON):
            terms["book"] = BookName.AON
        else:
            raise RefusalError(RejectTemplate.NO_FEATURE, feature=f"ExecInst {quoted(instruction)}")
    return {name: value for name, value in terms.items() if value is not None}


def _validity(message: FixMessage, market_cache: MarketDataCache) -> dict[str, Any]:
    """The time in force and the expiry that the message gives."""
    zone, today = market_cache.zone, date_of(market_cache.now)
    validity: dict[str, Any] = {}
    if message.get(Tag.TIME_IN_FORCE):
        validity["tif"] = _choose(message, Tag.TIME_IN_FORCE, TIFS, "TimeInForce")
    try:
        if day := message.get(Tag.EXPIRE_DATE):
            validity["expire_date"] = datetime.strptime(day, "%Y%m%d").date()
        if (seconds := read_timestamp(message.get(Tag.EXPIRE_TIME) or "")) is None:
            return validity
        ends = datetime.fromtimestamp(seconds, zone)
    except (ValueError, OverflowError, OSError) as error:
        raise _bad("ExpireDate (432) or ExpireTime (126) is not a real date") from error
    if ends.date() != today:
        raise _bad(f"ExpireTime (126) must fall on the venue's {today}; or give ExpireDate (432)")
    if validity.get("tif") is Tif.GTD:
        validity["tif"] = Tif.GTT
    return {**validity, "expire_time": ends.time()}


def _choose(part: FieldMap, tag: Tag, choices: dict[str, Choice], name: str) -> Choice:
    """Look a tag's value up in `choices`, and refuse any other as not offered."""
    if part[tag] not in choices:
        raise RefusalError(RejectTemplate.NO_FEATURE, feature=f"{name} {quoted(part[tag])}")
    return choices[part[tag]]


def _price(message: FixMessage, tag: Tag, name: str, needed: bool) -> str | None:
    price = message.get(tag)
    if needed and price is None:
        raise BusinessError(
            BusinessRejectReason.FIELD_MISSING, f"This OrdType needs {name} ({tag})"
        )
    if not needed and price is not None and price.strip("0."):  # some engines send 0 for none
        raise _bad(f"This OrdType takes no {name} ({tag})")
    return price if needed else None


def _quantity(message: FixMessage, tag: Tag) -> int | None:
    if (text := message.get(tag)) is None:
        return None
    whole, _, fraction = text.partition(".")
    if fraction.strip("0") or len(whole) > 20:
        raise _bad(f"Tag {tag} must be a whole number of up to 20 digits, not {quoted(text)}")
    return int(whole) if whole.strip("-") else 0


def _bad(cause: str) -> RefusalError:
    return RefusalError(RejectTemplate.BAD_VALUE, cause=cause)
