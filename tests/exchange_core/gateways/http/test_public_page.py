"""The public page, in a real browser."""

import os
import shutil

import pytest
from selenium import webdriver

from tests.support.server import LOGINS, ServerProcess, eventually, order

NAME = "<img src=x onerror=alert(1)><b>Altan</b>"
SETUP = f"""
venue mse date=2026-09-07
list ABC ref=1000 tick=5 name="{NAME}"
account ALDER BIRCH holds=ABC:100000
{LOGINS}
at 09:31
"""
FLAGS = """
    --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --disable-dev-shm-usage --window-size=1366,700
"""


@pytest.fixture
def browser(tmp_path):
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("needs chromium and chromedriver")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    for flag in (*FLAGS.split(), *as_root, f"--user-data-dir={tmp_path / 'browser'}"):
        options.add_argument(flag)
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as chrome:
        yield chrome


def texts(browser, selector):
    script = "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)"
    return browser.execute_script(script, selector)


def row(browser):
    return dict(zip(texts(browser, "th"), texts(browser, "tbody td"), strict=False))


def test_the_page_follows_a_day_and_shows_no_book(browser, tmp_path):
    with ServerProcess(tmp_path, SETUP) as server:
        alder, birch, ops = map(server.login, ("alder", "birch", "supervisor"))
        browser.get(server.url)
        assert eventually(lambda: row(browser).get("Name")) == NAME
        assert texts(browser, "img, b") == []

        alder.post("/orders", order(qty=1200, price="1010"))
        alder.post("/orders", order(qty=777, price="935"))
        birch.post("/orders", order("BIRCH", "sell", 1200, "1010"))
        eventually(lambda: "1,010 × 1,200" in row(browser).values())
        (summary,) = server.get("/public/market").body["securities"]
        assert not {777, "935", "777"} & {*summary.values(), *row(browser).values()}
        assert not any(isinstance(value, list | dict) for value in summary.values())

        ops.ask("clock", skip_to="phase")
        eventually(lambda: row(browser)["Last"] == "1,010")
        figures = [row(browser)[heading] for heading in ("Change", "Volume", "Value", "Close")]
        assert figures == ["▲1.00%", "1,200", "1,212,000", "–"]

        warning = browser.find_element("id", "stale")
        assert not warning.is_displayed()
        server.kill()
        eventually(warning.is_displayed)
        server.start()
        ops.ask("clock", skip_to="phase")
        eventually(lambda: row(browser)["Close"] == "1,010")
        assert not warning.is_displayed()
