"""docs/scenarios.md covers the language, and its examples run."""

import re
from pathlib import Path

import pytest

from exchange_core.codec.shapes import keys_of
from exchange_core.messages.catalog import MESSAGES
from exchange_core.messages.events import CancelReason
from exchange_core.messages.refusals import FACTS, Reason
from exchange_core.messages.states import State
from exchange_core.scenarios import parser, runner
from exchange_core.scenarios.expectations import EMITTED

DOCS = Path(__file__).parents[3] / "docs"
PAGE = (DOCS / "scenarios.md").read_text("utf-8")
EXAMPLES = {
    **{path.name: path.read_text("utf-8") for path in sorted(DOCS.glob("examples/*.scenario"))},
    **{f"block {n}": text for n, text in enumerate(re.findall(r"```scenario\n([^`]+)", PAGE), 1)},
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_holds(name):
    assert "\nexpect " in EXAMPLES[name]
    outcomes = runner.run(parser.parse_scenario(EXAMPLES[name], name))
    assert [failure for outcome in outcomes for failure in outcome.failures] == []


def test_the_examples_that_it_links_to_exist():
    linked = set(re.findall(r"\(examples/(.+?)\)", PAGE))
    assert linked
    assert linked < EXAMPLES.keys()


def test_every_verb_key_reason_and_state_is_described():
    source = "".join(path.read_text("utf-8") for path in Path(parser.__file__).parent.rglob("*.py"))
    keys = re.findall(r'line\.(?:key|required)\("(\w+)"', source)
    # One key from each file that reads any, so that a file missed by the search is noticed.
    assert {"date", "by", "announcement", "max_qty", "foreign_limit", "min_qty"} <= set(keys)
    keys += ["investor_id", "investor_class", "nationality"]  # read in a loop, so not found above
    wanted = [f"{key}=" for key in keys] + [f"`{verb}" for verb in parser.VERBS]
    wanted += [f"`{value}`" for value in (*Reason, *CancelReason, *State)]
    assert [word for word in wanted if word not in PAGE] == []


def test_every_event_is_described_with_its_fields():
    for event in EMITTED:
        (row,) = re.findall(rf"^\| `{event}` \|.*\|(.*)\|$", PAGE, re.MULTILINE)
        for group, fields in re.findall(r"- \*\*(\w+):\*\*([^.]+)", PAGE):
            row = row.replace(f", {group.lower()}", fields)
        described = {"at", *re.findall(r"`(\w+)`", row), *(FACTS if event == "rejected" else ())}
        assert set(keys_of(MESSAGES[event])) <= described, event
