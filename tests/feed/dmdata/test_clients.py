import asyncio
import subprocess
import sys
import threading
import traceback

import pytest

import denbun
from denbun import Tracker
from denbun.drill import dmdata as served, websocket
from denbun.feed import AsyncDmdataClient, DmdataClient, FeedError, pace
from denbun.feed.dmdata import catch_up, clients, socket
from tests.feed.dmdata.service import KEY, break_and_publish, listening as listening_to, wait_until
from tests.processes import python


def listening(service, handle=lambda delivery: None, **options):
    return listening_to(DmdataClient(KEY, url=service.url, **options), handle)


def sockets_started(service):
    return sum("websocket" in call for call in service.calls)


def test_deliveries_are_saved_and_tracked_as_a_feeds_are(service, tmp_path):
    with listening(service, save=tmp_path, tracker=Tracker(), types=["VXSE45", "VTSE"]) as listener:
        service.publish(6)
        first, _, last = (listener.next() for _ in range(3))
        assert (KEY in repr(listener.client), listener.client.failures) == (False, 0)
    assert [each.topic for each in (*first.changes, *last.changes)] == ["early_warning", "tsunami"]
    assert (denbun.read(last.path), last.path.read_bytes()[:5]) == (last.telegram, b"<?xml")


def test_the_async_client(service, monkeypatch):
    monkeypatch.setenv("DMDATA_API_KEY", KEY)

    async def hear():
        async with AsyncDmdataClient(url=service.url) as client:
            threading.Thread(
                target=lambda: (wait_until(lambda: client._link.sockets[0].is_open), service.publish(3))
            ).start()
            stream = client.watch()
            return [(await anext(stream)).telegram.type_code for _ in range(3)]

    assert asyncio.run(asyncio.wait_for(hear(), 30)) == ["VXSE45", "VXSE45", "VXSE51"]


def test_pings_are_answered_while_the_handler_is_stuck(service, monkeypatch):
    monkeypatch.setattr(websocket, "PING_EVERY", 0.01)
    pongs, answer = [], websocket.WebSocket._answer
    monkeypatch.setattr(websocket.WebSocket, "_answer", lambda self, data: (pongs.append(data), answer(self, data)))

    def stuck(delivery):
        before = len(pongs)
        wait_until(lambda: len(pongs) > before + 3)

    with listening(service, stuck) as listener:
        service.publish()
        assert (listener.types(1), sockets_started(service)) == (["VXSE45"], 1)


@pytest.mark.parametrize("code", [4404, 4409, 4503, 4640, 4641, 4891, 4999])
def test_it_reconnects_after_an_error(service, code, caplog):
    with listening(service) as listener:
        service.say(served.error_message(code, f"for {KEY}"))
        wait_until(lambda: sockets_started(service) == 2 and listener.client._link.sockets[0].is_open)
        service.publish()
        assert listener.types(1) == ["VXSE45"]
    assert f"error {code}" in caplog.text


@pytest.mark.parametrize(("code", "words"), [(4400, "parameters"), (4807, "contract"), (4808, "on purpose")])
def test_it_stops_at_an_error_that_trying_again_cannot_mend(service, code, words):
    with listening(service) as listener:
        service.say(served.error_message(code, "Closed."))
        error = listener.next()
    assert (isinstance(error, FeedError), error.status, words in str(error), sockets_started(service)) == (
        True,
        code,
        True,
        1,
    )


@pytest.mark.parametrize(
    ("status", "words"), [(400, "classifications"), (401, "API key"), (402, "no contract"), (403, "scope")]
)
def test_a_bad_key_or_contract_is_a_clear_error_without_the_key(service, status, words):
    service.refusals["POST"] = [status]
    with pytest.raises(FeedError, match=words) as caught, DmdataClient(KEY, url=service.url) as client:
        next(client.watch())
    assert KEY not in "".join(traceback.format_exception(caught.value))


def test_it_backs_off_and_counts_its_failures(service, caplog):
    service.refusals["POST"] = [429, 500, 409, 503, 503, 503]
    with listening(service) as listener:
        assert listener.client._link.sockets[0].failures == 6
    assert "rate limit" in caplog.text
    assert pace.back_off(1) <= 0.01 < pace.back_off(5) < pace.back_off(1000) <= 60


def test_what_is_no_telegram_is_logged_and_ends_nothing(service, caplog):
    with listening(service) as listener:
        for message in (
            served.error_message(4640, "Late.") | {"close": False}, {"type": "new"}, {"type": "data", "format": "binary"},
            {"type": "data", "id": "x", "body": "?", "encoding": "base64"}, {"type": "change.classification", "ends": ["eew.warning"]},
        ):  # fmt: skip
            service.say(message)
        wait_until(lambda: "has ended" in caplog.text)
        service.publish()
        assert (listener.types(1), sockets_started(service)) == (["VXSE45"], 1)
    assert ("damaged" in caplog.text, "error 4640" in caplog.text) == (True, True)


