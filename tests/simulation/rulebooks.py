"""The venue that a seed simulates: a shipped one, perhaps with switches, or a random rulebook."""

from datetime import date

from exchange_core.messages.commands import VenueConfig
from exchange_core.rules.library import read_rulebook, shipped_venues

SHIPPED = {name: read_rulebook(name) for name in shipped_venues()}
KINDS = (*SHIPPED, "mse", "random", "random", "random")  # by seed, in turn

# Before a year's end, long holidays, a leap day, and the change of CSX's fee.
_FIRST_DAYS = (date(2026, 12, 21), date(2027, 2, 1), date(2028, 2, 24), date(2013, 12, 23))
_SWITCHES = {"orders.stop": "true", "orders.post_only": "true", "auction.candidates": "orders"}
_OWN_SWITCHES = {"mse": {"closing_auction.enabled": "true", "aon.needs_notice": "true"}}

_DAYS = (
    "CONTINUOUS",
    "AUCTION",
    "AUCTION AUCTION AUCTION",
    "AUCTION CONTINUOUS",
    "AUCTION CONTINUOUS AUCTION",
    "AUCTION CONTINUOUS TRADING_AT_LAST",
    "CONTINUOUS AUCTION CONTINUOUS",
    "CONTINUOUS BREAK CONTINUOUS",
    "AUCTION BREAK CONTINUOUS CONTINUOUS AUCTION TRADING_AT_LAST",
    "PRE_TRADING AUCTION CONTINUOUS BREAK AUCTION CONTINUOUS AUCTION TRADING_AT_LAST",
)
_TICKS = (
    "[{ tick = 0.01 }]",
    "[{ tick = 0.000001 }]",
    "[{ tick = 7 }]",
    "[{ below = 10, tick = 0.05 }, { from = 10, below = 99, tick = 2 }, { from = 99, tick = 30 }]",
    "[{ up_to = 1000, tick = 3 }, { above = 1000, tick = 50 }]",
)
_WIDTHS = (
    "[]",
    '[{ percent = "1%" }]',
    '[{ percent = "20%" }]',
    '[{ percent = "150%" }]',
    '[{ below = 100, amount = 5 }, { from = 100, percent = "8%" }]',
)
_FEE_TABLES = (
    '[{ buy = "0%", sell = "0%" }]',
    '[{ buy = "0.15%", sell = "0.3%" }]',
    '[{ below = 50000, buy = "0.1%", sell = "2%" }, { from = 50000, buy = "3%", sell = "0%" }]',
)


def venue_for(seed, dice):
    """The name of the seed's kind of venue, and its configuration."""
    kind, day = KINDS[seed % len(KINDS)], dice.choice(_FIRST_DAYS)
    if kind == "random":  # the venue asks only whether it has a lesson, before taking an answer
        return kind, VenueConfig(_random_rulebook(dice, day), day, lesson="")
    switches = (_SWITCHES | _OWN_SWITCHES.get(kind, {})).items()
    overrides = {key: value for key, value in switches if dice.chance(0.5)}
    return kind, VenueConfig(SHIPPED[kind], day, overrides)


def _random_rulebook(dice, first_day):
    def switch():
        return dice.one("true", "true", "false")

    def optional(key, *values):
        return f"{key} = {dice.one(*values)}" if dice.chance(0.7) else ""

    fee_changes = date.fromordinal(first_day.toordinal() + dice.randint(1, 10))
    return f"""
format = 1
phases = [{_random_phases(dice)}]

[venue]
code = "SIM"
name = "Simulated exchange"
currency = "XTS"
time_zone = "UTC"

[calendar]
weekend = {dice.one(["Sat", "Sun"], ["Fri", "Sat"], ["Sun"], [])}

[ticks]
table = {dice.choice(_TICKS)}

[orders]
lot = {dice.one(1, 1, 10, 100)}
limit = ["DAY", "GTC", "GTD", "GTT", "IOC", "FOK", "OPG"]
market = {dice.one([], ["DAY"], ["DAY", "IOC", "FOK", "OPG", "GTT"])}
max_days = {dice.one(0, 3, 30)}
min_fill = {switch()}
iceberg = {switch()}
stop = {switch()}
post_only = {switch()}

[limits]
table = {dice.choice(_WIDTHS)}
cut_to_tick = {switch()}

[freeze]
{optional("after_days", 1, 2)}

[new_issue]
enabled = {switch()}
lower = "80%"
upper = "200%"

[dynamic_limits]
table = {dice.one("[]", dice.choice(_WIDTHS))}
passive = "{dice.one("cancel", "rest")}"

[breakers]
{optional("static", '"3%"', '"10%"')}
{optional("dynamic", '"2%"', '"5%"')}

[auction]
price = "{dice.one("maximum_volume", "matched_price")}"
candidates = "{dice.one("ticks", "orders")}"
reopening_minutes = {dice.one(1, 5, 90)}
max_extensions = {dice.one(0, 1, 3)}

[allocation]
rounds = {dice.one([], [1, 5])}

[close]
price = "{dice.one("vwap", "last")}"
step = {dice.one(0.01, 1)}
special_quotation = {switch()}

[settlement]
days = {dice.one(1, 2, 3, 5)}

[fees]
rounding = "{dice.one("half_up", "up")}"
step = {dice.one(0.01, 1)}
{optional("due", '"00:30"', '"11:00"', '"23:00"')}
scales = [
    {{ last_day = {fee_changes}, table = {dice.choice(_FEE_TABLES)} }},
    {{ table = {dice.choice(_FEE_TABLES)} }},
]

[block]
enabled = {switch()}
min_qty = 1000
validities = ["DAY", "GTT", "GTD", "GTC"]
anchor = "{dice.one("reference", "last")}"
{optional("down", '"5%"')}
{optional("up", '"5%"')}

[aon]
enabled = {switch()}
days = {dice.one(1, 2, 3)}
needs_notice = {dice.one("true", "false")}

[odd_lots]
enabled = {switch()}

[corporate_actions]
days_before_record = {dice.one(1, 2)}

[trade_errors]
claim_by = "{dice.one("00:00", "12:00", "23:59")}"
article = "art. 15"

[index]
name = "Index"

[refusals]
unknown_order = "art. 5"
"""


def _random_phases(dice):
    states = f"{dice.choice(_DAYS)} {dice.one('CLOSE', 'CLOSE POST_CLOSE CLOSE')}".split()
    minute, phases = dice.one(0, 9 * 60), []
    for state in states:
        phases.append(f'{{ start = "{minute // 60:02}:{minute % 60:02}", state = "{state}" }}')
        minute += dice.one(1, 4, 30, 75)
    return ", ".join(phases)
