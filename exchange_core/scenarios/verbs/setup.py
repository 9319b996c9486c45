"""Scenario lines that set a venue up: securities, accounts, users, fees, holidays and the clock."""

from datetime import date, timedelta
from decimal import Decimal
from functools import partial

from msgspec.structs import replace

from exchange_core.inputs import (
    InputError,
    parse_choice,
    parse_date,
    parse_percent,
    parse_switch,
    parse_time,
    parse_whole,
    quoted,
    unknown,
)
from exchange_core.messages import commands, upkeep
from exchange_core.messages.listing import (
    ActionKind,
    CorporateAction,
    Listing,
    SecurityClass,
    Segment,
)
from exchange_core.messages.parties import OPERATIONS, AccountKind, Owner, Role, SelfTrade
from exchange_core.messages.units import (
    MAX_PRICE,
    MAX_QTY,
    Money,
    date_of,
    datetime_of,
    decimal_of,
    moment_of,
    parse_money,
)
from exchange_core.rules.library import public_holidays
from exchange_core.rules.parsing import parse_rulebook, rules_for
from exchange_core.scenarios.script import Login, Script, Send
from exchange_core.scenarios.senders import from_operations, reason
from exchange_core.scenarios.tokens import Line, name, sentence
from exchange_core.venue.phases.corporate_actions import mistake_in

MAX_YEARS = 10


class Draft:
    """A script being read, and what its lines so far have established."""

    def __init__(self, script: Script) -> None:
        self.script = script
        self.rules = parse_rulebook(script.config.rulebook, script.config.overrides)
        self.now = moment_of(script.config.day)
        self.symbols: set[str] = set()
        self.delisted: set[str] = set()  # at any time; the venue knows which still are
        self.firms: dict[str, str] = {}  # by account
        self._calendar_until = script.config.day.year - 1

    def holidays_for(self, day: date) -> list[commands.Command]:
        """The command that adds any public holidays not yet sent, through the year after `day`.

        Settlement and expiry look past the year's end, hence the extra year.
        """
        years = range(self._calendar_until + 1, day.year + 2)
        self._calendar_until = max(self._calendar_until, day.year + 1)
        return [public_holidays(self.rules.calendar, years)] if years else []

    def listed(self, symbol: str) -> str:
        """Return `symbol`, or raise InputError if no earlier line has listed it."""
        if symbol not in self.symbols:
            raise InputError(unknown("symbol", symbol, self.symbols))
        return symbol


def read_list(line: Line, draft: Draft) -> Send:
    symbol = line.word("a symbol", name)
    if symbol in draft.symbols - draft.delisted:
        raise InputError(f"{symbol} is already listed")
    offer = line.key("ipo", price)
    if offer and line.key("ref", price):
        raise InputError("give ref= or ipo=, not both")
    ref, last = offer or line.required("ref", price), line.key("last", price)
    listing = _listing_terms(line, draft, Listing(symbol, ref, last=last, ipo=offer is not None))
    draft.symbols.add(symbol)
    return Send([commands.ListSecurity(listing, by=OPERATIONS)])


def read_change_listing(line: Line, draft: Draft) -> Send:
    listing = _listing_terms(line, draft, Listing(draft.listed(line.word("a symbol", name)), 0))
    return from_operations(line, upkeep.ChangeListing(listing, reason(line)))


def _listing_terms(line: Line, draft: Draft, listing: Listing) -> Listing:
    """A listing with the keys that `list` and `change-listing` share."""
    shares, foreign_limit = line.key("shares", count), line.key("foreign_limit", parse_percent)
    if foreign_limit is not None and (shares is None or foreign_limit > 1):
        raise InputError("foreign_limit is at most 100%, and needs shares= beside it")
    listing = replace(
        listing,
        name=line.key("name", sentence) or "",
        security_class=line.key("class", partial(parse_choice, kind=SecurityClass))
        or SecurityClass.EQUITY,
        market=line.key("market", partial(parse_choice, kind=Segment)) or Segment.SECONDARY,
        shares=shares,
        foreign_shares=None if foreign_limit is None else int((shares or 0) * foreign_limit),
        overrides=_rule_overrides(line),
    )
    rules_for(draft.script.config, listing)
    return listing


def read_account(line: Line, draft: Draft) -> Send:
    names = [line.word("a name", name)]
    while line.has_word:
        names.append(line.word("a name", name))
    firm, cash = line.key("firm", name), line.key("cash", _cash)
    kind = line.key("kind", partial(parse_choice, kind=AccountKind)) or AccountKind.CUSTOMER
    foreign = line.key("foreign", parse_switch) or False
    holdings = line.key("holds", partial(_holdings, draft=draft)) or []
    details = {key: line.key(key, name) for key in ("investor_id", "investor_class", "nationality")}
    self_trade = line.key("self_trade", partial(parse_choice, kind=SelfTrade))
    sent: list[commands.Command] = []
    for account in names:
        if account in draft.firms:
            raise InputError(f"the account {account} already exists")
        owner = Owner(firm or account, kind, foreign, **details)
        if owner.firm == OPERATIONS.user:
            raise InputError("a firm cannot be named ops, which stands for market operations")
        draft.firms[account] = owner.firm
        sent.append(commands.OpenAccount(account, owner, cash, by=OPERATIONS))
        sent += [commands.Deposit(account, *held, by=OPERATIONS) for held in holdings if held[1]]
        if self_trade:
            sent.append(commands.SetSelfTrade(account, self_trade, by=OPERATIONS))
    return Send(sent)


