"""Translation and locale handling, with a stand-in language that marks what it translates."""

from decimal import Decimal
from string import Formatter

import pytest

from exchange_core.inputs import InputError
from exchange_core.messages.events import Rejected
from exchange_core.messages.refusals import RejectTemplate
from exchange_core.messages.units import SCALE
from terminal.language import ENGLISH, Language, in_english, set_language, tr, tr_lazy
from terminal.presentation import figures
from terminal.presentation.refusal_words import rejection_words


@pytest.fixture(autouse=True)
def marked():
    set_language(Language("xx", lambda text: f"«{text}»", group=".", point=","))
    yield
    set_language(ENGLISH)


def test_a_users_text_is_neither_translated_nor_localised():
    text_shown = tr("{name} has {qty:,}", name="Price {0} 1,5", qty=1234)
    assert str(text_shown) == "«Price {0} 1,5 has 1.234»"


def test_a_class_attribute_is_translated_when_it_is_read():
    class Panel:
        title = tr_lazy("Ticket")

    assert str(Panel().title) == "«Ticket»"
    with in_english():
        assert str(Panel.title) == "Ticket"


def test_figures_are_written_and_read_with_the_locales_separators():
    price = 12505 * SCALE // 10
    assert figures.price(price) == "1.250,5"
    assert figures.read_price("1.250,5") == figures.read_price("១២៥០,៥") == price


@pytest.mark.parametrize("typed", ["990.5", "1,250.5", "1.25", "1,2,3"])
def test_a_separator_out_of_place_is_refused(typed):
    with pytest.raises(InputError):
        figures.read_price(typed)


@pytest.mark.parametrize("template", RejectTemplate)
def test_every_refusal_is_translated_from_its_facts(template):
    fields = {name: form for _, name, form, _ in Formatter().parse(template.wording) if name}
    facts = {name: Decimal("1250.5") if form else "X" for name, form in fields.items()}
    text = f"{template.wording.format(**facts)} (art. 1.2)"
    sent = {name: str(fact) for name, fact in facts.items()}
    sentence = template.name.lower()
    rejected = Rejected(
        at=0,
        reason=template.reason,
        rule=None,
        text=text,
        sentence=sentence,
        facts=sent,
        firm="F",
        user="U",
    )
    text_shown = rejection_words(rejected)
    assert text_shown.startswith("«")
    assert text_shown.endswith("» (art. 1.2)")
    assert text_shown.count("1.250,5") == text.count("1,250.5")
