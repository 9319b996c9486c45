"""The whole trade workspace under a heavy feed: frames, input delay, intake and memory."""

import argparse
import json
import os
import resource
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from statistics import median
from time import perf_counter, sleep, thread_time

from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer
from PySide6.QtGui import QInputDevice, QKeyEvent
from PySide6.QtWidgets import QApplication

from exchange_core.feeds.publisher import Subscription
from terminal.connection.user_session import UserSession
from tests.benchmarks.parts.display import do_without_a_display
from tests.benchmarks.terminal_feed import MARKET, FedConnection, Feed
from tests.benchmarks.terminal_plain import PlainBlotter
from tests.ui.user import scenario_session
from ui.app import shorten_interpreter_pauses
from ui.screen.market_screen import FRAME_MILLISECONDS
from ui.shell.window import Window

KEY_SECONDS = 0.047  # out of step with the frames
BATCH = 5000  # events waiting at each frame, when the feed runs flat out


class Typist(QObject):
    """Times keys, posted from another thread, until their field repaints."""

    def __init__(self, field):
        super().__init__()
        self._field, self._posted, self._taken, self.delays = field, [], 0, []
        QInputDevice.primaryKeyboard()  # or the first key would make it, on the wrong thread
        field.setFocus()
        field.installEventFilter(self)

    def press(self):
        key = (Qt.Key.Key_Backspace, "") if len(self._posted) % 2 else (Qt.Key.Key_7, "7")
        event = QKeyEvent(QEvent.Type.KeyPress, key[0], Qt.KeyboardModifier.NoModifier, key[1])
        self._posted.append(perf_counter())
        QApplication.postEvent(self._field, event)

    def eventFilter(self, watched, event):  # noqa: N802
        if event.type() == QEvent.Type.KeyPress:
            self._taken += 1
        elif event.type() == QEvent.Type.Paint:
            shown = self._posted[len(self.delays) : self._taken]
            self.delays += [perf_counter() - posted for posted in shown]
        return False


def frame(market_screen):
    """What the market screen's timer does, and all the layout and painting that follow from it."""
    market_screen.tick()
    for _ in range(2):  # a plot asks for its repaint one turn later
        QApplication.processEvents()


def paced(market_screen, updates, rate):
    """Each frame's wall and processor seconds, while another thread keeps to the timetable."""
    typist, loop, frames = Typist(market_screen.trade.ticket.form.qty), QEventLoop(), []

    def deliver():
        due = next_key = perf_counter()
        for update in updates:
            if (early := due - perf_counter()) > 0:
                sleep(early + 0.005)  # a socket, too, hands over several at once
            market_screen.user_session.trader.receive(update)
            due += len(update.messages) / rate
            if due > next_key:
                next_key += KEY_SECONDS
                typist.press()

    def timed_frame():
        finished, wall, processor = delivery.done(), perf_counter(), thread_time()
        frame(market_screen)
        frames.append((perf_counter() - wall, thread_time() - processor))
        if finished:
            loop.quit()

    timer = QTimer(interval=FRAME_MILLISECONDS, timeout=timed_frame)
    with ThreadPoolExecutor(1) as pool:
        delivery = pool.submit(deliver)
        timer.start()
        loop.exec()
    timer.stop()
    delivery.result()
    return frames, typist.delays


def flat_out(market_screen, feed, count):
    """Events a second, with a frame drawn for each batch. Making the events is not timed."""
    taken = seconds = 0
    while taken < count:
        updates = feed.take(min(BATCH, count))
        started = perf_counter()
        for update in updates:
            market_screen.user_session.trader.receive(update)
        frame(market_screen)
        seconds += perf_counter() - started
        taken += sum(len(update.messages) for update in updates)
    return taken / seconds


def open_window(markets, real, rows):
    """A real venue gives the snapshot and answers queries. The feed takes over from there."""
    snapshots = []
    real.service.subscribe(Subscription(real.trader.state.sender, snapshots.append)).result()
    connection = FedConnection(snapshots[0], real.trader)
    feed = Feed(connection.state, snapshots[0].number)
    window = Window(markets, UserSession("benchmark", connection, None))
    window.resize(1920, 1080)
    window.show()
    window.market_screen._timer.stop()  # frames are run from here, so that they can be timed
    for update in feed.blotter(rows):
        connection.receive(update)
        connection.pump()
    return window, feed


def milliseconds(name, seconds):
    ranked = sorted(seconds)
    spots = {"p50": median(ranked), "p99": ranked[len(ranked) * 99 // 100], "max": ranked[-1]}
    return {f"{name}_{spot}_ms": round(1000 * value, 1) for spot, value in spots.items()}


def measure(window, feed, options):
    market_screen, trade = window.market_screen, window.market_screen.trade
    for name in options.show:
        trade.reveal(getattr(trade, name))
    for _ in range(3):
        frame(market_screen)
    frames, delays = paced(market_screen, feed.take(options.rate * options.seconds), options.rate)
    intake = flat_out(market_screen, feed, options.events)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss  # before the yardstick adds to it
    state = market_screen.user_session.trader.state
    if (len(state.orders), state.stale) != (feed.orders, None):
        raise RuntimeError(f"The terminal holds {len(state.orders)} of {feed.orders} orders")

    # The yardstick starts from as many rows as the terminal did, and takes the feed from here on.
    plain = PlainBlotter(trade.orders.rows.columns, list(state.orders.values())[-options.rows :])
    plain.resize(trade.orders.table.size())
    window.hide()
    plain.show()
    updates = iter(feed.take(options.events // 5))
    plain_rate, batched_rate = (
        plain.rate(updates, options.seconds / 4, pause) for pause in (0, FRAME_MILLISECONDS / 1000)
    )
    return {
        "platform": QApplication.platformName(),
        "load_average": round(os.getloadavg()[0], 1),
        "rows_at_end": feed.orders,
        "mix": {name: round(count / feed.mix.total(), 2) for name, count in feed.mix.items()},
        "frames": len(frames),
        **milliseconds("frame", [wall for wall, _ in frames]),
        **milliseconds("frame_cpu", [processor for _, processor in frames]),
        **milliseconds("input", delays),
        "events_per_second": round(intake),
        "table_widget_per_second": round(plain_rate),
        "table_widget_batched_per_second": round(batched_rate),
        "vs_table_widget": round(intake / plain_rate, 1),
        "rss_mb": round(peak / (2**20 if sys.platform == "darwin" else 2**10)),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=100_000, help="orders in the blotter at first")
    parser.add_argument("--rate", type=int, default=5000, help="events a second")
    parser.add_argument("--seconds", type=int, default=20, help="at that rate")
    parser.add_argument("--events", type=int, default=1_000_000, help="sent flat out after that")
    parser.add_argument("--show", nargs="*", default=[], help="tabs to raise, like: ladder heatmap")
    options = parser.parse_args()
    do_without_a_display()
    shorten_interpreter_pauses()
    QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        markets, real = scenario_session(Path(folder), MARKET)
        with closing(real):
            figures = measure(*open_window(markets, real, options.rows), options)
    for name, value in figures.items():
        print(f"{name:34}{value}")
    print(json.dumps(figures))


if __name__ == "__main__":
    main()
