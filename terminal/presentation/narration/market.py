"""Sentences for market events: phases, auctions, halts, closes, listings and accounts."""

from fractions import Fraction

from exchange_core.messages import events, views
from exchange_core.messages.states import Call, SecurityStatus, Session
from terminal.language import current_language, tr
from terminal.presentation import figures
from terminal.presentation.narration.names import trade_phrase
from terminal.presentation.wording import action_words, amount, because, owner_words, status_cause
from terminal.state.news import ActionNews, is_interrupted


def of_action(news: ActionNews) -> str:
    """The sentence for a corporate action that is announced or withdrawn."""
    symbol, action = news.symbol, action_words(news.action)
    if news.withdrawn:
        return tr("Corporate action of {symbol} withdrawn: {action}", symbol=symbol, action=action)
    return tr("Corporate action of {symbol} announced: {action}", symbol=symbol, action=action)


def of_market(message: events.Message) -> str | None:
    """The sentence for a market event; None for any other message."""
    match message:
        case events.Auction():
            return tr(
                "{kind} auction: {deal}",
                kind=tr(message.kind).capitalize(),
                deal=trade_phrase(message),
            )
        case events.Breach():
            return tr(
                "{symbol}: a trade at {price} would breach the {breaker} circuit breaker",
                symbol=message.symbol,
                price=amount(message.price),
                breaker=tr(message.breaker),
            )
        case events.ClosingPrice():
            return tr(
                "{symbol} closes at {price} ({basis})",
                symbol=message.symbol,
                price=amount(message.price),
                basis=message.basis,
            )
        case events.SessionChanged(session=Session(reopens=int(reopens)) as session):
            return tr(
                "Market: {label}, to re-open at {time}",
                label=tr(session.label),
                time=figures.clock(reopens),
            )
        case events.SessionChanged(session=session):
            return because(tr("Market: {label}", label=tr(session.label)), session.cause)
        case events.StandingChanged(standing=status) if status.halted or status.suspended:
            return tr("{symbol} is {cause}", symbol=message.symbol, cause=status_cause(status))
        case events.StandingChanged(standing=SecurityStatus(call=Call() as call)):
            if is_interrupted(message.standing):
                return tr(
                    "{symbol}, until {time}: {cause}",
                    symbol=message.symbol,
                    time=figures.clock(call.ends),
                    cause=status_cause(message.standing),
                )
        case events.ActionApplied():
            return tr(
                "{symbol} ex-date: {action}; the base price is {base}",
                symbol=message.symbol,
                action=action_words(message.action),
                base=amount(message.base),
            )
        case events.SharesScaled():
            ratio = Fraction(message.after, message.before)
            return tr(
                "{symbol}: holdings and unsettled trades are scaled, {after:,} for {before:,}",
                symbol=message.symbol,
                after=ratio.numerator,
                before=ratio.denominator,
            )
        case events.IndexClosed():
            return tr("The index closes at {value}", value=amount(message.value))
        case events.Listed(listing=listing):
            return tr("Listed {symbol} at {ref}", symbol=listing.symbol, ref=amount(listing.ref))
        case events.AccountOpened():
            return tr(
                "Opened account {account}: {owner}",
                account=message.account,
                owner=owner_words(message.owner),
            )
        case events.Deposited():
            if message.qty > 0:
                return tr(
                    "Deposited {qty:,} {symbol} for {account}",
                    qty=message.qty,
                    symbol=message.symbol,
                    account=message.account,
                )
            return tr(
                "Withdrew {qty:,} {symbol} for {account}",
                qty=abs(message.qty),
                symbol=message.symbol,
                account=message.account,
            )
        case events.FeeAgreed():
            return tr(
                "{firm} pays {rate} from now on",
                firm=message.firm,
                rate=message.rate or tr("the usual fees"),
            )
        case events.DayStarted():
            return current_language().long_date(message.day)
        case views.Alarm():
            return message.text
        case events.FeesPaid():
            return tr(
                "{firm} pays fees of {amount}",
                firm=message.firm,
                amount=figures.money(message.amount),
            )
    return None
