"""Fixtures that run an HTTP server in the test's process, and clients logged in to it."""

from contextlib import ExitStack, closing

import pytest
from argon2 import PasswordHasher

from exchange_core.auth import users
from exchange_core.gateways.http.context import HttpLimits
from exchange_core.gateways.http.server import Server
from exchange_core.scenarios.parser import parse_scenario
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.service import Service
from tests.support.markets import new_market
from tests.support.server import SETUP, Api


@pytest.fixture
def serve(monkeypatch, caplog):
    """Starts servers in this process, with paused clocks and cheap hashes. None may log errors."""
    monkeypatch.setattr(users, "_HASHER", PasswordHasher(1, 8, 1))
    with ExitStack() as stack:

        def start(setup=SETUP, **limits):
            service = stack.enter_context(closing(Service(Sequencer(new_market(setup=setup)))))
            for login in parse_scenario(setup)[0].logins:
                firm = login.firm if login.role == "trader" else ""
                service.users.add(login.name, login.role, firm, login.password)
            server = Server(service, port=0, limits=HttpLimits(**limits))
            stack.callback(server.close)
            api = Api(server.url)
            api.service, api.port = service, server.port
            return api

        yield start
    assert [each for each in caplog.get_records("call") if each.levelname == "ERROR"] == []


@pytest.fixture
def server(serve):
    return serve()


@pytest.fixture
def alder(server):
    return server.login("alder")


@pytest.fixture
def birch(server):
    return server.login("birch")


@pytest.fixture
def ops(server):
    return server.login("supervisor")
