"""A window on a seeded practice market whose clock moves only when it is told to."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic, sleep

from msgspec.structs import replace
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.messages.alerts import Pattern
from exchange_core.messages.commands import EnterOrder
from exchange_core.messages.parties import Sender
from exchange_core.messages.terms import Side, Terms
from exchange_core.messages.units import MINUTE, SECOND, Moment, Money
from exchange_core.rules.library import read_rulebook
from exchange_core.scenarios.command_source import CommandSource
from exchange_core.sequencer.journaled_exchange import JournaledExchange
from exchange_core.sequencer.sequencer import Sequencer
from exchange_core.service import startup
from exchange_core.simulation import practice
from exchange_core.simulation.abuse import AbuseEpisode
from exchange_core.simulation.crowd import BROKERS, Crowd
from exchange_core.simulation.dealers import Dealers
from terminal.connection.markets import Markets
from terminal.connection.user_session import UserSession
from ui.framework.panel import Panel
from ui.shell.window import Window

DAY = date(2026, 9, 7)
SIZE = (1366, 768)
TIMEOUT = 60  # seconds


def settle() -> None:
    """Long enough for a query to be answered and the slowest panel to redraw."""
    for _ in range(24):
        _pass_a_frame()


def _pass_a_frame() -> None:
    QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # as a real event loop would
    sleep(0.05)  # QTest.qWait would keep the interpreter from the venue's threads


class Stage:
    def __init__(self, venue: str) -> None:
        self._folder = TemporaryDirectory()
        journal = Path(self._folder.name) / "market.sqlite3"
        startup.create_practice(journal, read_rulebook(venue), DAY, history=1)
        self._market = market = JournaledExchange(SqliteJournal(journal))
        market.clock = replace(market.clock, paused=True)
        self._flows: list[CommandSource] = [
            kind(market.venue, market.apply, startup.SEED) for kind in (Crowd, Dealers)
        ]
        self._sequencer, self._has_traded = Sequencer(market), False
        user_session = UserSession.embedded(
            "practice", startup.RunningVenue(self._sequencer, practice.TRADER)
        )
        self.window = Window(Markets(journal.parent), user_session)
        self.window.appearance.show_toasts(False)
        self.window.resize(*SIZE)
        self.window.show()
        _pass_a_frame()
        market_screen = self.window.market_screen
        assert market_screen.trade
        assert market_screen.operations
        assert market_screen.trade.context.security
        self.trade, self.operations = market_screen.trade, market_screen.operations
        self.security = market_screen.trade.context.security

    def run(self, span: Moment) -> None:
        market = self._market
        self._sequencer.call(lambda: market.run(self._flows, market.venue.now + span, False))
        for workspace in self.window.market_screen.workspaces:
            workspace.context.pump()
        self.trade.heatmap.on_every_frame()

    def order(self, side: Side, qty: int, price: Money | None, mine: bool = True) -> None:
        account = practice.CLIENT_ACCOUNT if mine else BROKERS[side is Side.BUY]
        sender = practice.TRADER if mine else Sender.trader(account)
        terms = Terms(account, side, self.security.symbol, qty, price)
        self._sequencer.submit(sender, EnterOrder(terms)).result()

    def trade_for_a_while(self, minutes: int = 90) -> None:
        """Once: the crowd trades, with some fills and orders of the user's own."""
        if self._has_traded:
            return
        self._has_traded, rules = True, self.security.rules
        size = rules.orders.lot * (300 if rules.orders.lot == 1 else 10)

        def quote(side: Side, ticks_away: int) -> None:
            away = -ticks_away if side is Side.BUY else ticks_away
            self.order(side, size, rules.ticks.step(rules.ticks.nearest(self.security.price), away))

        for step in range(2 * minutes):
            self.run(30 * SECOND)
            if step % 40 == 20:
                quote(Side.BUY if step % 80 == 20 else Side.SELL, -3)
        for side in Side:
            quote(side, 2)
            quote(side, 4)

    def plant(self, *patterns: Pattern) -> None:
        def add_plots() -> None:
            venue, apply = self._market.venue, self._market.apply
            for pattern, symbol in zip(patterns, venue.securities, strict=False):
                self._flows.append(AbuseEpisode(venue, apply, pattern, symbol, 2.0, pattern))

        self._sequencer.call(add_plots)
        seen, alerts = set[Pattern](), self.operations.context.state.alerts
        day = self._market.venue.session.day
        while not seen.issuperset(patterns) and self._market.venue.session.day == day:
            self.run(10 * MINUTE)
            seen = {alert.finding.pattern for alert in alerts.values()}

    def show(self, *panels: Panel) -> None:
        market_screen = self.window.market_screen
        (workspace,) = (each for each in market_screen.workspaces if panels[0] in each.docks)
        market_screen.switch_to(workspace)
        for panel in panels:
            workspace.docks[panel].raise_()
        settle()

    def until(self, holds: Callable[[], object]) -> None:
        deadline = monotonic() + TIMEOUT
        while not holds():
            if monotonic() > deadline:
                raise TimeoutError("The window never showed what the scene waits for")
            _pass_a_frame()

    def close(self) -> None:
        self.window.close()
        self._folder.cleanup()
