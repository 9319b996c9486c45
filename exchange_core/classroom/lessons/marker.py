"""Marks a round. It reads only commands and their events, so a journal gives the same marks."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from exchange_core.classroom.lessons.lesson import Lesson
from exchange_core.codec.encode import Record, to_wire
from exchange_core.messages import events
from exchange_core.messages.alerts import AlertRaised, AlertReviewed, Finding, Pattern
from exchange_core.messages.classroom import Answered, Marks
from exchange_core.messages.commands import Command
from exchange_core.messages.corrections import TradeCancelled
from exchange_core.messages.oversight import Note
from exchange_core.messages.parties import Role, Sender
from exchange_core.messages.terms import BookName, Side, Terms
from exchange_core.messages.units import (
    SCALE,
    Moment,
    Money,
    datetime_of,
    divide_half_up,
    money_text,
)

BASIS_POINTS = 10_000 * SCALE
LESSON = Sender("lesson", Role.INSTRUCTOR)
# The lesson's notes in the journal. Stored rounds are marked by them, so they never change.
STARTED, ENROLLED, ENDED = "The round starts", "Enrolled ", "The round is over"
_UNPENALISED = (Pattern.PRICE, Pattern.VOLUME)  # these only name whoever traded most


class StudentFill(NamedTuple):
    """A student's side of one trade."""

    at: Moment
    symbol: str
    qty: int  # below zero for a sale
    price: Money
    fee: Money
    book: BookName


@dataclass
class MarkSheet:
    """What one student has done in a round, from which their marks are worked out."""

    fills: dict[tuple[int, Side], StudentFill] = field(default_factory=dict)
    counts: Counter[int] = field(default_factory=Counter)  # by task
    quantities: Counter[int] = field(default_factory=Counter)
    answers: dict[int, int] = field(default_factory=dict)
    refusals: int = 0
    alerts: int = 0


