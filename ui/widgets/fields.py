"""Fields for prices, quantities, expiries and choices. None of them holds a float."""

from collections.abc import Iterable, Mapping
from datetime import date, time
from typing import Generic, TypeVar

from PySide6.QtCore import QDate, QSignalBlocker, QSize, Qt, QTime, Signal
from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QAbstractSpinBox, QComboBox, QDateEdit, QTimeEdit

from exchange_core.inputs import InputError
from exchange_core.messages.units import SCALE
from exchange_core.rules.ticks import Ticks
from terminal.language import tr
from terminal.presentation import figures
from ui.widgets.labels import plain_tip

Value = TypeVar("Value")


class NumberField(QAbstractSpinBox):
    """The base of spin boxes that hold an exact integer, or nothing."""

    changed = Signal()

    def __init__(self, placeholder: str = "") -> None:
        super().__init__()
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.lineEdit().setPlaceholderText(placeholder)
        self.lineEdit().setMaxLength(26)
        self.lineEdit().textChanged.connect(self.changed)

    def value(self) -> int | None:
        """The number, or None if the field is empty. Raises InputError if it cannot be read."""
        text = self.text().strip()
        try:
            return self._read(text) if text else None
        except InputError as error:
            raise InputError(f"{self.accessibleName()}: {error}") from error

    def required(self) -> int:
        """The number. Raises InputError if the field is empty or cannot be read."""
        if (value := self.value()) is None:
            raise InputError(tr("Enter the {field}", field=self.accessibleName().lower()))
        return value

    def set_value(self, value: int | None) -> None:
        self.lineEdit().setText("" if value is None else self._write(value))

    def stepBy(self, steps: int) -> None:
        try:
            self.set_value(self._step(self.value(), steps))
        except InputError:
            self.selectAll()

    def stepEnabled(self) -> QAbstractSpinBox.StepEnabledFlag:
        flags = QAbstractSpinBox.StepEnabledFlag
        return flags.StepUpEnabled | flags.StepDownEnabled

    def sizeHint(self) -> QSize:
        return QSize(104, super().sizeHint().height())

    def _read(self, text: str) -> int:
        raise NotImplementedError

    def _write(self, value: int) -> str:
        raise NotImplementedError

    def _step(self, value: int | None, steps: int) -> int:
        raise NotImplementedError


class QuantityField(NumberField):
    """A whole number that steps by the lot."""

    lot = 1

    def _read(self, text: str) -> int:
        return figures.read_quantity(text)

    def _write(self, value: int) -> str:
        return figures.quantity(value)

    def _step(self, value: int | None, steps: int) -> int:
        return max(1, (value or 0) // self.lot + steps) * self.lot


class PriceField(NumberField):
    """A price or an amount of money. It steps by the tick table if it has one."""

    ticks: Ticks | None = None
    start = SCALE  # where stepping begins while the field is empty

    def _read(self, text: str) -> int:
        return figures.read_price(text)

    def _write(self, value: int) -> str:
        return figures.price(value, self.ticks.decimals if self.ticks else 0)

    def _step(self, value: int | None, steps: int) -> int:
        if self.ticks is None:
            return max(SCALE, (value or 0) + steps * SCALE)
        return self.ticks.nearest(self.start) if value is None else self.ticks.step(value, steps)


class DateField(QDateEdit):
    """A date editor that holds a Python `date`."""

    def __init__(self) -> None:
        super().__init__()
        self.setDisplayFormat("yyyy-MM-dd")
        self.setCalendarPopup(True)

    def value(self) -> date:
        chosen = self.date()
        return date(chosen.year(), chosen.month(), chosen.day())

    def set_value(self, day: date) -> None:
        self.setDate(QDate(day.year, day.month, day.day))


class TimeField(QTimeEdit):
    """A time editor that holds a Python `time`."""

    def __init__(self) -> None:
        super().__init__()
        self.setDisplayFormat("HH:mm:ss")

    def value(self) -> time:
        chosen = self.time()
        return time(chosen.hour(), chosen.minute(), chosen.second())

    def set_value(self, clock: time) -> None:
        self.setTime(QTime(clock.hour, clock.minute, clock.second))


class Choice(QComboBox, Generic[Value]):
    """A combo box of Python values, which Qt's item data would turn into strings."""

    def __init__(self, options: Mapping[Value, str] | None = None, name: str = "") -> None:
        super().__init__()
        self._options: dict[Value, str] = {}
        self.setAccessibleName(name)
        self.setMaxVisibleItems(20)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.set_options(options or {})

    @property
    def is_empty(self) -> bool:
        return not self._options

    def value(self) -> Value:
        return list(self._options)[self.currentIndex()]

    def set_value(self, value: Value) -> None:
        if value in self._options:
            self.setCurrentIndex(list(self._options).index(value))

    def set_options(self, options: Mapping[Value, str]) -> None:
        """Replace the options without a signal, keeping the present choice if it is among them."""
        if options == self._options:
            return
        chosen = [self.value()] if self._options else []
        with QSignalBlocker(self):
            self._options = dict(options)
            self.clear()
            self.addItems(list(options.values()))
            for value in chosen:
                self.set_value(value)

    def disable_options(self, reasons: Iterable[str | None]) -> None:
        """Take one reason for each option: why it cannot be chosen now, or None if it can."""
        model = self.model()
        assert isinstance(model, QStandardItemModel)
        for number, reason in enumerate(reasons):
            model.item(number).setEnabled(reason is None)
            model.item(number).setToolTip(plain_tip(reason or ""))


def named(values: Iterable[str]) -> dict[str, str]:
    """Options for a `Choice` in which each value is its own caption."""
    return {value: value for value in values}


def any_of(name: str, anything: str, options: Mapping[Value, str]) -> Choice[Value | None]:
    """A `Choice` for a filter. Its first option, captioned `anything`, is None and admits all."""
    every: dict[Value | None, str] = {None: anything}
    every.update(options.items())
    return Choice(every, name)
