"""A released program still finds every name, flag, route and label that it was written against."""

import pytest

from exchange_core import __version__
from terminal.cli.main import openbell
from tests.released.http_api import promises
from tests.released.programs import run_client_program, run_exchange_program
from tests.released.python_api import audit_labels, describe_command, describe_names
from tests.released.releases import RELEASES, assert_kept, differences, read_json
from tests.support.server import ServerProcess


def test_the_version_was_raised_after_the_last_release():
    """Or `verify` would decide that release's commands again, under today's rules."""
    assert RELEASES
    assert __version__ not in [release.name for release in RELEASES]


def test_python_names(release):
    released = read_json(release / "python.json")
    assert_kept(released, {path: describe_names(path, names) for path, names in released.items()})


def test_command_line(release):
    assert_kept(read_json(release / "command-line.json"), describe_command(openbell))


def test_audit_labels(release):
    assert_kept(read_json(release / "audit-labels.json"), audit_labels())


def test_openapi_document(release, tmp_path):
    with ServerProcess(tmp_path, setup=None) as server:
        document = server.get("/openapi.json").body
    assert_kept(read_json(release / "openapi.json"), promises(document))


def test_a_program_that_drives_the_exchange(release):
    printed = read_json(release / "programs" / "output.json")
    assert run_exchange_program(release) == printed["exchange"]


def test_a_program_that_drives_the_client(release, tmp_path):
    printed = read_json(release / "programs" / "output.json")
    assert run_client_program(release, tmp_path) == printed["client"]


@pytest.mark.parametrize(
    ("present", "found"),
    [
        ({"a": [{"b": 1, "new": 2}], "new": 3}, []),
        ({"a": [{"b": 2}]}, ["/a/0/b: was 1, and is 2"]),
        ({"a": [{}]}, ["/a/0/b: is gone"]),
        ({"a": [{"b": 1}, 2]}, ["/a: was [{'b': 1}], and is [{'b': 1}, 2]"]),
    ],
)
def test_only_new_keys_pass_the_comparison(present, found):
    assert list(differences({"a": [{"b": 1}]}, present)) == found
