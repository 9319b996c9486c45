"""The instructor's panels and their default layout."""

from terminal.connection.user_session import UserSession
from terminal.language import tr_lazy
from terminal.state.lesson import Progress
from ui.charts.price_chart import PriceChart
from ui.classroom.round_bar import RoundBar
from ui.classroom.steering import MarketSteeringPanel
from ui.classroom.students import StudentOrders, StudentPosition, StudentsPanel
from ui.framework.context import WorkspaceContext
from ui.framework.workspace import ACROSS, AREA, DOWN, Workspace


class ClassWorkspace(Workspace):
    """The instructor's workspace."""

    settings_key = "ClassWorkspace"
    title = tr_lazy("Class")

    def __init__(self, context: WorkspaceContext, user_session: UserSession) -> None:
        self.progress = Progress()
        self.students, self.chart = StudentsPanel(context, self.progress), PriceChart(context)
        self.chart.minutes.buttons()[0].setChecked(True)
        self.orders = StudentOrders(context, self.students)
        self.position = StudentPosition(context, self.students)
        self.steering = MarketSteeringPanel(context, self.students)
        self.steering.symbol.currentTextChanged.connect(context.select)
        super().__init__(
            context, [self.students, self.orders, self.position, self.steering, self.chart]
        )
        self.round = RoundBar(context, user_session, self.progress)
        self.setMenuWidget(self.round)

    def arrange(self) -> None:
        self.addDockWidget(AREA, self.docks[self.students])
        self.split(self.students, self.steering, ACROSS)
        self.split(self.students, self.orders, DOWN)
        self.split(self.steering, self.chart, DOWN)
        self.stack(self.orders, self.position)

    def apply_default_sizes(self) -> None:
        width, height = self.width(), self.height()
        self.set_sizes(ACROSS, {self.students: width * 2 // 3, self.steering: width // 3})
        self.set_sizes(DOWN, {self.students: height * 3 // 5, self.orders: height * 2 // 7})
        self.set_sizes(DOWN, {self.steering: 290, self.chart: height - 360})
