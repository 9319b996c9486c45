"""Remakes the manual's images from a real window on a seeded practice market."""

import argparse
import io
import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from contextlib import closing
from itertools import chain
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QBuffer
from PySide6.QtWidgets import QApplication, QWidget
from screenshot_class import class_scenes
from screenshot_stage import Stage, settle
from screenshot_tour import tour_scenes

from exchange_core.messages.alerts import Pattern
from exchange_core.messages.terms import BookName, Side
from exchange_core.rules.library import shipped_venues
from ui.framework import theme

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
ON_A_SCREEN = "OPENBELL_SCREENSHOT_SCREEN"


def operations(stage: Stage) -> None:
    stage.show(stage.operations.carried)


def trade(stage: Stage) -> None:
    stage.trade_for_a_while()
    stage.show(stage.trade.chart, stage.trade.book, stage.trade.orders)


def ladder(stage: Stage) -> None:
    stage.trade_for_a_while()
    stage.show(stage.trade.heatmap, stage.trade.ladder, stage.trade.positions)


def overview(stage: Stage) -> None:
    stage.trade_for_a_while()
    stage.show(stage.operations.overview)


def orders(stage: Stage) -> None:
    stage.trade_for_a_while()
    stage.show(stage.operations.orders)


def alerts(stage: Stage) -> None:
    stage.trade_for_a_while()
    stage.plant(Pattern.SPOOFING, Pattern.WASH, Pattern.VOLUME)
    stage.show(stage.operations.alerts)
    table = stage.operations.alerts.table
    patterns = [alert.finding.pattern for alert in table.rows.rows()]
    table.selectRow(patterns.index(Pattern.SPOOFING))


def reports(stage: Stage) -> None:
    stage.trade_for_a_while()
    stage.show(stage.operations.reports)
    stage.until(lambda: stage.operations.reports.page)


def auction(stage: Stage) -> None:
    """More is bid at the upper limit than is offered, so the buyers share by rounds."""
    upper = stage.security.status.upper
    offered = sum(level.qty for level in stage.security.depth[BookName.REGULAR].asks.values())
    for qty in (5000, 200, round(offered, -3), 1000, 12_000):
        stage.order(Side.BUY, qty, upper, mine=qty == 5000)
    explainer = stage.trade.auction
    stage.show(explainer, stage.trade.book, stage.trade.orders)
    stage.until(lambda: explainer.explanation and explainer.explanation.by_rounds)
    explainer.views.setCurrentWidget(explainer.rounds)


# Each makes the image of its name. One venue's scenes follow each other on one market.
SCENES: dict[str, list[Callable[[Stage], None]]] = {
    "mse": [operations, trade, ladder, overview, orders, alerts, reports],
    "csx": [auction],
}


def shoot(view: QWidget, path: Path) -> None:
    settle()
    buffer = QBuffer()
    view.grab().save(buffer, "BMP")
    picture = Image.open(io.BytesIO(buffer.data().data())).convert("RGB")
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=20_000).save(path, optimize=True)
    print(path, flush=True)


def shoot_the_manual(folder: Path, venues: list[str]) -> None:
    for venue in filter(venues.__contains__, SCENES):
        with closing(Stage(venue)) as stage:
            for scene in SCENES[venue]:
                scene(stage)
                shoot(stage.window, folder / f"{scene.__name__}.png")
    for name, view in chain(class_scenes(), tour_scenes()):
        shoot(view, folder / f"{name}.png")


def shoot_everything(folder: Path, venues: list[str]) -> None:
    for venue in venues:
        with closing(Stage(venue)) as stage:
            stage.trade_for_a_while(minutes=11)
            for name, colour_blind in [*((name, False) for name in theme.NAMES), ("dark", True)]:
                stage.window.settings.setValue("colour_blind", colour_blind)
                stage.window.appearance.set_theme(name)
                look = name + "-colour-blind" * colour_blind
                for workspace in stage.window.market_screen.build_all_workspaces():
                    stage.window.market_screen.switch_to(workspace)
                    shoot(stage.window, folder / f"{venue}-{workspace.title.lower()}-{look}.png")


def main() -> int:
    parser = argparse.ArgumentParser(prog="dev.py screenshots", description=__doc__)
    parser.add_argument("--all", type=Path, metavar="DIR", help="every workspace, venue and theme")
    venues = shipped_venues()
    parser.add_argument("--venues", nargs="+", choices=venues, default=venues, help="only these")
    options = parser.parse_args()
    if ON_A_SCREEN not in os.environ:
        if not shutil.which("xvfb-run"):
            sys.exit("Screenshots need xvfb-run, so that they look the same on every machine.")
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1920x1080x24"]
        env = {**os.environ, ON_A_SCREEN: "1", "QT_QPA_PLATFORM": "xcb"}
        return subprocess.call([*screen, sys.executable, *sys.argv], env=env)
    QApplication([])
    folder = options.all or IMAGES
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        sys.exit(f"{folder}: {error.strerror}")
    (shoot_everything if options.all else shoot_the_manual)(folder, options.venues)
    return 0


if __name__ == "__main__":
    sys.exit(main())
