import socket
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import timedelta
from urllib.parse import urlsplit

import httpx
import jsonschema_rs
import pytest
from fastapi import FastAPI

import denbun
from denbun.errors import MissingExtraError
from denbun.serve import channels, create_app, hub, pictures, streams
from tests import written
from tests.serve.support import World, serving, stream, wait_until
from tests.written import KOCHI, MUROTO


def kinds(events):
    return [(each.data["changes"][0]["kind"]) for each in events if each.name == "message"]


def names(events):
    return [each.name for each in events]


def rain_by_turns(count):
    """Issued, lifted, issued and so on, a second apart."""
    times = [f"{12 + n // 3600}:{n // 60 % 60:02}:{n % 60:02}" for n in range(count)]
    return [written.rain({KOCHI: "03 解除" if n % 2 else "03"}, time) for n, time in enumerate(times)]


def test_the_situation_of_any_place(world, web):
    world.hear(written.tsunami_warning())
    answers = {name: web.get("api/situation", params={"place": name}) for name in ("", "阿南市", "長野市")}
    levels = {name: [each["level"] for each in answer.json()["alerts"]] for name, answer in answers.items()}
    assert levels == {"": ["大津波警報"], "阿南市": ["津波注意報"], "長野市": []}
    assert answers["阿南市"].json() == world.hub.tracker.situation("阿南市", world.now).to_dict()
    assert answers[""].headers["Denbun-Source"] == "live"


def test_what_is_sent_fits_the_schemas_that_are_served(world, web, url):
    with stream(url) as events:
        events.until("source")
        world.hear(written.tsunami_warning())
        message, situation = events.until("situation")[-2:]
    for each in (message, situation):
        validator = jsonschema_rs.validator_for(web.get(f"api/schema/{each.name}").json())
        assert (validator.is_valid(each.data), validator.is_valid({})) == (True, False)


@pytest.mark.parametrize("path", ["api/situation", "api/events", "api/map.svg"])
@pytest.mark.parametrize(("name", "meant"), [("Wajimma", {"1720400"}), ("府中市", {"1320600", "3420800"})])
def test_an_unknown_place_gets_suggestions(web, path, name, meant):
    answer = web.get(path, params={"place": name})
    assert answer.status_code == 404
    assert meant <= {each["code"] for each in answer.json()["suggestions"]}


def test_bad_requests_are_refused_with_a_reason(web, start):
    requests = {
        ("GET", "api/situation?place=" + "a" * 1100): 414, ("GET", "?lang=fr"): 400, ("GET", "api/map.gif"): 404,
        ("GET", "api/schema/report"): 404, ("GET", "api/situation?place=%00%ff"): 404, ("POST", "api/situation"): 405,
        ("GET", "api/situation?place=9999999"): 404, ("GET", "api/situation?place=%20"): 404, ("DELETE", ""): 405,
        ("GET", start(None) + "api/situation"): 400,
    }  # fmt: skip
    for request, status in requests.items():
        answer = web.request(*request)
        assert (answer.status_code, bool(answer.json()["error"])) == (status, True), request
        assert answer.headers["Content-Security-Policy"].startswith("default-src 'none'; script-src 'self';")


def test_a_stream_has_only_the_messages_of_its_place(world, url):
    with stream(url, place="室戸市") as events:
        assert names(events.until("source")) == ["situation", "source"]
        world.hear(written.rain({KOCHI: "03"}), written.rain({KOCHI: "03 継続", MUROTO: "43"}, "12:10:00"))
        message = events.until("message")[-1].data
    assert (message["place"]["code"], message["severity"]) == (MUROTO, "danger")


def test_a_stream_resumes_with_just_what_it_missed(world, url):
    first, *rest = rain_by_turns(3)
    with stream(url, place="Kochi City") as events:
        events.until("source")
        world.hear(first)
        last_id = events.until("message")[-1].id
    world.hear(*rest)
    with stream(url, last_id) as events:
        resumed = events.until("source")
    assert (names(resumed), kinds(resumed)) == (["message", "message", "situation", "source"], ["lifted", "issued"])
    with stream(url, resumed[-1].id) as events:
        assert names(events.until("source")) == ["situation", "source"]