def read_user(line: Line, draft: Draft) -> Send:
    """Add a login to the script. Users are not venue state, so no command is sent."""
    user = line.word("a name", name)
    if any(login.name == user for login in draft.script.logins):
        raise InputError(f"the user {user} already exists")
    role = line.required("role", partial(parse_choice, kind=Role))
    firm = line.key("firm", name) or (user if role is Role.TRADER else "")
    draft.script.logins.append(Login(user, role, firm, line.required("password", str)))
    return Send([])


def read_deposit(line: Line, draft: Draft) -> Send:
    account, qty = line.word("an account", name), line.word("a quantity", parse_whole)
    symbol = line.word("a symbol", name)
    return from_operations(line, commands.Deposit(account, symbol, qty, reason(line)))


def read_fee(line: Line, draft: Draft) -> Send:
    firm, rate = line.word("a firm", name), line.required("rate", _rate)
    return from_operations(
        line, commands.AgreeFee(firm, None if rate == "none" else rate, reason(line))
    )


def read_action(line: Line, draft: Draft) -> Send:
    """Read an `action` line, which announces a corporate action, or a `withdraw-action`."""
    symbol = line.word("a symbol", name)
    action = CorporateAction(
        kind=line.word("`split`, `dividend` or `rights`", partial(parse_choice, kind=ActionKind)),
        before=line.required("before", count),
        after=line.required("after", count),
        record=line.required("record", parse_date),
        price=line.key("price", parse_money),
    )
    if mistake := mistake_in(action):
        raise InputError(mistake)
    kind = commands.AnnounceAction if line.verb == "action" else upkeep.WithdrawAction
    return from_operations(line, kind(symbol, action, reason(line)))


def read_holiday(line: Line, draft: Draft) -> Send:
    days = {line.word("a date", parse_date): line.key("name", sentence) or "Holiday"}
    return from_operations(line, commands.AddHolidays(days, reason=reason(line)))


def read_at(line: Line, draft: Draft) -> Send:
    first, second = line.word("a time", str), line.optional_word(str)
    day = date_of(draft.now) if second is None else parse_date(first)
    moment = moment_of(day, parse_time(first if second is None else second))
    if moment < draft.now:
        raise InputError(f"the clock cannot go back from {datetime_of(draft.now)}")
    if day > draft.script.config.day + timedelta(days=366 * MAX_YEARS):
        raise InputError(f"{day} is beyond the limit of {MAX_YEARS} years from the venue's date")
    draft.now = moment
    return Send([*draft.holidays_for(day), commands.Advance(at=moment)])


def price(text: str) -> Money:
    """Parse a price that is above zero and within the venue's maximum."""
    amount = parse_money(text)
    if not 0 < amount <= MAX_PRICE:
        raise InputError(f"must be above 0 and at most {decimal_of(MAX_PRICE):,}, not {text}")
    return amount


def count(text: str, least: int = 1) -> int:
    """Parse a whole number from `least` up to the largest quantity."""
    number = parse_whole(text)
    if not least <= number <= MAX_QTY:
        raise InputError(f"must be from {least} to {MAX_QTY:,}, not {text}")
    return number


def own_tick(tick: Decimal) -> dict[str, str]:
    """The rulebook override that gives a security one tick size at every price."""
    return {"ticks.table": f"[{{ tick = {tick} }}]"}


def _rule_overrides(line: Line) -> dict[str, str]:
    """A `list` line's rulebook overrides: dotted keys, and `tick=`, `lot=` and `limits=`."""
    overrides = line.take_keys(lambda key: "." in key)
    if tick := line.key("tick", price):
        overrides |= own_tick(decimal_of(tick))
    if lot := line.key("lot", count):
        overrides["orders.lot"] = str(lot)
    if (limits := line.key("limits", str)) is not None:
        if limits != "none":
            raise InputError("limits: " + unknown("value", limits, ["none"]))
        overrides["limits.table"] = "none"
    return overrides


def _cash(text: str) -> Money:
    amount = parse_money(text)
    if amount < 0:
        raise InputError("cannot be negative")
    return amount


def _rate(text: str) -> str:
    if text != "none":
        parse_percent(text)
    return text


def _holdings(text: str, draft: Draft) -> list[tuple[str, int]]:
    """Parse `SYMBOL:QUANTITY,...`."""
    holdings = []
    for item in text.split(","):
        symbol, colon, qty = item.rpartition(":")
        if not colon:
            raise InputError(f"{quoted(item)} is not SYMBOL:QUANTITY")
        holdings.append((draft.listed(symbol), count(qty, least=0)))
    return holdings
