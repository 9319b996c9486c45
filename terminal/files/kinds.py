"""The kinds of table that can be read: their columns, other names for those, and an example."""

from pathlib import Path
from typing import NamedTuple

from exchange_core.messages.listing import SecurityClass, Segment
from exchange_core.messages.parties import AccountKind, Role, SelfTrade
from exchange_core.messages.terms import BookName, Side, Tif
from terminal.files import cells
from terminal.files.cells import Reader, choice
from terminal.files.export import Cell, write_table


class Field(NamedTuple):
    """A column that a table may have: its cell reader, and the other headings that it goes by."""

    read: Reader
    synonyms: str = ""  # between commas
    fallbacks: str = ""  # vaguer headings, taken only if no column has a better one


class SheetKind(NamedTuple):
    """A kind of table that can be imported, with the example row that its template holds."""

    name: str
    fields: dict[str, Field]  # by scenario key
    required: tuple[str, ...]
    example: dict[str, Cell]

    def save_template(self, path: Path) -> None:
        write_table(path, list(self.example), [list(self.example.values())])


_SYMBOL = Field(
    cells.word,
    "ticker,ticker symbol,stock code,security code,stock symbol,симбол,тикер,символ",
    "code,security,stock,instrument,код",
)
_ACCOUNT = "acct,account id,account no,account number,account code,данс,счет,счёт"
_FIRM = Field(cells.name, "broker,member,member firm,broker code,firm id,брокер", "company")
_QTY = "quantity,тоо,тоо ширхэг,количество"

SECURITIES = SheetKind(
    "securities",
    {
        "symbol": _SYMBOL,
        "name": Field(
            cells.text,
            "company,company name,security name,stock name,нэр,название,наименование",
            "issuer,description,security",
        ),
        "ref": Field(
            cells.price,
            "reference,reference price,ref price,previous close,prev close,base price",
            "close,closing price,close price,price,үнэ,ханш,цена",
        ),
        "ipo": Field(cells.price, "ipo price,offer price,issue price"),
        "last": Field(cells.price, "last price,last traded price,last trade"),
        "tick": Field(cells.price, "tick size,price step,min tick"),
        "lot": Field(cells.count, "lot size,board lot,round lot,trading unit,лот"),
        "class": Field(
            choice(
                SecurityClass,
                equity="share shares stock ordinary common",
                equity_fund="equityetf closedendfund",
                warrant="warrants",
            ),
            "security class,asset class,security type",
            "type",
        ),
        "market": Field(choice(Segment), "segment"),
        "shares": Field(
            cells.count, "shares issued,issued shares,shares outstanding,listed shares"
        ),
        "foreign_limit": Field(cells.percent, "foreign ownership limit,foreign cap"),
        "limits": Field(choice(["none"]), "price limits"),
    },
    ("symbol",),
    {
        "symbol": "ALTN",
        "name": "Altan Mining",
        "ref": 1000,
        "tick": 5,
        "lot": 1,
        **dict.fromkeys(("class", "shares", "foreign_limit", "last", "ipo")),
    },
)
ACCOUNTS = SheetKind(
    "accounts",
    {
        "account": Field(cells.word, _ACCOUNT, "account name,name,client,id,code"),
        "firm": _FIRM,
        "cash": Field(cells.amount, "balance,cash balance,opening cash,funds,мөнгө"),
        "kind": Field(
            choice(AccountKind, customer="client", own="house proprietary prop"),
            "account type,account kind",
            "type",
        ),
        "foreign": Field(cells.switch, "is foreign,foreigner,foreign investor"),
        "investor_id": Field(cells.name),
        "investor_class": Field(cells.name, "investor type"),
        "nationality": Field(cells.name, "", "country"),
        "self_trade": Field(choice(SelfTrade), "self trade prevention,stp"),
        "holds": Field(cells.holdings, "holdings,positions,portfolio"),
        "symbol": _SYMBOL._replace(fallbacks="security,stock,instrument"),
        "qty": Field(cells.held, _QTY, "shares,units,holding,position"),
    },
    ("account",),
    {
        "account": "NORTH-1",
        "firm": "NORTH",
        "cash": 5_000_000,
        "holds": "ALTN:500",
        "kind": "customer",
        "foreign": "no",
    },
)
USERS = SheetKind(
    "users",
    {
        "user": Field(cells.word, "user name,login,user id,хэрэглэгч,логин", "name"),
        "role": Field(choice(Role), "user role,роль", "type"),
        "firm": _FIRM,
        "password": Field(cells.secret, "pass,pwd,passphrase,initial password,нууц үг,пароль"),  # noqa: RUF001
    },
    ("user", "role", "password"),
    {"user": "north1", "role": "trader", "firm": "NORTH", "password": None},
)
HOLIDAYS = SheetKind(
    "holidays",
    {
        "date": Field(cells.day, "holiday date,огноо,дата", "day,holiday"),
        "name": Field(
            cells.text, "holiday name,нэр,название", "holiday,description,occasion,event,reason"
        ),
    },
    ("date",),
    {"date": "2030-12-31", "name": "Year-end closing"},
)
ORDERS = SheetKind(
    "orders",
    {
        "side": Field(
            choice(Side, buy="b bid авах покупка", sell="s ask offer зарах продажа"),
            "buy/sell,b/s,direction",
            "action",
        ),
        "qty": Field(cells.count, f"{_QTY},order qty,order quantity", "shares,size,volume,units"),
        "symbol": _SYMBOL,
        "price": Field(cells.order_price, "limit price,limit,order price,px,үнэ,цена"),
        "account": Field(cells.name, _ACCOUNT, "client"),
        "type": Field(choice(["limit", "market"], limit="lmt", market="mkt"), "order type"),
        "id": Field(cells.name, "client id,client order id,order id,clordid", "ref,reference"),
        "tif": Field(choice(Tif), "time in force,validity", "duration"),
        "expire": Field(
            cells.expiry, "expiry,expires,expiry date,expire date,expiration,good till"
        ),
        "min_qty": Field(cells.count, "minimum quantity,min quantity,minimum fill,min fill"),
        "display": Field(cells.count, "display qty,display quantity,visible,iceberg"),
        "book": Field(choice(BookName)),
        "stop": Field(cells.price, "stop price,trigger price"),
        "post_only": Field(cells.switch),
        "contra": Field(cells.name, "contra firm,counterparty"),
        "trade_id": Field(cells.name),
    },
    ("side", "qty", "symbol", "account"),
    {
        "side": "buy",
        "qty": 100,
        "symbol": "ALTN",
        "price": 1000,
        "account": "NORTH-1",
        "tif": "DAY",
        "expire": None,
        "id": None,
    },
)
KINDS = {kind.name: kind for kind in (SECURITIES, ACCOUNTS, USERS, HOLIDAYS, ORDERS)}
