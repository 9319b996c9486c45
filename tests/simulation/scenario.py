"""Writes a run's steps as a scenario, which `openbell run` plays and a case can be made from."""

import shlex
from datetime import date, time
from fractions import Fraction

from exchange_core.messages.catalog import tag_of
from exchange_core.messages.parties import OPERATIONS
from exchange_core.messages.units import MINUTE, datetime_of, moment_of, money_text, percent_text
from tests.simulation.run import Probe


def write_scenario(plan, steps, rulebook):
    """The scenario's text. `rulebook` is a shipped venue's name, or the name of a file."""
    config = plan.config
    lines = [_line("venue", rulebook, date=config.day, **config.overrides)]
    now = moment_of(config.day)
    for step in steps:
        if isinstance(step, Probe):
            lines.append(f"# the simulation's probe: {step.name}")
            continue
        now = max(now, step.at)
        lines += _lines(step, now) or [f"# no line does this: {step!r}"]
    return "\n".join(lines) + "\n"


def _lines(c, now):
    by = {"by": c.by.user}
    ops = {} if c.by == OPERATIONS else by
    match tag_of(type(c)):
        case "advance":
            return [f"at {datetime_of(now)}"]
        case "enter":
            return [_order(c.terms, **by)]
        case "amend":
            prices = {"price": _money(c.price), "stop": _money(c.stop)}
            changes = {
                "qty": c.qty,
                "expire": c.expire_date or c.expire_time,
                "trade_id": c.trade_id,
            }
            return [_line("amend", order_id=c.order_id, **changes, **prices, **by)]
        case "cancel":
            return [_line("cancel", order_id=c.order_id, **by)]
        case "cancel_many":
            return [_line("cancel", order_id=each, **by) for each in c.order_ids]
        case "holidays":
            return [_line("holiday", day, **ops) for day in c.days]
        case "list" | "account" if ops:
            return None  # these lines name no sender
        case "list":
            listing = c.listing
            prices = {
                "ipo" if listing.ipo else "ref": _money(listing.ref),
                "last": _money(listing.last),
            }
            return [_line("list", listing.symbol, **prices, **_listing_terms(listing))]
        case "account":
            owner = {"firm": c.owner.firm, "kind": c.owner.kind, "foreign": c.owner.foreign}
            return [_line("account", c.account, **owner, cash=_money(c.cash))]
    words, keys = _words_and_keys(c, now)
    return words and [_line(*words, **keys, **ops)]


def _words_and_keys(c, now):
    """The line for a command that market operations send, or no words if it has none."""
    match tag_of(type(c)):
        case "halt":
            return ["halt", c.symbol], {
                "minutes": c.until and max(1, (c.until - now) // MINUTE),
                "reason": c.reason,
            }
        case "resume":
            return ["resume", c.symbol], {}
        case "suspend" | "delist" as verb:
            return [verb, c.symbol], {"reason": c.reason}
        case "halt_and_close":
            return ["halt-and-close"], {"reason": c.reason}
        case "limits":
            return ["limits", c.symbol], {"lower": _money(c.lower), "upper": _money(c.upper)}
        case "dynamic_limits":
            return ["dynamic-limits", c.symbol], {"width": c.width or "usual"}
        case "freeze":
            return ["freeze", c.symbol, c.limit], {"days": c.days}
        case "move_call":
            return ["extend-call" if c.minutes else "end-call", c.symbol], {
                "minutes": c.minutes or None
            }
        case "hours":
            return ["hours", *c.starts], {"date": c.day}
        case "remove_holiday":
            return ["remove-holiday", c.day], {}
        case "change_listing":
            return ["change-listing", c.listing.symbol], _listing_terms(c.listing)
        case "action":
            action = c.action
            figures = {
                "before": action.before,
                "after": action.after,
                "price": _money(action.price),
            }
            return ["action", c.symbol, action.kind], {**figures, "record": action.record}
        case "deposit" | "withdraw" as verb:
            return [verb, c.account, c.qty, c.symbol], {}
        case "cash":
            return ["cash", c.account, _money(c.amount)], {}
        case "fee":
            return ["fee", c.firm], {"rate": c.rate or "none"}
        case "self_trade":
            return ["self-trade", c.account, c.choice], {}
        case "kill_switch":
            return ["kill-switch", c.party, c.name], {"engaged": c.engaged}
        case "order_limits":
            return ["order-limits", c.firm], {
                "max_qty": c.max_qty,
                "max_value": _money(c.max_value),
            }
        case "mass_cancel":
            return ["mass-cancel"], {
                key: getattr(c.filter, key) for key in ("firm", "symbol", "side", "book")
            }
        case "aon_notice" if c.qty is None:
            return ["aon-notice", c.symbol, "none"], {}
        case "aon_notice":
            return ["aon-notice", c.symbol, c.side, c.qty], {"firm": c.firm}
        case "claim_error":
            return ["claim", c.trade, c.side], {"account": c.account, "reason": c.reason}
        case "decide_claim":
            return ["decide", c.trade, c.side], {"approve": c.approve}
        case "exchange_error":
            return ["exchange-error", c.trade, c.side], {
                "account": c.account,
                "compensation": _money(c.compensation),
            }
        case "cancel_trade":
            return ["cancel-trade", c.trade], {}
    return [], {}


def _order(terms, **sender):
    plain = {"account": None, "tif": "DAY", "book": "regular", "post_only": False}
    names = (
        "account",
        "id",
        "tif",
        "book",
        "min_qty",
        "display",
        "contra",
        "trade_id",
        "post_only",
    )
    keys = {name: value for name in names if (value := getattr(terms, name)) != plain.get(name)}
    return _line(
        *(terms.side, terms.qty, terms.symbol, "@", _money(terms.price) or "market"),
        **keys,
        stop=_money(terms.stop),
        expire=terms.expire_date or terms.expire_time,
        **sender,
    )


def _listing_terms(listing):
    shares, foreign = listing.shares, listing.foreign_shares
    return {
        "class": None if listing.security_class == "equity" else listing.security_class,
        "shares": shares,
        "foreign_limit": None if foreign is None else percent_text(Fraction(foreign, shares)),
        **listing.overrides,
    }


def _line(*words, **keys):
    parts = [_text(word) for word in words if word is not None]
    parts += [f"{key}={_text(value)}" for key, value in keys.items() if value is not None]
    return " ".join(parts)


def _text(value):
    if isinstance(value, bool):
        return "yes" if value else "no"
    return shlex.quote(value.isoformat() if isinstance(value, date | time) else str(value))


def _money(amount):
    return None if amount is None else money_text(amount)
