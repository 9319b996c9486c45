"""Which article a refused command cites."""

from exchange_core.messages import commands, corrections
from exchange_core.messages.refusals import Reason, RefusalError, RejectTemplate
from exchange_core.rules.rulebook import Rulebook

_ORDER_COMMANDS = (commands.EnterOrder, commands.AmendOrder, commands.CancelOrder)
_HALTS = (commands.Halt, commands.Resume, commands.Suspend, commands.HaltAndClose)
_CORRECTIONS = (
    corrections.ClaimError,
    corrections.DecideClaim,
    corrections.CorrectExchangeError,
    corrections.CancelTrade,
)
_SAME_FOR_ANY_COMMAND = (Reason.UNKNOWN_SYMBOL, Reason.WRONG_ACCOUNT, Reason.NOT_TRADABLE)


def article_for(rules: Rulebook, refusal: RefusalError, command: commands.Command) -> str:
    """The refusal's own article, or else the one for its command and reason. It may be empty.

    A rulebook's `refusals` table names the articles on orders. Most do not bind other commands:
    a late claim is not refused under the article on cancelling an order.
    """
    reason = refusal.why.reason
    if refusal.article or refusal.why is RejectTemplate.OPERATIONS_ONLY:
        return refusal.article
    if isinstance(command, _CORRECTIONS):
        return rules.trade_errors.article
    table_applies = (
        isinstance(command, _ORDER_COMMANDS)
        or reason in _SAME_FOR_ANY_COMMAND
        or (isinstance(command, _HALTS) and reason is Reason.WRONG_PHASE)
    )
    return rules.refusals.get(reason, "") if table_applies else ""
