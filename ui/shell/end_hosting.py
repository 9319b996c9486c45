"""Asks the host before anything cuts others off from a hosted market."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from terminal.language import tr
from terminal.presentation.wording import counted
from ui.screen.market_screen import MarketScreen
from ui.widgets.dialogs import FormDialog


def confirm_end_hosting(
    market_screen: MarketScreen,
    cause: str,
    proceed: Callable[[], object],
    over: QWidget | None = None,
) -> None:
    """Call `proceed`: at once if the market is not hosted, and otherwise once the user confirms."""
    if market_screen.user_session.server is None:
        proceed()
        return
    guest_count = market_screen.guest_count
    who = (
        tr("{terminals} will be cut off", terminals=counted(guest_count, "terminal"))
        if guest_count
        else tr("Nobody is connected now")
    )
    dialog = FormDialog(
        over or market_screen.window(), tr("End hosting?"), f"{cause} {who}.", tr("Go on")
    )
    dialog.back.setDefault(True)
    dialog.back.setFocus()
    dialog.accepted.connect(proceed)
    dialog.open()
