"""Parses a scenario into scripts. All of it is read first, so a bad line stops it unstarted."""

from collections.abc import Callable
from pathlib import Path

from exchange_core.inputs import InputError, parse_date, read_file, unknown
from exchange_core.messages.commands import VenueConfig
from exchange_core.rules.library import check_places, read_rulebook
from exchange_core.scenarios.expectations import read_expectation
from exchange_core.scenarios.script import Action, Script, Send, Step
from exchange_core.scenarios.tokens import Line
from exchange_core.scenarios.verbs import controls, members, setup, trading
from exchange_core.scenarios.verbs.setup import Draft

MAX_MEGABYTES = 64

READERS: dict[str, Callable[[Line, Draft], Action]] = {
    "list": setup.read_list,
    "change-listing": setup.read_change_listing,
    "account": setup.read_account,
    "user": setup.read_user,
    "deposit": setup.read_deposit,
    "fee": setup.read_fee,
    "holiday": setup.read_holiday,
    "at": setup.read_at,
    "buy": trading.read_order,
    "sell": trading.read_order,
    "amend": trading.read_amend,
    "cancel": trading.read_cancel,
    "halt": controls.read_halt,
    "resume": controls.read_resume,
    "halt-and-close": controls.read_halt_and_close,
    "suspend": controls.read_suspend,
    "limits": controls.read_limits,
    "dynamic-limits": controls.read_dynamic_limits,
    "freeze": controls.read_freeze,
    "delist": controls.read_delist,
    "extend-call": controls.read_extend_call,
    "end-call": controls.read_end_call,
    "hours": controls.read_hours,
    "remove-holiday": controls.read_remove_holiday,
    "kill-switch": members.read_kill_switch,
    "mass-cancel": members.read_mass_cancel,
    "order-limits": members.read_order_limits,
    "notice": members.read_notice,
    "aon-notice": members.read_aon_notice,
    "self-trade": members.read_self_trade,
    "withdraw": members.read_withdraw,
    "cash": members.read_cash,
    "claim": members.read_claim,
    "decide": members.read_decide,
    "exchange-error": members.read_exchange_error,
    "cancel-trade": members.read_cancel_trade,
    "action": setup.read_action,
    "withdraw-action": setup.read_action,
    "show": trading.read_show,
}
VERBS = ("venue", "expect", *READERS)


def read_scenario(path: Path) -> list[Script]:
    return parse_scenario(read_file(path, MAX_MEGABYTES), str(path), path.parent)


def parse_scenario(text: str, source: str = "scenario", folder: Path = Path()) -> list[Script]:
    """One script for each `venue` line. A relative rulebook path is looked for in `folder`."""
    drafts: list[Draft] = []
    for number, line_text in enumerate(text.split("\n"), 1):
        try:
            if (line := Line.parse(line_text)) is None:
                continue
            if line.verb not in VERBS:
                raise InputError(unknown("word", line.verb, VERBS))
            if line.verb == "venue":
                drafts.append(_read_venue(line, number, source, folder))
            elif not drafts:
                raise InputError("a scenario starts with a line like: venue mse date=2026-09-07")
            elif line.verb == "expect":
                drafts[-1].script.steps[-1].expectations.append(read_expectation(line, number))
            else:
                drafts[-1].script.steps.append(Step(number, READERS[line.verb](line, drafts[-1])))
            line.finish()
        except InputError as error:
            raise InputError(f"{source}, line {number}: {error}") from error
    if not drafts:
        raise InputError(f"{source}: has no `venue` line, so there is nothing to run")
    return [draft.script for draft in drafts]


def _read_venue(line: Line, number: int, source: str, folder: Path) -> Draft:
    rulebook = read_rulebook(line.word("a venue or a rulebook file", str), folder)
    day = line.required("date", parse_date)
    draft = Draft(
        Script(source, VenueConfig(rulebook, day, line.take_keys(lambda key: "." in key)))
    )
    check_places(draft.rules)
    draft.script.steps.append(Step(number, Send(draft.holidays_for(day))))
    return draft
