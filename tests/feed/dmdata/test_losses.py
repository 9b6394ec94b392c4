"""Whatever fails between DMDATA and the handler, a telegram comes in the end, or the log says that it is lost."""

import os
import threading
import time
from contextlib import suppress
from datetime import UTC, datetime
from itertools import pairwise

import pytest

from denbun import Tracker, drill
from denbun.drill.dmdata import Subscription, error_message
from denbun.feed import FeedError, pace
from denbun.feed.dmdata import catch_up, clients
from tests import written as w
from tests.feed.disks import cut_off, full_disk, unsearchable
from tests.feed.dmdata.service import break_and_publish, listening as listening_to, wait_until
from tests.processes import python

pytestmark = pytest.mark.heavy

FALSE_ALARM = pytest.mark.parametrize("service", [drill.scenario("false-alarm")], indirect=True, ids=["false-alarm"])


def listening(client):
    return listening_to(client, lambda delivery: None)


def mark_of(folder):
    return next(folder.glob(".*.json")).read_text()


def let_the_mark_move(service, listener):
    """A pong may move it. The early warning behind that shows that the client has seen the pong."""
    service.say({"type": "pong"})
    service.say(service.service.frames()[0])
    assert listener.types(1) == ["VXSE45"]


def publish_once_open(service, client, count):
    def publish():
        wait_until(lambda: client._link.sockets[0].is_open)
        service.publish(count)

    threading.Thread(target=publish, daemon=True).start()


def kinds(deliveries):
    return [(change.topic, change.kind) for each in deliveries for change in each.changes]


@FALSE_ALARM
@pytest.mark.parametrize("does_raise", [True, False])
def test_a_cancellation_that_waits_in_the_queue_outlasts_the_client(service, connect, tmp_path, does_raise):
    count = len(service.timeline.planned)
    with suppress(ConnectionError), connect(save=tmp_path, tracker=Tracker()) as client:
        publish_once_open(service, client, count)
        for delivery in client.watch():
            if ("early_warning", "issued") in kinds([delivery]):
                wait_until(lambda: len(list(tmp_path.glob("*.xml"))) == 3)
                if does_raise:
                    raise ConnectionError
                break
    with listening(connect(save=tmp_path, tracker=Tracker())) as listener:
        heard = [listener.next() for _ in range(1 + does_raise)]
    assert (kinds(heard[-1:]), heard[-1].may_be_repeat) == ([("early_warning", "cancelled")], False)
    if does_raise:
        warning = heard[0]
        assert (kinds([warning]), warning.may_be_repeat, warning.is_outdated) == (
            [("early_warning", "issued")],
            True,
            True,
        )


@FALSE_ALARM
def test_early_warnings_that_wait_in_the_queue_outlast_a_kill(service, connect, tmp_path):
    program = (
        "import sys, time, denbun\n"
        "for delivery in denbun.feed.DmdataClient('key', url=sys.argv[1], save=sys.argv[2]).watch():\n"
        "    time.sleep(60)"
    )
    with python("-c", program, service.url, tmp_path):
        wait_until(service.open_sockets)
        service.publish(len(service.timeline.planned))
        wait_until(lambda: len(list(tmp_path.glob("*.xml"))) == 3)
    with listening(connect(save=tmp_path, tracker=Tracker())) as listener:
        assert kinds(listener.next() for _ in range(3)) == [
            ("early_forecast", "issued"), ("early_warning", "issued"), ("early_warning", "cancelled"),
        ]  # fmt: skip


def test_the_handler_has_the_file_but_does_not_wait_for_the_disk(service, connect, tmp_path, monkeypatch):
    disk_is_done, flushed = threading.Event(), []
    with listening(connect(save=tmp_path)) as listener:
        monkeypatch.setattr(os, "fsync", lambda file: (disk_is_done.wait(40), flushed.append(os.fstat(file).st_ino)))
        service.publish(2)
        try:
            heard = [listener.next() for _ in range(2)]
            assert ([each.path.read_bytes() for each in heard], flushed) == ([each.data for each in heard], [])
        finally:
            disk_is_done.set()
    assert {each.path.stat().st_ino for each in heard} <= set(flushed)


