"""Sentences for the views that answer a query or a scenario's `show` line."""

from exchange_core.messages import events, views
from exchange_core.messages.units import datetime_of
from terminal.language import tr
from terminal.presentation.narration.names import order_name
from terminal.presentation.wording import amount, announcement, order_words


def of_view(message: events.Message) -> str | None:
    """The sentence for a view; None for any other message."""
    match message:
        case views.BookView():
            bids, asks = [
                ", ".join(
                    tr("{qty:,} @ {price}", qty=level.qty, price=amount(level.price))
                    for level in side
                )
                or tr("none")
                for side in (message.bids, message.asks)
            ]
            return tr(
                "{symbol} bids: {bids}; asks: {asks}", symbol=message.symbol, bids=bids, asks=asks
            )
        case views.MarketView():
            return _of_market_view(message)
        case views.OrderView(terms=terms):
            progress = tr(
                "{status}, {filled:,} filled, {open:,} open",
                status=message.status,
                filled=message.filled,
                open=message.open,
            )
            return f"{order_name(message.order_id, terms.id)}: {order_words(terms)}; {progress}"
        case views.AonView(side=None) if message.announced_side:
            return announcement(message)
        case views.AonView(side=None):
            return tr("{symbol} has no all-or-none auction", symbol=message.symbol)
        case views.AonView():
            prices = tr("bid {bid}, offer {ask}", bid=amount(message.bid), ask=amount(message.ask))
            lot = tr(
                "{side} {qty:,} {symbol}", side=message.side, qty=message.qty, symbol=message.symbol
            )
            return tr(
                "All or none, to {lot}: {prices}; ends at the close on {ends}",
                lot=lot,
                prices=prices,
                ends=message.ends,
            )
        case views.IndexView(name=""):
            return tr("This venue has no index")
        case views.IndexView():
            return tr(
                "{name}: {value}, from {previous}",
                name=message.name,
                value=amount(message.value),
                previous=amount(message.previous),
            )
        case views.HoldingView():
            return tr(
                "{account} holds {settled:,} {symbol}: {pending_buy:,} pending buy, "
                "{pending_sell:,} pending sell, {shadow:,} shadow, {available:,} "
                "available",
                account=message.account,
                settled=message.settled,
                symbol=message.symbol,
                pending_buy=message.pending_buy,
                pending_sell=message.pending_sell,
                shadow=message.shadow,
                available=message.available,
            )
        case views.CashView():
            return tr(
                "{account} has {settled} in cash: {receivable} receivable, {payable} "
                "payable, {fees_owed} in fees, {reserved} reserved, {available} "
                "available",
                account=message.account,
                settled=amount(message.settled),
                receivable=amount(message.receivable),
                payable=amount(message.payable),
                fees_owed=amount(message.fees_owed),
                reserved=amount(message.reserved),
                available=amount(message.available),
            )
    return None


def _of_market_view(view: views.MarketView) -> str:
    status = view.standing
    prices = {
        tr("reference"): status.ref,
        tr("lower limit"): status.lower,
        tr("upper limit"): status.upper,
        tr("last|price"): view.last,
        tr("open|price"): view.open,
        tr("close|price"): view.close,
        tr("turnover"): view.turnover,
    }
    parts = [f"{name} {amount(value)}" for name, value in prices.items() if value is not None]
    parts.append(tr("volume {volume:,}", volume=view.volume))
    if view.indicative_qty and status.call:
        ends = f"{datetime_of(status.call.ends):%H:%M:%S}"
        parts.append(
            tr(
                "indicative {indicative_qty:,} @ {indicative_price} at {ends}",
                indicative_qty=view.indicative_qty,
                indicative_price=amount(view.indicative_price),
                ends=ends,
            )
        )
    return f"{view.symbol} {tr(status.state.label)}: {', '.join(parts)}"
