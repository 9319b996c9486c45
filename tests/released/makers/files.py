"""Writing fixture files."""

import json
import shutil

from tests.support.server import openbell


def write_json(path, value):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"{_text(value, 0)}\n", "utf-8")


def _text(value, depth):
    """Short values and flat records take one line each, so that the files stay small."""
    line = json.dumps(value, ensure_ascii=False)
    if len(line) < 400 or not isinstance(value, dict | list) or depth > 4:
        return line
    if isinstance(value, dict):
        items = [f"{json.dumps(key)}: {_text(item, depth + 1)}" for key, item in value.items()]
    else:
        items = [_text(item, 5) for item in value]
    indent = "\n" + " " * (depth + 1)
    return f"{line[0]}{indent}{f',{indent}'.join(items)}{indent[:-1]}{line[-1]}"


def output_of(*arguments, typed=""):
    done = openbell(*arguments, typed=typed)
    assert done.returncode == 0, done.stderr
    return done.stdout


def back_up(data, target):
    """A backup is a data folder with no logs, locks or tokens in it."""
    shutil.rmtree(target, ignore_errors=True)
    target.parent.mkdir(parents=True, exist_ok=True)
    output_of("backup", target, "--data", data)
