"""The whole market at a glance: states, running calls, and how near each price is to a limit."""

from collections.abc import Callable, Hashable
from fractions import Fraction

from exchange_core.messages.alerts import AlertStatus
from exchange_core.messages.corrections import SideStatus
from exchange_core.messages.requests import Reply, UsersQuery
from exchange_core.messages.states import State
from exchange_core.messages.units import SECOND
from exchange_core.messages.views import UserView
from terminal.state import figures
from terminal.state.headroom import NEAR, Headroom, to_breaker, to_limit
from terminal.state.language import later, numerals, tr
from terminal.state.security import SecurityState
from terminal.state.wording import standing_cause
from ui.desk import Desk
from ui.securities import SecurityTablePanel, security_columns
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.poll import Poll
from ui.widgets.labels import Captioned, Elided, Label


class Overview(SecurityTablePanel):
    settings_key = "Overview"
    title = later("Overview")
    interval = 0.25

    def __init__(self, desk: Desk) -> None:
        def call(security: SecurityState) -> str:
            standing = security.standing
            if standing.call is None or standing.state is not State.AUCTION:
                return standing_cause(standing)
            qty = security.market.indicative_qty or 0
            left = figures.countdown(desk.state.now, standing.call.ends)
            return tr(
                "{left} left, {qty:,} to trade · {cause}",
                left=left,
                qty=qty,
                cause=standing_cause(standing),
            )

        shown: list[Column[SecurityState]] = [
            *security_columns(desk, short_state=False).values(),
            _headroom(tr("To a limit"), desk, to_limit),
            _headroom(tr("To a breaker or dynamic limit"), desk, to_breaker),
            columns.quantity(tr("Volume"), 90, lambda each: each.market.volume),
            columns.money(tr("Turnover"), 130, lambda each: each.market.turnover),
            columns.words(tr("Call or halt"), 330, call),
        ]
        super().__init__(desk, shown)
        captions = (
            tr("In a call"),
            tr("Halted"),
            tr("Near a limit"),
            tr("Open alerts"),
            tr("Error claims"),
            tr("Turnover"),
        )
        self.figures = {caption: Label(role="large") for caption in captions}
        self.users = Elided(role="large")
        tiles = [Captioned(caption, label) for caption, label in self.figures.items()]
        for tile in tiles:
            tile.setMinimumWidth(96)
        self.add_bar(*tiles, (Captioned(tr("Connected users"), self.users), 1))
        self._poll = Poll(desk, UsersQuery, self._show_users)

    def stamp(self) -> Hashable:
        versions = self.state.corrections.version, self.state.alerts.version
        return super().stamp(), self.state.now // SECOND, versions

    def tick(self) -> None:
        self._poll.tick()
        super().tick()

    def refresh(self) -> None:
        super().refresh()
        self.table.viewport().update()  # countdowns run though nothing trades
        securities = self.state.securities.values()
        states = [each.standing.state for each in securities]
        nearest = [
            [room for room in (to_limit(each), to_breaker(each)) if room] for each in securities
        ]
        counts = {
            tr("In a call"): states.count(State.AUCTION),
            tr("Halted"): states.count(State.HALT),
            tr("Near a limit"): sum(any(room.share < NEAR for room in rooms) for rooms in nearest),
            tr("Open alerts"): sum(
                each.status is AlertStatus.OPEN for each in self.state.alerts.values()
            ),
            tr("Error claims"): sum(
                each.status is SideStatus.CLAIMED for each in self.state.corrections.values()
            ),
        }
        for caption, count in counts.items():
            self.figures[caption].say(numerals(f"{count:,}"), "auction" if count else "muted")
        self.figures["Turnover"].say(
            figures.compact(sum(each.market.turnover for each in securities))
        )

    def _show_users(self, reply: Reply) -> None:
        online = [each.user for each in reply if isinstance(each, UserView) and each.connections]
        self.users.say(
            tr("{count:,}: {names}", count=len(online), names=", ".join(online))
            if online
            else tr("None over the network")
        )


def _headroom(
    title: str, desk: Desk, measure: Callable[[SecurityState], Headroom | None]
) -> Column[SecurityState]:
    def share(security: SecurityState) -> Fraction | None:
        return room.share if (room := measure(security)) else None

    def text(security: SecurityState) -> str:
        if (room := measure(security)) is None:
            return figures.NOTHING
        arrow = "▲" if room.above else "▼"
        return f"{float(room.share):.1%} {arrow} {desk.price(security.symbol, room.price)}"

    def tone(security: SecurityState) -> str:
        return "auction" if (room := measure(security)) and room.share < NEAR else "muted"

    return Column(title, 170, share, text, numeric=True, tone=tone)
