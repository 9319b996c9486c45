"""Sentences for order events: acceptance, amendment, cancellation, refusal and fills."""

from exchange_core.messages import events, views
from terminal.language import tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.narration.names import order_name, trade_phrase
from terminal.presentation.refusal_words import rejection_words
from terminal.presentation.wording import amount, because, order_words

_CANCELLED = {
    events.CancelReason.USER: tr_lazy("by the trader"),
    events.CancelReason.OPERATOR: tr_lazy("by market operations"),
    events.CancelReason.UNFILLED: tr_lazy("as it could not be filled"),
    events.CancelReason.UNCOVERED: tr_lazy("as cash no longer covers it"),
    events.CancelReason.DYNAMIC_LIMIT: tr_lazy("at the dynamic limit"),
    events.CancelReason.DISCONNECT: tr_lazy("as the link was lost"),
    events.CancelReason.OUTBID: tr_lazy("as a better order replaced it"),
    events.CancelReason.SELF_TRADE: tr_lazy("to prevent a self-trade"),
    events.CancelReason.CORPORATE_ACTION: tr_lazy("for a corporate action"),
}


def of_order(message: events.Message) -> str | None:
    """The sentence for an order event; None for any other message."""
    match message:
        case events.Accepted(terms=terms):
            name = order_name(message.order_id, terms.id)
            return tr(
                "Accepted {name} for {account}: {order}",
                name=name,
                account=terms.account,
                order=order_words(terms),
            )
        case events.Amended(terms=terms):
            name, order = order_name(message.order_id, terms.id), order_words(terms)
            if message.keeps_priority:
                return because(
                    tr("Amended {name} to {order}; it keeps its place", name=name, order=order),
                    message.note,
                )
            return because(
                tr("Amended {name} to {order}; it loses its place", name=name, order=order),
                message.note,
            )
        case events.Cancelled():
            name, how = order_name(message.order_id, message.id), tr(_CANCELLED[message.reason])
            return because(
                tr(
                    "Cancelled {qty:,} {symbol} of {name} {how}",
                    qty=message.qty,
                    symbol=message.symbol,
                    name=name,
                    how=how,
                ),
                message.note,
            )
        case events.Expired():
            name = order_name(message.order_id, message.id)
            return because(
                tr(
                    "Expired {qty:,} {symbol} of {name}",
                    qty=message.qty,
                    symbol=message.symbol,
                    name=name,
                ),
                message.note,
            )
        case events.Triggered():
            name = order_name(message.order_id, message.id)
            return tr(
                "A trade at {price} set off the stop of {name}",
                price=amount(message.price),
                name=name,
            )
        case views.BlockOffer():
            trade = tr(
                "{side} {qty:,} {symbol} @ {price}",
                side=message.side,
                qty=message.qty,
                symbol=message.symbol,
                price=amount(message.price),
            )
            if message.pending:
                return tr(
                    "{firm}'s block {trade_id} to {deal} waits for your side",
                    firm=message.firm,
                    trade_id=message.trade_id,
                    deal=trade,
                )
            return tr(
                "{firm}'s block {trade_id} to {deal} no longer waits",
                firm=message.firm,
                trade_id=message.trade_id,
                deal=trade,
            )
        case events.Rejected():
            return tr("Refused: {why}", why=rejection_words(message))
        case events.Trade():
            buy = order_name(message.buy_order_id, message.buy)
            sell = order_name(message.sell_order_id, message.sell)
            fees = tr(
                "buyer's fee {buy_fee}, seller's {sell_fee}",
                buy_fee=figures.money(message.buy_fee),
                sell_fee=figures.money(message.sell_fee),
            )
            return tr(
                "Trade {number}: {deal}; {buy} buys from {sell}; {fees}",
                number=message.number,
                deal=trade_phrase(message),
                buy=buy,
                sell=sell,
                fees=fees,
            )
        case views.Execution():
            if message.side == "buy":
                return tr(
                    "Bought {deal} on order {order_id}, fee {fee}",
                    deal=trade_phrase(message),
                    order_id=message.order_id,
                    fee=figures.money(message.fee),
                )
            return tr(
                "Sold {deal} on order {order_id}, fee {fee}",
                deal=trade_phrase(message),
                order_id=message.order_id,
                fee=figures.money(message.fee),
            )
    return None
