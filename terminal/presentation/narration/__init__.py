"""Events and views in words, for the command line and the window's messages."""

from exchange_core.messages import events, views
from exchange_core.messages.units import decimal_of
from terminal.language import tr
from terminal.presentation.narration.answers import of_view
from terminal.presentation.narration.market import of_action, of_market
from terminal.presentation.narration.operations import of_operations
from terminal.presentation.narration.orders import of_order
from terminal.presentation.wording import amount, order_words
from terminal.state.news import ActionNews, Reported


def summary(reply: list[events.Message]) -> str:
    """What became of a new order, in a few lines however many trades it made.

    Empty unless the reply starts by accepting an order.
    """
    if not reply or not isinstance(accepted := reply[0], events.Accepted):
        return ""
    own = [each for each in reply if getattr(each, "order_id", None) == accepted.order_id]
    lines = [
        tr(
            "Order {order_id} accepted: {order}.",
            order_id=accepted.order_id,
            order=order_words(accepted.terms),
        )
    ]
    if fills := [each for each in own if isinstance(each, views.Execution)]:
        qty, value = sum(fill.qty for fill in fills), sum(fill.qty * fill.price for fill in fills)
        if len({fill.price for fill in fills}) == 1:
            lines.append(tr("Filled {qty:,} at {price}.", qty=qty, price=amount(fills[0].price)))
        else:
            lines.append(
                tr(
                    "Filled {qty:,} at an average of {value:,.3f}.",
                    qty=qty,
                    value=decimal_of(value // qty),
                )
            )
    for each in reply:
        if isinstance(each, events.Breach) or (each in own and isinstance(each, events.Cancelled)):
            lines.append(f"{narrate(each)}.")
    return "\n".join(lines)


def narrate(message: Reported) -> str | None:
    """A message as one sentence, or None for one that is only bookkeeping."""
    if isinstance(message, ActionNews):
        return of_action(message)
    return of_order(message) or of_market(message) or of_operations(message) or of_view(message)
