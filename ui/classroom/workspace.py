"""The instructor's panels and their usual places."""

from terminal.connection.seat import Seat
from terminal.state.language import later
from terminal.state.lesson import Progress
from ui.classroom.round_bar import RoundBar
from ui.classroom.steering import Steering
from ui.classroom.students import StudentOrders, StudentPosition, Students
from ui.desk import Desk
from ui.trade.chart import Chart
from ui.workspace import ACROSS, AREA, DOWN, Workspace


class ClassWorkspace(Workspace):
    settings_key = "ClassWorkspace"
    title = later("Class")

    def __init__(self, desk: Desk, seat: Seat) -> None:
        self.progress = Progress()
        self.students, self.chart = Students(desk, self.progress), Chart(desk)
        self.chart.minutes.buttons()[0].setChecked(True)
        self.orders = StudentOrders(desk, self.students)
        self.position = StudentPosition(desk, self.students)
        self.steering = Steering(desk, self.students)
        self.steering.symbol.currentTextChanged.connect(desk.select)
        super().__init__(
            desk, [self.students, self.orders, self.position, self.steering, self.chart]
        )
        self.round = RoundBar(desk, seat, self.progress)
        self.setMenuWidget(self.round)

    def arrange(self) -> None:
        self.addDockWidget(AREA, self.docks[self.students])
        self.split(self.students, self.steering, ACROSS)
        self.split(self.students, self.orders, DOWN)
        self.split(self.steering, self.chart, DOWN)
        self.stack(self.orders, self.position)

    def proportion(self) -> None:
        width, height = self.width(), self.height()
        self.share(ACROSS, {self.students: width * 2 // 3, self.steering: width // 3})
        self.share(DOWN, {self.students: height * 3 // 5, self.orders: height * 2 // 7})
        self.share(DOWN, {self.steering: 290, self.chart: height - 360})
