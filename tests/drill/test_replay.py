import json
import signal
import subprocess

import httpx
import pytest
from websockets.sync.client import connect

import denbun
from denbun import drill
from denbun.feed import FeedClient
from tests import written as w
from tests.processes import python

AT_ONCE = float("inf")

pytestmark = pytest.mark.usefixtures("no_proxy")


def open_socket(replay, **request):
    reply = httpx.post(f"{replay.url}/v2/socket", json=request, auth=("any", "")).json()
    return connect(reply["websocket"]["url"], subprotocols=["dmdata.v2"])


def test_each_feed_has_its_own_products_as_drills_and_no_early_warnings():
    series = [w.eew(), w.flash(), w.ALL["VPWW55"], w.flood(), w.ALL["VPWS50"], w.NOTICE]
    with drill.Replay(series, speed=AT_ONCE) as replay:
        found = {}
        for name in ("eqvol", "eqvol_l", "extra", "regular", "other"):
            with FeedClient(f"{replay.url}/feed/{name}.xml") as client:
                found[name] = sorted(f"{each.telegram.type_code} {each.telegram.status}" for each in client.poll())
    assert found == {
        "eqvol": ["VXSE51 訓練"], "eqvol_l": ["VXSE51 訓練"], "extra": ["VPWW55 訓練", "VXKO50 訓練"], "regular": ["VPWS50 訓練"],
        "other": ["VZSE40 訓練"],
    }  # fmt: skip


def test_it_waits_for_a_receiver_keeps_its_pace_and_answers_conditional_requests():
    with drill.Replay([w.flash(), w.tsunami_lifted()]) as replay:
        assert replay.sent() == []
        first = httpx.get(f"{replay.url}/feed/eqvol.xml")
        assert (first.text.count("<entry>"), len(replay.sent())) == (1, 1)
        assert httpx.get(first.url, headers={"If-None-Match": first.headers["ETag"]}).status_code == 304
        assert [httpx.get(replay.url + path).status_code for path in ("/data/x.xml", "/feed/x.xml", "/v2/socket")] == [
            404,
            404,
            401,
        ]


def test_the_socket_sends_what_was_asked_for():
    with (
        drill.Replay(drill.scenario("earthquake"), speed=AT_ONCE) as replay,
        open_socket(
            replay, classifications=["eew.warning", "telegram.earthquake"], types=["VXSE43", "VXSE62"]
        ) as socket,
    ):
        start, *frames = (socket.recv(10) for _ in range(5))
        assert (socket.subprotocol, json.loads(start)["type"]) == ("dmdata.v2", "start")
        assert [denbun.read(each.encode()).type_code for each in frames] == ["VXSE43", "VXSE43", "VXSE43", "VXSE62"]
        socket.send('{"type": "ping", "pingId": "7"}')
        assert json.loads(socket.recv(10)) == {"type": "pong", "pingId": "7"}


@pytest.mark.parametrize(("message", "code"), [("no JSON", 4641), ('{"type": "pong", "pingId": "old"}', 4640)])
def test_a_client_that_errs_is_told(message, code):
    with drill.Replay([w.flash()]) as replay, open_socket(replay, classifications=["eew.warning"]) as socket:
        socket.recv(10)
        socket.send(message)
        assert json.loads(socket.recv(10))["code"] == code


@pytest.mark.parametrize(("query", "code"), [("", 4400), ("?ticket=spent", 4404)])
def test_a_socket_needs_a_ticket(query, code):
    with drill.Replay([w.flash()]) as replay:
        url = f"{replay.url.replace('http', 'ws')}/v2/websocket{query}"
        with connect(url, subprotocols=["dmdata.v2"]) as socket:
            assert json.loads(socket.recv(10))["code"] == code


def test_the_list_has_xml_report_only_on_request_and_several_types_are_whole_codes():
    def listed(**query):
        return httpx.get(f"{replay.url}/v2/telegram", params=query, auth=("any", "")).json()["items"]

    with drill.Replay([w.flash(), w.tsunami_warning()], speed=AT_ONCE) as replay:
        httpx.get(f"{replay.url}/feed/eqvol.xml")
        assert ["xmlReport" in each for each in listed()] == [False, False]
        assert listed(xmlReport="true")[1]["xmlReport"]["control"]["title"] == "震度速報"
        assert [len(listed(type=each)) for each in ("VXSE", "VXSE,VTSE41", "VXSE51,VTSE41")] == [1, 1, 2]


def test_a_port_in_use_or_a_bad_speed_is_one_line(run):
    with drill.Replay([w.flash()]) as replay:
        for options in (
            ["--port", replay.url.rpartition(":")[2]],
            ["--port", "70000"],
            ["--port", "0", "--speed", "0"],
        ):
            status, _, errors = run("replay", "false-alarm", *options)
            assert (status, errors.count("\n")) == (2, 1)


@pytest.mark.heavy
def test_the_commands_play_a_scenario_to_each_other_until_interrupted(monkeypatch):
    monkeypatch.setenv("DMDATA_API_KEY", "any")
    command, pipes = ["-m", "denbun"], {"stdout": subprocess.PIPE, "encoding": "utf-8"}
    with python(*command, "replay", "false-alarm", "--speed", "1000", "--port", "0", **pipes) as server:
        url = next(word for word in server.stdout.readline().split() if word.startswith("http://127.0.0.1:"))
        with python(*command, "watch", "dmdata", "--url", url, "--format", "json", **pipes) as client:
            heard = [json.loads(client.stdout.readline())["is_cancelled"] for _ in range(3)]
            client.send_signal(signal.SIGINT)
            client.wait()
        assert httpx.get(f"{url}/feed/eqvol.xml").status_code == 200
        server.send_signal(signal.SIGINT)
        server.wait()
    assert (heard, client.returncode, server.returncode) == ([False, False, True], 130, 130)
