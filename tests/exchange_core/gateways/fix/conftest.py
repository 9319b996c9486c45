"""Fixtures that run a FIX acceptor in the test's process."""

from contextlib import ExitStack, closing

import pytest
from argon2 import PasswordHasher

from exchange_core.auth import users
from exchange_core.codec.decode import read_request
from exchange_core.gateways.fix.acceptor import Acceptor
from exchange_core.gateways.fix.connection import FixLimits
from exchange_core.gateways.fix.session.sqlite_store import SqliteStore
from exchange_core.messages.parties import OPERATIONS, Sender
from exchange_core.messages.requests import SkipTo, SteerClock
from exchange_core.scenarios.parser import parse_scenario
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service.service import Service
from tests.support.fix import Client
from tests.support.markets import new_market
from tests.support.server import SETUP, eventually, order

try:
    import quickfix
except ImportError:  # it has no wheel for Windows
    quickfix = None


class Venue:
    """A service and its acceptor in this process, on real files and a paused clock."""

    def __init__(self, folder, stack, setup, limits):
        self.folder, self._stack, self._limits = folder, stack, FixLimits(**limits)
        market = new_market(folder / "journal.sqlite3", setup)
        self.service = stack.enter_context(closing(Service(Sequencer(market))))
        for login in parse_scenario(setup)[0].logins:
            firm = login.firm if login.role == "trader" else ""
            self.service.users.add(login.name, login.role, firm, login.password)
        self.clients = []
        self.start()
        stack.callback(self.stop)

    def start(self):
        self.store = SqliteStore(self.folder / "fix.sqlite3")
        self.acceptor = Acceptor(self.service, self.store, "127.0.0.1", 0, limits=self._limits)
        self.port = self.acceptor.port

    def stop(self):
        for client in self.clients:
            client.close()
        self.acceptor.close()
        self.store.close()

    def dial(self, user="alder"):
        """A client that is connected and not yet logged on."""
        self.clients.append(Client(user).connect(self.port))
        return self.clients[-1]

    def log_on(self, user="alder", more="", header=""):
        client = self.dial(user)
        client.log_on(more, header).check("35=A")
        return client

    def drop(self, client):
        """Close a client's socket, and wait until the acceptor has noticed."""
        client.close()
        eventually(lambda: not self.service.connections[client.user])

    def ask(self, name, /, by=OPERATIONS, **fields):
        """Send a request straight to the service, bypassing FIX. It must not be rejected."""
        reply = self.service.submit(by, read_request(name, fields)).result()
        assert "Rejected" not in [type(each).__name__ for each in reply], reply
        return reply

    def enter(self, firm, side, qty, price, **more):
        return self.ask("enter", Sender.trader(firm), **order(firm, side, qty, str(price), **more))

    def orders(self):
        return self.ask("orders")

    def next_morning(self):
        """Skip to continuous trading on the next trading day."""
        sequencer = self.service.sequencer
        for step in (SkipTo.DAY, SkipTo.PHASE, SkipTo.PHASE):
            phase = sequencer.call(lambda: sequencer.market.venue.session)
            self.service.submit(OPERATIONS, SteerClock(skip_to=step)).result()
            eventually(lambda was=phase: sequencer.market.venue.session != was)
            eventually(lambda: not self.ask("clock")[0].skipping)


@pytest.fixture(scope="session")
def standard():
    """QuickFIX's FIX 4.4 dictionary, where it is installed."""
    from tests.support.quickfix_client import DICTIONARY

    return quickfix and quickfix.DataDictionary(str(DICTIONARY))


@pytest.fixture
def open_venue(tmp_path, monkeypatch, caplog, standard):
    """Starts venues. None may log an error, or send a message that breaks the FIX dictionary."""
    monkeypatch.setattr(users, "_HASHER", PasswordHasher(1, 8, 1))
    venues = []
    with ExitStack() as stack:

        def start(setup=SETUP, **limits):
            venues.append(Venue(tmp_path, stack, setup, limits))
            return venues[-1]

        yield start
    assert [each for each in caplog.get_records("call") if each.levelname == "ERROR"] == []
    for client in (client for venue in venues for client in venue.clients if standard):
        for message in client.seen[:500]:
            standard.validate(quickfix.Message(message.raw.decode(), standard, True))


@pytest.fixture
def venue(open_venue):
    return open_venue()


@pytest.fixture
def alder(venue):
    return venue.log_on("alder")
