"""Module-level aliases of the enum members that are used for every order.

Python 3.11 takes as long to look a member up on its enum as to make three calls. Compiled, a
`Final` name needs no lookup at all.
"""

from typing import Final

from exchange_core.messages.parties import Role, SelfTrade
from exchange_core.messages.states import State
from exchange_core.messages.terms import BookName, OrderStatus, Side, Tif

BUY: Final = Side.BUY
SELL: Final = Side.SELL
DAY_ORDER: Final = Tif.DAY
FILL_OR_KILL: Final = Tif.FOK
REGULAR: Final = BookName.REGULAR
AON: Final = BookName.AON

OPEN: Final = OrderStatus.OPEN
FILLED: Final = OrderStatus.FILLED
CANCELLED: Final = OrderStatus.CANCELLED
EXPIRED: Final = OrderStatus.EXPIRED

TRADER: Final = Role.TRADER
VIEWER: Final = Role.VIEWER
ALLOW: Final = SelfTrade.ALLOW

CONTINUOUS: Final = State.CONTINUOUS
AT_LAST: Final = State.TRADING_AT_LAST
