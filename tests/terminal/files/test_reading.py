"""Files as people save them give the lines of a clean one, or a message with the place."""

import io
import zipfile
from datetime import date

import pytest
from openpyxl import Workbook

from exchange_core.inputs import InputError
from exchange_core.scenarios.parser import parse_scenario
from terminal.files import grids
from terminal.files.kinds import KINDS
from terminal.files.reading import Options, read_table

CLEAN = "symbol,name,ref,shares\n0012,Алтан Говь,1250.5,1500000\nAPU,Шим,12000,2000\n"
LINES = [
    'list 0012 name="Алтан Говь" ref=1250.5 shares=1500000',
    "list APU name=Шим ref=12000 shares=2000",
]


def read(kind, data, **options):
    data = data.encode() if isinstance(data, str) else data
    return read_table(data, KINDS[kind], Options(**options))


def lines(kind, data, **options):
    reading = read(kind, data, **options)
    assert reading.problems == []
    return reading.lines


def workbook(formats=(), **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cell, shown_as in formats:
        sheet[cell].number_format = shown_as
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        "Listings, 2026\n\nTICKER;Company Name;Previous close (MNT);Shares issued\n\n"
        "0012;Алтан Говь;1.250,50;1.500.000\n;;;\nAPU;Шим;12.000;2.000\nTotal;;;1.502.000\n",
        'ref|symbol|name|shares\n1 250,5|="0012"|Алтан Говь|15,00,000\n១២០០០|APU|Шим|၂၀၀၀',
        workbook(
            [("A2", "0000")],
            Cover=[["Read me"]],
            Data=[
                ["Symbol", "Name", "Ref", "Shares"],
                [12, "Алтан Говь", 1250.5000000000002, 1.5e6],
                ["APU", "Шим", "12,000.00", 2000],
            ],
        ),
    ],
    ids=["clean", "bom", "unicode text", "continental", "local digits", "workbook"],
)
def test_a_saved_file_reads_as_a_clean_one(data):
    assert lines("securities", data) == LINES


@pytest.mark.parametrize(
    ("page", "name"),
    [("cp1251", "Говь"), ("cp1251", "ТДБ"), ("cp1252", "Société"), ("cp1250", "Łódź")],
)
def test_a_code_page_is_told_by_its_spelling(page, name):
    data = f"symbol,name,ref\nA,{name},5".encode(page)
    assert lines("securities", data) == [f"list A name={name} ref=5"]


@pytest.mark.parametrize(("page", "name"), [("cp1252", "Crème"), ("cp1253", "Τράπεζα")])
def test_a_code_page_that_cannot_be_told_is_asked_for(page, name):
    data = f"symbol,name,ref\nA,{name},5".encode(page)
    with pytest.raises(InputError, match=r"row 2, column B: .*--encoding"):
        read("securities", data)
    assert lines("securities", data, encoding=page) == [f"list A name={name} ref=5"]


def test_a_doubtful_number_is_settled_by_its_column_the_file_or_an_option():
    doubtful = "symbol;ref;tick\nA;1.234;\n"
    (problem,) = read("securities", doubtful).problems
    assert problem.startswith("row 2, column B (ref): '1.234' may be 1234")
    assert lines("securities", doubtful + "B;7,5;")[0] == "list A ref=1234"
    assert lines("securities", doubtful + "B;7;0.005")[0] == "list A ref=1.234"
    assert lines("securities", doubtful, decimal=",") == ["list A ref=1234"]


def test_a_doubtful_date_is_settled_by_its_column_or_an_option():
    doubtful = "date\n01/02/2027\n"
    assert "row 2, column A (date): '01/02/2027' may" in read("holidays", doubtful).problems[0]
    assert lines("holidays", doubtful + "25/02/2027")[0] == "holiday 2027-02-01"
    assert lines("holidays", doubtful + "02/25/2027")[0] == "holiday 2027-01-02"
    assert lines("holidays", doubtful, dates="mdy") == ["holiday 2027-01-02"]


