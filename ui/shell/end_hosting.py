"""Nobody is cut off from a hosted market without its host being asked."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from terminal.language import tr
from terminal.presentation.wording import counted
from ui.screen.market_screen import MarketScreen
from ui.widgets.dialogs import FormDialog


def confirm_end(
    market_screen: MarketScreen, cause: str, deed: Callable[[], object], over: QWidget | None = None
) -> None:
    """Does the deed at once unless the market is hosted."""
    if market_screen.user_session.server is None:
        deed()
        return
    guests = market_screen.guests
    who = (
        tr("{terminals} will be cut off", terminals=counted(guests, "terminal"))
        if guests
        else tr("Nobody is connected now")
    )
    dialog = FormDialog(
        over or market_screen.window(), tr("End hosting?"), f"{cause} {who}.", tr("Go on")
    )
    dialog.back.setDefault(True)
    dialog.back.setFocus()
    dialog.accepted.connect(deed)
    dialog.open()
