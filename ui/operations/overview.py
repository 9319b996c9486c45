"""The whole market at a glance: states, running calls, and how near each price is to a limit."""

from collections.abc import Callable, Hashable
from fractions import Fraction

from exchange_core.messages.alerts import AlertStatus
from exchange_core.messages.corrections import SideStatus
from exchange_core.messages.requests import Reply, UsersQuery
from exchange_core.messages.states import State
from exchange_core.messages.units import SECOND
from exchange_core.messages.views import UserView
from terminal.language import numerals, tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.wording import status_cause
from terminal.state.headroom import NEAR, Headroom, to_breaker, to_limit
from terminal.state.security import SecurityState
from ui.framework.context import WorkspaceContext
from ui.panels.securities import SecurityTablePanel, security_columns
from ui.tables import columns
from ui.tables.columns import Column
from ui.tables.poll import Poll
from ui.widgets.labels import Captioned, ElidedLabel, Label


class OverviewPanel(SecurityTablePanel):
    """A table of every security, under the market's headline counts."""

    settings_key = "Overview"
    title = tr_lazy("Overview")
    interval = 0.25

    def __init__(self, context: WorkspaceContext) -> None:
        def call(security: SecurityState) -> str:
            status = security.status
            if status.call is None or status.state is not State.AUCTION:
                return status_cause(status)
            qty = security.market.indicative_qty or 0
            left = figures.countdown(context.state.now, status.call.ends)
            return tr(
                "{left} left, {qty:,} to trade · {cause}",
                left=left,
                qty=qty,
                cause=status_cause(status),
            )

        shown: list[Column[SecurityState]] = [
            *security_columns(context, short_state=False).values(),
            _headroom(tr("To a limit"), context, to_limit),
            _headroom(tr("To a breaker or dynamic limit"), context, to_breaker),
            columns.quantity(tr("Volume"), 90, lambda each: each.market.volume),
            columns.money(tr("Turnover"), 130, lambda each: each.market.turnover),
            columns.text(tr("Call or halt"), 330, call),
        ]
        super().__init__(context, shown)
        captions = (
            tr("In a call"),
            tr("Halted"),
            tr("Near a limit"),
            tr("Open alerts"),
            tr("Error claims"),
            tr("Turnover"),
        )
        self.figures = {caption: Label(role="large") for caption in captions}
        self.users = ElidedLabel(role="large")
        tiles = [Captioned(caption, label) for caption, label in self.figures.items()]
        for tile in tiles:
            tile.setMinimumWidth(96)
        self.add_bar(*tiles, (Captioned(tr("Connected users"), self.users), 1))
        self._poll = Poll(context, UsersQuery, self._show_users)

    def revision(self) -> Hashable:
        versions = self.state.corrections.version, self.state.alerts.version
        return super().revision(), self.state.now // SECOND, versions

    def tick(self) -> None:
        self._poll.tick()
        super().tick()

    def refresh(self) -> None:
        super().refresh()
        self.table.viewport().update()  # countdowns run though nothing trades
        securities = self.state.securities.values()
        states = [each.status.state for each in securities]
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
            self.figures[caption].show_text(numerals(f"{count:,}"), "auction" if count else "muted")
        self.figures["Turnover"].show_text(
            figures.compact(sum(each.market.turnover for each in securities))
        )

    def _show_users(self, reply: Reply) -> None:
        online = [each.user for each in reply if isinstance(each, UserView) and each.connections]
        self.users.show_text(
            tr("{count:,}: {names}", count=len(online), names=", ".join(online))
            if online
            else tr("None over the network")
        )


def _headroom(
    title: str, context: WorkspaceContext, measure: Callable[[SecurityState], Headroom | None]
) -> Column[SecurityState]:
    """A column of how far each price is from the bound that `measure` finds."""

    def share(security: SecurityState) -> Fraction | None:
        return room.share if (room := measure(security)) else None

    def text(security: SecurityState) -> str:
        if (room := measure(security)) is None:
            return figures.NOTHING
        arrow = "▲" if room.above else "▼"
        return f"{float(room.share):.1%} {arrow} {context.price(security.symbol, room.price)}"

    def tone(security: SecurityState) -> str:
        return "auction" if (room := measure(security)) and room.share < NEAR else "muted"

    return Column(title, 170, share, text, numeric=True, tone=tone)
