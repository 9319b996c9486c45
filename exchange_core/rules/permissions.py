"""Checks of which order types a venue offers, and who may enter, amend or cancel in each state.

The venue enforces these checks, and the ticket runs them to explain why a choice is disabled.
"""

from collections.abc import Sequence

from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.messages.states import CallKind, SecurityStatus, State
from exchange_core.messages.terms import IMMEDIATE, BookName, Terms, Tif
from exchange_core.rules.rulebook import Rulebook
from exchange_core.rules.schedule import Action
from exchange_core.rules.trading import OrderRules

BOOK_NAMES = {
    BookName.REGULAR: "Regular",
    BookName.BLOCK: "Block",
    BookName.AON: "AON",
    BookName.ODD: "Odd-lot",
}
MARKET, MINIMUM_FILL, ICEBERG = "Market", "Minimum-fill", "Iceberg"
STOP, POST_ONLY = "Stop", "Post-only"

_MATCHING = (State.CONTINUOUS, State.TRADING_AT_LAST)
_STATES_FOR: dict[str, Sequence[State]] = {
    MARKET: (State.CONTINUOUS, State.AUCTION),
    MINIMUM_FILL: _MATCHING,
    ICEBERG: tuple(State),
    STOP: (State.CONTINUOUS, State.AUCTION),
    POST_ONLY: (State.CONTINUOUS,),
}
_CLASHES = {
    MARKET: (ICEBERG, POST_ONLY),
    STOP: (MINIMUM_FILL, POST_ONLY, Tif.IOC, Tif.FOK, Tif.OPG),
    POST_ONLY: (MINIMUM_FILL, Tif.IOC, Tif.FOK, Tif.OPG),
}
_NOT_NOW = {
    Action.ENTER: RejectTemplate.NO_ENTRY_NOW,
    Action.AMEND: RejectTemplate.NO_AMENDING_NOW,
    Action.CANCEL: RejectTemplate.NO_CANCELLING_NOW,
}


def check_entry(rules: Rulebook, status: SecurityStatus, terms: Terms, operates: bool) -> None:
    """Refuse a new order that is not offered, or that this sender may not enter now."""
    # A phase is only "wrong" for what some other phase would take, so the offer is checked first.
    check_offered(rules, terms)
    check_action(rules, status, terms, Action.ENTER, operates)
    check_timely(rules, status, terms)


def check_offered(rules: Rulebook, terms: Terms) -> None:
    """Refuse a book, order type, validity or combination that the venue never takes."""
    orders, book = rules.orders, terms.book
    validities = rules.validities.get(book)
    if validities is None:
        raise RefusalError(RejectTemplate.NO_FEATURE, feature=BOOK_NAMES[book])
    features = features_of(terms)
    if book is not BookName.REGULAR:
        if features or terms.tif not in validities:
            other = features[0].lower() if features else terms.tif.value
            raise _cannot_be(BOOK_NAMES[book], other, rules.article_of(book))
    elif features:
        _check_features(orders, terms, features)
    if terms.price is not None and terms.tif not in validities:
        raise RefusalError(RejectTemplate.NO_FEATURE, feature=terms.tif.value)
    if book is not BookName.BLOCK and (terms.contra is not None or terms.trade_id is not None):
        raise RefusalError(RejectTemplate.NOT_A_BLOCK)


def features_of(terms: Terms) -> list[str]:
    """What sets an order apart from a plain limit order."""
    features = []
    if terms.price is None:
        features.append(MARKET)
    if terms.min_qty is not None:
        features.append(MINIMUM_FILL)
    if terms.display is not None:
        features.append(ICEBERG)
    if terms.stop is not None:
        features.append(STOP)
    if terms.post_only:
        features.append(POST_ONLY)
    return features


def check_action(
    rules: Rulebook, status: SecurityStatus, terms: Terms, action: Action, operates: bool
) -> None:
    """Refuse an entry, amendment or cancel that this sender may not make in this state."""
    book = terms.book
    if book is not BookName.REGULAR and _never(rules, book, action, operates):
        article, name = rules.article_of(book), BOOK_NAMES[book]
        raise RefusalError(RejectTemplate.NEVER, article, action=action.value, feature=name)
    # A halt only takes rights away: it does not let a trader cancel in Pre-Trading.
    for state in (status.state, status.scheduled):
        permit = rules.permit[state]
        if not permit.allows(action, operates):
            if not any(other.allows(action, operates) for other in rules.permit.values()):
                name = BOOK_NAMES[book]
                raise RefusalError(
                    RejectTemplate.NEVER, permit.article, action=action.value, feature=name
                )
            raise RefusalError(_NOT_NOW[action], permit.article, state=state.label)
    if book is BookName.ODD and action is not Action.CANCEL:
        _check_state(status, (State.CONTINUOUS,), BOOK_NAMES[book], rules.odd_lots.article)


def check_timely(rules: Rulebook, status: SecurityStatus, terms: Terms) -> None:
    """Refuse an order type or validity that the present state does not take."""
    call, article = status.call, rules.orders.article
    if terms.tif is Tif.OPG and (call is None or call.kind is not CallKind.OPENING):
        raise RefusalError(RejectTemplate.OPENING_ONLY, article)
    if status.state is State.CONTINUOUS:
        return
    if terms.tif in IMMEDIATE:
        _check_state(status, _MATCHING, terms.tif.value, article)
    for feature in features_of(terms):
        _check_state(status, _STATES_FOR[feature], feature, article)


def _check_features(orders: OrderRules, terms: Terms, features: list[str]) -> None:
    offered = {
        MARKET: bool(orders.market),
        MINIMUM_FILL: orders.min_fill,
        ICEBERG: orders.iceberg,
        STOP: orders.stop,
        POST_ONLY: orders.post_only,
    }
    for feature in features:
        if not offered[feature]:
            raise RefusalError(RejectTemplate.NO_FEATURE, feature=feature)
    if terms.price is None and terms.tif not in orders.market:
        raise _cannot_be(MARKET, terms.tif.value)
    for feature in features:
        for other in _CLASHES.get(feature, ()):
            if other in features or other == terms.tif:
                raise _cannot_be(feature, other if other == terms.tif else other.lower())


def _never(rules: Rulebook, book: BookName, action: Action, operates: bool) -> bool:
    """Whether the book forbids this sender the action in every state."""
    if book is BookName.AON:  # MSE art. 39.1
        return action is Action.AMEND or (action is Action.CANCEL and not operates)
    return book is BookName.BLOCK and rules.block.operations_only and not operates


def _check_state(
    status: SecurityStatus, states: Sequence[State], feature: str, article: str
) -> None:
    if status.state not in states:
        raise RefusalError(
            RejectTemplate.FEATURE_NOT_NOW, article, feature=feature, state=status.state.label
        )


def _cannot_be(feature: str, other: str, article: str = "") -> RefusalError:
    return RefusalError(RejectTemplate.NO_COMBINATION, article, feature=feature, other=str(other))