def test_an_id_from_before_a_restart_gets_a_gap_and_all_that_the_new_run_has(world, url):
    earlier = World()
    earlier.hear(*rain_by_turns(1))
    with serving(create_app(earlier.hub, "高知市"), earlier.hub) as old_url, stream(old_url) as events:
        old_id = next(events).id
    world.hear(*rain_by_turns(2))
    for last_id in (old_id, "nonsense", "9" * 5000):
        with stream(url, last_id) as events:
            assert names(events.until("situation")) == ["gap", "message", "message", "situation"]


def test_a_reader_is_told_when_its_messages_are_no_longer_kept(world, url):
    with stream(url) as events:
        last_id = next(events).id
    world.hear(*rain_by_turns(channels.KEPT_MESSAGES + 1))
    with stream(url, last_id) as events:
        resumed = events.until("situation")
    assert (resumed[0].name, len(kinds(resumed)), kinds(resumed)[0]) == ("gap", channels.KEPT_MESSAGES, "lifted")


def test_the_apps_own_place_keeps_its_messages_through_the_news_of_others(world, url):
    with stream(url) as events:
        last_id = next(events).id
    world.hear(written.tsunami_warning())
    world.hear(*(written.rain({"1720400": "03"}, f"13:{n // 60:02}:{n % 60:02}") for n in range(hub.KEPT_NEWS)))
    with stream(url, last_id) as own, stream(url, last_id, place="室戸市") as other:
        assert (next(own).name, next(other).name) == ("message", "gap")


def test_a_lapse_needs_no_telegram(world, url):
    world.now = world.now.replace(hour=12, minute=1)
    world.hear(written.eew())
    with stream(url, place="室戸市") as events:
        assert events.until("source")[0].data["alerts"][0]["topic"] == "early_warning"
        world.now += timedelta(minutes=5)
        assert events.until("situation")[-1].data["alerts"] == []


def test_drills_are_shown_only_until_something_real_is_heard(world, web, url):
    world.hear(written.tsunami_warning(status="訓練"))
    drill = web.get("api/situation").json()
    assert (drill["is_real"], drill["severity"]) == (False, "emergency")
    with stream(url) as events:
        events.until("source")
        world.hear(written.rain({KOCHI: "10"}), written.tsunami_lifted(status="訓練"))
        world.hear(written.rain({KOCHI: "03"}, "12:30:00"))
        heard = events.until("message") + events.until("message")
    assert [each.data["severity"] for each in heard if each.name == "message"] == ["advisory", "warning"]
    assert [each["topic"] for each in web.get("api/situation").json()["alerts"]] == ["weather"]


@pytest.mark.parametrize(
    ("is_reachable", "silence", "missing", "status", "state"),
    [(True, 299, (), 200, "live"), (True, 301, (), 503, "stale"), (False, 1, (), 503, "stale"), (True, 1, ("eew.forecast",), 503, "partial")],
)  # fmt: skip
def test_health(world, web, is_reachable, silence, missing, status, state):
    world.is_reachable, world.missing = is_reachable, missing
    world.last_contact, world.now = world.now, world.now + timedelta(seconds=silence)
    answer = web.get("healthz")
    assert (answer.status_code, answer.json()["state"]) == (status, state)
    assert answer.json()["last_contact"] == "2026-03-01T19:00:00+09:00"


def test_a_stream_is_told_when_the_source_is_lost(world, url):
    with stream(url) as events:
        events.until("source")
        world.is_reachable = False
        assert next(events).data["state"] == "stale"


def test_streams_are_bounded_and_give_their_place_back(start):
    url = start(most_streams=2)
    with stream(url), stream(url):
        refusal = httpx.get(url + "page/events")
        assert (refusal.status_code, refusal.headers["Retry-After"]) == (503, "5")
        assert httpx.get(url + "api/situation").status_code == 200
    wait_until(lambda: httpx.head(url + "api/events").status_code == 200)


