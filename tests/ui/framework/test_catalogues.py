"""The translation catalogues are complete, compiled, and keep their placeholders."""

import pytest

from exchange_core.messages.refusals import RejectTemplate
from tests.support.catalogues import CODES, fault_in, read, texts
from ui.framework import languages

each_language = pytest.mark.parametrize("code", CODES)


@each_language
def test_every_marked_text_is_in_the_catalogue(code):
    assert set(read(code)) == set(texts()), "run `dev.py translations`"


@each_language
def test_every_text_is_translated(code):
    assert not [text for text, own in read(code).items() if not own]


@each_language
def test_the_compiled_file_says_what_its_source_says(code, qapp):
    translate = languages.load(code).translate
    assert {text: translate(text) for text in read(code)} == read(code)


@each_language
def test_placeholders_agree(code):
    assert not [(text, own) for text, own in read(code).items() if own and fault_in(text, own)]


@pytest.mark.parametrize("own", ["{qty}", "{qty:,} {more}", "{qty:,", "none", "{qty:,} {}"])
def test_a_changed_placeholder_is_a_fault(own):
    assert fault_in("Buy {qty:,}", own)


def test_every_refusal_is_covered():
    missing = {template for template in RejectTemplate if template.wording not in texts()}
    assert missing == {RejectTemplate.BAD_VALUE}  # its wording is only a placeholder
