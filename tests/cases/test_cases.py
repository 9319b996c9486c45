"""Runs every `venue` block of the scenario files here, named by the comment above it."""

from itertools import pairwise
from pathlib import Path

import pytest

from exchange_core.scenarios.parser import parse_scenario
from exchange_core.scenarios.runner import run


def cases():
    for path in sorted(Path(__file__).parent.glob("*.scenario")):
        lines = path.read_text(encoding="utf-8").splitlines()
        starts = [number for number, line in enumerate(lines) if line.startswith("venue ")]
        for start, end in pairwise([*starts, len(lines)]):
            text = "\n" * start + "\n".join(lines[start:end])  # failures name the file's own lines
            yield pytest.param(path, text, id=f"{path.stem}: {lines[start - 1].lstrip('# ')}")


@pytest.mark.parametrize(("path", "text"), list(cases()))
def test_case(path, text):
    [script] = parse_scenario(text, path.name, path.parent)
    assert any(step.expectations for step in script.steps), "the case expects nothing"
    failures = [failure for outcome in run([script]) for failure in outcome.failures]
    assert not failures, "\n".join(failures)
