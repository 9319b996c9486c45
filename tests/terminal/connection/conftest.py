"""A running venue, its server, a proxy that can lose data, and ways to connect to them."""

from contextlib import ExitStack, closing

import pytest
from argon2 import PasswordHasher

from exchange_core.auth import users
from exchange_core.gateways.http.server import Server
from exchange_core.messages.parties import Role
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.service import Service
from terminal.connection.address import Credentials
from terminal.connection.embedded import EmbeddedConnection
from terminal.connection.remote import RemoteConnection
from tests.support.markets import A, B, new_market
from tests.support.proxy import Proxy
from tests.support.server import PASSWORD


@pytest.fixture
def stack():
    with ExitStack() as opened:
        yield opened


@pytest.fixture
def service(monkeypatch):
    """With logins for ALDER and BIRCH. Hashing is cheap, since tests log in so often."""
    monkeypatch.setattr(users, "_HASHER", PasswordHasher(1, 8, 1))
    with closing(Service(Sequencer(new_market()))) as running:
        for sender in (A, B):
            running.users.add(sender.user, sender.role, sender.firm, PASSWORD)
        yield running


@pytest.fixture
def server(service):
    with closing(Server(service, port=0)) as listening:
        yield listening


@pytest.fixture
def proxy(server):
    with closing(Proxy(server.port)) as between:
        yield between


@pytest.fixture
def connect_remote(stack):
    def open_one(url, user=A.user, password=PASSWORD, **more):
        connection = RemoteConnection(Credentials(url, user, password, **more))
        return stack.enter_context(closing(connection))

    return open_one


@pytest.fixture(params=["embedded", "remote"])
def connect(request, service):
    """Opens a connection for a sender. Every kind of connection passes the same tests."""

    def embedded(sender):
        return stack.enter_context(closing(EmbeddedConnection(service, sender)))

    def remote(sender):
        if sender.user not in [each.user for each in service.users.list_users()]:
            firm = sender.firm if sender.role is Role.TRADER else ""
            service.users.add(sender.user, sender.role, firm, PASSWORD)
        return request.getfixturevalue("connect_remote")(server.url, sender.user)

    server = request.getfixturevalue("server") if request.param == "remote" else None
    stack = request.getfixturevalue("stack")
    return remote if server else embedded
