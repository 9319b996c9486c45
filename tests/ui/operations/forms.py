"""Opening a page of the Operations workspace, and filling in its forms by their captions."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QDateTimeEdit, QWidget

from tests.ui.user import read


def visit(user, page):
    """Brings a page forward with fresh rows and the keyboard on its table."""
    user.market_screen.switch_to(user.ops)
    user.ops.reveal(page)
    page.invalidate()
    user.settle()
    user.settle()  # an answer that was already on its way may be older than the visit
    page.table.setFocus()
    return page


def pick(user, page, heading, text):
    visit(user, page)
    user.until(lambda: text in read(page, heading))
    user.click_cell(page, read(page, heading).index(text), heading)
    return page


def fill(user, /, **values):
    """`largest_value=` is the field captioned "Largest value"."""
    fields = {each.accessibleName().lower(): each for each in user.dialog.findChildren(QWidget)}
    for caption, value in values.items():
        field = fields[caption.replace("_", " ")]
        if isinstance(field, QComboBox):
            user.choose(field, value)
        elif isinstance(field, QCheckBox):
            field.setChecked(value)
        elif isinstance(field, QDateTimeEdit):
            field.set_value(value)
        else:
            user.type(field, str(value))


def refusal(user, key, /, **values):
    """Sends a form that must stay open, closes it, and gives what it said."""
    user.press(key)
    fill(user, **values)
    user.give_reason("a test")
    problem = user.dialog.problem.text()
    user.press("Escape")
    return problem


def act(user, key, reason="a test", /, **values):
    """Sends a form, which must first refuse to go without a reason."""
    user.press(key)
    fill(user, **values)
    user.click(user.dialog.confirm)
    assert user.dialog.problem.text().startswith("Give a reason")
    user.give_reason(reason)
    assert user.dialog is None, user.dialog.problem.text()
    user.settle()  # the page asks again
