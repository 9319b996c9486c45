"""The CLI for a venue on NATS: `openbell move`, and the cluster part of `openbell serve`.

The cluster's modules are imported late, once an address has shown that the extra is installed.
"""

import logging
import random
import sys
import threading
from collections.abc import Callable
from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from exchange_core.cluster.address import Address, read_address
from exchange_core.inputs import InputError
from exchange_core.messages.requests import RequestError
from exchange_core.service.data_folder import DataFolder, locate
from terminal.cli.options import nats_options
from terminal.presentation.wording import counted

if TYPE_CHECKING:
    from exchange_core.cluster.node import ClusterNode, OpenFix
    from exchange_core.cluster.stream import Stream

log = logging.getLogger("openbell")


@click.command()
@click.argument("source")
@click.argument("target")
@nats_options
def move(source: str, target: str, nats: dict[str, Path | None]) -> None:
    """Move a stopped venue from a data folder to NATS, or back, and verify it.

    One of SOURCE and TARGET is the folder, and the other is like nats://a,nats://b,nats://c.
    """
    to_cluster = "://" in target
    if to_cluster == ("://" in source):
        raise InputError("give one data folder and one address, like nats://a,nats://b,nats://c")
    path, url = (source, target) if to_cluster else (target, source)
    address, data = read_address(url, **nats), locate(Path(path))
    if to_cluster and not data.is_dir():
        raise InputError(f"{data}: is not a data folder")
    from exchange_core.cluster.moving import move_to_folder, move_to_stream

    with ExitStack() as stack:
        folder = stack.enter_context(closing(DataFolder(data)))
        verified, journal = (move_to_stream if to_cluster else move_to_folder)(
            folder, _open(stack, address)
        )
    replayed = f"{counted(verified.replayed, 'command')} replayed with no difference"
    click.echo(f"Moved {counted(verified.groups, 'group')} to {target}; {replayed}.")
    if to_cluster:
        click.echo(f"All was read back and compared. The old journal is kept at {journal}")


def join(
    stack: ExitStack,
    address: Address,
    folder: DataFolder,
    create: Callable[[], Path] | None,
    lease: float,
    stop: threading.Event,
) -> "ClusterNode":
    """Join the cluster as a node, making the venue with `create` if there is none yet.

    With no `create` the node is a relay, and waits for another server to make the venue.
    """
    from exchange_core.cluster import moving, node

    stream = _open(stack, address)
    while (venue := moving.join(folder, stream, create)) is None:
        log.info("Waiting for another server to make the venue")
        if stop.wait(random.uniform(1, 3)):  # so that two makers do not keep meeting
            sys.exit(0)
    joined = node.ClusterNode(folder.path, stream, venue, lease, is_relay=create is None)
    stack.callback(joined.close)
    return joined


def run(cluster_node: "ClusterNode", stop: threading.Event, open_fix: "OpenFix | None") -> None:
    """Run the node until `stop` is set. Exits 1 if it cannot go on."""
    try:
        cluster_node.run(stop, open_fix)
    except (InputError, RequestError) as error:
        log.error("This server cannot go on: %s", error)
        sys.exit(1)


def _open(stack: ExitStack, address: Address) -> "Stream":
    from exchange_core.cluster.broker import Broker
    from exchange_core.cluster.stream import Stream

    return Stream(stack.enter_context(closing(Broker(address))))