def test_a_reader_that_stops_reading_holds_up_nobody_and_is_dropped(world, start, monkeypatch):
    monkeypatch.setattr(streams, "SEND_TIMEOUT", 2.0)
    url = start(most_streams=2)
    with socket.socket() as stalled, stream(url) as events:
        stalled.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
        stalled.connect(("127.0.0.1", urlsplit(url).port))
        stalled.sendall(b"GET /api/events HTTP/1.1\r\nHost: localhost\r\n\r\n")
        assert stalled.recv(12) == b"HTTP/1.1 200"
        for number, telegram in enumerate(rain_by_turns(40)):  # far more than the buffers on the way can hold
            world.hear(telegram.replace("<Headline><Text>", "<Headline><Text>" + "x" * 400_000))
            assert kinds(events.until("message")) == ["lifted" if number % 2 else "issued"]
        wait_until(lambda: httpx.head(url + "api/events").status_code == 200)


@pytest.mark.heavy
@pytest.mark.parametrize(
    "said", [b"", b"GET / HT", b"GET /healthz HTTP/1.1\r\nHost: a\r\n\r\n"], ids=["nothing", "half", "one and a half"]
)
def test_a_request_that_never_comes_is_not_waited_for_and_a_stream_stays(world, url, monkeypatch, said):
    monkeypatch.setattr("denbun.serve.server.REQUEST_TIMEOUT", 0.5)
    with stream(url) as events, socket.create_connection(("127.0.0.1", urlsplit(url).port), timeout=20) as silent:
        silent.sendall(said)
        with suppress(ConnectionError):
            while (heard := silent.recv(65536)) != b"":
                if heard.endswith(b"}"):
                    silent.sendall(b"GET / HT")
        world.hear(written.tsunami_warning())
        assert kinds(events.until("message")) == ["issued"]


def test_the_map(world, web, written_geo):
    world.hear(written.tsunami_warning())
    assert "Major tsunami warning" in web.get("api/map.svg?lang=en").text
    assert web.get("api/map.png").content.startswith(b"\x89PNG")
    world.hear(written.tsunami_lifted())
    assert "[Kochi City] Major" not in web.get("api/map.svg?lang=en").text


def test_without_shapes_the_map_says_how_to_get_them_and_names_no_folder(web, tmp_path):
    answer = web.get("api/map.svg")
    assert (answer.status_code, "denbun map --download" in answer.text, str(tmp_path) in answer.text) == (
        501,
        True,
        False,
    )


def test_maps_are_drawn_once_and_few_may_wait(web, monkeypatch):
    drawn, may_finish = [], threading.Event()

    def draw(situation, *_):
        drawn.append(situation.place.code)
        may_finish.wait(20)
        return b"<svg/>"

    monkeypatch.setattr(pictures, "_draw", draw)
    places = [f"{number:02}" for number in range(1, pictures.MOST_WAITING + 2)]
    with ThreadPoolExecutor(len(places)) as pool:
        answers = [pool.submit(web.get, f"api/map.svg?place={each}") for each in places]
        wait_until(lambda: any(each.done() for each in answers))
        assert (web.get("healthz").status_code, len(drawn)) == (200, 1)
        may_finish.set()
    assert sorted(each.result().status_code for each in answers) == [200] * pictures.MOST_WAITING + [503]
    assert (web.get(f"api/map.svg?place={drawn[0]}&v=other").text, len(drawn)) == ("<svg/>", pictures.MOST_WAITING)


def test_it_can_be_mounted_in_fastapi(world):
    outer = FastAPI()
    outer.mount("/town/alerts", create_app(world.hub, denbun.Place("長野市", coasts=["610"])))
    with serving(outer, world.hub) as root, stream(url := root + "town/alerts/", place="長野市") as events:
        events.until("source")
        world.hear(written.tsunami_warning())
        assert events.until("message")[-1].data["severity"] == "emergency"
        assert httpx.get(url + "static/page.js").status_code == 200


def test_a_missing_extra_names_its_install(world, monkeypatch):
    monkeypatch.delitem(sys.modules, "denbun.serve.routes", raising=False)
    monkeypatch.setitem(sys.modules, "starlette.applications", None)
    with pytest.raises(MissingExtraError, match=r"pip install '\.\[serve\]'"):
        create_app(world.hub)


def test_a_place_that_was_forgotten_does_not_get_its_old_map(world, web, written_geo):
    assert "Major tsunami warning" not in web.get("api/map.svg?lang=en&place=室戸市").text
    for town in denbun.Place("北海道").towns[:80]:
        web.head(f"?place={town}")
    world.hear(written.tsunami_warning())
    assert "Major tsunami warning" in web.get("api/map.svg?lang=en&place=室戸市").text
