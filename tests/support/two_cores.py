"""Shows that a journal written by either core opens in the other.

python -m tests.support.two_cores PURE COMPILED      each a folder that holds the source
"""

import hashlib
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec

from exchange_core import core_kind
from exchange_core.admin import verify
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.venue.ledger import snapshot
from tests.support.profiles import PROFILES
from tests.support.wide_flows import WideFlow


def write(folder):
    for number, profile in enumerate(PROFILES):
        flow = WideFlow(profile, seed=number)
        with closing(
            JournaledExchange(SqliteJournal(folder / f"{number}.db", flow.config))
        ) as market:
            for command in [*flow._set_up(), *(command for command, _ in flow.play(500))]:
                market.apply(command)
            yield msgspec.json.encode(snapshot.take(market.venue))


def read(folder):
    for number in range(len(PROFILES)):
        verify.verify(folder / f"{number}.db")  # decides every command again
        with closing(JournaledExchange(SqliteJournal(folder / f"{number}.db"))) as market:
            yield msgspec.json.encode(snapshot.take(market.venue))


def in_core(source, step, folder):
    """The core that ran, and a digest of the venues that it ended with."""
    command = [sys.executable, "-m", __spec__.name, step, folder]
    return subprocess.check_output(command, cwd=source, text=True).splitlines()


def compare(*sources):
    for first, second in (sources, sources[::-1]):
        with TemporaryDirectory() as folder:
            writer, written = in_core(first, "write", folder)
            reader, found = in_core(second, "read", folder)
        if writer == reader:
            sys.exit(f"Both folders hold the {writer} core.")
        if written != found:
            sys.exit(f"The {reader} core restored other venues than the {writer} core saved.")
        print(f"{len(PROFILES)} journals of the {writer} core open alike in the {reader} core.")


if __name__ == "__main__":
    if step := {"write": write, "read": read}.get(sys.argv[1]):
        print(core_kind(), hashlib.sha256(b"".join(step(Path(sys.argv[2])))).hexdigest(), sep="\n")
    else:
        compare(*sys.argv[1:])
