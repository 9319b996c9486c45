"""Records as scenario lines, with the checks that span cells or rows."""

import re
from collections.abc import Callable, Iterator

from exchange_core.messages.parties import OPERATIONS, Role
from exchange_core.scenarios.tokens import MAX_LINE
from terminal.files.kinds import ACCOUNTS, ORDERS, SheetKind
from terminal.files.records import Record

_NEEDS_QUOTES = re.compile(r"""[\s#'"\\“”]""")
_LONGEST_HOLDS = 2000  # characters; beyond it, holdings get lines of their own


def write_lines(records: list[Record], kind: SheetKind) -> None:
    """Set each record's `lines`, or add to its problems."""
    if kind is ACCOUNTS:
        records = _merge_holdings(records)
    first_rows: dict[str, int] = {}
    identity = kind.required[0]
    for record in records:
        if not record.problems:
            for key in kind.required:
                if key not in record.values:
                    record.refuse(key, "is empty")
        if record.problems:
            continue
        first = first_rows.setdefault(record.values[identity], record.row)
        if first != record.row and kind is not ORDERS:
            record.refuse(identity, f"{record.values[identity]} is already in row {first}")
        lines = list(_WRITERS[kind.name](record, dict(record.values)))
        if len(lines[0]) > MAX_LINE:
            longest = max(record.values, key=lambda key: len(record.values[key]))
            record.refuse(longest, f"is too long for a line of {MAX_LINE:,} characters")
        record.lines = [] if record.problems else lines


def _line(*words: str, **keys: str) -> str:
    pairs = (f"{key}={_quote(value)}" for key, value in keys.items())
    return " ".join([*map(_quote, words), *pairs])


def _quote(value: str) -> str:
    if not _NEEDS_QUOTES.search(value):
        return value
    return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _security(record: Record, values: dict[str, str]) -> Iterator[str]:
    if "ref" in values and "ipo" in values:
        record.refuse("ipo", "give a reference price or an offer price, not both")
    elif not values.keys() & {"ref", "ipo"}:
        record.refuse("ref", "is empty, and a security needs a reference or an ipo price")
    if "foreign_limit" in values and "shares" not in values:
        record.refuse("foreign_limit", "needs the number of shares beside it")
    yield _line("list", values.pop("symbol"), **values)


def _account(record: Record, values: dict[str, str]) -> Iterator[str]:
    account = values.pop("account")
    if values.get("firm", account) == OPERATIONS.user:
        record.refuse("firm", "a firm cannot be named ops, which stands for market operations")
    held = {key[:-1]: values.pop(key) for key in list(values) if key.endswith(":")}
    holds = ",".join(f"{symbol}:{qty}" for symbol, qty in held.items())
    if holds and len(holds) <= _LONGEST_HOLDS and not any("," in symbol for symbol in held):
        values["holds"], held = holds, {}
    yield _line("account", account, **values)
    yield from (_line("deposit", account, qty, symbol) for symbol, qty in held.items())


def _user(record: Record, values: dict[str, str]) -> Iterator[str]:
    if values["role"] != Role.TRADER and "firm" in values:
        record.refuse("firm", "only a trader has a firm")
    yield _line("user", values.pop("user"), **values)


def _holiday(record: Record, values: dict[str, str]) -> Iterator[str]:
    yield _line("holiday", values.pop("date"), **values)


def _order(record: Record, values: dict[str, str]) -> Iterator[str]:
    kind = values.pop("type", None)
    price = values.pop("price", "market" if kind == "market" else "")
    if not price:
        record.refuse("price", "is empty; give a price, or the word market")
    elif kind and (kind == "market") != (price == "market"):
        record.refuse("price", f"does not suit a {kind} order")
    yield _line(values.pop("side"), values.pop("qty"), values.pop("symbol"), "@", price, **values)


_WRITERS: dict[str, Callable[[Record, dict[str, str]], Iterator[str]]] = {
    "securities": _security,
    "accounts": _account,
    "users": _user,
    "holidays": _holiday,
    "orders": _order,
}


def _merge_holdings(records: list[Record]) -> list[Record]:
    """The first record of each account, given all its holdings under keys like `ALTN:`."""
    firsts: dict[str, Record] = {}
    kept, above = [], ""
    for record in records:
        values = record.values
        by_rows = "symbol" in record.labels
        held = [] if record.problems else _take_holdings(record)
        if by_rows and held and not values and above:
            values["account"] = above  # left blank, or merged with the cell above
        above = values.get("account", "")
        first = firsts.setdefault(above, record) if by_rows and above else record
        if first is record:
            kept.append(record)
        for key, value in values.items():
            if first.values.setdefault(key, value) != value:
                record.refuse(key, f"differs from row {first.row}, which is the same account")
        for symbol, qty in held:
            if symbol in first.held_rows:
                key = "symbol" if by_rows else "holds"
                record.refuse(key, f"{symbol} is already given in row {first.held_rows[symbol]}")
            elif qty != "0":
                first.values[f"{symbol}:"], first.held_rows[symbol] = qty, record.row
    return kept


def _take_holdings(record: Record) -> list[tuple[str, str]]:
    values = record.values
    items = [item.rpartition(":") for item in values.pop("holds", "").split(",") if item]
    held = [(symbol, qty) for symbol, _, qty in items]
    held += [(key[:-1], values.pop(key)) for key in list(values) if key.endswith(":")]
    symbol, qty = values.pop("symbol", None), values.pop("qty", None)
    if symbol and qty:
        held.append((symbol, qty))
    elif symbol or qty not in (None, "0"):
        record.refuse("qty" if symbol else "symbol", "is empty, and a holding needs both")
    return held
