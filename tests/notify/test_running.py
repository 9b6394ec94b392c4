"""The command as a process that keeps running."""

import signal
import socket
import subprocess
import threading

import pytest

import denbun
from denbun.notify.attempt import SendError
from denbun.notify.destination import Destination
from tests import written
from tests.feed.test_feed import FEED
from tests.notify.mosquitto import broker, free_port, needs_mosquitto
from tests.notify.support import SteppedReplay, messages_of, running, wait_until, without_note

pytestmark = pytest.mark.heavy


@needs_mosquitto
def test_a_drill_from_dmdata_reaches_a_webhook_and_mosquitto_while_a_third_hangs(hook, tmp_path, monkeypatch):
    monkeypatch.setenv("DMDATA_API_KEY", "any")
    with (
        socket.create_server(("127.0.0.1", 0)) as mute,
        broker(port := free_port(), tmp_path) as heard,
        SteppedReplay(denbun.drill.scenario("earthquake")) as replay,
    ):
        urls = f"json://127.0.0.1:{mute.getsockname()[1]}?rto=600", hook.url, f"mqtt://127.0.0.1:{port}/denbun/kochi"
        options = "--place", "高知市", "--drills", "--no-map", *(f"--to={each}" for each in urls)
        with running("dmdata", "--url", replay.url, *options):
            wait_until(lambda: hook.posts and heard)
            while replay.unsent:
                replay.step()
                subscribed = [each for each in replay.sent() if each.type_code != "VXSE43"]
                count = len(expected := messages_of(subscribed, "高知市"))
                wait_until(lambda count=count: len(hook.posts) > count < len(heard))
    assert list(map(without_note, hook.texts[1:])) == expected
    assert [(topic, without_note(text)) for topic, text in heard[1:]] == [("denbun/kochi", each) for each in expected]


@needs_mosquitto
def test_a_broker_that_has_gone_is_a_failure_and_gets_nothing_twice_when_it_is_back(tmp_path):
    destination = Destination(f"mqtt://127.0.0.1:{(port := free_port())}/home?rto=2")
    with broker(port, tmp_path):
        destination.send("first")
    with pytest.raises(SendError):
        destination.send("second")
    with broker(port, tmp_path) as heard:
        destination.send("second")
        destination.send("third")
        wait_until(lambda: ("home", "third") in heard)
    destination.close()
    assert heard == [("home", "second"), ("home", "third")]


def test_an_outage_is_told_once_and_so_is_its_end_across_restarts(once, feed, server, hook, tmp_path):
    once(*(options := ("--place", "室戸市", "--to", hook.url)))
    options = feed.url, *options, "--save", tmp_path / "save", "--outage-after", 0.3
    listing = server.files.pop(FEED)
    with running(*options) as process:
        wait_until(lambda: len(hook.posts) == 2)
        process.terminate()
        assert process.wait(30) == 0
    with running(*options):
        asked = len(server.requests)
        wait_until(lambda: len(server.requests) > asked + 4)
        server.files[FEED] = listing
        wait_until(lambda: len(hook.posts) == 3)
    assert [each.partition(":")[0] for each in hook.texts[1:]] == ["NOT RECEIVING", "RECEIVING AGAIN"]


def test_a_refused_key_is_told_before_the_command_ends(run, server, hook, monkeypatch):
    monkeypatch.setenv("DMDATA_API_KEY", "any")
    monkeypatch.setattr(server.RequestHandlerClass, "do_POST", lambda handler: handler.answer(401, b"{}"))
    status = run("watch", "dmdata", "--url", server.url, "--place", "室戸市", "--to", hook.url)[0]
    assert (status, [each.partition(":")[0] for each in hook.texts]) == (2, ["NOT RECEIVING"])


def test_a_stop_in_mid_send_waits_for_the_answer_so_that_nothing_is_repeated(once, feed, hook, tmp_path):
    options, has_begun, may_answer = ("--place", "室戸市", "--to", hook.url), threading.Event(), threading.Event()
    once(*options)
    feed.send(written.tsunami_warning())
    hook.status_for = lambda _: (has_begun.set(), may_answer.wait(30), 200)[-1]
    with running(feed.url, *options, "--save", tmp_path / "save", "--no-map") as process:
        assert has_begun.wait(60)
        process.send_signal(signal.SIGTERM)
        with pytest.raises(subprocess.TimeoutExpired):
            process.wait(0.5)
        may_answer.set()
        assert process.wait(30) == 0
    once(*options)
    assert len(hook.posts) == 2
