"""The page in a real Chromium, which must be on the PATH."""

import re
import shutil
from datetime import timedelta
from urllib.parse import urlsplit
from xml.sax.saxutils import escape

import pytest
from starlette.applications import Starlette
from starlette.routing import Mount

from denbun.serve import create_app
from tests import written
from tests.feed.test_feed import FEED
from tests.serve.support import command, launch, publish, serving
from tests.written import KOCHI

pytestmark = [pytest.mark.heavy, pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium on the PATH")]
Axe = pytest.importorskip("axe_playwright_python.sync_playwright").Axe
sync_api = pytest.importorskip("playwright.sync_api")
expect, sync_playwright = sync_api.expect, sync_api.sync_playwright
expect.set_options(timeout=20_000)

WALL, PHONE = {"width": 1920, "height": 1080}, {"width": 375, "height": 740}
QUIET, MAJOR = "No warning has been received", "Major tsunami warning"
MARKUP = '<img src=x onerror="window.ran=1"><b>b</b>'


@pytest.fixture
def page():
    # One for each test, since playwright occupies the thread's event loop for as long as it runs.
    with sync_playwright() as playwright, launch(playwright) as browser:
        opened, errors = browser.new_page(viewport=WALL), []
        opened.on("pageerror", lambda error: errors.append(error))
        opened.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
        yield opened
        assert errors == []


def visit(page, url):
    """Returns once the stream has spoken."""
    page.goto(url)
    expect(page.locator("html")).to_have_attribute("style", re.compile("--top"))


def test_a_warning_appears_and_is_lifted_without_a_reload(page, world, written_geo):
    requested = []
    page.on("request", lambda request: requested.append(request))
    with serving(Starlette(routes=[Mount("/town", create_app(world.hub, "高知市"))]), world.hub) as root:
        visit(page, root + "town/")
        top, spoken = page.locator("#gravest .card"), page.locator("#spoken[role=alert]")
        expect(top).to_contain_text(QUIET)
        expect(spoken).to_be_empty()

        world.hear(written.tsunami_warning())
        expect(top).to_contain_text(MAJOR)
        expect(top).to_have_css("background-color", "rgb(200, 0, 255)")
        expect(spoken.locator("[lang=ja]")).to_contain_text("大津波警報")
        expect(page.locator("#map img")).to_be_visible()
        expect(page).to_have_title("高知市: 大津波警報")

        world.hear(written.tsunami_lifted())
        expect(top).to_contain_text("Tsunami forecast")
        expect(spoken).to_contain_text("lifted")

        world.now += timedelta(hours=11)  # the forecast is valid until 06:00
        expect(top).to_contain_text(QUIET)
        expect(spoken).to_contain_text(QUIET)
    assert [each.url for each in requested if each.is_navigation_request()] == [root + "town/"]
    assert [each.url for each in requested if not each.url.startswith(root + "town/")] == []


def test_the_server_is_killed_and_comes_back(page, server):
    options = (
        "--place",
        "高知市",
        "--lang",
        "en",
        "--interval",
        "0.2",
        "--feed",
        publish(server, written.tsunami_warning()),
    )
    top, old = page.locator("#gravest .level"), page.locator("#gravest .old-tag")
    lost, source = page.locator("#lost"), page.locator("#source")
    with command(*options) as (_, url):
        visit(page, url)
        expect(top).to_have_text(MAJOR)
        expect(old).to_be_hidden()
    expect(lost).to_be_visible()
    expect(old).to_be_visible()
    expect(top).to_have_text(MAJOR)

    del server.files[FEED]
    with command(*options, "--port", urlsplit(url).port):
        # The new server has heard nothing, which must not wipe the warning from the screen.
        expect(source).to_contain_text("The source cannot be reached")
        expect(lost).to_be_hidden()
        expect(old).to_be_visible()
        expect(top).to_have_text(MAJOR)

        publish(server, written.tsunami_warning(), written.tsunami_lifted())
        expect(top).to_have_text(QUIET)
        expect(source).to_be_empty()
        expect(old).to_be_hidden()


def test_a_connection_that_only_falls_silent_is_noticed(page, url):
    page.clock.install()
    visit(page, url)
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 1)
    page.clock.fast_forward(16_000)
    expect(page.locator("#lost")).to_be_visible()
    page.clock.resume()
    expect(page.locator("#lost")).to_be_hidden()


def test_markup_in_a_telegram_or_a_query_stays_text(page, world, url):
    visit(page, url + "?lang=ja")
    world.hear(written.flood().replace("物部川", escape(MARKUP)))
    for selector in ("#gravest", "#recent", "#spoken"):
        expect(page.locator(selector)).to_contain_text(MARKUP)
    assert page.locator("img, main b").count() == 0
    for address in (url, f"{url}?place={MARKUP}"):
        page.goto(address)
        expect(page.locator("main")).to_contain_text(MARKUP)
        assert (page.locator("img, main b").count(), page.evaluate("window.ran")) == (0, None)


def test_a_drill_shows_itself_at_once(page):
    with command("--place", "高知市", "--drill", "earthquake") as (_, url):
        visit(page, url)
        expect(page.locator("#drill")).to_contain_text("DRILL")
        expect(page.locator("#gravest")).to_contain_text("Earthquake early warning")
        expect(page.locator("#gravest .drill-tag")).to_be_visible()
        expect(page.locator("#map")).to_contain_text("denbun map --download")


def serious_faults(page):
    found = Axe().run(page).response["violations"]
    return [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")]


@pytest.mark.parametrize("size", [WALL, PHONE], ids=["wall", "phone"])
def test_it_fits_the_screen_and_axe_finds_no_serious_fault(page, world, url, written_geo, size):
    def check():
        assert serious_faults(page) == []
        width, height = page.evaluate("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]")
        assert (width, height if size is WALL else size["height"]) == (size["width"], size["height"])

    world.now = world.now.replace(hour=12, minute=30)
    page.set_viewport_size(size)
    visit(page, url)
    check()
    world.hear(written.summary({KOCHI: "03,29,14"}), written.likelihood(), written.time_series())
    expect(page.locator("#outlook table")).to_have_count(3)
    check()
    world.hear(written.tsunami_warning())
    world.is_reachable = False
    expect(page.locator("#gravest")).to_contain_text(MAJOR)
    expect(page.locator("#source")).to_contain_text("cannot be reached")
    check()
    page.evaluate("document.querySelector('#map img').removeAttribute('alt')")
    assert [name for name, _ in serious_faults(page)] == ["image-alt"]