def test_a_silent_socket_is_pinged_and_then_replaced(service, monkeypatch, caplog):
    monkeypatch.setattr(socket, "SILENCE", 0.1)
    asked = []
    monkeypatch.setattr(websocket.WebSocket, "_answer", lambda self, data: asked.append(data))
    with listening(service):
        wait_until(lambda: "DELETE /v2/socket/1" in service.calls)
    assert (b"ping" in asked[0], "gone silent" in caplog.text) == (True, True)


def test_a_missed_ping_ends_the_socket_and_another_takes_over(service, monkeypatch, caplog):
    monkeypatch.setattr(websocket, "PING_EVERY", 0.05)
    monkeypatch.setattr(websocket, "PONG_WITHIN", 0.05)
    monkeypatch.setattr(websocket.WebSocket, "_answer", lambda self, data: None)
    with listening(service):
        wait_until(lambda: sockets_started(service) > 1)
    assert "error 4891" in caplog.text


def test_after_a_break_it_catches_up_tsunami_warnings_first(service, caplog):
    service.refusals |= {"GET /v2/telegram": [429, 503], "GET /v1/": [429]}
    with listening(service) as listener:
        service.publish()
        assert listener.types(1) == ["VXSE45"]
        break_and_publish(service, 5)
        assert listener.types(4) == ["VTSE41", "VXSE51", "VXSE52", "VXSE53"]
    assert "early warnings since" in caplog.text


def test_catching_up_follows_pages_skips_the_known_and_keeps_to_the_limit(service, monkeypatch, caplog):
    monkeypatch.setattr(catch_up, "RATE_LIMIT", (2, 300))
    listed = service.service.list_telegrams
    monkeypatch.setattr(service.service, "list_telegrams", lambda query: listed(query | {"limit": "1"}))
    with listening(service) as listener:
        service.publish(3)
        listener.types(3)
        break_and_publish(service, 3)
        assert listener.types(2) == ["VTSE41", "VXSE52"]
        wait_until(lambda: "1 telegram(s) wait" in caplog.text)
    assert sum(call.startswith("GET /v1/") for call in service.calls) == 2


def test_what_cannot_be_caught_up_is_given_up_loudly(service, caplog):
    service.refusals["GET /v1/"] = [404]
    with listening(service) as listener:
        break_and_publish(service, 4)
        assert listener.types(1) == ["VXSE52"]
    assert "VXSE51" in next(each.message for each in caplog.records if each.levelname == "ERROR")


def test_an_error_page_in_place_of_a_telegram_is_fetched_again(service, monkeypatch):
    bodies, fetch = [b"<html>Sorry</html>"], service.service.telegram
    monkeypatch.setattr(service.service, "telegram", lambda key: bodies.pop() if bodies else fetch(key))
    with listening(service) as listener:
        break_and_publish(service, 3)
        assert listener.types(1) == ["VXSE51"]


def test_a_live_warning_does_not_wait_behind_what_is_caught_up(service, tmp_path):
    def handle(delivery):
        if delivery.telegram.type_code == "VTSE41":
            wait_until(lambda: len(list(tmp_path.glob("*.xml"))) == 4)
            service.say(service.service.frames()[0])
            wait_until(lambda: list(tmp_path.glob("*VXSE45*")))

    with listening(service, handle, save=tmp_path) as listener:
        break_and_publish(service, 6)
        assert listener.types(5)[:2] == ["VTSE41", "VXSE45"]


def test_what_is_sent_while_the_first_connection_fails_is_caught_up(service):
    service.refusals["POST"] = [503]
    service.publish(3)
    with listening(service) as listener:
        assert listener.types(1) == ["VXSE51"]


def test_a_key_that_may_not_list_holds_the_position_for_a_later_run(service, tmp_path, caplog):
    service.refusals["GET /v2/telegram"] = [403] * 1000
    with listening(service, save=tmp_path) as listener:
        wait_until(lambda: list(tmp_path.glob(".*.json")))
        mark = next(tmp_path.glob(".*.json")).read_text()
        break_and_publish(service, 3)
        wait_until(lambda: "catching up: the API key" in caplog.text)
        service.say({"type": "pong"})
        service.say(service.service.frames()[0])
        listener.next()
    assert next(tmp_path.glob(".*.json")).read_text() == mark


