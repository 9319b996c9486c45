"""docs/rules/ lists every article of each rulebook, and names only tests and cases that exist."""

import re
from pathlib import Path

import pytest

TESTS = Path(__file__).parents[1]
NO_TEST = "None"


def numbered(last, form="{}"):
    return [form.format(number) for number in range(1, last + 1)]


ARTICLES = {
    "mse": [*numbered(57), "Appendix 1"],
    "csx": numbered(24),
    "ysx": [*numbered(8), "Supplementary provisions"],
    "bursa": [
        "Schedule 4",
        "701.1",
        "8.08(2)",
        *numbered(6, "8.13({})"),
        *numbered(4, "8.13A({})"),
    ],
}


def found(pattern, files):
    texts = (path.read_text("utf-8") for path in TESTS.rglob(files))
    return {name for text in texts for name in re.findall(pattern, text, re.MULTILINE)}


def rows(page):
    """The cells of each row, in the page's tables that have a Test column."""
    text = (TESTS.parent / "docs" / "rules" / f"{page}.md").read_text("utf-8")
    tables = re.findall(r"\| Test \|\n[-|]+\n((?:\|.*\n)+)", text)
    lines = [line for table in tables for line in table.splitlines()]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


@pytest.mark.parametrize("page", ARTICLES)
def test_every_article_has_a_row(page):
    cited = {each for row in rows(page) for each in row[0].split(", ")}
    cited |= {each.partition(".")[0] for each in cited}  # a paragraph stands for its article
    assert [article for article in ARTICLES[page] if article not in cited] == []


@pytest.mark.parametrize("page", ["README", *ARTICLES])
def test_each_row_names_tests_and_cases_that_exist(page):
    known = {f"*{title}*" for title in found(r"^# (.+)\nvenue ", "*.scenario")}
    known |= {f"`{name}`" for name in found(r"^def (test_\w+)", "test_*.py")}
    named = [name for row in rows(page) if row[-1] != NO_TEST for name in row[-1].split("<br>")]
    assert named
    assert [name for name in named if name not in known] == []
