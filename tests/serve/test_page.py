"""The HTML, without a browser."""

import re
from datetime import timedelta

import httpx
import pytest
from lxml import html

import denbun
from denbun.serve import Hub, create_app
from denbun.serve.channels import Channel
from denbun.serve.labels import LABELS
from denbun.serve.page import Page
from tests import jma, written
from tests.serve.support import serving
from tests.written import KOCHI


def texts(web, selector, **query):
    found = html.fromstring(web.get("", params=query).text).cssselect(selector)
    return [" ".join(each.text_content().split()) for each in found]


def test_a_quiet_page_says_what_it_has_not_heard_and_never_safe(web):
    (top,), (others,) = texts(web, "#gravest", lang="en"), texts(web, "#others", lang="en")
    assert ("No warning has been received" in top, "Last contact with the source: 19:00" in top) == (True, True)
    assert "weather warnings" in others
    assert not re.search("safe|all.clear|安全|安心", f"{texts(web, 'body')}{LABELS}", re.IGNORECASE)
    assert re.search("気象庁.*非公式.*JMA.*unofficial", texts(web, "footer")[0])


def test_the_gravest_is_on_top_with_the_places_own_level(world, web):
    world.hear(written.rain({KOCHI: "03"}), written.tsunami_warning())
    assert texts(web, "#gravest .colour-c800ff .level") == ["大津波警報 Major tsunami warning"]
    assert texts(web, "#others .sign.colour-ff2800") == ["3"]
    assert texts(web, "#gravest .colour-faf500 .level", place="阿南市", lang="ja") == ["津波注意報"]
    assert "high ground" in texts(web, "#gravest .advice", lang="en")[0]
    assert re.match("高知県.*10m超", texts(web, "#gravest .details", lang="ja")[0])
    assert ".colour-c800ff { background: #c800ff;" in web.get("static/colours.css").text


def test_a_municipality_can_replace_the_advice(world, start):
    own = {"tsunami.warning": denbun.Advice("タワーへ", "Go to the tower")}
    world.hear(written.tsunami_warning())
    with httpx.Client(base_url=start(lang="en", advice=own)) as web:
        assert texts(web, "#gravest .advice") == ["Go to the tower."]
        assert "Go to the tower" in texts(web, "#recent li")[0]


@pytest.mark.parametrize("graver", [[], [written.tsunami_warning("12:00:30")]], ids=["on top", "below"])
def test_an_early_warning_says_that_it_can_be_wrong(world, web, graver):
    world.now = world.now.replace(hour=12, minute=1)
    world.hear(written.eew(), *graver)
    (card,) = [each for each in texts(web, ".card", place="室戸市", lang="en") if "Earthquake early" in each]
    assert "can be wrong" in card


def test_the_outlook_is_a_table_apart_from_what_is_in_force(world, web):
    world.now = world.now.replace(hour=12, minute=30)
    assert "No outlook has been received" in texts(web, "#outlook", lang="en")[0]
    world.hear(written.likelihood())
    assert texts(web, "#outlook tr:nth-of-type(3) > *", lang="ja")[:4] == ["大雨", "-", "中", "高"]
    assert texts(web, "#outlook th[scope=col]")[:3] == ["12-18", "18-24", "0-6"]
    assert texts(web, "#gravest .level", lang="en") == ["No warning has been received"]


def test_a_classification_that_is_not_sent_is_named(world, web):
    world.missing = ("eew.forecast",)
    assert texts(web, "#source", lang="en") == ["The source does not send these: eew.forecast"]
    world.missing_telegrams = 1
    assert ["out of date" in each for each in texts(web, "#source .notice", lang="en")] == [True, False]


def test_a_quiet_page_says_that_a_telegram_could_not_be_fetched(world, web):
    assert texts(web, "#source .notice") == []
    world.missing_telegrams = 1
    assert "may be out of date" in texts(web, "#source .notice", lang="en")[0]
    assert texts(web, "#gravest .level", lang="en") == ["It is not known whether there are warnings"]
    assert (web.get("healthz").status_code, web.get("healthz").json()["missing_telegrams"]) == (503, 1)


def test_without_shapes_it_says_how_to_get_them(web):
    assert ("denbun map --download" in texts(web, "#map")[0], texts(web, "#map img")) == (True, [])


def test_an_unknown_place_gets_a_page_of_suggestions(web):
    assert web.get("?place=Wajimma").status_code == 404
    assert "石川県輪島市 Wajima City" in texts(web, "li a", place="Wajimma")


@pytest.mark.parametrize("place", ["高知市", "室戸市", "高知県", "阿蘇市"])
def test_every_alert_of_every_written_telegram_has_a_card(place):
    shown = 0
    for name, xml in written.ALL.items():
        telegram = denbun.read(xml)
        hub = Hub(clock=lambda telegram=telegram: telegram.sent_at)
        hub.hear(telegram)
        snapshot = Channel(hub, denbun.Place(place), None).current()
        page = html.fromstring(Page(hub, denbun.ADVICE, "both").whole(snapshot))
        assert bool(page.cssselect(".quiet")) != bool(snapshot.situation.alerts), name
        assert snapshot.lost_until == 0, name
        shown += len(page.cssselect(".sign"))
    assert shown > 2


def test_noto_and_chiba(world):
    world.now = denbun.read(jma.noto()[4]).sent_at + timedelta(minutes=1)
    world.hear(*jma.noto()[:5])
    with serving(create_app(world.hub, lang="ja"), world.hub) as url, httpx.Client(base_url=url) as web:
        assert texts(web, ".level", place="輪島市") == ["大津波警報", "震度6強"]
        world.now = world.now.replace(year=2026, month=8, day=14)
        world.hear(jma.weather("20260813110137_0_VPWW55_120000"))
        assert texts(web, "#gravest .colour-0c000c .level", place="千葉市") == ["レベル５大雨特別警報"]


def test_the_strongest_shaking_of_an_area_does_not_pass_for_the_towns_own(world, web):
    world.hear(written.flash())
    assert re.fullmatch("高知県東部で最大震度.+", texts(web, "#gravest .level", place="室戸市", lang="ja")[0])


@pytest.mark.parametrize("place", ["室戸市", "高知県"])
def test_the_intensity_card_gives_an_earthquakes_time_once(world, web, place):
    swaying = written.ALL["VXSE62"].replace("大阪府北部", "高知県東部").replace(">520<", ">630<")
    world.hear(written.intensities(), swaying)
    (japanese,), (english,) = (texts(web, "#gravest .details", place=place, lang=lang) for lang in ("ja", "en"))
    assert ("長周期地震動" in japanese, japanese.count("時59分"), english.count("11:59")) == (True, 1, 1)
