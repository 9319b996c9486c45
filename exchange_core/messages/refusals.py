"""Why a venue refuses a command: reason codes for programs, and message templates for people."""

from datetime import date, time
from decimal import Decimal
from enum import Enum, StrEnum
from string import Formatter

Fact = int | str | Decimal | date | time


class Reason(StrEnum):
    """A refusal's reason code. They are in order of precedence: the first that applies is given."""

    UNKNOWN_SYMBOL = "unknown_symbol"
    UNKNOWN_ORDER = "unknown_order"
    WRONG_ACCOUNT = "wrong_account"
    DUPLICATE_ID = "duplicate_id"
    NOT_TRADABLE = "not_tradable"
    WRONG_PHASE = "wrong_phase"
    NOT_OFFERED = "not_offered"
    NOT_PERMITTED = "not_permitted"
    MISSING_CONTRA = "missing_contra"
    BAD_EXPIRY = "bad_expiry"
    BAD_QUANTITY = "bad_quantity"
    BAD_DISPLAY = "bad_display"
    BAD_TICK = "bad_tick"
    OUTSIDE_LIMITS = "outside_limits"
    NOT_BETTER = "not_better"
    BAD_STOP = "bad_stop"
    WOULD_TRADE = "would_trade"
    INSUFFICIENT_SHARES = "insufficient_shares"
    INSUFFICIENT_CASH = "insufficient_cash"
    FOREIGN_LIMIT = "foreign_limit"
    BAD_SETUP = "bad_setup"


