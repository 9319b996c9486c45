"""Choosing a venue for a new practice market, or a market made earlier."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QListWidgetItem, QPushButton, QWidget

from exchange_core.inputs import InputError
from exchange_core.messages.states import State
from exchange_core.rules.library import read_rulebook, shipped_venues
from exchange_core.rules.parsing import parse_rulebook
from terminal.connection.markets import StoredMarket
from terminal.language import tr
from terminal.presentation import figures
from terminal.presentation.wording import BOOK_WORDS, counted
from ui.widgets.pickers import PickDialog, choose_file


class NewMarketDialog(PickDialog):
    """Picks a shipped venue, or the user's own rulebook file, for a new practice market."""

    def __init__(self, parent: QWidget, on_chosen: Callable[[str], None]) -> None:
        text = tr(
            "It starts with invented securities and simulated traders. Your other markets stay."
        )
        super().__init__(
            parent, (tr("New practice market"), text, tr("Open the market")), on_chosen
        )
        for venue in shipped_venues():
            self._add_venue(venue)
        self.choices.setCurrentRow(0)
        own = QPushButton(tr("Your own rulebook file…"), autoDefault=False)
        own.clicked.connect(
            lambda: choose_file(self, tr("Rulebook"), tr("Rulebooks (*.toml)"), self.add_file)
        )
        self.form.addRow(own)

    def add_file(self, path: Path) -> None:
        try:
            self.choices.setCurrentItem(self._add_venue(str(path)))
            self.problem.show_text("")
        except InputError as error:
            self.problem.show_text("\n".join(str(error).splitlines()[:8]))

    def _add_venue(self, venue: str) -> QListWidgetItem:
        rules = parse_rulebook(read_rulebook(venue))
        states = [phase.state for phase in rules.schedule]
        calls = tr("{auctions} a day", auctions=counted(states.count(State.AUCTION), "auction"))
        style = tr("continuous trading") if State.CONTINUOUS in states else calls
        books = ", ".join(tr(BOOK_WORDS[book]) for book in rules.validities)
        return self.add_choice(
            venue,
            rules.venue.name,
            tr(
                "{currency} · {style} · books: {books}",
                currency=rules.venue.currency,
                style=style,
                books=books,
            ),
        )


class OpenMarketDialog(PickDialog):
    """Picks one of the markets in the data folder."""

    def __init__(
        self, parent: QWidget, stored: list[StoredMarket], on_chosen: Callable[[str], None]
    ) -> None:
        text = tr("Each market resumes where its clock stopped.")
        super().__init__(parent, (tr("Open a market"), text, tr("Open the market")), on_chosen)
        for market in stored:
            clock = tr(
                "at {day} {time}", day=figures.day(market.now), time=figures.clock(market.now)
            )
            detail = market.error or (tr("open now") if market.is_open else clock)
            self.add_choice(str(market.path), market.name, f"{market.path.stem} · {detail}")
        self.choices.setCurrentRow(next((n for n, m in enumerate(stored) if not m.is_open), 0))
