"""A DMDATA client is live only while nothing is known to be missing."""

import threading

import pytest

from denbun import Tracker
from denbun.feed.dmdata import catch_up, clients
from tests.feed.dmdata.service import STALL, Listener, break_and_publish, listening, wait_until


def ignore(delivery):
    pass


def test_a_restart_is_not_live_until_its_break_has_been_listed(service, connect, tmp_path):
    with listening(client := connect(save=tmp_path, types=["VTSE"]), ignore):
        assert client.health.state == "live"
    assert client.health.state == "stale"
    service.publish(5)
    refusals = service.refusals["GET /v2/telegram"] = [503] * 1000
    client = connect(save=tmp_path, tracker=(tracker := Tracker()), types=["VTSE"])
    seen = set()
    client.on_change(lambda: seen.add((client.health.state, len(tracker))))
    assert client.health.state == "starting"
    with listening(client, ignore) as listener:
        wait_until(lambda: ("partial", 0) in seen)
        assert (client.health.is_reachable, client.health.has_gap, client.health.is_live) == (True, True, False)
        refusals[1:] = []
        assert listener.types(1) == ["VTSE41"]
        wait_until(lambda: ("live", 1) in seen)
    assert ("live", 0) not in seen


@pytest.mark.parametrize(("call", "status"), [("GET /v2/telegram", 403), ("GET /v1/", 503)])
def test_it_is_not_live_while_a_list_or_a_telegram_is_refused(service, connect, call, status):
    service.refusals[call] = [status] * 1000
    with listening(client := connect(), ignore):
        break_and_publish(service, 3)
        wait_until(lambda: client.health.state == "partial")


@pytest.mark.parametrize("status", [403, 503])
def test_a_first_start_is_not_live_until_it_has_looked_back(service, connect, status):
    service.publish(3)
    refusals = service.refusals["GET /v2/telegram"] = [status] * 1000
    with listening(client := connect(look_back=True), ignore) as listener:
        wait_until(lambda: client.health.state == "partial")
        refusals[1:] = []
        assert listener.types(1) == ["VXSE51"]
        wait_until(lambda: client.health.is_live)


def test_it_is_not_live_while_telegrams_wait_for_the_rate_limit(service, connect, monkeypatch):
    monkeypatch.setattr(catch_up, "RATE_LIMIT", (1, 300))
    with listening(client := connect(), ignore) as listener:
        break_and_publish(service, 4)
        listener.next()
        wait_until(lambda: client.health.state == "partial")


def test_it_is_not_live_while_its_handler_hangs(service, connect, monkeypatch):
    is_released = threading.Event()
    with listening(client := connect(), lambda delivery: is_released.wait(30)) as listener:
        service.publish()
        with monkeypatch.context() as patch:
            patch.setattr(clients, "STALLED_AFTER", 0.05)
            wait_until(lambda: client.health.state == "stale")
            assert client.health.is_reachable
        is_released.set()
        listener.next()


@pytest.mark.heavy
@pytest.mark.parametrize("call", ["GET /v2/telegram", "GET /v1/", "DELETE"])
def test_a_call_after_a_break_that_is_never_answered_loses_nothing(service, connect, caplog, call):
    service.refusals[call] = [STALL]
    with listening(client := connect(timeout=0.5), ignore) as listener:
        break_and_publish(service, 3)
        assert listener.types(1) == ["VXSE51"]
        wait_until(lambda: client.health.is_live)
    assert (service.refusals[call], "did not answer in time" in caplog.text) == ([], True)


@pytest.mark.parametrize("look_back", [False, True])
def test_a_run_that_ends_before_its_first_contact_has_saved_its_position(service, connect, tmp_path, look_back):
    refusals = service.refusals["POST"] = [503] * 1000
    with connect(save=tmp_path, look_back=look_back) as client:
        first = Listener(client, ignore)
        wait_until(lambda: client.failures)
    first.join()
    refusals[1:] = []
    service.publish(3)
    with listening(client := connect(save=tmp_path, look_back=look_back), ignore) as listener:
        delivery = listener.next()
        wait_until(lambda: client.health.is_live)
    assert (delivery.telegram.type_code, delivery.is_backlog) == ("VXSE51", False)
    assert any("type=VTSE" in call for call in service.calls) == look_back
