"""Builds the main window's menus, and gives each command its default key."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSettings
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QMenuBar

from exchange_core.messages.terms import Side
from terminal.language import ENGLISH, NAMES, current_language, tr
from ui.framework import theme
from ui.framework.panel import Panel
from ui.framework.workspace import Workspace
from ui.screen.market_screen import MarketScreen
from ui.shell.appearance import Appearance
from ui.shell.end_hosting import confirm_end_hosting
from ui.shell.keys import KeysDialog
from ui.shell.layouts import LayoutsMenu
from ui.shell.market_commands import MarketCommands
from ui.trade.ticket.sending import WarningsDialog
from ui.trade.workspace import TradeWorkspace
from ui.widgets.actions import action


def make_menus(
    market_screen: MarketScreen,
    commands: MarketCommands,
    appearance: Appearance,
    settings: QSettings,
) -> QMenuBar:
    """The menu bar for one market's screen. The screen owns the actions, so they go with it."""

    def show_keys() -> None:
        market_screen.build_all_workspaces()
        KeysDialog(market_screen, settings).show()

    bar = QMenuBar()
    _fill_file(bar.addMenu(tr("&File")), market_screen, commands)
    if market_screen.trade:
        _fill_order(bar.addMenu(tr("&Order")), market_screen, market_screen.trade)
    _fill_class(bar.addMenu(tr("C&lass")), market_screen, commands)
    if market_screen.user_session.operations or market_screen.user_session.lesson_control:
        bar.addMenu(tr("&Clock")).addActions(market_screen.state_bar.commands)
    view = bar.addMenu(tr("&View"))
    _fill_workspaces(view, market_screen)
    _fill_appearance(view, market_screen, appearance)
    _fill_languages(bar.addMenu(tr("L&anguage")), appearance)
    bar.addMenu(tr("&Help")).addAction(action(market_screen, tr("&Keys"), show_keys, "F1"))
    return bar


def _leaving_action(
    market_screen: MarketScreen, text: str, run: Callable[[], object], key: str = ""
) -> QAction:
    """An action that leaves this market, and so asks first if the market is hosted."""
    cause = tr("This market is no longer hosted once you open another.")
    return action(market_screen, text, lambda: confirm_end_hosting(market_screen, cause, run), key)


def _fill_file(menu: QMenu, market_screen: MarketScreen, commands: MarketCommands) -> None:
    leaving = partial(_leaving_action, market_screen)
    menu.addAction(leaving(tr("&New market…"), commands.choose_venue, "Ctrl+N"))
    menu.addAction(leaving(tr("&Open a market…"), commands.choose_market, "Ctrl+O"))
    menu.addAction(leaving(tr("&Play a scenario…"), commands.choose_scenario, "Ctrl+Shift+O"))
    menu.addAction(action(market_screen, tr("&Replay a day…"), commands.replay, "Ctrl+Shift+Y"))
    menu.addAction(leaving(tr("Play real order &flow…"), commands.choose_lobster))
    menu.addAction(action(market_screen, tr("Compare &two rulebooks…"), commands.compare))
    menu.addSeparator()
    menu.addAction(leaving(tr("&Connect…"), commands.choose_server, "Ctrl+Shift+K"))
    hosting = action(market_screen, tr("&Host this market…"), commands.host, "Ctrl+Shift+M")
    hosting.setEnabled(market_screen.user_session.service is not None)
    menu.addAction(hosting)
    menu.addSeparator()
    menu.addAction(action(market_screen, tr("&Quit"), commands.quit, "Ctrl+Q"))


def _fill_class(menu: QMenu, market_screen: MarketScreen, commands: MarketCommands) -> None:
    leaving = partial(_leaving_action, market_screen)
    learn = partial(commands.choose_lesson, teaches=False)
    teach = partial(commands.choose_lesson, teaches=True)
    menu.addAction(leaving(tr("&Learn a lesson…"), learn, "Ctrl+Alt+L"))
    menu.addAction(leaving(tr("&Teach a class…"), teach, "Ctrl+Alt+T"))
    menu.addAction(leaving(tr("&Join a class…"), commands.join_class, "Ctrl+Alt+J"))
    menu.addAction(
        action(market_screen, tr("&Replay a past round…"), commands.choose_round, "Ctrl+Alt+Y")
    )


