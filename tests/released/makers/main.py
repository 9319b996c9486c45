"""Writes a release's fixtures. `make_fixtures.py` runs it inside an export of that release."""

import re
import socket
import sys
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir

import exchange_core
from tests.released.makers.interfaces import make_interfaces, make_programs
from tests.released.makers.settings import make_settings
from tests.released.makers.stored import make_class, make_sessions, make_stream, make_venues

PARTS = {
    "interfaces": make_interfaces,
    "programs": make_programs,
    "venues": make_venues,
    "sessions": make_sessions,
    "class": make_class,
    "stream": make_stream,
    "settings": make_settings,
}


def main(release, *parts):
    assert Path(exchange_core.__file__).is_relative_to(Path.cwd()), "this is not the export's code"
    for part in parts or PARTS:
        print(f"Making {part}", flush=True)
        with TemporaryDirectory() as scratch:
            PARTS[part](Path(release), Path(scratch))
    for path in filter(Path.is_file, Path(release).rglob("*")):
        for private in (f"{gettempdir()}/", f"{Path.home()}/", release, socket.gethostname()):
            if re.search(rb"(?<![\w+/])%b\b" % re.escape(private.encode()), path.read_bytes()):
                print(f"Before you commit it, look at {path}: it holds {private!r}")


if __name__ == "__main__":
    main(*sys.argv[1:])
