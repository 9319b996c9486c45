"""Every relative link, anchor and picture in the manual resolves."""

from pathlib import Path

import pytest

from tests.docs.markdown import PAGES, ROOT, anchors, links, read


def broken_links(page, text):
    broken = []
    for link in links(text):
        name, _, anchor = link.partition("#")
        target = (ROOT / page).parent / name if name else ROOT / page
        if not target.exists() or (anchor and anchor not in anchors(target.read_text("utf-8"))):
            broken.append(link)
    return broken


@pytest.mark.parametrize("page", PAGES)
def test_the_links_resolve(page):
    assert broken_links(page, read(page)) == []


def test_every_picture_is_shown_on_a_page():
    shown = {Path(link).name for page in PAGES for link in links(read(page))}
    assert [path.name for path in ROOT.glob("docs/images/*") if path.name not in shown] == []


def test_a_broken_link_is_caught():
    text = "[a](api.md#http) [b](gone.md) [c](api.md#gone) [d](#gone) ![e](images/gone.png)"
    broken = ["gone.md", "api.md#gone", "#gone", "images/gone.png"]
    assert broken_links("docs/server.md", text) == broken
