"""With real clients, against servers on loopback."""

from datetime import UTC, datetime, timedelta

import httpx
import pytest

import denbun
from denbun.feed import DmdataClient, FeedClient, FeedError
from denbun.serve import Hub, create_app, hub as hub_module
from denbun.serve.rehearsal import Rehearsal
from tests import written
from tests.feed.dmdata.service import Dmdata, listening
from tests.serve.support import publish, serving, stream, wait_until
from tests.server import stall


def state(url):
    return httpx.get(url + "healthz").json()["state"]


def test_a_backlog_stands_but_is_not_announced(server):
    feed = publish(server, written.tsunami_warning())
    hub = Hub()
    with (
        FeedClient(feed, interval=0.1, tracker=hub.tracker) as client,
        serving(create_app(hub, "高知市"), hub) as url,
        stream(url) as events,
    ):
        events.until("source")
        hub.follow(client)
        first = events.until("situation")
        assert ("message" in [each.name for each in first], first[-1].data["severity"]) == (False, "emergency")
        wait_until(lambda: state(url) == "live")
        assert "This source has no earthquake early warnings" in httpx.get(url).text
        publish(server, written.tsunami_warning(), written.tsunami_lifted())
        assert events.until("message")[-1].data["is_over"]


def test_it_is_not_healthy_before_its_first_round_is_through(server):
    feed = publish(server)
    server.faults["/feed/eqvol.xml"] = [stall]
    hub = Hub()
    with FeedClient(feed, tracker=hub.tracker) as client, serving(create_app(hub, "高知市"), hub) as url:
        hub.follow(client)
        assert (httpx.get(url + "healthz").status_code, state(url)) == (503, "starting")
        assert "not up to date yet" in httpx.get(url).text


def test_it_is_not_healthy_until_the_break_before_a_restart_has_been_listed(tmp_path, monkeypatch):
    monkeypatch.setattr("denbun.feed.pace._LONGEST_WAIT", 0.01)
    hub = Hub()
    with Dmdata([written.tsunami_warning()]) as service, serving(create_app(hub, "高知市"), hub) as url:
        with listening(DmdataClient("key", url=service.url, save=tmp_path), print):
            pass
        service.publish()
        refusals = service.refusals["GET /v2/telegram"] = [503] * 1000
        with DmdataClient("key", url=service.url, save=tmp_path, tracker=hub.tracker) as client:
            hub.follow(client)
            wait_until(lambda: state(url) == "partial")
            assert httpx.get(url + "healthz").status_code == 503
            assert "No warning has been received" not in httpx.get(url).text
            refusals[1:] = []
            wait_until(lambda: state(url) == "live")
            assert "Major tsunami warning" in httpx.get(url).text


@pytest.mark.parametrize(("options", "expected"), [({}, "live"), ({"stale_after": 300}, "stale")])
def test_the_client_says_whether_a_long_interval_is_silence(server, options, expected):
    hub = Hub(clock=lambda: datetime.now(UTC) + timedelta(seconds=400), **options)
    with FeedClient(publish(server), interval=600) as client, serving(create_app(hub), hub) as url:
        hub.follow(client)
        wait_until(lambda: client.health.is_live)
        assert state(url) == expected


def test_dmdata_even_without_a_shared_tracker():
    hub = Hub()
    with (
        denbun.drill.Replay(denbun.drill.scenario("false-alarm"), speed=1000) as replay,
        DmdataClient("key", url=replay.url) as client,
        serving(create_app(hub, "高知市"), hub) as url,
        stream(url) as events,
    ):
        events.until("source")
        hub.follow(client)
        changes = [events.until("message")[-1].data["changes"][0] for _ in range(2)]
    assert [(each["kind"], each["is_real"]) for each in changes] == [("issued", False), ("cancelled", False)]


@pytest.mark.parametrize(("error", "final"), [(FeedError("refused"), "stale"), (KeyError("refused"), "live")])
def test_a_client_that_raises_is_reported(server, monkeypatch, caplog, error, final):
    monkeypatch.setattr(hub_module, "_PAUSE_AFTER_A_FAULT", 0.1)
    hub = Hub()
    with FeedClient(publish(server), interval=0.1) as client, serving(create_app(hub), hub) as url:

        def fail_once():
            del client.watch
            raise error

        list(client.poll())
        client.watch = fail_once
        hub.follow(client)
        wait_until(lambda: "refused" in caplog.text and state(url) == final)


def test_a_rehearsal_hurries_through_its_gaps_and_its_alerts_lapse_by_its_own_clock():
    rehearsal = Rehearsal(denbun.drill.scenario("earthquake"), longest_pause=0.1)
    hub = rehearsal.hub
    with serving(create_app(hub, "高知市"), hub) as url, stream(url) as events:
        events.until("source")
        rehearsal.begin()
        began = rehearsal.now()
        heard = events.until("message")
        while not heard[-1].data["is_over"]:
            heard += events.until("message")
        assert heard[-1].data["situation"]["alerts"]
        while events.until("situation")[-1].data["alerts"]:
            pass
        assert (rehearsal.now() - began > timedelta(hours=24), state(url)) == (True, "live")
    messages = [each.data for each in heard if each.name == "message"]
    assert {"early_warning", "intensity", "tsunami"} <= {each["changes"][0]["topic"] for each in messages}
    assert not any(each["is_real"] for each in messages)