@pytest.mark.parametrize(
    "day",
    ["2026/12/3", "03.12.2026", "3-Dec-26", "Thursday, December 3rd, 2026", "20261203", "46359"],
)
def test_dates_in_other_spellings(day):
    assert lines("holidays", f"Date\n{day}") == ["holiday 2026-12-03"]


@pytest.mark.parametrize(
    "data",
    [
        'account,cash,holds\nA,10,"ALTN:1,500; APU:20"\nB,,',
        "account,cash,symbol,quantity\nA,10,ALTN,1500\nB,,,\nA,10,APU,20",
        "account,cash,symbol,quantity\nA,10,ALTN,1500\n,,APU,20\nB,,,",
        "account,cash,altn,APU\nA,10,1500,20\nB,,0,",
    ],
)
def test_holdings_in_each_layout(data):
    assert lines("accounts", data) == ["account A cash=10 holds=ALTN:1500,APU:20", "account B"]


@pytest.mark.parametrize(
    ("kind", "data", "problem"),
    [
        ("securities", "symbol,ref\nA,1,250", "row 2, column C: has a value but no heading"),
        ("securities", "symbol,ref\nA,5\n\nA,6", "row 4, column A (symbol): A is already in row 2"),
        ("securities", "symbol;ref\nA;1,23,4", "row 2, column B (ref): '1,23,4' is not a number"),
        ("securities", workbook(S=[["symbol", "ref"], ["A", "=1+1"]]), "no saved result"),
        (
            "accounts",
            "account,cash,symbol,qty\nA,1,X,1\nA,2,Y,1",
            "row 3, column B (cash): differs",
        ),
        ("accounts", "account,cash\nA,-", "row 2, column B (cash): '-' is not a number"),
        ("accounts", f"account,holds\nA,a:1{' ' * 1900}{'b' * 1900}", "is not a number"),
        ("orders", "side,qty,symbol,price,account\nbuy,1,A,,N", "column D (price): is empty"),
    ],
    ids=range(8),
)
def test_a_bad_row_is_named(kind, data, problem):
    (found,) = read(kind, data).problems
    assert problem in found


def test_a_quote_left_open_swallows_no_rows():
    with pytest.raises(InputError, match="row 2, column C: a quote is opened"):
        read("securities", 'symbol,ref,name\nA,5,"Big\nB,6,Small')


@pytest.mark.parametrize("text", ["a b", "#1", "O'Neil", 'x"y', "back\\", "“Говь”", "a=b", "c\\ d"])
def test_a_scenario_reads_text_back_exactly(text):
    listed = lines("securities", workbook(S=[["symbol", "name", "ref"], ["A", text, 5]]))
    users = lines("users", workbook(S=[["user", "role", "password"], ["u", "viewer", text]]))
    (script,) = parse_scenario("\n".join(["venue mse date=2026-09-07", *listed, *users]))
    assert script.steps[1].action.commands[0].listing.name == script.logins[0].password == text


def test_one_of_several_sheets_must_be_chosen():
    data = workbook(One=[["date"], [date(2027, 1, 2)]], Two=[["date"], [date(2027, 3, 4)]])
    with pytest.raises(InputError, match="--sheet"):
        read("holidays", data)
    assert lines("holidays", data, sheet="Two") == ["holiday 2027-03-04"]


def test_each_size_limit():
    with zipfile.ZipFile(
        packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as book:
        book.writestr("xl/sharedStrings.xml", bytes(51 * grids.MEGABYTE))
    for data, limit in [
        (bytes(10 * grids.MEGABYTE + 1), "10 MB"),
        ("date\n" + "1\n" * 50_001, "50,000 rows"),
        (packed.getvalue(), "50 MB"),
    ]:
        with pytest.raises(InputError, match=f"limit of {limit}"):
            read("holidays", data)
