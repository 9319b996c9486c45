"""The data folder's lock, its errors and the naming of its journals."""

import subprocess
import sys
from contextlib import closing

import pytest

from exchange_core.inputs import InputError
from exchange_core.service import data_folder as folder_module
from exchange_core.service.data_folder import DataFolder
from tests.support.markets import MONDAY, new_market

HOLDER = """
import pathlib, sys
from exchange_core.service.data_folder import DataFolder
folder = DataFolder(pathlib.Path(sys.argv[1]))
print("held", flush=True)
sys.stdin.read()
"""


def test_a_second_process_is_turned_away_until_the_first_dies(tmp_path):
    command = [sys.executable, "-c", HOLDER, tmp_path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as first:
        assert first.stdout.readline().strip() == b"held"
        with pytest.raises(InputError, match=r"another Openbell is using .* --data DIR"):
            DataFolder(tmp_path)
        first.kill()
    DataFolder(tmp_path).close()


@pytest.mark.parametrize(
    ("file", "folder", "cause"),
    [
        ("notes", "notes", "notes: is a file"),
        ("markets", ".", "markets: is a file"),
        ("notes", "notes/data", "data: cannot be the data folder: "),
    ],
)
def test_a_file_in_the_way_is_named_and_kept(tmp_path, file, folder, cause):
    (tmp_path / file).write_text("mine")
    with pytest.raises(InputError, match=cause):
        DataFolder(tmp_path / folder)
    assert (tmp_path / file).read_text() == "mine"


def test_new_markets_overwrite_none_and_the_remembered_one_comes_first(tmp_path, monkeypatch):
    rulebook = new_market().venue.config.rulebook
    monkeypatch.setattr(folder_module, "create_practice", lambda path, *_: new_market(path).close())
    with closing(DataFolder(tmp_path)) as folder:
        (tmp_path / "markets" / "new.draft").write_text("left by a crash")
        (tmp_path / "markets" / "a-folder.sqlite3").mkdir()
        first, second = (folder.new_practice(rulebook, MONDAY) for _ in range(2))
        assert (first.name, second.name) == ("mse-1.sqlite3", "mse-2.sqlite3")
        folder.remember(first)
        assert folder.markets() == [first, second]
