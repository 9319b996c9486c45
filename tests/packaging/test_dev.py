import re
import shutil
import subprocess
import sys

import pytest


@pytest.fixture
def run_dev(dev, tmp_path, program, monkeypatch):
    """Runs a copy of dev.py in a checkout of its own, whose tools are stand-ins."""
    shutil.copytree(dev.ROOT / "packaging", tmp_path / "packaging")
    (tmp_path / "pyproject.toml").touch()
    for name in ("python", "openbell", "ruff", "mypy", "lint-imports", "pytest"):
        program(name, folder=".venv/bin")
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    command = [sys.executable, tmp_path / "packaging" / "dev.py"]
    return lambda *words: subprocess.run([*command, *words], capture_output=True, text=True)


def installs(calls):
    return sum("pip install" in call for call in calls())


def test_it_installs_once_and_again_when_the_pins_change(run_dev, calls, tmp_path):
    assert run_dev("run", "run", "a.scenario", "--json").stdout == ""
    assert calls()[-1] == "openbell run a.scenario --json"
    run_dev("run")
    assert installs(calls) == 1
    (tmp_path / "packaging" / "constraints.txt").write_text("click==8.2.0")
    run_dev("run")
    assert installs(calls) == 2


def test_a_failed_install_is_reported_and_tried_again(run_dev, program, calls):
    program("python", 'test "$3" != install', folder=".venv/bin")
    for attempt in (1, 2):
        done = run_dev("run")
        assert (done.returncode, installs(calls)) == (1, attempt)
        assert "Could not install the dependencies" in done.stderr


def test_a_broken_environment_gets_a_message(run_dev, tmp_path):
    (tmp_path / ".venv" / "bin" / "openbell").unlink()
    assert run_dev("run").stderr.endswith(f"Delete {tmp_path / '.venv'} and try again.\n")


def test_qt_is_looked_at_only_for_a_window_with_a_display(run_dev, program, calls, monkeypatch):
    program("libQt6Widgets.so.6", folder=".venv/lib/python3/site-packages/PySide6/Qt/lib")
    program("ldd", "echo 'libEGL.so.1 => not found'")
    assert run_dev("run").returncode == 0
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    assert run_dev("run", "run", "-").returncode == 0
    done = run_dev("run", "--data", "run")
    assert (done.returncode, calls()[-1].split()[0]) == (1, "ldd")
    assert "Qt needs libEGL.so.1" in done.stderr


def test_the_checks_run_in_turn_and_the_first_failure_ends_them(run_dev, program, calls):
    assert run_dev("test", "-k", "x").returncode == 0
    checks = ["ruff check", "ruff format --check", "mypy", "lint-imports"]
    checks += ["python packaging/distributions.py", "pytest -n 2 --dist loadfile -k x"]
    assert calls()[-6:] == checks
    program("mypy", "exit 3", folder=".venv/bin")
    assert (run_dev("test").returncode, calls()[-1]) == (3, "mypy")


def test_a_quick_run_leaves_out_the_wheel_and_the_slow_tests(run_dev, calls):
    assert run_dev("test", "--quick", "-x").returncode == 0
    assert calls()[-2:] == ["lint-imports", "pytest -n 2 --dist loadfile -m not slow -x"]


def test_each_pre_commit_hook_runs_one_of_the_linters(dev, run_dev, calls):
    config = (dev.ROOT / ".pre-commit-config.yaml").read_text("utf-8")
    names = re.findall(r"entry: packaging/dev\.py lint (\w+)", config)
    assert [run_dev("lint", name).returncode for name in (*names, "pylint")] == [0, 0, 0, 0, 2]
    assert calls()[-4:] == ["ruff check", "ruff format --check", "mypy", "lint-imports"]


def test_an_unknown_command_shows_the_usage(run_dev, calls):
    done = run_dev("tset")
    assert (done.returncode, calls()) == (2, [])
    assert "dev.py test" in done.stderr


def test_windows_keeps_its_tools_in_scripts(dev, monkeypatch):
    monkeypatch.setattr(dev, "WINDOWS", True)
    assert dev.tool("ruff") == str(dev.VENV / "Scripts" / "ruff.exe")


def test_an_old_python_is_told_so(dev, monkeypatch):
    monkeypatch.setattr(dev, "OLDEST_PYTHON", (99, 0))
    with pytest.raises(SystemExit, match=r"needs Python 3\.11 or later"):
        dev.main()
