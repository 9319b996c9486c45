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


def _lines(command, now):
    by = {"by": command.by.user}
    ops = {} if command.by == OPERATIONS else by
    match tag_of(type(command)):
        case "advance":
            return [f"at {datetime_of(now)}"]
        case "enter":
            return [_order(command.terms, **by)]
        case "amend":
            prices = {"price": _money(command.price), "stop": _money(command.stop)}
            changes = {
                "qty": command.qty,
                "expire": command.expire_date or command.expire_time,
                "trade_id": command.trade_id,
            }
            return [_line("amend", order_id=command.order_id, **changes, **prices, **by)]
        case "cancel":
            return [_line("cancel", order_id=command.order_id, **by)]
        case "cancel_many":
            return [_line("cancel", order_id=each, **by) for each in command.order_ids]
        case "holidays":
            return [_line("holiday", day, **ops) for day in command.days]
        case "list" | "account" if ops:
            return None  # these lines name no sender
        case "list":
            listing = command.listing
            prices = {
                "ipo" if listing.ipo else "ref": _money(listing.ref),
                "last": _money(listing.last),
            }
            return [_line("list", listing.symbol, **prices, **_listing_terms(listing))]
        case "account":
            owner = {
                "firm": command.owner.firm,
                "kind": command.owner.kind,
                "foreign": command.owner.foreign,
            }
            return [_line("account", command.account, **owner, cash=_money(command.cash))]
    words, keys = _words_and_keys(command, now)
    return words and [_line(*words, **keys, **ops)]


def _words_and_keys(command, now):
    """The line for a command that market operations send, or no words if it has none."""
    match tag_of(type(command)):
        case "halt":
            return ["halt", command.symbol], {
                "minutes": command.until and max(1, (command.until - now) // MINUTE),
                "reason": command.reason,
            }
        case "resume":
            return ["resume", command.symbol], {}
        case "suspend" | "delist" as verb:
            return [verb, command.symbol], {"reason": command.reason}
        case "halt_and_close":
            return ["halt-and-close"], {"reason": command.reason}
        case "limits":
            return ["limits", command.symbol], {
                "lower": _money(command.lower),
                "upper": _money(command.upper),
            }
        case "dynamic_limits":
            return ["dynamic-limits", command.symbol], {"width": command.width or "usual"}
        case "freeze":
            return ["freeze", command.symbol, command.limit], {"days": command.days}
        case "move_call":
            return ["extend-call" if command.minutes else "end-call", command.symbol], {
                "minutes": command.minutes or None
            }
        case "hours":
            return ["hours", *command.starts], {"date": command.day}
        case "remove_holiday":
            return ["remove-holiday", command.day], {}
        case "change_listing":
            return ["change-listing", command.listing.symbol], _listing_terms(command.listing)
        case "action" | "withdraw_action" as tag:
            action = command.action
            figures = {
                "before": action.before,
                "after": action.after,
                "price": _money(action.price),
            }
            return [tag.replace("_", "-"), command.symbol, action.kind], {
                **figures,
                "record": action.record,
            }
        case "deposit" | "withdraw" as verb:
            return [verb, command.account, command.qty, command.symbol], {}
        case "cash":
            return ["cash", command.account, _money(command.amount)], {}
        case "fee":
            return ["fee", command.firm], {"rate": command.rate or "none"}
        case "self_trade":
            return ["self-trade", command.account, command.choice], {}
        case "kill_switch":
            return ["kill-switch", command.party, command.name], {"engaged": command.engaged}
        case "order_limits":
            return ["order-limits", command.firm], {
                "max_qty": command.max_qty,
                "max_value": _money(command.max_value),
            }
        case "mass_cancel":
            return ["mass-cancel"], {
                key: getattr(command.filter, key) for key in ("firm", "symbol", "side", "book")
            }
        case "aon_notice" if command.qty is None:
            return ["aon-notice", command.symbol, "none"], {}
        case "aon_notice":
            return ["aon-notice", command.symbol, command.side, command.qty], {"firm": command.firm}
        case "claim_error":
            return ["claim", command.trade, command.side], {
                "account": command.account,
                "reason": command.reason,
            }
        case "decide_claim":
            return ["decide", command.trade, command.side], {"approve": command.approve}
        case "exchange_error":
            return ["exchange-error", command.trade, command.side], {
                "account": command.account,
                "compensation": _money(command.compensation),
            }
        case "cancel_trade":
            return ["cancel-trade", command.trade], {}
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
