"""The address and credentials of a venue's NATS servers. This needs no `cluster` extra."""

import os
import re
import ssl
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from exchange_core.inputs import InputError

SHAPE = "nats://a:4222,nats://b:4222,nats://c:4222, perhaps with /NAME at the end"


@dataclass(frozen=True)
class Address:
    """The NATS servers, the venue's name on them, and the options for connecting."""

    servers: list[str]
    venue: str = "main"  # so that several venues can share the same NATS servers
    access: dict[str, Any] = field(default_factory=dict, repr=False)  # as `nats.connect` takes it

    def __str__(self) -> str:
        return f"{','.join(self.servers)}/{self.venue}"


def read_address(
    url: str,
    creds: Path | None = None,
    ca: Path | None = None,
    cert: Path | None = None,
    key: Path | None = None,
) -> Address:
    """Parse a journal URL and gather its credentials. Raises InputError.

    Secrets come from files and the environment, since other programs can see an argument.
    """
    servers, venue = _split(url)
    if find_spec("nats") is None:
        raise InputError("a journal on NATS needs the `cluster` extra: pip install nats-py")
    access: dict[str, Any] = {
        name: os.environ.get(f"OPENBELL_NATS_{name.upper()}") or None
        for name in ("user", "password", "token")
    }
    for path in filter(None, (creds, ca, cert, key)):
        if not (path.is_file() and os.access(path, os.R_OK)):
            raise InputError(f"{path}: is not a file that can be read")
    if creds:
        if b"BEGIN NATS USER JWT" not in creds.read_bytes():
            raise InputError(f"{creds}: is not a NATS credentials file")
        access["user_credentials"] = str(creds)
    if key and not cert:
        raise InputError("--nats-key goes with --nats-cert")
    if ca or cert or any(server.startswith("tls:") for server in servers):
        access["tls"] = _context(ca, cert, key)
    return Address(servers, venue, access)


def _split(url: str) -> tuple[list[str], str]:
    """The servers and the venue's name in a URL."""
    if "@" in url:
        raise InputError(
            "a journal's address takes no password: set OPENBELL_NATS_USER and "
            "OPENBELL_NATS_PASSWORD, or give --nats-creds"
        )
    servers, names = [], set()
    for each in url.split(","):
        try:
            parts = urlsplit(each.strip())
            is_valid = parts.hostname and parts.port != 0 and not (parts.query or parts.fragment)
        except ValueError:
            is_valid = False
        if not is_valid or parts.scheme not in ("nats", "tls"):
            raise InputError(f"a journal's address looks like {SHAPE}")
        servers.append(f"{parts.scheme}://{parts.netloc}")
        names.add(parts.path.strip("/"))
    venue, *others = sorted(names - {""}) or ["main"]
    if others or not re.fullmatch("[a-z0-9-]{1,32}", venue):
        raise InputError("a journal has one name, of up to 32 small letters, digits and hyphens")
    return servers, venue


def _context(ca: Path | None, cert: Path | None, key: Path | None) -> ssl.SSLContext:
    try:
        context = ssl.create_default_context(cafile=ca)
    except ssl.SSLError as error:
        raise InputError(f"{ca}: is not a PEM certificate") from error
    try:
        if cert:
            context.load_cert_chain(cert, key, password="")
    except ssl.SSLError as error:
        raise InputError(f"{cert}: is not a PEM certificate with its unencrypted key") from error
    return context
