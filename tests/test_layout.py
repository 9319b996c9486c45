"""The conventions of CONTRIBUTING.md that a program can check."""

import ast
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGES = ("exchange_core", "terminal", "ui")
MOST_MODULES = 20


@pytest.fixture(scope="module")
def modules():
    paths = (path for package in PACKAGES for path in (ROOT / package).rglob("*.py"))
    return {path.relative_to(ROOT): ast.parse(path.read_text("utf-8")) for path in paths}


def classes_in(tree):
    return [node for node in tree.body if isinstance(node, ast.ClassDef)]


def test_only_the_messages_folder_is_large(modules):
    sizes = Counter(path.parent.as_posix() for path in modules if path.stem != "__init__")
    large = {folder for folder, size in sizes.items() if size > MOST_MODULES}
    assert large <= {"exchange_core/messages"}


def test_a_class_name_means_one_thing(modules):
    names = Counter(node.name for tree in modules.values() for node in classes_in(tree))
    repeated = {name for name, count in names.items() if count > 1 and name[0] != "_"}
    assert repeated == {"Order"}  # the client's is public, so it keeps its name


def test_every_module_and_class_has_a_docstring(modules):
    bare = [
        f"{path} {getattr(node, 'name', '')}"
        for path, tree in modules.items()
        for node in (tree, *classes_in(tree))
        if not ast.get_docstring(node)
    ]
    assert bare == []
