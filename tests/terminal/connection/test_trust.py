"""Addresses, logins and pinned certificates."""

from contextlib import closing

import pytest

from exchange_core.auth.tls import self_signed_identity
from exchange_core.gateways.http.server import Server
from exchange_core.inputs import InputError
from terminal.connection.address import normal_url, offered_fingerprint
from tests.support.markets import wait_until
from tests.support.proxy import Proxy
from tests.support.server import PASSWORD


@pytest.fixture
def secure(service, stack, tmp_path):
    """Starts a TLS server, whose certificate goes by a name."""
    return lambda name="own": stack.enter_context(
        closing(Server(service, port=0, identity=self_signed_identity(tmp_path / name)))
    )


@pytest.fixture
def attempts(service, monkeypatch):
    """The names of all whose passwords have reached a server."""
    names, verify = [], service.users.verify
    monkeypatch.setattr(
        service.users, "verify", lambda name, word: (names.append(name), verify(name, word))[1]
    )
    return names


@pytest.mark.parametrize(
    ("typed", "url"),
    [
        (" localhost ", "http://localhost:8700"),
        ("[::1]:9000", "http://[::1]:9000"),
        ("venue.example", "https://venue.example:8700"),
        ("https://127.0.0.1:443/page", "https://127.0.0.1:443"),
    ],
)
def test_an_address_is_completed(typed, url):
    assert normal_url(typed) == url


@pytest.mark.parametrize(
    "typed", ["", "http://venue.example", "ftp://localhost", "me:word@localhost", "localhost:x"]
)
def test_a_bad_or_unsafe_address_is_refused(typed):
    with pytest.raises(InputError):
        normal_url(typed)


def test_the_right_fingerprint_connects(secure, connect_remote, attempts):
    server = secure()
    assert offered_fingerprint(server.url) == server.identity.fingerprint
    assert not attempts
    assert not connect_remote(server.url, fingerprint=server.identity.fingerprint).state.stale
    assert attempts == ["ALDER"]


@pytest.mark.parametrize(
    ("fingerprint", "cause"),
    [("AB" * 32, "another certificate"), (None, "give its fingerprint"), ("AB", "64 hexadecimal")],
)
def test_no_password_goes_to_an_untrusted_server(
    secure, connect_remote, attempts, fingerprint, cause
):
    with pytest.raises(InputError, match=cause):
        connect_remote(secure().url, fingerprint=fingerprint)
    assert not attempts


def test_a_certificate_that_changes_ends_the_reconnecting(secure, stack, connect_remote, attempts):
    first, second = secure(), secure("another")
    proxy = stack.enter_context(closing(Proxy(first.port)))
    trader = connect_remote(
        f"https://127.0.0.1:{proxy.port}", fingerprint=first.identity.fingerprint
    )
    proxy.target = second.port
    proxy.cut()
    proxy.mend()
    wait_until(lambda: (trader.pump(), "another certificate" in (trader.state.stale or ""))[1])
    assert attempts == ["ALDER"]
    assert PASSWORD.encode() not in proxy.passed["up"]


def test_a_fingerprint_is_never_ignored(server, connect_remote, attempts):
    with pytest.raises(InputError, match="needs https"):
        connect_remote(server.url, fingerprint="AB" * 32)
    assert not attempts


def test_a_first_failure_names_its_cause(server, secure, connect_remote):
    with pytest.raises(InputError, match="password is wrong"):
        connect_remote(server.url, password="not the one")
    with pytest.raises(InputError, match="try https"):
        connect_remote(secure().url.replace("https", "http"))
    with pytest.raises(InputError, match="does not speak TLS"):
        offered_fingerprint(server.url.replace("http", "https"))
    server.close()
    with pytest.raises(InputError, match="nothing is listening"):
        connect_remote(server.url)