class RejectTemplate(Enum):
    """A refusal's reason code and message template. Member names are stored, so keep them."""

    NO_SYMBOL = Reason.UNKNOWN_SYMBOL, "{symbol} is not listed"
    NO_ORDER = Reason.UNKNOWN_ORDER, "There is no open order {order}"
    NO_RECORD = Reason.UNKNOWN_ORDER, "There is no order {order}"
    NO_ACCOUNT = Reason.WRONG_ACCOUNT, "There is no account {account}"
    NO_FIRM = Reason.WRONG_ACCOUNT, "There is no firm {name}"
    OTHERS_ACCOUNT = Reason.WRONG_ACCOUNT, "Your firm has no account {account}"
    ID_IN_USE = Reason.DUPLICATE_ID, "The id {order} is already in use"
    NO_TRADE = Reason.UNKNOWN_ORDER, "There is no trade {order} that can still be corrected"
    NOT_OWN_ACCOUNT = Reason.WRONG_ACCOUNT, "{account} is not an own account of {name}"
    DELISTED = Reason.NOT_TRADABLE, "{symbol} is delisted"
    SUSPENDED = Reason.NOT_TRADABLE, "{symbol} is suspended"

    NO_ENTRY_NOW = Reason.WRONG_PHASE, "New orders are not taken in {state}"
    NO_AMENDING_NOW = Reason.WRONG_PHASE, "You cannot amend orders in {state}"
    NO_CANCELLING_NOW = Reason.WRONG_PHASE, "You cannot cancel orders in {state}"
    FEATURE_NOT_NOW = Reason.WRONG_PHASE, "{feature} orders are not taken in {state}"
    OPENING_ONLY = Reason.WRONG_PHASE, "OPG orders are taken only in the opening call"
    ALREADY_HALTED = Reason.WRONG_PHASE, "{subject} is already halted"
    ALREADY_SUSPENDED = Reason.WRONG_PHASE, "{subject} is already suspended"
    NOT_HALTED = Reason.WRONG_PHASE, "{subject} is not halted"
    NO_CALL = Reason.WRONG_PHASE, "{subject} is not in a call"
    MARKET_CLOSED = Reason.WRONG_PHASE, "The market is closed"
    ROUND_PAUSED = Reason.WRONG_PHASE, "Orders are not taken until the instructor starts the clock"

    NO_FEATURE = Reason.NOT_OFFERED, "{feature} orders are not offered here"
    NO_COMBINATION = Reason.NOT_OFFERED, "{feature} orders cannot be {other} orders"
    NOT_A_BLOCK = Reason.NOT_OFFERED, "Only a block order has a contra firm or a trade id"
    NO_CONTROL = Reason.NOT_OFFERED, "This venue has no {feature}"
    OPERATIONS_ONLY = Reason.NOT_PERMITTED, "Only market operations may do this"
    BLOCKED = Reason.NOT_PERMITTED, "Market operations have stopped the orders of {name}"
    ONLY_WATCHING = Reason.NOT_PERMITTED, "A viewer can only watch"
    NEVER = Reason.NOT_PERMITTED, "{feature} orders are not yours to {action}"
    AON_RUNNING = (
        Reason.NOT_PERMITTED,
        "An auction to {side} {symbol} is running; join its other side",
    )
    NO_AON_NOTICE = (
        Reason.NOT_PERMITTED,
        "Your firm has no notice from the exchange of an auction to {side} {symbol}",
    )
    FREEZE_NOT_DUE = (
        Reason.NOT_PERMITTED,
        "Trades have not reached the {limit} limit on {days} trading days running",
    )
    NO_CONTRA = Reason.MISSING_CONTRA, "A block order needs its contra firm and its trade id"
    UNKNOWN_CONTRA = Reason.MISSING_CONTRA, "There is no contra firm {contra}"

    EX_DATE_PAST = Reason.BAD_EXPIRY, "The ex-date, {expire}, has already begun"
    CLAIM_TOO_LATE = Reason.BAD_EXPIRY, "Applications for this trade closed at {expire}"
    NEEDS_DATE = Reason.BAD_EXPIRY, "A {tif} order takes an expiry date"
    NEEDS_TIME = Reason.BAD_EXPIRY, "A GTT order takes an expiry time"
    NO_EXPIRY = Reason.BAD_EXPIRY, "{tif} orders take no expiry"
    TIME_PAST = Reason.BAD_EXPIRY, "{expire} has passed"
    DATE_PAST = Reason.BAD_EXPIRY, "No trading is left on or before {expire}"
    TOO_FAR = Reason.BAD_EXPIRY, "{expire} is after {latest}, which is {days} days from entry"

    NOT_POSITIVE = Reason.BAD_QUANTITY, "The quantity must be at least 1, not {qty:,}"
    TOO_MANY = Reason.BAD_QUANTITY, "{qty:,} is above the largest quantity, {most:,}"
    OFF_LOT = Reason.BAD_QUANTITY, "{qty:,} is not a multiple of the lot of {lot:,}"
    NOT_ABOVE_FILLED = Reason.BAD_QUANTITY, "{qty:,} is not above the {filled:,} already filled"
    OVER_FIRM_SIZE = Reason.BAD_QUANTITY, "{qty:,} is above your firm's largest order, {most:,}"
    OVER_FIRM_VALUE = (
        Reason.BAD_QUANTITY,
        "A value of {needed:,} is above your firm's limit of {most:,}",
    )
    BELOW_BLOCK = Reason.BAD_QUANTITY, "{qty:,} is below the smallest block, {least:,}"
    NOT_ODD = Reason.BAD_QUANTITY, "An odd lot is below the lot of {lot:,}, and {qty:,} is not"
    NOT_THE_WHOLE = Reason.BAD_QUANTITY, "The auction is for {whole:,}, all or none, not {qty:,}"
    BAD_MINIMUM = Reason.BAD_QUANTITY, "The minimum fill must be from 1 to {qty:,}, not {min_qty:,}"
    SHOWS_TOO_LITTLE = Reason.BAD_DISPLAY, "Showing {display:,} of {qty:,} is not above {share}"
    SHOWS_OFF_LOT = Reason.BAD_DISPLAY, "Showing {display:,} is off the lot of {lot:,}"

    OFF_TICK = Reason.BAD_TICK, "{price:,} is not a multiple of the tick of {tick:,}"
    ABOVE_LIMIT = Reason.OUTSIDE_LIMITS, "{price:,} is above today's upper limit of {upper:,}"
    BELOW_LIMIT = Reason.OUTSIDE_LIMITS, "{price:,} is below today's lower limit of {lower:,}"
    NOT_A_PRICE = Reason.OUTSIDE_LIMITS, "A price is above 0 and at most {most:,}, unlike {price:,}"
    NOT_THE_CLOSE = (
        Reason.OUTSIDE_LIMITS,
        "Only the closing price, {close:,}, trades now, not {price:,}",
    )
    NO_PRICE_BETWEEN = Reason.OUTSIDE_LIMITS, "No valid price lies from {lower:,} to {upper:,}"

    MISSES_FIRST = Reason.NOT_BETTER, "{price:,} does not meet the auction's price of {asked:,}"
    MISSES_STANDING = Reason.NOT_BETTER, "{price:,} does not beat the standing {standing:,}"
    STOP_REACHED = (
        Reason.BAD_STOP,
        "The last price, {last:,}, has already reached the stop of {stop:,}",
    )
    WOULD_TRADE = Reason.WOULD_TRADE, "A post-only order at {price:,} would trade at once"

    TOO_FEW_SHARES = (
        Reason.INSUFFICIENT_SHARES,
        "{account} has {available:,} {symbol} available to sell, not {needed:,}",
    )
    TOO_FEW_FREE = (
        Reason.INSUFFICIENT_SHARES,
        "{account} can part with {available:,} {symbol}, not {needed:,}",
    )
    WOULD_BE_SHORT = (
        Reason.INSUFFICIENT_SHARES,
        "This would leave {account} short of {needed:,} {symbol}",
    )
    WOULD_OVERDRAW = Reason.INSUFFICIENT_CASH, "This would overdraw {account} by {needed:,}"
    TOO_LITTLE_FREE = (
        Reason.INSUFFICIENT_CASH,
        "{account} can part with {available:,} in cash, not {needed:,}",
    )
    TOO_LITTLE_CASH = (
        Reason.INSUFFICIENT_CASH,
        "The order needs {needed:,} with its fee, and {account} has {available:,} available",
    )
    UNBOUNDED_COST = (
        Reason.INSUFFICIENT_CASH,
        "{symbol} has no upper limit, so no cash can cover a market buy; give a price",
    )
    NO_FOREIGN_ROOM = (
        Reason.FOREIGN_LIMIT,
        "Foreign accounts have room for {room:,} more {symbol}, not {needed:,}",
    )

    EXISTS = Reason.BAD_SETUP, "{name} already exists"
    BAD_VALUE = Reason.BAD_SETUP, "{cause}"

    def __init__(self, reason: Reason, wording: str) -> None:
        self.reason = reason
        self.wording = wording


FACTS = sorted(
    {name for why in RejectTemplate for _, name, _, _ in Formatter().parse(why.wording) if name}
)


class RefusalError(Exception):
    """A command or query is refused. A check raises it before anything has changed."""

    def __init__(self, why: RejectTemplate, article: str = "", /, **facts: Fact) -> None:
        super().__init__(why.wording.format(**facts))
        self.why = why
        self.article = article
        self.facts = facts


# Named so in release 0.1.0.
Why = RejectTemplate
