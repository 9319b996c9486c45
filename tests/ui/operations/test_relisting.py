"""Relisting a delisted security, and listing funds and warrants, by form and by spreadsheet."""

from tests.ui.operations.forms import act, pick, visit
from tests.ui.panels.test_importing import paste
from tests.ui.user import CONTINUOUS, read

DELISTED = f"""{CONTINUOUS}
list OLD ref=200 tick=2 lot=10 name="Old Mill" class=equity_fund
delist OLD
"""
TERMS = ("Symbol", "Name", "Class", "Reference", "Lot", "Notes")


def test_the_form_keeps_the_old_terms(open_window):
    user = open_window(DELISTED)
    listings = pick(user, user.ops.listings, "Symbol", "ABC")
    user.press("Shift+Ins")
    assert (user.dialog, listings.outcome.text()) == (None, "ABC is not delisted.")
    pick(user, listings, "Symbol", "OLD")
    act(user, "Shift+Ins", reference_price=240)
    assert ("OLD", "Old Mill", "Equity fund", "240", "10", "") in read(listings, *TERMS)
    listed = [text for text in read(user.ops.log, "Message") if text.startswith("Listed")]
    assert listed == ["Listed OLD at 240"]


def test_a_spreadsheet_relists(open_window):
    user = open_window(DELISTED)
    listings = visit(user, user.ops.listings)
    user.press("Ctrl+I")
    paste(user, "symbol,ref,class\nOLD,300,Warrant\nFND,100,Closed-end fund\nEQF,100,Equity fund\n")
    user.give_reason("a test")
    assert user.dialog is None
    assert set(read(listings, "Symbol", "Class", "Notes")) >= {
        ("OLD", "Warrant", ""),
        ("FND", "Equity fund", ""),
        ("EQF", "Equity fund", ""),
    }
