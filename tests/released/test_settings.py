"""Today's window shows every choice that a user saved in a released one."""

import os
import shutil
from importlib import import_module
from pathlib import Path

import pytest
from PySide6.QtWidgets import QWidget

import ui
from tests.released.releases import assert_kept, read_json
from tests.released.window_settings import SCREENS, describe, open_window
from ui.widgets.actions import action

os.environ["QT_QPA_PLATFORM"] = os.environ.get("OPENBELL_TEST_PLATFORM", "offscreen")

# Every `settings_key`. Add a new class's here. A released one is never changed or removed.
KEYS = """
    Accounts Alerts AllOrNone AuctionExplainer Audit BlockDesk Blocks Calendar CarriedOrders Chart
    ClassWorkspace Control Depth DepthChart Executions Firms Floor Heatmap Holdings ImportDialog
    Ladder LadderCanvas LessonPanel Listings Log Logins MarketWorkspace Messages NoticeBar
    OddLotDepth OperationsWorkspace OrderSearch Orders Overview Positions PriceAlerts Projector
    ReplayBar ReplayWindow Reports RoundBar RoundsTable RowsView Rules Settlements SpansTable
    StateBar Steering StudentOrders StudentPosition Students Ticket TimeAndSales TradeWorkspace
    Trades Watchlist
"""


@pytest.mark.parametrize("screen", SCREENS)
def test_saved_choices_are_shown(qtbot, release, tmp_path, screen):
    if (release / "venues" / screen).exists():
        shutil.copytree(release / "venues" / screen, tmp_path, dirs_exist_ok=True)
    shutil.copytree(release / "settings", tmp_path, dirs_exist_ok=True)
    with open_window(tmp_path, screen) as window:
        assert_kept(read_json(release / "settings.json")[screen], describe(window))


def test_each_settings_key_is_kept_by_one_class():
    root, classes = Path(ui.__file__).parent, set()
    for path in root.rglob("[a-z]*.py"):
        module = import_module(".".join(path.relative_to(root.parent).with_suffix("").parts))
        classes |= {each for each in vars(module).values() if isinstance(each, type)}
    keys = [vars(each)["settings_key"] for each in classes if "settings_key" in vars(each)]
    assert sorted(keys) == sorted(KEYS.split())


def test_a_class_may_not_use_the_settings_key_that_it_inherits(qtbot):
    class Keyed(QWidget):
        settings_key = "Old"

    class Forgetful(Keyed):
        pass

    keyed, forgetful = Keyed(), Forgetful()
    qtbot.addWidget(keyed)
    qtbot.addWidget(forgetful)
    assert action(keyed, "Copy", print, "Ctrl+C").objectName() == "Old:Ctrl+C"
    with pytest.raises(TypeError, match="Forgetful needs a settings_key of its own"):
        action(forgetful, "Copy", print)
