"""Where each release's fixtures are, and how today's answers are compared with them."""

import json
from pathlib import Path

HERE = Path(__file__).parent
RELEASES = sorted(path for path in HERE.glob("[0-9]*") if path.is_dir())
VENUES = ("mse", "csx", "ysx", "bursa", "bursa-modern")
FORMAT_1_LESSON = HERE / "formats" / "lesson-1.toml"


def read_json(path):
    return json.loads(path.read_text("utf-8"))


def as_set(values):
    """A collection in the form that may grow: `differences` lets a dictionary gain keys."""
    return dict.fromkeys(sorted(map(str, values)), True)


def differences(released, present, place=""):
    """Each thing that is gone or changed. A dictionary may gain keys; a list may not grow."""
    if isinstance(released, dict) and isinstance(present, dict):
        for key, value in released.items():
            if key in present:
                yield from differences(value, present[key], f"{place}/{key}")
            else:
                yield f"{place}/{key}: is gone"
    elif isinstance(released, list) and isinstance(present, list) and len(released) == len(present):
        for number, pair in enumerate(zip(released, present, strict=True)):
            yield from differences(*pair, f"{place}/{number}")
    elif released != present:
        yield f"{place}: was {released!r:.300}, and is {present!r:.300}"


def assert_kept(released, present):
    found = list(differences(released, present))
    assert not found, "\n".join([f"{len(found)} differences from the release:", *found[:40]])
