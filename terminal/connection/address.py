"""Server addresses, certificate fingerprints and logging in."""

import socket
import ssl
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from itertools import chain, repeat
from urllib.parse import urlsplit

import aiohttp

from exchange_core.auth.tls import fingerprint_of, is_loopback
from exchange_core.inputs import InputError, quoted
from terminal.connection.class_keys import ClassKeys

DEFAULT_PORT = 8700
TIMEOUT = 8
MAX_SERVERS = 32


class LoginError(InputError):
    """A login failure that retrying cannot cure: a wrong password, or an untrusted server."""


def normal_url(text: str) -> str:
    """Complete a typed address, such as a bare host, or a comma-separated list of them."""
    urls = dict.fromkeys(map(_one_url, text.split(",")))
    if len(urls) > MAX_SERVERS:
        raise InputError(f"A list has at most {MAX_SERVERS} servers")
    return ",".join(urls)


def _one_url(text: str) -> str:
    """Complete one address with its scheme and port. Any host but loopback must use https."""
    text = text.strip()
    try:
        parts = urlsplit(text if "://" in text else f"//{text}")
        host, port = parts.hostname, parts.port
    except ValueError as error:
        raise InputError(f"{quoted(text)} is not an address: {error}") from error
    if not host or parts.scheme not in ("", "http", "https") or parts.username or " " in host:
        raise InputError("An address looks like https://host:8700, with no user or password in it")
    scheme = parts.scheme or ("http" if is_loopback(host) else "https")
    if scheme == "http" and not is_loopback(host):
        raise InputError(f"{host} is another machine, so the password needs https")
    return f"{scheme}://{f'[{host}]' if ':' in host else host}:{port or DEFAULT_PORT}"


def offered_fingerprint(url: str) -> str:
    """The fingerprint of the certificate that a server presents. No request is sent to it."""
    parts = urlsplit(url)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    try:
        with (
            socket.create_connection((parts.hostname, parts.port or DEFAULT_PORT), TIMEOUT) as raw,
            context.wrap_socket(raw, server_hostname=parts.hostname) as secure,
        ):
            return fingerprint_of(secure.getpeercert(binary_form=True) or b"")
    except (OSError, UnicodeError) as error:
        raise InputError(unreachable(url, error)) from error


def offered_fingerprints(urls: str, pinned: str | None) -> str:
    """The fingerprints of a comma-separated list of servers, separated likewise.

    In a list of several, a server that is down keeps its pinned one, so the list stays usable.
    """

    def look(url: str, pin: str) -> str:
        try:
            return offered_fingerprint(url) if url.startswith("https://") else ""
        except InputError:
            if pin and "," in urls:
                return pin
            raise

    with ThreadPoolExecutor(MAX_SERVERS) as pool:
        pins = chain((pinned or "").split(","), repeat(""))
        return ",".join(pool.map(look, urls.split(","), pins))


def unreachable(url: str, error: BaseException) -> str:
    """The message for a failure to connect."""
    inner = getattr(error, "os_error", error)
    if isinstance(inner, ssl.SSLError):
        return f"{url} does not speak TLS; on this machine, try http"
    if isinstance(inner, ConnectionRefusedError):
        return f"{url} cannot be reached: nothing is listening there"
    return (
        f"{url} cannot be reached: {getattr(inner, 'strerror', None) or str(inner) or 'no answer'}"
    )


@dataclass(frozen=True)
class Credentials:
    """All that is needed to connect: the server or servers, how to trust them, and the login."""

    url: str
    user: str
    password: str = field(repr=False)
    fingerprint: str | None = None  # with none, a certificate authority must vouch for the server
    cancel_on_disconnect: bool = False
    # To join a class: then the user is a student's name, and the password the join code.
    class_keys: ClassKeys | None = None

    @property
    def servers(self) -> list["Credentials"]:
        """A copy for each address. There is one fingerprint for all, or one for each in order."""
        urls, pins = self.url.split(","), (self.fingerprint or "").split(",")
        if len(urls) == 1:
            return [self]
        if len(pins) not in (1, len(urls)):
            raise LoginError("Give one fingerprint for all the servers, or one for each")
        return [
            replace(self, url=url, fingerprint=pin.strip() if pin else None)
            for url, pin in zip(urls, pins * len(urls), strict=False)
        ]

    @property
    def trust(self) -> aiohttp.Fingerprint | bool:
        """The `ssl` argument for aiohttp: the pinned fingerprint, or True for the usual checks."""
        if self.fingerprint is None:
            return True
        if not self.url.startswith("https://"):
            raise LoginError(f"{self.url} has no certificate to check; a fingerprint needs https")
        try:
            return aiohttp.Fingerprint(bytes.fromhex(self.fingerprint.replace(":", "")))
        except ValueError as error:
            raise LoginError("A fingerprint is the 64 hexadecimal digits of a SHA-256") from error

    async def log_in(self, http: aiohttp.ClientSession) -> str:
        """Log in, or join the class, and return the token."""
        body = {"user": self.user, "password": self.password}
        if keys := self.class_keys:
            body = {"name": self.user, "code": self.password, "key": keys.get(self.url, self.user)}
        route = "join" if keys else "api/v1/login"
        url = f"{self.url}/{route}"
        async with http.post(url, json=body, allow_redirects=False, ssl=self.trust) as response:
            answer = await response.json()
        if response.status == 200:
            if keys:
                keys.put(self.url, self.user, str(answer["key"]))
            return str(answer["token"])
        raise (LoginError if response.status == 401 else InputError)(str(answer["text"]))
