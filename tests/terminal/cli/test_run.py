"""`openbell run` as a real process."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path
from subprocess import PIPE

import pytest

MAIN = ["-c", "from terminal.cli.main import main; main()", "run"]
TRADE = """venue mse date=2026-09-07
list АПУ ref=990 tick=5
account A B holds=АПУ:1000
at 10:00
sell 400 АПУ @ 990 account=A id=s1
buy 500 АПУ @ 995 account=B id=b1
"""
LONG = TRADE + "show market АПУ\n" * 3000
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and pipes")


def run(*arguments, text="", python=(), **options):
    command = [sys.executable, *python, *MAIN, *arguments]
    options = {"stdout": PIPE, "stderr": PIPE, **options}
    done = subprocess.run(command, input=text.encode(), **options)
    return done.returncode, (done.stdout or b"").decode(), done.stderr.decode()


@pytest.fixture
def printing_run(tmp_path):
    """A run that has begun to print, and has more to say than a pipe holds."""
    (path := tmp_path / "long").write_text(LONG, "utf-8")
    with subprocess.Popen([sys.executable, *MAIN, path], stdout=PIPE, stderr=PIPE) as child:
        child.stdout.readline()
        yield child


def test_json_from_standard_input_loads_no_qt_and_writes_no_file(tmp_path):
    homes = dict.fromkeys(("HOME", "XDG_DATA_HOME", "LOCALAPPDATA", "TMPDIR"), str(tmp_path))
    options = {"cwd": tmp_path, "env": os.environ | homes, "python": ["-X", "importtime"]}
    status, out, imports = run("-", "--json", text=TRADE, **options)
    trade = json.loads(out.splitlines()[-1])
    wanted = {"event": "trade", "line": 6, "qty": 400, "price": "990", "buy_fee": "1584"}
    assert (status, {key: trade[key] for key in wanted}) == (0, wanted)
    assert "msgspec" in imports
    assert "PySide6" not in imports
    assert not list(tmp_path.iterdir())


def test_a_person_can_read_it_on_any_console():
    text = TRADE + "expect trade qty=400"
    status, out, err = run("-", text=text, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert (status, err) == (0, "")
    assert out.startswith("Mongolian Stock Exchange, from 2026-09-07, in MNT")
    assert "6  10:00:00  Trade 1: 400 " in out
    assert "Every expectation holds (1 checked)" in out


def test_a_failed_expectation_exits_1_and_leaves_the_json_clean():
    status, out, err = run("-", "--json", text=TRADE + "expect trade qty=500")
    assert status == 1
    assert "standard input, line 7: expected trade qty=500" in err
    assert all(map(json.loads, out.splitlines()))


def test_a_bad_line_exits_2_before_anything_runs():
    status, out, err = run("-", text=TRADE + "cancle b1")
    assert (status, out) == (2, "")
    assert err.strip() == (
        "openbell: standard input, line 7: unknown word 'cancle'; the nearest is 'cancel'"
    )


def test_a_missing_file_exits_2(tmp_path):
    status, _, err = run("nowhere", cwd=tmp_path)
    assert (status, err.count("\n")) == (2, 1)
    assert err.startswith("openbell: nowhere: cannot be read")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_gets_one_message():
    with Path("/dev/full").open("wb") as full:
        status, _, err = run("-", text=TRADE, stdout=full)
    assert (status, err.count("\n")) == (2, 1)
    assert "standard output: cannot be written" in err


@posix_only
def test_a_closed_pipe_ends_it_quietly(printing_run):
    printing_run.stdout.close()
    assert (printing_run.stderr.read(), printing_run.wait()) == (b"", 141)


@posix_only
@pytest.mark.skipif(signal.getsignal(signal.SIGINT) is signal.SIG_IGN, reason="Ctrl-C is ignored")
def test_ctrl_c_ends_it_quietly(printing_run):
    printing_run.send_signal(signal.SIGINT)
    assert (printing_run.communicate()[1], printing_run.returncode) == (b"", 130)


def test_a_status_is_told_once():
    delisted = f"{TRADE}delist АПУ\nat 2026-09-08 10:00\n"
    reopened = "venue bursa date=2026-09-07\nlist A ref=1\naccount N S holds=A:500\nat 12:20\n"
    reopened += "halt\nresume\nsell 100 A @ 1 account=S\nbuy 100 A @ 1 account=N\nat 12:31\n"
    _, printed, _ = run("-", text=delisted + reopened)
    assert printed.count("АПУ is delisted") == printed.count("A, until") == 1


def test_a_venue_with_no_index_says_so():
    assert (
        "This venue has no index"
        in run("-", text="venue csx date=2026-09-07\nlist A ref=4000\nshow index\n")[1]
    )
