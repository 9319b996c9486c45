"""A part of a workspace that redraws only when it is visible and what it shows has changed."""

from collections.abc import Hashable
from time import monotonic

from PySide6.QtWidgets import QFrame

from ui.framework.context import WorkspaceContext

TURN = 0.02  # seconds: redraws this close together fall in one frame


class Panel(QFrame):
    title = ""
    interval = 0.0  # the least time between two redraws, in seconds
    is_expensive = True  # to draw, if it has an interval: then it takes turns with others
    has_workspace_keys = False  # then it is kept current even behind a tab
    _turn_taken_at = 0.0  # shared: when any panel with an interval was last redrawn

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__()
        self.context = context
        self.state = context.state
        self.setAccessibleName(self.title)
        self._drawn: tuple[Hashable, Hashable] | None = None
        self.drawn_at = 0.0
        self.is_built = False

    def subject(self) -> Hashable:
        """What it is showing. A new subject is drawn at once."""
        security = self.context.security
        return id(security)

    def revision(self) -> Hashable:
        """Differs whenever there is something new to draw."""
        security = self.context.security
        return security.version if security else 0

    def build_lazily(self) -> None:
        """Called before it is first drawn: the place for what is dear to make and seldom seen."""

    def refresh(self) -> None:
        raise NotImplementedError

    def listen(self) -> None:
        """Called on every frame, even while it is hidden."""

    def restyle(self) -> None:
        """The theme has changed."""
        self.invalidate()

    def save(self) -> None:
        """Store what should be remembered of it."""

    def reset(self) -> None:
        """Forget what was remembered."""

    def invalidate(self) -> None:
        self._drawn = None

    def tick(self) -> None:
        present = (self.subject(), self.revision())
        if present == self._drawn:
            return
        same_subject = self._drawn is not None and self._drawn[0] == present[0]
        if same_subject and not self._is_due():
            return
        if not self.is_built:
            self.build_lazily()
            self.is_built = True
        self._drawn, self.drawn_at = present, monotonic()
        self.refresh()
        if self.interval and self.is_expensive:
            Panel._turn_taken_at = monotonic()

    def _is_due(self) -> bool:
        """Slow panels take turns, so that no one frame has to draw them all. None waits long."""
        now = monotonic()
        crowded = self.is_expensive and now - Panel._turn_taken_at < TURN
        return now - self.drawn_at >= self.interval * (4 if crowded else 1)
