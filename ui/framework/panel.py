"""The base class of every panel."""

from collections.abc import Hashable
from time import monotonic

from PySide6.QtWidgets import QFrame

from ui.framework.context import WorkspaceContext

SAME_FRAME_SECONDS = 0.02  # redraws this close together fall in one frame


class Panel(QFrame):
    """A part of a workspace that redraws only when what it shows has changed.

    The workspace calls `tick` on each frame in which the panel can be seen. A subclass says what it
    shows in `subject` and `revision`, and draws it in `refresh`.
    """

    title = ""
    interval = 0.0  # the least time between two redraws, in seconds
    is_expensive = True  # expensive panels with an interval avoid redrawing in the same frame
    has_workspace_keys = False  # its keys work workspace-wide, so it is updated even behind a tab
    _last_expensive_draw = 0.0  # shared: when any expensive panel was last redrawn

    def __init__(self, context: WorkspaceContext) -> None:
        super().__init__()
        self.context = context
        self.state = context.state
        self.setAccessibleName(self.title)
        self._drawn: tuple[Hashable, Hashable] | None = None
        self.drawn_at = 0.0
        self.is_built = False

    def subject(self) -> Hashable:
        """Identifies what is shown, by default the selected security.

        A new subject is drawn at once.
        """
        security = self.context.security
        return id(security)

    def revision(self) -> Hashable:
        """A value that changes whenever the subject has something new to draw."""
        security = self.context.security
        return security.version if security else 0

    def build_lazily(self) -> None:
        """Build widgets that are costly and seldom seen.

        Called once, before the first `refresh`.
        """

    def refresh(self) -> None:
        """Redraw from the current state."""
        raise NotImplementedError

    def on_every_frame(self) -> None:
        """Do work that must go on while the panel is hidden."""

    def restyle(self) -> None:
        """Take up a new theme."""
        self.invalidate()

    def save(self) -> None:
        """Write the panel's own choices to the settings."""

    def reset(self) -> None:
        """Return the panel's own choices to their defaults."""

    def invalidate(self) -> None:
        """Force a redraw at the next `tick`."""
        self._drawn = None

    def tick(self) -> None:
        """Redraw if the subject has changed, or if the revision has and the interval has passed."""
        current = (self.subject(), self.revision())
        if current == self._drawn:
            return
        same_subject = self._drawn is not None and self._drawn[0] == current[0]
        if same_subject and not self._is_due():
            return
        if not self.is_built:
            self.build_lazily()
            self.is_built = True
        self._drawn, self.drawn_at = current, monotonic()
        self.refresh()
        if self.interval and self.is_expensive:
            Panel._last_expensive_draw = monotonic()

    def _is_due(self) -> bool:
        """Whether the interval has passed.

        An expensive panel waits up to four intervals for a frame in which no other has been drawn,
        so that no one frame has to draw them all.
        """
        now = monotonic()
        crowded = self.is_expensive and now - Panel._last_expensive_draw < SAME_FRAME_SECONDS
        return now - self.drawn_at >= self.interval * (4 if crowded else 1)
