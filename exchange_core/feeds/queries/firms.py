"""Queries about firms, accounts and holdings, narrowed to what the sender may see."""

from collections import Counter

from exchange_core.feeds.private import balances
from exchange_core.messages import oversight
from exchange_core.messages.events import Message
from exchange_core.messages.oversight import Party
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import HoldingQuery
from exchange_core.messages.units import percent_text
from exchange_core.venue import views
from exchange_core.venue.model.state import Venue
from exchange_core.venue.orders import checks


def firms(venue: Venue, sender: Sender, query: oversight.FirmsQuery) -> list[Message]:
    depository, orders = venue.depository, Counter(order.firm for order in venue.open_orders())
    found: list[Message] = [
        oversight.FirmView(
            firm,
            len(accounts),
            orders[firm],
            percent_text(depository.agreed_fees[firm]) if firm in depository.agreed_fees else None,
            *venue.order_limits.get(firm, (None, None)),
            (Party.FIRM, firm) in venue.blocked,
        )
        for firm, accounts in depository.firms.items()
        if sender.may_see(firm)
    ]
    users = sorted(name for party, name in venue.blocked if party is Party.USER and sender.operates)
    return found + [oversight.KillSwitchSet(venue.now, Party.USER, name, True) for name in users]


def accounts(venue: Venue, sender: Sender, query: oversight.AccountsQuery) -> list[Message]:
    every = venue.depository.accounts.values()
    return [views.cash_view(venue, each) for each in every if sender.may_see(each.owner.firm)]


def holdings(venue: Venue, sender: Sender, query: HoldingQuery) -> list[Message]:
    symbols = [] if query.symbol is None else [venue.security(query.symbol).symbol]
    account = checks.find_account(venue, query.account, sender)
    return list(balances(venue, account, symbols or account.holdings))
