"""Real order flow and comparisons, in the window."""

from PySide6.QtGui import QAction

from tests.support.lobster import write_lobster
from ui.compare.dialog import CompareDialog


def open_dialog(user):
    actions = user.market_screen.findChildren(QAction)
    next(each for each in actions if each.text().startswith("Compare")).trigger()
    return user.window.findChild(CompareDialog)


def test_a_comparison_draws_both_prices_beside_its_table(user, tmp_path):
    dialog = open_dialog(user)
    dialog.flow.set_value("lobster")
    dialog.file.setText(str(tmp_path / "gone.csv"))
    dialog.go.click()
    user.until(lambda: "cannot be read" in dialog.notes.text())

    dialog.file.setText(str(write_lobster(tmp_path)))
    dialog.first.setCurrentText("own")
    dialog.go.click()
    user.until(lambda: dialog.comparison)
    assert ("Volume", "190", "60") in dialog.table.rows.rows()
    assert [list(line.yData) for line in dialog.chart.lines] == [[100, 100.05, 100.05], [100]]
    assert "off its ticks" in dialog.notes.text()


def test_closing_the_dialog_ends_its_work(user):
    """The fixture fails if a thread or a timer is left."""
    dialog = open_dialog(user)
    dialog.go.click()
    assert not dialog.go.isEnabled()
    dialog.close()


def test_a_lobster_file_plays_in_the_window(user, tmp_path):
    user.window.market_commands.play_lobster(write_lobster(tmp_path))
    user.settle()
    user.until(lambda: user.market_screen.tick() or user.trade.context.security.market.volume >= 60)
    assert list(user.trade.context.state.securities) == ["ABC"]