def _fill_order(order: QMenu, market_screen: MarketScreen, trade: TradeWorkspace) -> None:
    def start_order(side: Side) -> None:
        market_screen.switch_to(trade)
        trade.start_order(side)

    def start_command_line() -> None:
        market_screen.switch_to(trade)
        trade.command_bar.start()

    def import_basket() -> None:
        # Imported here: the spreadsheet readers would slow every start.
        from terminal.files.kinds import ORDERS
        from ui.panels.importing import ImportDialog

        market_screen.switch_to(trade)
        ImportDialog(market_screen, trade.context, ORDERS).open()

    order.addAction(action(market_screen, tr("&Buy"), partial(start_order, Side.BUY), "Ctrl+B"))
    order.addAction(action(market_screen, tr("&Sell"), partial(start_order, Side.SELL), "Ctrl+S"))
    order.addAction(action(market_screen, tr("Next boo&k"), trade.next_book, "Ctrl+K"))
    order.addAction(action(market_screen, tr("&Import a basket…"), import_basket, "Ctrl+Shift+B"))
    order.addAction(action(market_screen, tr("Command &line"), start_command_line, "Ctrl+G"))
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


def _fill_workspaces(view: QMenu, market_screen: MarketScreen) -> None:
    """The top of the View menu: workspaces, their panels, the lock and the layouts."""
    titles = [market_screen.tabs.tabText(index) for index in range(market_screen.tabs.count())]
    for index, title in enumerate(titles):
        show = partial(market_screen.tabs.setCurrentIndex, index)
        view.addAction(
            action(market_screen, tr("{title} workspace", title=title), show, f"Ctrl+{index + 1}")
        )
    menus = [view.addMenu(tr("{title} panels", title=title)) for title in titles]
    menus[-1].aboutToShow.connect(market_screen.build_all_workspaces)  # Operations is built lazily

    def add_workspace(workspace: Workspace) -> None:
        _list_panels(menus[market_screen.workspaces.index(workspace)], market_screen, workspace)
        unlock.toggled.connect(partial(_unlock, workspace))
        if unlock.isChecked():
            _unlock(workspace, True)

    view.addSeparator()
    unlock = action(market_screen, tr("&Unlock the panels"), lambda: None, "Ctrl+U")
    unlock.setCheckable(True)
    for workspace in market_screen.workspaces:
        add_workspace(workspace)
    market_screen.workspace_added.connect(add_workspace)
    view.addAction(unlock)
    view.addMenu(LayoutsMenu(market_screen, view))


def _fill_appearance(view: QMenu, market_screen: MarketScreen, appearance: Appearance) -> None:
    toasts = action(
        market_screen,
        tr("Notices of fills and halts"),
        lambda: appearance.show_toasts(toasts.isChecked()),
    )
    toasts.setCheckable(True)
    toasts.setChecked(market_screen.toasts.enabled)
    view.addAction(toasts)

    view.addSeparator()
    themes = QActionGroup(market_screen)
    captions = {"dark": tr("Dark theme"), "light": tr("Light theme")}
    for name in theme.NAMES:
        key = f"Ctrl+Shift+{name[0].upper()}"
        choice = action(market_screen, captions[name], partial(appearance.set_theme, name), key)
        choice.setCheckable(True)
        choice.setChecked(name == appearance.theme_name)
        view.addAction(themes.addAction(choice))
    colour_blind = action(
        market_screen, tr("Colour-blind colours"), appearance.toggle_colour_blind, "Ctrl+Shift+C"
    )
    colour_blind.setCheckable(True)
    colour_blind.setChecked(appearance.colour_blind)
    view.addAction(colour_blind)


def _fill_languages(menu: QMenu, appearance: Appearance) -> None:
    def check_current() -> None:
        for code, choice in choices.items():
            choice.setCheckable(True)
            choice.setChecked(code == current_language().code)

    choices = {
        code: menu.addAction(
            name if code == ENGLISH.code else tr("{name} (model-translated)", name=name),
            partial(appearance.set_language, code),
        )
        for code, name in NAMES.items()
    }
    menu.aboutToShow.connect(check_current)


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
    """Show the command's present key beside a menu item, without binding it a second time."""
    item.setText(f"{command.text()}\t{command.shortcut().toString()}")


def _unlock(workspace: Workspace, unlocked: bool) -> None:
    workspace.lock(not unlocked)
