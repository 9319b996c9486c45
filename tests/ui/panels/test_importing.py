"""The import dialog, from the reference pages and from the Order menu."""

from PySide6.QtGui import QGuiApplication

from tests.ui.user import read
from ui.operations.reference.accounts import AccountsPanel
from ui.operations.reference.users import UsersPanel


def paste(user, text):
    QGuiApplication.clipboard().setText(text)
    user.dialog.table.setFocus()
    user.press("Ctrl+V")


def start_import(user, page):
    user.market_screen.switch_to(user.ops)
    user.ops.reveal(panel := user.ops.findChild(page))
    user.settle()
    panel.load.trigger()
    return panel


def test_accounts_are_previewed_and_then_applied_whole(user, tmp_path):
    panel, path = start_import(user, AccountsPanel), tmp_path / "accounts.csv"
    path.write_text("account;symbol;qty\nC;ABC;5\nC;NOPE;6\nA;;\n")
    user.dialog.read_file(path)
    user.settle()
    problems = [("3", "NOPE is not listed (MSE art. 20.2.2)"), ("4", "A already exists"), ("2", "")]
    assert read(user.dialog, "Row", "Problem") == problems
    assert not user.dialog.confirm.isEnabled()
    paste(user, "account\tABC\nC\t5\n")
    user.click(user.dialog.confirm)
    assert "Give a reason" in user.dialog.problem.text()
    user.give_reason("New member")
    assert user.dialog is None
    user.until(lambda: user.settle() or "C" in read(panel, "Account"))


def test_the_preview_shows_no_password(user):
    start_import(user, UsersPanel)
    paste(user, "user,role,password\nbat,viewer,first-secret\nsecond-secret,dorj,viewer")
    shown = read(user.dialog, "Read as", "Problem")
    assert shown[1] == ("bat · viewer", "")
    assert "secret" not in str(shown)


def test_a_basket_is_pasted_without_headings(user):
    user.press("Ctrl+Shift+B")
    paste(user, "Buy\t10\tABC\t990\tYOU\nSell\t20\tABC\t1010\tYOU\n")
    user.click(user.dialog.confirm)
    assert user.dialog is None
    assert [each.terms.qty for each in user.trade.context.state.orders.values()] == [10, 20]
