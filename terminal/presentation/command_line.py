"""Parses the command bar: `buy 100 ALTN 990 gtc`, `cancel sells`, `alert 1000` or a symbol."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from exchange_core.inputs import InputError, parse_date, parse_time, quoted, unknown
from exchange_core.messages.terms import BookName, Side, Terms, Tif
from exchange_core.messages.units import Money
from terminal.language import tr
from terminal.presentation import figures
from terminal.state.terminal import TerminalState

EXAMPLE = "buy 100 ALTN 990 gtc"
_SIDES = {"b": Side.BUY, "buy": Side.BUY, "s": Side.SELL, "sell": Side.SELL}
_VERBS = ("buy", "sell", "cancel", "alert")
_GROUPS = {"all": None, "buys": Side.BUY, "sells": Side.SELL}
_SIZES = {"min": "min_qty", "show": "display"}


class Select(NamedTuple):
    """A typed request to select a security."""

    symbol: str


class Cancel(NamedTuple):
    """A typed request to cancel these orders."""

    order_ids: list[int]


class SetAlert(NamedTuple):
    """A typed request to set a price alert."""

    symbol: str
    price: Money


Typed = Terms | Select | Cancel | SetAlert


def read(text: str, state: TerminalState, symbol: str, account: str) -> Typed:
    """Parse a typed line, or raise InputError. `symbol` and `account` are the defaults."""
    verb, *words = text.replace("@", " ").split() or [""]
    if verb.lower() in _SIDES and words:
        return _order(_SIDES[verb.lower()], words, state, symbol, account)
    if verb.lower() == "cancel":
        return _cancel(words, state)
    if verb.lower() == "alert" and words:
        *named, price = words
        return SetAlert(
            _symbol(" ".join(named), state) if named else symbol, figures.read_price(price)
        )
    if not words and (found := _find(verb, state.securities)):
        return Select(found)
    is_partial_verb = any(each.startswith(verb.lower()) for each in _VERBS) and not words
    hint = tr("Like: {examples}", examples=f"{EXAMPLE} · cancel all · alert 1000")
    if is_partial_verb:
        raise InputError(hint)
    if words:
        raise InputError(tr("{verb} is not a command. {hint}", verb=quoted(verb), hint=hint))
    raise InputError(
        tr("{verb} is not a command or a symbol. {hint}", verb=quoted(verb), hint=hint)
    )


def open_order_ids(
    state: TerminalState, side: Side | None = None, symbol: str | None = None
) -> list[int]:
    """The ids of matching open orders, except all-or-none ones, which a trader cannot withdraw."""
    return [
        order_id
        for each, orders in state.open_orders.items()
        if symbol in (None, each)
        for order_id, order in orders.items()
        if side in (None, order.terms.side) and order.terms.book is not BookName.AON
    ]


def _order(side: Side, words: list[str], state: TerminalState, symbol: str, account: str) -> Terms:
    qty, rest = figures.read_quantity(words[0]), words[1:]
    # A symbol may be all digits, so it counts as one only when a price follows it.
    named = bool(rest) and (not _is_price(rest[0]) or (len(rest) > 1 and _is_price(rest[1])))
    if named:
        symbol = _symbol(rest.pop(0), state)
    if not rest or not symbol:
        raise InputError(tr("Give a price, or `market`: {example}", example=EXAMPLE))
    price = None if rest[0].lower() in ("market", "mkt") else figures.read_price(rest[0])
    fields: dict[str, Any] = {}
    for word in rest[1:]:
        name, value = _attribute(word, state)
        if fields.setdefault(name, value) != value:
            raise InputError(tr("{word} clashes with an earlier word", word=quoted(word)))
    implied = (
        Tif.GTD if "expire_date" in fields else Tif.GTT if "expire_time" in fields else Tif.DAY
    )
    return Terms(
        **{"account": account, "tif": implied, **fields},
        side=side,
        symbol=symbol,
        qty=qty,
        price=price,
    )


def _attribute(word: str, state: TerminalState) -> tuple[str, object]:
    """The field of `Terms`, and its value, that a word after the price stands for."""
    key, equals, value = word.lower().partition("=")
    if equals and key in _SIZES:
        return _SIZES[key], figures.read_quantity(value)
    if equals and key == "stop":
        return "stop", figures.read_price(value)
    if tif := _find(word, Tif):
        return "tif", Tif(tif)
    if key in ("odd", "post"):
        return ("book", BookName.ODD) if key == "odd" else ("post_only", True)
    if account := _find(word, state.accounts):
        return "account", account
    if word[0].isdigit():
        return (
            ("expire_time", parse_time(word)) if ":" in word else ("expire_date", parse_date(word))
        )
    known = [
        *(tif.lower() for tif in Tif),
        "odd",
        "post",
        "min=",
        "show=",
        "stop=",
        *state.accounts,
    ]
    raise InputError(unknown("word", word, known))


def _cancel(words: list[str], state: TerminalState) -> Cancel:
    if len(words) == 1 and words[0].isdecimal():
        return Cancel([figures.read_quantity(words[0])])
    if not words or words[0].lower() not in _GROUPS:
        raise InputError(
            tr(
                "Like: {examples}",
                examples="cancel all · cancel buys ALTN · cancel sells · cancel 1234",
            )
        )
    symbol = _symbol(" ".join(words[1:]), state) if words[1:] else None
    if found := open_order_ids(state, _GROUPS[words[0].lower()], symbol):
        return Cancel(found)
    raise InputError(tr("No open order matches."))


def _is_price(word: str) -> bool:
    try:
        return word.lower() in ("market", "mkt") or figures.read_price(word) is not None
    except InputError:
        return False


def _symbol(word: str, state: TerminalState) -> str:
    if found := _find(word, state.securities):
        return found
    raise InputError(unknown("symbol", word, state.securities))


def _find(word: str, names: Iterable[str]) -> str | None:
    """The name that matches `word`, ignoring case unless two names differ only by it."""
    alike = [name for name in names if name.casefold() == word.casefold()]
    return word if word in alike else alike[0] if len(alike) == 1 else None