class Marker:
    """Follows a round's commands and events, and keeps a mark sheet for each student."""

    def __init__(self, lesson: Lesson) -> None:
        self._lesson = lesson
        self._started: Moment = 0
        self.ended: Moment | None = None  # from then on the marks are final
        self._findings: dict[int, Finding] = {}
        self.sheets: dict[str, MarkSheet] = {}
        self._orders: dict[int, tuple[str, Terms]] = {}  # each one's firm and terms
        self._arrival: dict[str, Money] = {}
        self._trades: dict[str, dict[int, tuple[int, Money]]] = {}  # of the round, by symbol
        self._prices: dict[str, tuple[Money, Money]] = {}  # last and VWAP, until the next trade

    def note(self, command: Command, emitted: list[events.Event]) -> None:
        """Take in one command and its events. Nothing counts once the round is over."""
        if isinstance(command, Note) and command.by == LESSON:
            self._follow_round(command)
        elif self.ended is None:
            for event in emitted:
                self._follow_market(event)
                self._credit(command, event)

    def marks(self, student: str, now: Moment) -> Marks:
        sheet, scoring, tasks = self.sheets[student], self._lesson.scoring, self._lesson.tasks
        fills = list(sheet.fills.values())
        done = [
            sheet.answers.get(n) == task.answer
            if task.choices
            else task.is_met(sheet.counts[n], sheet.quantities[n])
            for n, task in enumerate(tasks, 1)
        ]
        profit = sum(
            fill.qty * (self._last_and_vwap(fill.symbol)[0] - fill.price) - fill.fee
            for fill in fills
        )
        # A price agreed outside the book says nothing of how well an order was worked.
        worked = [fill for fill in fills if fill.book is BookName.REGULAR]
        vwap = _against(
            worked, {fill.symbol: self._last_and_vwap(fill.symbol)[1] for fill in worked}
        )
        arrival = _against(worked, self._arrival)
        inventory = self._inventory(fills, self.ended or now)
        scaled = (
            (scoring.profit, profit),
            (scoring.vwap, vwap),
            (scoring.arrival, arrival),
            (scoring.inventory, inventory),
        )
        # Doing nothing makes no loss and holds no stock, and that earns nothing.
        qualifies = fills and all(done[number - 1] for number in scoring.needs)
        points = sum(scale.award(value) for scale, value in scaled if scale and qualifies)
        points += SCALE * sum(task.points for task, met in zip(tasks, done, strict=True) if met)
        points -= sheet.refusals * scoring.refusal + sheet.alerts * scoring.alert
        return Marks(
            student=student,
            points=divide_half_up(points, 1, SCALE // 100),
            done=done,
            answers=dict(sheet.answers),
            traded=sum(abs(fill.qty) for fill in fills),
            profit=profit,
            against_vwap=vwap,
            against_arrival=arrival,
            inventory=inventory,
            refusals=sheet.refusals,
            alerts=sheet.alerts,
        )

    def _follow_round(self, note: Note) -> None:
        if note.text.startswith(ENROLLED):
            self.sheets.setdefault(note.text.removeprefix(ENROLLED), MarkSheet())
        elif note.text == ENDED:
            self.ended = note.at
        elif note.text == STARTED:
            self._started = note.at
            self._arrival = {symbol: self._last_and_vwap(symbol)[0] for symbol in self._arrival}
            self._trades = {symbol: {} for symbol in self._arrival}
            self._prices.clear()

    def _follow_market(self, event: events.Event) -> None:
        match event:
            case events.Listed(listing=listing):
                self._arrival[listing.symbol] = listing.last or listing.ref
                self._trades[listing.symbol] = {}
            case AlertRaised():
                self._findings[event.number] = event.finding
            case events.Accepted():
                self._orders[event.order_id] = event.owner.firm, event.terms
            case events.Amended():
                self._orders[event.order_id] = self._orders[event.order_id][0], event.terms
            case events.Trade(book=BookName.REGULAR):
                self._trades[event.symbol][event.number] = event.qty, event.price
                self._prices.pop(event.symbol, None)
            case TradeCancelled():
                self._trades[event.symbol].pop(event.number, None)
                self._prices.pop(event.symbol, None)
                for sheet in self.sheets.values():
                    sheet.fills = {
                        key: fill for key, fill in sheet.fills.items() if key[0] != event.number
                    }

    def _credit(self, command: Command, event: events.Event) -> None:
        """Enter an event on the sheet of each student whom it concerns."""
        sender = self.sheets.get(command.by.user)
        match event:
            case events.Trade():
                self._credit_trade(event)
            case AlertRaised(finding=finding):
                if suspect := self.sheets.get(finding.firm):
                    suspect.alerts += finding.pattern not in _UNPENALISED
            case Answered() if sender:
                tasks = dict(enumerate(self._lesson.tasks, 1))
                if event.task in tasks and 0 < event.choice <= len(tasks[event.task].choices):
                    sender.answers.setdefault(event.task, event.choice)
            case events.Rejected():  # the sender's own, whoever's order it names
                if sender:
                    sender.refusals += 1
                    facts = _order_facts(command.by.firm, getattr(command, "terms", None))
                    self._check_tasks(sender, event.at, facts | to_wire(event))
            case AlertReviewed() if sender:
                facts = to_wire(self._findings[event.number])
                self._check_tasks(sender, event.at, facts | to_wire(event))
            case _:  # to the student whose order it is about, or else whose command caused it
                firm, terms = self._orders.get(getattr(event, "order_id", 0), ("", None))
                if sheet := self.sheets.get(firm) or sender:
                    self._check_tasks(sheet, event.at, _order_facts(firm, terms) | to_wire(event))

    def _credit_trade(self, trade: events.Trade) -> None:
        for side, order_id, fee in (
            (Side.BUY, trade.buy_order_id, trade.buy_fee),
            (Side.SELL, trade.sell_order_id, trade.sell_fee),
        ):
            firm, terms = self._orders[order_id]
            if sheet := self.sheets.get(firm):
                qty = trade.qty if side is Side.BUY else -trade.qty
                sheet.fills[trade.number, side] = StudentFill(
                    trade.at, trade.symbol, qty, trade.price, fee, trade.book
                )
                facts = to_wire(trade) | {
                    "event": "execution",
                    "order_id": order_id,
                    "fee": money_text(fee),
                    "passive": trade.aggressor is side.other,
                }
                self._check_tasks(sheet, trade.at, _order_facts(firm, terms) | facts)

    def _check_tasks(self, sheet: MarkSheet, at: Moment, record: Record) -> None:
        for number, task in enumerate(self._lesson.tasks, 1):
            if task.admits(record, datetime_of(at).time()):
                sheet.counts[number] += 1
                sheet.quantities[number] += record.get("qty") or 0

    def _last_and_vwap(self, symbol: str) -> tuple[Money, Money]:
        """A security's last price and VWAP in the round; both are the arrival price at first."""
        if symbol not in self._prices:
            trades = list(self._trades[symbol].values()) or [(1, self._arrival[symbol])]
            vwap = sum(qty * price for qty, price in trades) // sum(qty for qty, _ in trades)
            self._prices[symbol] = trades[-1][1], vwap
        return self._prices[symbol]

    def _inventory(self, fills: list[StudentFill], now: Moment) -> Money:
        """The time-weighted mean size of a student's positions, valued at arrival prices."""
        held: Counter[str] = Counter()
        area = 0
        for fill, until in zip(fills, [*(each.at for each in fills[1:]), now], strict=False):
            held[fill.symbol] += fill.qty
            area += max(0, until - fill.at) * sum(
                abs(qty) * self._arrival[each] for each, qty in held.items()
            )
        return divide_half_up(area, max(1, now - self._started), SCALE // 100)


def _order_facts(firm: str, terms: Terms | None) -> Record:
    """An order's fields, for a task's `where` to match beside an event's own.

    `limit` and `size` repeat the order's price and quantity, which the event's would hide.
    """
    facts = to_wire(terms) if terms else {}
    return facts | {"firm": firm, "limit": facts.get("price"), "size": facts.get("qty")}


def _against(fills: list[StudentFill], benchmarks: dict[str, Money]) -> Money | None:
    """What the fills gained on a benchmark price, in basis points of their value at it."""
    value = sum(abs(fill.qty) * benchmarks[fill.symbol] for fill in fills)
    gain = sum(fill.qty * (benchmarks[fill.symbol] - fill.price) for fill in fills)
    return divide_half_up(gain * BASIS_POINTS, value, SCALE // 100) if value else None
