"""Scenario lines about members: restrictions, notices, their balances and their trade errors."""

from functools import partial

from exchange_core.inputs import (
    parse_choice,
    parse_switch,
    parse_whole,
)
from exchange_core.messages import commands, corrections, oversight, upkeep
from exchange_core.messages.parties import SelfTrade, Sender
from exchange_core.messages.terms import BookName, Side, Tif
from exchange_core.messages.units import parse_money
from exchange_core.scenarios.script import Send
from exchange_core.scenarios.senders import from_operations, reason, sender
from exchange_core.scenarios.tokens import Line, name, sentence
from exchange_core.scenarios.verbs.setup import Draft, count

_side = partial(parse_choice, kind=Side)


def read_kill_switch(line: Line, draft: Draft) -> Send:
    party = line.word("`firm` or `user`", partial(parse_choice, kind=oversight.Party))
    who, engaged = line.word("a name", name), line.key("engaged", parse_switch) is not False
    return from_operations(line, oversight.SetKillSwitch(party, who, engaged, reason(line)))


def read_mass_cancel(line: Line, draft: Draft) -> Send:
    wanted = oversight.OrderFilter(
        firm=line.key("firm", name),
        user=line.key("user", name),
        account=line.key("account", name),
        symbol=line.key("symbol", name),
        side=line.key("side", _side),
        book=line.key("book", partial(parse_choice, kind=BookName)),
        tif=line.key("tif", partial(parse_choice, kind=Tif)),
    )
    return from_operations(line, oversight.MassCancel(wanted, reason=reason(line)))


def read_order_limits(line: Line, draft: Draft) -> Send:
    firm = line.word("a firm", name)
    limits = line.key("max_qty", count), line.key("max_value", parse_money)
    return from_operations(line, oversight.SetOrderLimits(firm, *limits, reason(line)))


def read_notice(line: Line, draft: Draft) -> Send:
    return from_operations(
        line, oversight.PostNotice(line.required("text", sentence), reason(line))
    )


def read_aon_notice(line: Line, draft: Draft) -> Send:
    symbol = line.word("a symbol", name)
    if (side := line.word("`buy`, `sell` or `none`", str.lower)) == "none":
        return from_operations(line, oversight.AnnounceAllOrNone(symbol, reason=reason(line)))
    terms = _side(side), line.word("a quantity", count)
    firm = line.required("firm", name)
    return from_operations(line, oversight.AnnounceAllOrNone(symbol, firm, *terms, reason(line)))


def read_self_trade(line: Line, draft: Draft) -> Send:
    account = line.word("an account", name)
    choice = line.word("what to do, like `cancel_resting`", partial(parse_choice, kind=SelfTrade))
    return from_operations(line, commands.SetSelfTrade(account, choice))


def read_withdraw(line: Line, draft: Draft) -> Send:
    account, qty = line.word("an account", name), line.word("a quantity", parse_whole)
    symbol = line.word("a symbol", name)
    return from_operations(line, upkeep.Withdraw(account, symbol, qty, reason(line)))


def read_cash(line: Line, draft: Draft) -> Send:
    account, amount = line.word("an account", name), line.word("an amount", parse_money)
    return from_operations(line, upkeep.MoveCash(account, amount, reason(line)))


def read_claim(line: Line, draft: Draft) -> Send:
    trade_side, account = _trade_side(line), line.required("account", name)
    by = sender(line) or Sender.trader(draft.firms.get(account, ""))
    return Send([corrections.ClaimError(*trade_side, account, reason(line), by=by)])


def read_decide(line: Line, draft: Draft) -> Send:
    trade_side, approve = _trade_side(line), line.required("approve", parse_switch)
    return from_operations(line, corrections.DecideClaim(*trade_side, approve, reason(line)))


def read_exchange_error(line: Line, draft: Draft) -> Send:
    trade_side, account = _trade_side(line), line.required("account", name)
    paid = line.key("compensation", parse_money) or 0
    command = corrections.CorrectExchangeError(*trade_side, account, paid, reason(line))
    return from_operations(line, command)


def read_cancel_trade(line: Line, draft: Draft) -> Send:
    number = line.word("a trade's number", count)
    return from_operations(line, corrections.CancelTrade(number, reason(line)))


def _trade_side(line: Line) -> tuple[int, Side]:
    return line.word("a trade's number", count), line.word("`buy` or `sell`", _side)
