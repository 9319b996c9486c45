"""Addresses, credentials and TLS."""

import asyncio
import subprocess
import sys
from contextlib import closing, suppress

import pytest

from exchange_core.auth.tls import self_signed_identity
from exchange_core.cluster import broker
from exchange_core.cluster.address import read_address
from exchange_core.inputs import InputError
from terminal.connection.client import Client
from tests.support.cluster import Cluster, Nats
from tests.support.server import PASSWORD

NOWHERE = "nats://127.0.0.1:1"  # only ever read, and never connected to


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("sqlite://x", "looks like"),
        ("nats://", "looks like"),
        (f"{NOWHERE},", "looks like"),
        ("nats://127.0.0.1:port", "looks like"),
        ("nats://sam:hidden@127.0.0.1:1", "takes no password"),
        (f"{NOWHERE}/a.b", "one name"),
        (f"{NOWHERE}/a,{NOWHERE}/b", "one name"),
    ],
)
def test_a_bad_address_is_explained_and_not_repeated(url, cause):
    with pytest.raises(InputError, match=cause) as error:
        read_address(url)
    assert "hidden" not in str(error.value)


@pytest.mark.parametrize("option", ["creds", "ca", "cert"])
def test_a_bad_file_is_named(tmp_path, option):
    for _ in ("missing", "then wrong"):
        with pytest.raises(InputError, match="given: is not a"):
            read_address(NOWHERE, **{option: tmp_path / "given"})
        (tmp_path / "given").write_text("nonsense")


def test_without_the_extra_it_says_what_to_install(tmp_path):
    code = "import sys; sys.modules['nats'] = None; from terminal.cli.main import main; main()"
    command = [sys.executable, "-c", code, "serve", "--data", tmp_path, "--journal", NOWHERE]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, "pip install nats-py" in done.stderr) == (2, True)


def test_no_password_goes_to_a_node_without_tls_once_tls_is_asked_for(nodes, monkeypatch):
    monkeypatch.setattr(broker, "CONNECT_SECONDS", 1)
    with pytest.raises(InputError, match="cannot connect"):
        broker.Broker(read_address(nodes.urls[0].replace("nats:", "tls:")))


def test_connecting_gives_up_even_if_the_client_misses_a_cancellation(monkeypatch):
    async def stubborn(*arguments, **options):
        with suppress(asyncio.CancelledError):
            await asyncio.Event().wait()
        await asyncio.Event().wait()

    monkeypatch.setattr(broker.Client, "connect", stubborn)
    monkeypatch.setattr(broker, "CONNECT_SECONDS", 0.01)
    with pytest.raises(InputError, match="cannot connect: no answer"):
        broker.Broker(read_address(NOWHERE))


def test_a_venue_runs_over_mutual_tls_with_a_password(tmp_path, monkeypatch):
    self_signed_identity(tmp_path)
    pem = tmp_path / "tls" / "server.pem"  # for localhost, and its own authority
    secured = f"""
        tls {{ cert_file: '{pem}', key_file: '{pem}', ca_file: '{pem}', verify: true, timeout: 20 }}
        authorization {{ user: venue, password: sesame, timeout: 20 }}
    """
    monkeypatch.setenv("OPENBELL_NATS_USER", "venue")
    monkeypatch.setenv("OPENBELL_NATS_PASSWORD", "sesame")
    options = ("--nats-ca", pem, "--nats-cert", pem, "--tls")
    with (
        Nats(tmp_path / "nats", secured) as nodes,
        Cluster(tmp_path, nodes, options=options) as cluster,
    ):
        url = cluster.url.replace("nats://127.0.0.1", "tls://localhost")
        servers = [cluster.add(url=url), cluster.add(url=url)]
        pins = [self_signed_identity(each.data).fingerprint for each in servers]
        cluster.leader()
        with closing(cluster.client("alder", fingerprint=pins)) as client:
            assert cluster.leader().stop() == 0
            assert client.enter("ALDER", "buy", 100, "ABC", 990) == 1
        with pytest.raises(InputError, match="one for each"):
            Client([each.url for each in servers], "alder", PASSWORD, fingerprint=pins * 2)
        assert not any("sesame" in each.output for each in servers)

        monkeypatch.setattr(broker, "CONNECT_SECONDS", 2)
        monkeypatch.setenv("OPENBELL_NATS_PASSWORD", "wrong")
        with pytest.raises(InputError, match="cannot connect"):
            broker.Broker(read_address(url, ca=pem, cert=pem))


def test_a_token_lets_it_in_and_a_wrong_one_is_explained(tmp_path, monkeypatch):
    with Nats(tmp_path, "authorization { token: sesame, timeout: 20 }") as nodes:
        monkeypatch.setenv("OPENBELL_NATS_TOKEN", "sesame")
        broker.Broker(read_address(nodes.urls[0])).close()
        nodes.kill(1, 2)  # their silence must not hide the cause
        monkeypatch.setenv("OPENBELL_NATS_TOKEN", "wrong")
        monkeypatch.setattr(broker, "CONNECT_SECONDS", 2)
        with pytest.raises(InputError, match=r"refused access.*OPENBELL_NATS_TOKEN"):
            broker.Broker(read_address(",".join(nodes.urls)))
