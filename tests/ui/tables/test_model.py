"""The table model's sorting, selection and sums, under Qt's model tester."""

import pytest
from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtTest import QAbstractItemModelTester

from terminal.state.tables import Table
from ui.tables import columns
from ui.tables.model import RowsModel

pytestmark = pytest.mark.qt_log_level_fail("WARNING")  # how the tester reports a fault


@pytest.fixture
def source():
    table = Table()
    table.replace({"a": 1000, "b": 90, "c": 200})
    return table


@pytest.fixture
def model(qapp, source):
    rows = RowsModel(source, [columns.quantity("Quantity", 80, lambda qty: qty)])
    QAbstractItemModelTester(rows, QAbstractItemModelTester.FailureReportingMode.Warning, rows)
    rows.sync()
    return rows


def shown(model):
    return [model.index(number, 0).data() for number in range(model.rowCount())]


def test_it_sorts_by_value_and_not_by_text(model, source):
    model.sort(0)
    assert shown(model) == ["90", "200", "1,000"]
    model.sort(0, Qt.SortOrder.DescendingOrder)
    source.put("d", 500)
    model.sync()
    assert shown(model) == ["1,000", "500", "200", "90"]


def test_the_selection_follows_its_row_and_goes_with_it(model, source):
    selection = QItemSelectionModel(model)
    selection.select(model.index(2, 0), QItemSelectionModel.SelectionFlag.Select)
    model.sort(0)
    source.put("d", 1)
    source.put("c", 5000)
    model.sync()
    assert [index.data() for index in selection.selectedIndexes()] == ["5,000"]
    model.filter(lambda qty: qty < 2000)
    assert shown(model) == ["1", "90", "1,000"]
    assert selection.selectedIndexes() == []


def test_sums_follow_changes_and_the_filter(model, source):
    model.keep_sums(lambda qty: qty, lambda qty: 1)
    assert model.sums == [1290, 3]
    model.filter(lambda qty: qty < 500)
    assert model.sums == [290, 2]
    for key, qty in (("b", 95), ("c", 700), ("a", 10), ("d", 1)):  # stays, goes, returns, is new
        source.put(key, qty)
    model.sync()
    assert model.sums == [106, 3]