@pytest.mark.parametrize("statuses", [[401], [402], [403], [503] * 9])
def test_a_body_that_is_refused_for_a_while_comes_in_the_end(service, connect, statuses, monkeypatch):
    monkeypatch.setattr(pace, "_LONGEST_WAIT", 0.002)
    service.refusals["GET /v1/"] = list(statuses)
    with listening(connect()) as listener:
        break_and_publish(service, 3)
        assert listener.types(1) == ["VXSE51"]


def test_a_refused_body_holds_the_mark_and_no_other_and_is_left_alone_for_a_while(
    service, connect, tmp_path, monkeypatch
):
    monkeypatch.setattr(catch_up, "_SAME_ID_WAITS_LONGER", 10_000, raising=False)
    service.refusals["GET /v1/"] = [403]
    with listening(connect(save=tmp_path)) as listener:
        mark = mark_of(tmp_path)
        break_and_publish(service, 4)
        assert listener.types(1) == ["VXSE52"]
        let_the_mark_move(service, listener)
    assert (mark_of(tmp_path), len(service.bodies_asked_for())) == (mark, 2)
    with listening(connect(save=tmp_path)) as listener:
        assert listener.types(1) == ["VXSE51"]


def test_the_pause_for_one_id_is_far_longer_than_the_usual_one(service, connect, monkeypatch):
    asked_at, fetch = [], service.service.telegram
    monkeypatch.setattr(
        service.service,
        "telegram",
        lambda key: asked_at.append(time.monotonic()) or (fetch(key) if len(asked_at) > 2 else b"<html/>"),
    )
    with listening(connect()) as listener:
        break_and_publish(service, 3)
        listener.next()
    assert min(later - earlier for earlier, later in pairwise(asked_at)) > 10 * pace.FIRST_WAIT


def test_a_refused_list_is_asked_for_again_without_another_break(service, connect):
    service.refusals["GET /v2/telegram"] = [403, 403]
    with listening(connect()) as listener:
        break_and_publish(service, 3)
        assert listener.types(1) == ["VXSE51"]


@pytest.mark.parametrize("has_room_for_notes", [True, False])
def test_what_a_full_disk_did_not_take_is_fetched_again_or_reported(
    service, connect, tmp_path, caplog, has_room_for_notes
):
    with listening_to(client := connect(save=tmp_path), client.retry) as listener:
        mark = mark_of(tmp_path)
        with full_disk(has_room_for_notes=has_room_for_notes):
            service.publish(3)
            service.say({"type": "pong"})
            assert [listener.next().path for _ in range(3)] == [None] * 3
            client.close()
    caplog.clear()
    assert mark_of(tmp_path) == mark
    with listening(connect(save=tmp_path)) as listener:
        delivery = listener.next()
    assert (delivery.telegram.type_code, delivery.may_be_repeat) == ("VXSE51", has_room_for_notes)
    assert caplog.text.count("is lost because it is not saved") == (2 if has_room_for_notes else 0)
    assert "early warnings since" in caplog.text


def test_what_a_full_disk_did_not_take_is_saved_once_there_is_room(service, connect, tmp_path):
    with listening_to(client := connect(save=tmp_path), client.retry) as listener, full_disk(has_room_for_notes=False):
        service.publish()
        assert listener.next().path is None
    with listening(connect(save=tmp_path)) as listener:
        assert listener.types(1) == ["VXSE45"]


def test_a_file_that_is_cut_off_is_fetched_again(service, connect, tmp_path):
    with listening(connect(save=tmp_path)) as listener:
        service.publish(4)
        *_, flash, _ = (listener.next() for _ in range(4))
    cut_off(flash.path)
    with listening(connect(save=tmp_path)) as listener:
        again = listener.next()
    assert (flash.path.read_bytes(), again.may_be_repeat, len(service.bodies_asked_for())) == (flash.data, True, 1)


def test_a_folder_that_cannot_be_searched_stops_no_delivery(service, connect, tmp_path, caplog):
    with listening(connect(save=tmp_path)) as listener, unsearchable(tmp_path):
        service.publish(2)
        assert listener.types(2) == ["VXSE45", "VXSE45"]
    assert "Permission denied" in caplog.text


