"""The manual's examples work as they are printed. `shell.py` says how to mark a block."""

import importlib.util
import json
import shutil
import sys

import pytest

from exchange_core.classroom.lessons.library import parse_tables, read_lesson
from exchange_core.codec.decode import read_request
from exchange_core.scenarios import parser, runner
from tests.docs.markdown import PAGES, ROOT, blocks, read
from tests.docs.shell import NOT_RUN, ExampleError, run_page

# These pages are run from top to bottom, with the programs that each needs.
RUN_PAGES = {
    "docs/getting-started.md": [],
    "docs/installing.md": [],
    "docs/server.md": ["curl"],
    "docs/api.md": ["curl", "jq"],
    "docs/client.md": [],
    "docs/embedding.md": [],
    "docs/fix.md": [],
    "docs/cluster.md": ["curl"],
}

# Blocks on the other pages that tests elsewhere run, by page and language.
RUN_ELSEWHERE = {
    ("docs/scenarios.md", "scenario"),  # tests/exchange_core/scenarios/test_reference.py
    ("docs/rulebooks.md", "toml"),  # tests/exchange_core/rules/test_venues.py
}

# How many blocks of each other page are not run although they have no `not run` mark, and why.
# None allows any number. test_command_lines.py still checks their commands and flags.
NOT_RUN_ON = {
    "README.md": (1, "it installs packages and opens the window"),
    "CONTRIBUTING.md": (None, "they run the test suite, or are parts of a change to the source"),
    "docs/architecture.md": (2, "they are diagrams"),
    "docs/performance.md": (None, "they are benchmarks"),
    "docs/reports.md": (1, "it needs the reader's own market"),
    "docs/simulation.md": (2, "they need the reader's own files"),
    "docs/spreadsheets.md": (1, "it needs a template that the reader has filled in"),
}

needs_bash = pytest.mark.skipif(sys.platform == "win32", reason="the examples are for POSIX shells")


def run_scenario(code):
    outcomes = runner.run(parser.parse_scenario(code, "the block"))
    assert [failure for outcome in outcomes for failure in outcome.failures] == []


def read_as_part_of_a_lesson(code):
    parse_tables(f"{read_lesson('first-orders').text}\n{code}", "the block")


def read_as_a_request(code):
    fields = json.loads(code)
    read_request(fields.pop("request"), fields)


CHECKS = {"scenario": run_scenario, "toml": read_as_part_of_a_lesson, "json": read_as_a_request}


@needs_bash
@pytest.mark.parametrize("page", RUN_PAGES)
def test_a_page_runs_and_prints_what_it_shows(page, tmp_path):
    if missing := [program for program in RUN_PAGES[page] if not shutil.which(program)]:
        pytest.skip(f"needs {' and '.join(missing)}")
    if page == "docs/fix.md" and not importlib.util.find_spec("quickfix"):
        pytest.skip("needs QuickFIX")
    run_page(read(page), tmp_path)


@pytest.mark.parametrize("page", [page for page in PAGES if page not in RUN_PAGES])
def test_each_block_of_another_page_is_checked_or_accounted_for(page):
    not_run = []
    for block in blocks(read(page)):
        if block.mark.startswith(NOT_RUN) or (page, block.language) in RUN_ELSEWHERE:
            continue
        if block.language in CHECKS:
            CHECKS[block.language](block.code)
        else:
            not_run.append(block.line)
    allowed, _ = NOT_RUN_ON.get(page, (0, ""))
    assert allowed is None or len(not_run) <= allowed, (
        f"The blocks at lines {not_run} are not run. Add the page to RUN_PAGES, "
        "or put <!-- not run: REASON --> on the line above the new block."
    )


def test_every_example_file_is_used_by_a_block_that_runs():
    """Scenario files are run by tests/exchange_core/scenarios/test_reference.py."""
    run = [
        block.code
        for page in RUN_PAGES
        for block in blocks(read(page))
        if not block.mark.startswith(NOT_RUN)
    ]
    files = [path for path in ROOT.glob("docs/examples/*.*") if path.suffix != ".scenario"]
    assert files
    assert [path.name for path in files if f"docs/examples/{path.name}" not in "".join(run)] == []


@needs_bash
@pytest.mark.parametrize(
    ("page", "complaint"),
    [
        ("```sh\necho 990\n```\n\n```text\n995\n```\n", "other output"),
        ("```sh\necho 990; echo 995\n```\n\n```text\n9…\n```\n", "other output"),
        ("```sh\nfalse | cat\ntrue\n```\n", "it failed"),
        ("```python\nraise ValueError\n```\n", "it failed"),
        ("<!-- test: keeps running -->\n```sh\nfalse\n```\n", "did not start"),
        ("```ini\nkey=value\n```\n", "nor is it marked"),
        ("Type this:\n\n    true\n", "nor is it marked"),
        ("<!-- not run -->\n```sh\ntrue\n```\n", "nor is it marked"),
        ("```sh\necho 127.0.0.1:1234\n```\n", "one of the ports"),
    ],
)
def test_a_wrong_example_is_caught(page, complaint, tmp_path):
    with pytest.raises(ExampleError, match=complaint):
        run_page(page, tmp_path)