def test_a_refusal_is_raised_again_and_not_taken_for_a_quiet_day(service):
    service.refusals["POST"] = [401]
    with DmdataClient(KEY, url=service.url) as client:
        for _ in range(2):
            with pytest.raises(FeedError, match="API key"):
                next(client.watch())


def test_a_second_program_does_not_close_the_first_ones_socket(service, caplog):
    service.limit = 1
    with listening(service), DmdataClient(KEY, url=service.url) as second:
        second._link.start()
        wait_until(lambda: second.failures > 2)
    assert [call for call in service.calls if call.startswith("DELETE")] == []


def test_no_proxy_sees_the_key_of_a_replay(service, server, monkeypatch):
    monkeypatch.setenv("no_proxy", "")
    monkeypatch.setenv("http_proxy", server.url)
    with listening(service):
        assert (server.requests, server.posts, sockets_started(service)) == ([], [], 1)


def test_two_sockets_deliver_once_and_lose_nothing_when_one_drops(service, caplog):
    with listening(service, sockets=2) as listener:
        service.publish()
        assert listener.types(1) == ["VXSE45"]
        service.limit = 1
        service.drop()
        service.publish(2)
        assert (listener.types(2), listener.client.failures) == (["VXSE45", "VXSE51"], 0)
    assert "cannot be caught up" not in caplog.text


def test_a_failed_delivery_comes_again_without_holding_up_the_next(service, monkeypatch):
    monkeypatch.setattr(clients, "ROUND", 0.2)

    def handle(delivery):
        if delivery.telegram.serial == 3 and not delivery.may_be_repeat:
            listener.client.retry(delivery)

    with listening(service, handle) as listener:
        service.publish(2)
        heard = [listener.next() for _ in range(3)]
    assert sorted((each.telegram.serial, each.may_be_repeat) for each in heard) == [(3, False), (3, True), (4, False)]


def test_after_a_kill_it_frees_only_its_own_socket_and_loses_nothing(service, tmp_path):
    program = (
        "import sys, time, denbun\n"
        "for delivery in denbun.feed.DmdataClient('key', 'telegram.earthquake', url=sys.argv[1], save=sys.argv[2]).watch():\n"
        "    print(delivery.telegram.type_code, flush=True); time.sleep(60)"
    )
    with python("-c", program, service.url, tmp_path, stdout=subprocess.PIPE) as bot:
        wait_until(service.open_sockets)
        service.publish(3)
        assert bot.stdout.readline().strip() == b"VXSE51"
    wait_until(lambda: not service.open_sockets())
    service.service.start_socket({"classifications": ["eew.warning"], "appName": "another program"})
    for each in service.service.subscriptions.values():
        each.status = "open"  # the server has not noticed yet
    service.limit = 2
    service.publish(2)
    with listening(service, classifications="telegram.earthquake", save=tmp_path) as listener:
        heard = {(each.telegram.type_code, each.may_be_repeat) for each in (listener.next() for _ in range(3))}
    assert heard == {("VXSE51", True), ("VTSE41", False), ("VXSE52", False)}
    assert [call for call in service.calls if call.startswith("DELETE")] == ["DELETE /v2/socket/1"]


def test_key_and_ticket_go_only_to_the_configured_host(service, server, caplog):
    service.service._url = server.url.replace("127.0.0.1", "localhost")
    with DmdataClient(KEY, url=service.url) as client:
        client._link.start()
        wait_until(lambda: "not on DMDATA's host" in caplog.text)
        service.publish(3)
        client._link.catch_up.since(service.timeline.planned[0].time.replace(year=2020))
        assert next(client.watch()).telegram.type_code == "VXSE51"
    assert server.requests == []


@pytest.mark.parametrize(
    ("options", "words"),
    [({"api_key": None}, "DMDATA_API_KEY"), ({"classifications": [KEY]}, "eew.forecast"), ({"sockets": 3}, "1 or 2"),
     ({"url": "http://plain.invalid"}, "https://HOST"), ({"url": f"http://127.0.0.1/?key={KEY}"}, "no key in it")],
)  # fmt: skip
def test_bad_arguments(service, options, words):
    with pytest.raises(FeedError, match=words) as caught:
        DmdataClient(**{"api_key": KEY, "url": service.url} | options)
    assert KEY not in str(caught.value)


def test_without_the_extra(service, monkeypatch):
    for name in [
        name
        for name in sys.modules
        if name.startswith(("websockets", "denbun.feed.dmdata.link", "denbun.feed.dmdata.socket"))
    ]:
        monkeypatch.setitem(sys.modules, name, None) if name.startswith("websockets") else monkeypatch.delitem(
            sys.modules, name
        )
    with pytest.raises(denbun.MissingExtraError, match="'dmdata'"):
        DmdataClient(KEY, url=service.url)