def test_a_classification_that_is_not_granted_is_reported(service, connect, caplog, monkeypatch):
    terms = Subscription.terms
    monkeypatch.setattr(Subscription, "terms", lambda self: terms(self) | {"classifications": ["telegram.earthquake"]})
    with listening(connect(classifications=["eew.forecast", "telegram.earthquake", "telegram.volcano"])) as listener:
        break_and_publish(service, 3)
        listener.next()
        errors = [each.message for each in caplog.records if each.levelname == "ERROR"]
        assert ["does not send eew.forecast, telegram.volcano" in each for each in errors] == [True]
        assert listener.client.health.missing_classifications == ("eew.forecast", "telegram.volcano")
        assert [call for call in service.calls if "volcano" in call] == []
        service.say({"type": "change.classification", "ends": ["telegram.earthquake"], "after": []})
        wait_until(lambda: len(listener.client.health.missing_classifications) == 3)


def test_what_is_caught_up_has_its_title(service, connect):
    with listening(connect()) as listener:
        break_and_publish(service, 3)
        assert listener.next().entry.title == "震度速報"


def test_one_of_two_sockets_may_be_closed_on_purpose(service, connect, caplog):
    with listening(connect(sockets=2)) as listener:
        service.say(error_message(4808, "Closed."))
        wait_until(
            lambda: len(service.open_sockets()) == 1 and not all(each.is_open for each in listener.client._link.sockets)
        )
        service.publish()
        assert (listener.types(1), listener.client.failures) == (["VXSE45"], 0)
        service.say(error_message(4808, "Closed."))
        error = listener.next()
    assert (isinstance(error, FeedError), error.status, len(service.service.subscriptions)) == (True, 4808, 2)
    assert "goes on with its other socket" in caplog.text


def test_a_refusal_to_reopen_one_of_two_sockets_does_not_end_the_other(service, connect):
    with listening(connect(sockets=2)) as listener:
        service.refusals["POST"] = [403]
        service.drop()
        wait_until(lambda: len(service.service.subscriptions) == 3)
        service.publish()
        assert listener.types(1) == ["VXSE45"]


def test_the_count_of_requests_outlasts_a_restart(service, connect, tmp_path, monkeypatch, caplog):
    monkeypatch.setattr(catch_up, "RATE_LIMIT", (2, 300))
    with listening(connect(save=tmp_path)) as listener:
        break_and_publish(service, 4)
        listener.types(2)
    service.publish()
    with listening(connect(save=tmp_path)):
        wait_until(lambda: "for the rate limit" in caplog.text or len(service.bodies_asked_for()) > 2)
    assert len(service.bodies_asked_for()) == 2


def test_health_can_be_read_while_watch_blocks(service, connect):
    client, began = connect(), datetime.now(UTC)
    assert (client.health.is_reachable, client.health.last_contact, client.has_backlog) == (False, None, False)
    with listening(client):
        wait_until(lambda: client.health.last_contact)
        assert client.health.is_reachable
        service.limit = 0
        service.drop()
        wait_until(lambda: not client.health.is_reachable)
        before = client.health.last_contact
        assert began <= before <= datetime.now(UTC)
        service.limit = 9
        wait_until(lambda: client.health.is_reachable and client.health.last_contact > before)
    assert not client.health.is_reachable


def test_old_telegrams_are_removed_while_it_watches(service, connect, tmp_path, monkeypatch):
    monkeypatch.setattr(clients, "ROUND", 0.01)
    for day in (1, 2, 3):
        (tmp_path / f"2025010{day}000000_0_VPWS50_0123456789abcdef0123.xml").write_text(w.NOTICE, encoding="utf-8")
    with listening(connect(save=tmp_path, keep_days=7)):
        wait_until(lambda: len(list(tmp_path.glob("*.xml"))) < 3)
    assert sorted(path.name[:8] for path in tmp_path.glob("*.xml")) == ["20250102", "20250103"]


def test_a_first_start_can_look_back_for_a_tsunami_warning(service, connect, tmp_path):
    service.publish(5)
    client, backlog = connect(look_back=True, save=tmp_path), []
    with listening_to(client, lambda delivery: backlog.append(delivery.is_backlog)) as listener:
        assert listener.types(3) == ["VTSE41", "VXSE51", "VXSE52"]
        wait_until(lambda: not client.has_backlog)
        service.publish()
        assert (listener.types(1), backlog) == (["VXSE53"], [True, True, True, False])
