"""Sentences for what market operations do: notices, news, kill switches and corrections."""

from exchange_core.messages import classroom, corrections, events, oversight, upkeep
from terminal.language import tr
from terminal.presentation.narration.names import trade_phrase
from terminal.presentation.wording import amount, because
from terminal.state.news import is_declared


def of_operations(message: events.Message) -> str | None:
    """The sentence for an event of market operations; None for any other message."""
    match message:
        case classroom.News():
            return (
                message.text
                if message.firm is None
                else tr("For {firm} alone: {text}", firm=message.firm, text=message.text)
            )
        case oversight.NoticePosted():
            return tr("Notice: {text}", text=message.text)
        case oversight.AonNoticeSet(qty=None):
            return tr(
                "{firm}'s notice of an all-or-none auction of {symbol} has ended",
                firm=message.firm,
                symbol=message.symbol,
            )
        case oversight.AonNoticeSet():
            return tr(
                "{firm} may start an all-or-none auction to {side} {qty:,} {symbol}",
                firm=message.firm,
                side=message.side,
                qty=message.qty,
                symbol=message.symbol,
            )
        case oversight.KillSwitchSet():
            if message.engaged:
                return tr(
                    "Kill switch: the {party} {name} can send no orders until this is lifted",
                    party=message.party,
                    name=message.name,
                )
            return tr(
                "Kill switch: the {party} {name} can trade again",
                party=message.party,
                name=message.name,
            )
        case events.HolidaysAdded() if is_declared(message):
            return "; ".join(
                because(tr("{day} is declared a holiday", day=day), name)
                for day, name in sorted(message.days.items())
            )
        case upkeep.HolidayRemoved():
            return tr("{day} is no longer a holiday", day=message.day)
        case upkeep.HoursChanged():
            starts = ", ".join(f"{start:%H:%M}" for start in message.starts)
            return tr("Phases on {day} start at {starts}", day=message.day, starts=starts)
        case upkeep.ListingChanged():
            return tr(
                "The terms of {symbol} have changed; see its rules", symbol=message.listing.symbol
            )
        case corrections.ErrorClaimed():
            return because(
                tr(
                    "{firm} applies to take the {side} side of trade {number} into {account}",
                    firm=message.firm,
                    side=message.side,
                    number=message.number,
                    account=message.account,
                ),
                message.note,
            )
        case corrections.ClaimDeclined():
            return because(
                tr("The application for trade {number} is declined", number=message.number),
                message.note,
            )
        case corrections.TakenOver():
            moved = tr(
                "The {side} side of trade {number} moves from {former} to {account}",
                side=message.side,
                number=message.number,
                former=message.former,
                account=message.account,
            )
            if message.compensation:
                moved = tr(
                    "{moved}, with {compensation} in compensation",
                    moved=moved,
                    compensation=amount(message.compensation),
                )
            return because(moved, message.note)
        case corrections.TradeCancelled():
            return tr(
                "Trade {number} is cancelled: {deal}",
                number=message.number,
                deal=trade_phrase(message),
            )
        case corrections.LastPriceRevised(price=None):
            return tr("{symbol} no longer has a last price", symbol=message.symbol)
        case corrections.LastPriceRevised():
            return tr(
                "The last price of {symbol} is revised to {price}",
                symbol=message.symbol,
                price=amount(message.price),
            )
    return None
