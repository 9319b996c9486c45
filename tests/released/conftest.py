"""Runs a test once for each pinned release."""

import shutil

import pytest

from tests.released.releases import RELEASES


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request):
    """Its folder, for reading. Opening a database changes it, so use `copy` for that."""
    return request.param


@pytest.fixture
def copy(release, tmp_path):
    """Copies one of the release's data folders to where `ServerProcess(tmp_path)` looks."""
    return lambda name: shutil.copytree(release / name, tmp_path / "data")
