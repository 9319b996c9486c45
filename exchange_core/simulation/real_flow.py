"""A recording played as ordinary commands, so that the venue's own rules decide what trades."""

from collections import deque

from exchange_core.books.order import Order
from exchange_core.messages import commands
from exchange_core.messages.commands import Command, VenueConfig
from exchange_core.messages.events import Accepted
from exchange_core.messages.listing import Listing
from exchange_core.messages.parties import OPERATIONS, Owner, Sender
from exchange_core.messages.states import State
from exchange_core.messages.terms import Side, Terms, Tif
from exchange_core.messages.units import MAX_QTY, Moment, moment_of
from exchange_core.messages.upkeep import MoveCall
from exchange_core.rules.library import public_holidays
from exchange_core.rules.parsing import parse_rulebook
from exchange_core.scenarios.command_source import Apply
from exchange_core.scenarios.script import Script, Send, Step
from exchange_core.simulation.lobster import HALTED, RESUMED, LobsterEvent, LobsterRow, Recording
from exchange_core.venue.model.state import Venue

# Recordings have no accounts. Separate ones for buyers and sellers avoid self-trades.
ACCOUNTS = {Side.BUY: "BUYERS", Side.SELL: "SELLERS"}
AS_RECORDED = "as in the recording"


def setup_script(recording: Recording, rulebook: str) -> Script:
    """A script that lists the recording's security and moves the clock to its first row."""
    rules, day = parse_rulebook(rulebook), recording.day
    price = rules.ticks.nearest(recording.first_price)
    setting_up: list[Command] = [
        public_holidays(rules.calendar, [day.year, day.year + 1]),
        commands.ListSecurity(Listing(recording.symbol, price, last=price), by=OPERATIONS),
    ]
    start = commands.Advance(at=moment_of(day) + recording.rows[0].time)
    steps = [Step(1, Send(setting_up)), Step(1, Send([start]))]
    return Script(recording.symbol, VenueConfig(rulebook, day), steps)


class RealFlow:
    """A `CommandSource` that plays a recording. The first row plays at `start`, or else at once."""

    def __init__(
        self, recording: Recording, venue: Venue, apply: Apply, start: Moment | None = None
    ) -> None:
        self._venue, self._apply = venue, apply
        self._security = venue.security(recording.symbol)
        self._rows = deque(recording.rows)
        self._shift = (venue.now if start is None else start) - recording.rows[0].time
        self._orders: dict[int, tuple[Order | None, int]] = {}  # with what the file says is left
        for account in ACCOUNTS.values():
            apply(commands.OpenAccount(account, Owner(account), by=OPERATIONS))
        apply(commands.Deposit(ACCOUNTS[Side.SELL], recording.symbol, MAX_QTY, by=OPERATIONS))

    def due(self) -> Moment | None:
        return self._rows[0].time + self._shift if self._rows else None

    def act(self, fast_forward: bool) -> None:
        row = self._rows.popleft()
        if row.kind is LobsterEvent.NEW:
            self._orders[row.order] = self._enter(row, row.side, Tif.DAY), row.qty
        elif row.kind is LobsterEvent.HALT:
            self._halt(row)
        elif row.kind <= LobsterEvent.EXECUTE and row.order in self._orders:
            self._change(row)  # an unknown order predates the file, and is passed over

    def _halt(self, row: LobsterRow) -> None:
        """Play a halt row, which marks the start of a halt, of quoting, or of trading again."""
        security, symbol = self._security, self._security.symbol
        if row.price == HALTED:
            self._apply(commands.Halt(symbol, AS_RECORDED, by=OPERATIONS))
        elif security.status.halted:
            self._apply(commands.Resume(symbol, AS_RECORDED, by=OPERATIONS))
        reopening = security.status.call and self._venue.session.scheduled is State.CONTINUOUS
        if row.price == RESUMED and reopening:
            self._apply(MoveCall(symbol, 0, AS_RECORDED, by=OPERATIONS))

    def _change(self, row: LobsterRow) -> None:
        """Play a row that reduces, deletes or executes an order entered by an earlier row."""
        order, left = self._orders.pop(row.order)
        left = 0 if row.kind is LobsterEvent.DELETE else left - row.qty
        if left > 0:
            self._orders[row.order] = order, left
        if row.kind is LobsterEvent.EXECUTE:
            if self._security.status.state is State.AUCTION:
                self._enter(row, row.side.other, Tif.DAY)  # both sides wait for the auction
                return
            self._take(row)
        # An order that was filled in the recording but not here must go: no later row names it.
        if order and left <= 0:
            self._cancel(order)
        elif order and row.kind is LobsterEvent.REDUCE and order.leaves_qty > left:
            sender, qty = Sender.trader(order.firm), order.filled + left
            self._apply(commands.AmendOrder(order.order_id, qty=qty, by=sender))

    def _take(self, row: LobsterRow) -> None:
        """Send the aggressor of an execution, since the file shows only the resting order."""
        tif = Tif.IOC if Tif.IOC in self._security.rules.orders.limit else Tif.DAY
        if order := self._enter(row, row.side.other, tif):
            self._cancel(order)

    def _enter(self, row: LobsterRow, side: Side, tif: Tif) -> Order | None:
        terms = Terms(ACCOUNTS[side], side, self._security.symbol, row.qty, row.price, tif=tif)
        answer = self._apply(commands.EnterOrder(terms, by=Sender.trader(terms.account)))[0]
        return self._venue.orders[answer.order_id] if isinstance(answer, Accepted) else None

    def _cancel(self, order: Order) -> None:
        if order.leaves_qty:
            self._apply(commands.CancelOrder(order.order_id, by=Sender.trader(order.firm)))
