"""Every `openbell` and `dev.py` line in the manual names a real command and real flags."""

import re
import subprocess
import sys
from functools import cache

import click
import pytest

from terminal.cli.main import openbell
from tests.docs.markdown import PAGES, ROOT, blocks, inline_code, read

_CALL = re.compile(
    r"(?:^|[|;&(]|\bsudo|\b[A-Z_]+=\S+|\bpython3?|\bpy)\s*(?:\S*[/\\])?(openbell|dev\.py) "
    r"((?:(?! \| )[^\n#;&>])*)",
    re.MULTILINE,
)
_PLACEHOLDER = re.compile(r"[A-Z_]+…?|…|\.\.\.")


def calls(text):
    """Each command line in the page's code, as the program's name and its arguments."""
    code = [block.code.replace("\\\n", " ") for block in blocks(text)] + inline_code(text)
    return [
        (program, re.sub(r"[\[\]]", "", arguments).split())
        for program, arguments in _CALL.findall("\n".join(code))
    ]


def wrong_in_openbell(words):
    """The words that are neither a subcommand nor a flag of the command before them."""
    command, wrong, words = openbell, [], iter(words)
    for word in words:
        options = {flag: each for each in command.params for flag in each.opts}
        flag = word.partition("=")[0]
        if re.match(r"--?\w", word):
            if flag not in (*options, "-h", "--help"):
                wrong.append(word)
            elif flag == word and flag in options and not options[flag].is_flag:
                next(words, None)
        elif isinstance(command, click.Group) and not _PLACEHOLDER.fullmatch(word):
            command = command.get_command(click.Context(command), word)
            if command is None:
                return [*wrong, word]
    return wrong


def wrong_in_dev(words):
    if not words or _PLACEHOLDER.fullmatch(words[0]) or words[0] in ("-h", "--help"):
        return []
    name, *rest = words
    if name not in re.findall(r'^ +"(\w+)": ', read("packaging/dev.py"), re.MULTILINE):
        return [name]
    if name == "run":
        return wrong_in_openbell(rest)
    if name == "compiled":
        return wrong_in_dev(rest)
    if name == "bench" and rest and not _PLACEHOLDER.fullmatch(rest[0]):
        name, *rest = rest
        if not (ROOT / "tests" / "benchmarks" / f"{name}.py").exists():
            return [name]
    flags = [word.partition("=")[0] for word in rest if re.match(r"--?\w", word)]
    return [flag for flag in flags if flag not in ("--help", *flags_of(name))]


@cache
def flags_of(name):
    """The flags of `dev.py test`, or of the script with this name."""
    if name == "test":
        usage = subprocess.check_output([sys.executable, "-m", "pytest", "--help"], text=True)
        own = re.findall(r"^dev\.py test (--\S+)", read("packaging/dev.py"), re.MULTILINE)
        return own + re.findall(r"(?<= )--?[\w-]+", usage)
    folders = ("tests/benchmarks", "tests/simulation", "packaging")
    scripts = [path for folder in folders for path in ROOT.glob(f"{folder}/{name}.py")]
    return re.findall(r'"(--?[\w-]+)"', "".join(path.read_text("utf-8") for path in scripts))


def wrong_words(text):
    check = {"openbell": wrong_in_openbell, "dev.py": wrong_in_dev}
    return [word for program, words in calls(text) for word in check[program](words)]


@pytest.mark.parametrize("page", PAGES)
def test_the_commands_and_flags_exist(page):
    assert wrong_words(read(page)) == []


@pytest.mark.parametrize(
    ("text", "wrong"),
    [
        ("`openbell sevre`", "sevre"),
        ("`openbell user remove NAME`", "remove"),
        ("`openbell run FILE\n[--jsno]`", "--jsno"),
        ("`openbell --venue csx --relay`", "--relay"),
        ("```sh\nsudo openbell serve \\\n  --prot 1  # a comment\n```", "--prot"),
        ("```sh\necho x | openbell user add x --rôle=trader\n```", "--rôle=trader"),
        ("`python3 packaging/dev.py tset`", "tset"),
        ("`dev.py run serve --new`", "--new"),
        ("Run:\n\n    python3 packaging/dev.py compiled bench nothing\n", "nothing"),
        ("`dev.py cluster --round 3`", "--round"),
    ],
)
def test_a_wrong_command_or_flag_is_caught(text, wrong):
    assert wrong_words(text) == [wrong]
