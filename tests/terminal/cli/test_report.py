"""`openbell report`, and the files that it saves."""

import csv
import subprocess
import sys
from contextlib import closing

import openpyxl
import pypdf
import pytest
from click.testing import CliRunner

from exchange_core.messages.commands import ListSecurity
from exchange_core.messages.listing import Listing
from exchange_core.messages.units import SCALE
from terminal.cli.main import openbell
from tests.support.report_days import NAME, REASON, send, two_days
from tests.support.server import ServerProcess, order


@pytest.fixture
def market(tmp_path):
    """It stays open, as a running venue's does."""
    (tmp_path / "markets").mkdir()
    with closing(two_days(tmp_path / "markets" / "mse-1.sqlite3")) as running:
        yield running


@pytest.fixture
def report(market, tmp_path):
    return lambda *words: CliRunner().invoke(
        openbell, ["report", "--data", str(tmp_path), *map(str, words)]
    )


def test_it_prints_csv_and_loads_no_qt(market, tmp_path):
    code = "from terminal.cli.main import main; import sys; sys.modules['PySide6'] = None; main()"
    command = [sys.executable, "-X", "utf8", "-X", "importtime", "-c", code, "report", "audit"]
    done = subprocess.run([*command, "--data", tmp_path], capture_output=True, encoding="utf-8")
    assert next(csv.DictReader(done.stdout.splitlines()))["Why"] == f"'{REASON}"
    assert done.returncode == 0
    assert "PySide6" not in done.stderr


def test_a_sheet_holds_numbers_and_text(report, tmp_path):
    assert "1 row" in report("summary", "--day=2026-09-07", "--output", tmp_path / "s.xlsx").output
    titles, row = openpyxl.load_workbook(tmp_path / "s.xlsx").active.rows
    found = {title.value: (c.value, c.data_type) for title, c in zip(titles, row, strict=True)}
    assert (found["Name"], found["Turnover"]) == ((NAME, "s"), (150250, "n"))


def test_the_pdf_keeps_names_and_marks_what_its_font_lacks(market, report, tmp_path):
    def text(day):
        assert report("summary", "--day", day, "--output", tmp_path / "s.pdf").exit_code == 0
        pages = pypdf.PdfReader(tmp_path / "s.pdf").pages
        return " ".join(word for page in pages for word in page.extract_text().split())

    monday = text("2026-09-07")
    assert NAME in monday
    assert "150,250.00" in monday
    assert "font lacks" not in monday
    for number, name in enumerate(["ភ្នំ Water", "W" * 500, *["Plain"] * 30]):
        send(market, ListSecurity(Listing(f"S{number}", 10**11 * SCALE, name)))
    market.commit()
    tuesday = text("2026-09-08")
    for words in ("□□□□ Water", "font lacks", "Provisional", "Page 2", "S31"):
        assert words in tuesday


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["trade"], "the nearest is 'trades'"),
        (["fees", "--day", "7/9"], "--day: '7/9' is not a date"),
        (["fees", "--day", "2026-09-20"], "the nearest is 2026-09-08"),
        (["fees", "--output", "fees.pdf"], "saved as .xlsx or .csv"),
        (["fees", "--market", "x"], "holds only mse-1"),
    ],
)
def test_a_mistake_gets_one_line(report, words, cause):
    done = report(*words)
    assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr


def test_a_served_venue_reports_to_a_member_and_to_the_command(tmp_path):
    with ServerProcess(tmp_path) as server:
        alder, birch = server.login("alder"), server.login("birch")
        alder.post("/orders", order(price="1000"))
        birch.post("/orders", order("BIRCH", "sell", price="1000"))
        (page,) = alder.ask("report", kind="fees").body["messages"]
        own = ["ALDER", "ALDER", "2026-09-09", "1", "100000", "0", "400", "0", "0"]
        assert page["rows"] == [own]
        assert alder.ask("report", kind="audit").status == 403
        printed = CliRunner().invoke(openbell, ["report", "fees", "--data", str(server.data)])
        assert printed.output.splitlines()[1] == ",".join(own)
