"""Every security at a glance. In a call, the price is the indicative one."""

from collections.abc import Hashable
from fractions import Fraction

from PySide6.QtWidgets import QSizePolicy

from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.state.security import SecurityState
from ui.framework import theme
from ui.framework.context import Prefill, WorkspaceContext
from ui.framework.preferences import load_json, save_json
from ui.panels.securities import SecurityTablePanel, security_columns
from ui.trade.watchlist_dialog import WatchlistDialog
from ui.widgets.actions import action, menu_button
from ui.widgets.fields import Choice, named
from ui.widgets.labels import ElidedLabel, Label
from ui.widgets.layouts import row


class Watchlist(SecurityTablePanel):
    """The table of all securities or of one of the user's lists, above the index."""

    settings_key = "Watchlist"
    title = tr_lazy("Watchlist")

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__(context, list(security_columns(context, short_state=True).values()))
        # A layout restored on a smaller screen takes all that it lacks from the first dock.
        self.table.require_full_width()
        self._key = context.market_key("watchlists")
        self._lists = load_json(context.settings, self._key, dict[str, list[str]], {})
        self.choice: Choice[str | None] = Choice(name=tr("Watchlist"))
        self.choice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._list_watchlists(load_json(context.settings, f"{self._key}-shown", str, ""))
        self.manage = [
            action(self, tr("New watchlist…"), lambda: self._edit(None), "Ins", local=True),
            action(
                self, tr("Change it…"), lambda: self._edit(self.choice.value()), "F2", local=True
            ),
            action(self, tr("Delete it"), self._delete, "Shift+Del", local=True),
        ]
        self.table.addActions(self.manage)
        self.add_bar((self.choice, 1), menu_button(tr("Lists"), self.manage), search=False)
        self.index_name, self.index = ElidedLabel(tone="muted"), Label()
        self.body.addLayout(row((self.index_name, 1), self.index, margins=(6, 2)))
        for label in (self.index_name, self.index):
            label.setVisible(context.state.index is not None)

    def subject(self) -> Hashable:
        return self.choice.value(), id(self._lists)

    def admits(self, item: SecurityState) -> bool:
        name = self.choice.value()
        return name is None or item.symbol in self._lists[name]

    def save(self) -> None:
        super().save()
        save_json(self.context.settings, f"{self._key}-shown", self.choice.value() or "")

    def refresh(self) -> None:
        super().refresh()
        if index := self.state.index:
            change = Fraction(index.value, index.previous) - 1
            self.index_name.show_text(tr(index.name))
            text = f"{figures.money(index.value)}  {figures.change(change)}"
            self.index.show_text(text, theme.sign_tone(change))

    def picked(self, item: SecurityState, heading: str) -> None:
        price = item.rules.ticks.nearest(item.price) if heading == "Price" else None
        self.context.select(item.symbol, Prefill(price=price))

    def _list_watchlists(self, name: str | None) -> None:
        self.choice.set_options({None: tr("All securities")} | named(self._lists))
        self.choice.set_value(name)

    def _edit(self, before: str | None) -> None:
        def save_list(name: str, symbols: list[str]) -> None:
            self._store({**self._without(before), name: symbols}, name)

        symbols = self._lists.get(before or "", [])
        WatchlistDialog(self, self.state, before or "", symbols, save_list).open()

    def _delete(self) -> None:
        self._store(self._without(self.choice.value()), None)

    def _without(self, name: str | None) -> dict[str, list[str]]:
        return {each: symbols for each, symbols in self._lists.items() if each != name}

    def _store(self, lists: dict[str, list[str]], shown: str | None) -> None:
        self._lists = lists
        save_json(self.context.settings, self._key, lists)
        self._list_watchlists(shown)
