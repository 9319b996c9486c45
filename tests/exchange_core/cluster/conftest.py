"""Fixtures for real NATS nodes, and a venue on them."""

import pytest

from tests.support.cluster import Cluster, Nats

# Far below the usual 1 MB, so that ordinary groups and snapshots are cut into parts.
SMALL_MESSAGES = "max_payload: 4096"


@pytest.fixture(scope="package")
def nodes(tmp_path_factory):
    with Nats(tmp_path_factory.mktemp("nats"), SMALL_MESSAGES) as nodes:
        yield nodes


@pytest.fixture
def cluster(tmp_path, nodes):
    """A cluster with no Openbell server yet."""
    nodes.start()
    with Cluster(tmp_path, nodes, options=("--lease", 1.5)) as cluster:
        yield cluster
