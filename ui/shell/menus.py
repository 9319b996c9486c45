"""The menus. Keys can be changed under Help."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QMenuBar

from exchange_core.messages.terms import Side
from terminal.language import ENGLISH, NAMES, spoken, tr
from ui.framework import theme
from ui.framework.panel import Panel
from ui.framework.workspace import Workspace
from ui.screen.market_screen import MarketScreen
from ui.shell.end_hosting import confirm_end
from ui.shell.layouts import LayoutsMenu
from ui.trade.ticket.sending import WarningsDialog
from ui.trade.workspace import TradeWorkspace
from ui.widgets.actions import action

if TYPE_CHECKING:
    from ui.shell.window import Window


def make_menus(window: "Window", market_screen: MarketScreen) -> QMenuBar:
    """Its commands belong to the floor, and go with it."""

    def leaving(text: str, deed: Callable[[], object], key: str) -> QAction:
        cause = tr("This market is no longer hosted once you open another.")
        return action(market_screen, text, lambda: confirm_end(market_screen, cause, deed), key)

    bar = QMenuBar()
    file = bar.addMenu(tr("&File"))
    file.addAction(leaving(tr("&New market…"), window.choose_venue, "Ctrl+N"))
    file.addAction(leaving(tr("&Open a market…"), window.choose_market, "Ctrl+O"))
    file.addAction(leaving(tr("&Play a scenario…"), window.choose_scenario, "Ctrl+Shift+O"))
    file.addAction(action(market_screen, tr("&Replay a day…"), window.replay, "Ctrl+Shift+Y"))
    file.addAction(leaving(tr("Play real order &flow…"), window.choose_lobster, ""))
    file.addAction(action(market_screen, tr("Compare &two rulebooks…"), window.compare))
    file.addSeparator()
    file.addAction(leaving(tr("&Connect…"), window.choose_server, "Ctrl+Shift+K"))
    hosting = action(market_screen, tr("&Host this market…"), window.host, "Ctrl+Shift+M")
    hosting.setEnabled(market_screen.user_session.service is not None)
    file.addAction(hosting)
    file.addSeparator()
    file.addAction(action(market_screen, tr("&Quit"), window.quit, "Ctrl+Q"))

    if market_screen.trade:
        _fill_order(bar.addMenu(tr("&Order")), market_screen, market_screen.trade)
    lessons = bar.addMenu(tr("C&lass"))
    lessons.addAction(
        leaving(tr("&Learn a lesson…"), partial(window.choose_lesson, False), "Ctrl+Alt+L")
    )
    lessons.addAction(
        leaving(tr("&Teach a class…"), partial(window.choose_lesson, True), "Ctrl+Alt+T")
    )
    lessons.addAction(leaving(tr("&Join a class…"), window.join_class, "Ctrl+Alt+J"))
    lessons.addAction(
        action(market_screen, tr("&Replay a past round…"), window.choose_round, "Ctrl+Alt+Y")
    )
    if market_screen.user_session.operations or market_screen.user_session.tutor:
        bar.addMenu(tr("&Clock")).addActions(market_screen.state_bar.commands)
    _fill_view(bar.addMenu(tr("&View")), window, market_screen)
    _fill_languages(bar.addMenu(tr("L&anguage")), window)
    help_menu = bar.addMenu(tr("&Help"))
    help_menu.addAction(action(market_screen, tr("&Keys"), window.show_keys, "F1"))
    return bar


def _fill_order(order: QMenu, market_screen: MarketScreen, trade: TradeWorkspace) -> None:
    def start_order(side: Side) -> None:
        market_screen.switch_to(trade)
        trade.start_order(side)

    def start_line() -> None:
        market_screen.switch_to(trade)
        trade.command_bar.start()

    def import_basket() -> None:
        from terminal.files.kinds import (
            ORDERS,  # the readers of spreadsheets would slow every start
        )
        from ui.panels.importing import ImportDialog

        market_screen.switch_to(trade)
        ImportDialog(market_screen, trade.context, ORDERS).open()

    order.addAction(action(market_screen, tr("&Buy"), partial(start_order, Side.BUY), "Ctrl+B"))
    order.addAction(action(market_screen, tr("&Sell"), partial(start_order, Side.SELL), "Ctrl+S"))
    order.addAction(action(market_screen, tr("Next boo&k"), trade.next_book, "Ctrl+K"))
    order.addAction(action(market_screen, tr("&Import a basket…"), import_basket, "Ctrl+Shift+B"))
    order.addAction(action(market_screen, tr("Command &line"), start_line, "Ctrl+G"))
    order.addSeparator()
    for text, side, key in (
        (tr("Cancel all my orders"), None, "Ctrl+Alt+A"),
        (tr("Cancel my buys in this security"), Side.BUY, "Ctrl+Alt+B"),
        (tr("Cancel my sells in this security"), Side.SELL, "Ctrl+Alt+S"),
    ):
        order.addAction(action(market_screen, text, partial(trade.cancel_all, side), key))
    order.addSeparator()
    order.addAction(
        action(
            market_screen,
            tr("&Warnings…"),
            lambda: WarningsDialog(market_screen, trade.context).open(),
        )
    )


def _fill_view(view: QMenu, window: "Window", market_screen: MarketScreen) -> None:
    titles = [market_screen.tabs.tabText(index) for index in range(market_screen.tabs.count())]
    for index, title in enumerate(titles):
        show = partial(market_screen.tabs.setCurrentIndex, index)
        view.addAction(
            action(market_screen, tr("{title} workspace", title=title), show, f"Ctrl+{index + 1}")
        )
    menus = [view.addMenu(tr("{title} panels", title=title)) for title in titles]
    menus[-1].aboutToShow.connect(market_screen.make_all)

    def serve(workspace: Workspace) -> None:
        _list_panels(menus[market_screen.workspaces.index(workspace)], market_screen, workspace)
        unlock.toggled.connect(partial(_unlock, workspace))
        if unlock.isChecked():
            _unlock(workspace, True)

    view.addSeparator()
    unlock = action(market_screen, tr("&Unlock the panels"), lambda: None, "Ctrl+U")
    unlock.setCheckable(True)
    for workspace in market_screen.workspaces:
        serve(workspace)
    market_screen.extended.connect(serve)
    view.addAction(unlock)
    view.addMenu(LayoutsMenu(market_screen, view))
    quiet = action(
        market_screen,
        tr("Notices of fills and halts"),
        lambda: window.show_toasts(quiet.isChecked()),
    )
    quiet.setCheckable(True)
    quiet.setChecked(market_screen.toasts.enabled)
    view.addAction(quiet)

    view.addSeparator()
    themes = QActionGroup(market_screen)
    captions = {"dark": tr("Dark theme"), "light": tr("Light theme")}
    for name in theme.NAMES:
        key = f"Ctrl+Shift+{name[0].upper()}"
        choice = action(market_screen, captions[name], partial(window.restyle, name), key)
        choice.setCheckable(True)
        choice.setChecked(name == window.theme_name)
        view.addAction(themes.addAction(choice))
    pair = action(
        market_screen, tr("Colour-blind colours"), window.toggle_colour_blind, "Ctrl+Shift+C"
    )
    pair.setCheckable(True)
    pair.setChecked(window.colour_blind)
    view.addAction(pair)


def _fill_languages(menu: QMenu, window: "Window") -> None:
    def mark_spoken() -> None:
        for code, choice in choices.items():
            choice.setCheckable(True)
            choice.setChecked(code == spoken().code)

    choices = {
        code: menu.addAction(
            name if code == ENGLISH.code else tr("{name} (model-translated)", name=name),
            partial(window.choose_language, code),
        )
        for code, name in NAMES.items()
    }
    menu.aboutToShow.connect(mark_spoken)


def _list_panels(menu: QMenu, market_screen: MarketScreen, workspace: Workspace) -> None:
    def reveal(panel: Panel) -> None:
        market_screen.switch_to(workspace)
        workspace.reveal(panel)

    for number, panel in enumerate(workspace.docks, 1):
        key = f"{('Alt', 'Ctrl+Alt', 'Alt+Shift')[(number - 1) // 10]}+{number % 10}"
        # The same keys serve each workspace, since only one is shown at a time.
        command = action(workspace, panel.title, partial(reveal, panel), key)
        item = menu.addAction(panel.title, partial(reveal, panel))
        _show_key(item, command)
        menu.aboutToShow.connect(partial(_show_key, item, command))


def _show_key(item: QAction, command: QAction) -> None:
    item.setText(f"{command.text()}\t{command.shortcut().toString()}")


def _unlock(workspace: Workspace, unlocked: bool) -> None:
    workspace.lock(not unlocked)
