"""Shrinks a failing run to a few steps that fail in the same way."""

from contextlib import closing

from msgspec.structs import replace

from exchange_core.messages.events import Accepted, Trade
from exchange_core.venue.exchange import Exchange
from tests.simulation.run import Probe, Run

_UNKNOWN = 10**9  # the number of an order or a trade that has been shrunk away


def rule_of(failure):
    """What failed: a check's rule, or else the kind of the exception."""
    return getattr(failure, "rule", type(failure).__name__)


def failure_of(plan, steps):
    """Take these steps. Returns the exception, or None, and the number of steps taken."""
    with closing(Run(plan)) as run:
        try:
            for step in steps:
                run.take(step)
        except Exception as failure:
            return failure, len(run.steps)
    return None, len(steps)


def shrink(plan, steps, failure):
    """Returns as few of the steps as still fail by the same rule, and their failure."""
    case = _Case(plan, steps, failure)
    for group_of in (_kind_of, _symbol_of, _kind_of):  # whole groups first, which is quickest
        for group in dict.fromkeys(map(group_of, case.steps)):
            case.try_without([n for n, step in enumerate(case.steps) if group_of(step) == group])
    size = len(case.steps) // 2
    while size:  # delta debugging: ever shorter stretches, until no single step can go
        before = end = len(case.steps)
        while end > 0:
            case.try_without(range(max(0, end - size), end))
            end = min(end - size, len(case.steps))
        size = min(size, len(case.steps)) // 2 or int(len(case.steps) < before)
    return case.steps, case.failure


def _kind_of(step):
    return step.name if isinstance(step, Probe) else type(step)


def _symbol_of(step):
    return getattr(getattr(step, "terms", getattr(step, "listing", step)), "symbol", None)


class _Case:
    """The shortest failing steps found so far."""

    def __init__(self, plan, steps, failure):
        self._plan, self._names = plan, _Names(plan, steps)
        self.steps, self.failure = steps, failure

    def try_without(self, indexes):
        """Drop these steps if the rest still fail. The last step, which failed, always stays."""
        dropped = set(indexes) - {len(self.steps) - 1}
        if not dropped:
            return
        shorter = self._names.renumber([n for n in range(len(self.steps)) if n not in dropped])
        failure, taken = failure_of(self._plan, shorter)
        if failure and rule_of(failure) == rule_of(self.failure):
            self.steps, self.failure = shorter[:taken], failure
            self._names = _Names(self._plan, self.steps)


class _Names:
    """Follows orders and trades from a list of steps into a part of it, where numbers differ.

    An order is known by the step that entered it, and a trade by its two orders.
    """

    def __init__(self, plan, steps):
        self._plan, self._steps = plan, steps
        self._orders, self._trades = {}, {}
        self._play(range(len(steps)), lambda step: step, self._orders, self._trades)

    def renumber(self, kept):
        """The steps at these indexes, naming the same orders and trades as they did."""
        orders, trades = {}, {}

        def translate(step):
            changes = {}
            if getattr(step, "order_id", None):
                changes["order_id"] = _number(step.order_id, self._orders, orders)
            if hasattr(step, "order_ids"):
                changes["order_ids"] = [
                    _number(each, self._orders, orders) for each in step.order_ids
                ]
            if hasattr(step, "trade"):
                changes["trade"] = _number(step.trade, self._trades, trades)
            return replace(step, **changes) if changes else step

        return self._play(kept, translate, orders, trades)

    def _play(self, indexes, translate, orders, trades):
        """Apply steps, and fill in the name of each order and trade by its number."""
        exchange, played = Exchange(self._plan.config), []
        exchange.apply(self._plan.first_command(exchange.venue))
        for index in indexes:
            played.append(step := translate(self._steps[index]))
            try:
                happened = [] if isinstance(step, Probe) else exchange.apply(step)
            except Exception:  # it may be the very failure that is being shrunk
                continue
            for event in happened:
                if isinstance(event, Accepted):
                    orders[event.order_id] = index
                elif isinstance(event, Trade):
                    trades[event.number] = orders[event.buy_order_id], orders[event.sell_order_id]
        return played


def _number(old, old_names, new_names):
    name = old_names.get(old)
    return next((new for new in reversed(new_names) if new_names[new] == name), _UNKNOWN)
