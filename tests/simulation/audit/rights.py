"""What members may do: claim errors in time, use the foreign room, and know the venue's state."""

from exchange_core.messages import commands, corrections
from exchange_core.messages.events import Rejected
from exchange_core.messages.refusals import Reason
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName, Side
from exchange_core.messages.units import moment_of
from tests.simulation.audit.check import Check
from tests.simulation.violation import require, require_equal


class Rights(Check):
    def __init__(self, records):
        super().__init__(records)
        # By symbol: the last order before the room changed by other means than a trade.
        self._room_changed, self._last_order = {}, 0

    def on_accepted(self, event):
        self._last_order = event.order_id

    def on_deposit(self, event):
        if self.records.owners[event.account].foreign:
            self._room_changed[event.symbol] = self._last_order

    def on_listing_changed(self, event):
        self._room_changed[event.listing.symbol] = self._last_order

    def on_trade(self, trade):
        """MSE art. 20.2.7: no purchase takes foreign accounts past their limit."""
        records, symbol = self.records, trade.symbol
        buy, sell = records.orders[trade.buy_order_id], records.orders[trade.sell_order_id]
        if not self._is_foreign(buy.terms) or self._is_foreign(sell.terms):
            return
        if trade.book is not BookName.AON and trade.buy_order_id > self._room_changed.get(
            symbol, 0
        ):
            self._check_foreign_limit(symbol, trade.qty, trade)

    def on_taken_over(self, event):
        accounts = event.account, event.former
        self._check_correction(event, *(accounts if event.side is Side.BUY else accounts[::-1]))

    def on_trade_cancelled(self, event):
        deal = self.records.deals[event.number]
        self._check_correction(event, deal.seller, deal.buyer)

    def on_error_claimed(self, event):
        require(event.at <= self._deadline(event.number), "a late claim is refused", event)

    def after_command(self, command, happened, venue):
        refusal = happened[-1] if happened and type(happened[-1]) is Rejected else None
        if type(command) is corrections.ClaimError and refusal:
            self._check_refused_claim(command, refusal)
        elif type(command) is commands.EnterOrder and refusal:
            if refusal.reason is Reason.FOREIGN_LIMIT:
                require(
                    not self._adds_nothing(command.terms),
                    "a buy that adds nothing needs no foreign room",
                    command,
                )
        elif type(command) is commands.Resume and not (refusal or command.symbol):
            session = venue.session
            if session.scheduled is State.CONTINUOUS:  # MSE art. 25.9 and 51.4.1
                require_equal(session.label, "AUCTION", "a lifted halt starts an auction")

    def compare(self, venue):
        session = venue.session
        if session.state is State.AUCTION and session.scheduled is not State.AUCTION:
            require(session.reopens > venue.now, "the re-opening auction ends", session)
        for symbol, security in venue.securities.items():
            status = security.status
            require(status.scheduled is session.scheduled, "a security follows the day", symbol)
            require(not status.call or status.call.ends > venue.now, "a call ends", symbol, status)

    def _check_correction(self, event, gains, loses):
        records, deal = self.records, self.records.deals[event.number]
        if records.owners[gains].foreign and not records.owners[loses].foreign:
            self._check_foreign_limit(deal.trade.symbol, deal.qty, event)

    def _check_foreign_limit(self, symbol, qty, event):
        records = self.records
        if (limit := records.listings[symbol].foreign_shares) is not None:
            foreign = [name for name, owner in records.owners.items() if owner.foreign]
            owned = sum(records.position(name, symbol) for name in foreign)
            require(owned + qty <= limit, "the foreign limit holds", event, owned, limit)

    def _check_refused_claim(self, claim, refusal):
        """CSX art. 15: a member may apply until the deadline, and is told that article."""
        records, deal = self.records, self.records.deals.get(claim.trade)
        if refusal.reason not in (Reason.UNKNOWN_ORDER, Reason.BAD_EXPIRY):
            return
        article = records.rules.trade_errors.article
        cited = f"{records.rules.venue.code} {article}" if article else None
        require_equal(refusal.rule, cited, "a refused claim cites its own article")
        if deal and not deal.cancelled:
            account = deal.buyer if claim.side is Side.BUY else deal.seller
            is_theirs = records.owners[account].firm == claim.by.firm
            is_late = refusal.at > self._deadline(claim.trade)
            require(is_late or not is_theirs, "a claim in time is heard", claim, refusal)

    def _deadline(self, number):
        records = self.records
        next_day = records.shift(records.deals[number].day, 1)
        return moment_of(next_day, records.rules.trade_errors.claim_by)

    def _adds_nothing(self, terms):
        """Whether a foreign buy only replaces a foreign bid, or buys from a foreign account."""
        others = [each.terms for each in self.records.resting(terms.symbol, terms.book)]
        if terms.book is BookName.AON:
            return any(map(self._is_foreign, others))
        wanted = Side.SELL, terms.contra, terms.trade_id, terms.qty, terms.price
        sellers = [
            each
            for each in others
            if (
                each.side,
                self.records.owners[each.account].firm,
                each.trade_id,
                each.qty,
                each.price,
            )
            == wanted
            and each.contra == self.records.owners[terms.account].firm
        ]
        return bool(sellers) and all(map(self._is_foreign, sellers))

    def _is_foreign(self, terms):
        return self.records.owners[terms.account].foreign
