"""The save folder: its formats, its lock, a disk that fails, and the removal of old telegrams."""

import hashlib
import json
import shutil
import subprocess
import threading
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from denbun import SourceError, Tracker, TsunamiLevel, drill
from denbun.catalog import retention
from denbun.feed import DmdataClient, FeedError
from tests import written as w
from tests.feed.disks import cut_off, full_disk, unsearchable
from tests.feed.test_feed import FEED, LONG_FEED, atom, path_of, publish, serials
from tests.feed.test_restarts import serve
from tests.processes import python


def stored_folder(server, tmp_path, number):
    folder = Path(shutil.copytree(Path(__file__).parent.parent / f"stored/folder-{number}", tmp_path / "saved"))
    # The hidden files are named after the feed's address, which is a new one in each test.
    stem = f".denbun-{hashlib.sha256((server.url + FEED).encode()).hexdigest()[:16]}"
    for path in folder.glob("state.*"):
        (folder / (stem + path.suffix)).write_text(path.read_text().replace("http://feed.invalid", server.url))
    return folder


def test_a_save_folder_of_format_1(server, connect, tmp_path):
    """It holds an early flash, and a warning whose delivery was interrupted."""
    folder = stored_folder(server, tmp_path, 1)
    serve(server, w.flash(), w.tsunami_warning(), w.intensities())
    client = connect(save=folder, tracker=Tracker())
    heard = [(each.may_be_repeat, each.is_backlog, each.changes[0].topic) for each in client.poll()]
    client.close()
    assert heard == [(True, False, "tsunami"), (False, False, "intensity")]
    assert sorted(path.suffix for path in folder.glob(".*") if path.suffix != ".lock") == [".json"]


@pytest.mark.parametrize("number", [2, 3])
def test_a_save_folder_of_a_later_format(server, connect, tmp_path, number):
    """A flash was handled, a tsunami warning and a rain warning were not, and then the tsunami's lifting was."""
    folder = stored_folder(server, tmp_path, number)
    serve(server, w.flash(), w.tsunami_warning(), w.rain({w.KOCHI: "43"}), w.tsunami_lifted())
    for _ in range(2):  # the second time, from the list as this release has rewritten it
        client = connect(save=folder, tracker=(tracker := Tracker()), keep_days=1)
        tsunami, rain = (client.retry(each) or each for each in client.poll())
        client.close()
        assert rain.news.message("高知市").changes[0].alert_level == 4
        change = tsunami.changes[0]
        assert (change.kind, change.level, change.event.event_id) == ("issued", TsunamiLevel.MAJOR_WARNING, w.EVENT)
        assert [(each.hazard, each.alert_level, each.areas[0].code) for each in rain.changes] == [
            ("heavy_rain", 4, w.KOCHI)
        ]
        assert (tsunami.is_outdated, rain.is_outdated, tracker.warnings(w.KOCHI).level) == (True, False, 4)
    assert len(list(folder.glob("*.xml"))) == 4


@pytest.mark.parametrize("number", [1, 2])
def test_an_old_folder_is_upgraded_once_on_opening(server, connect, tmp_path, caplog, number):
    folder = stored_folder(server, tmp_path, number)
    telegrams, opened = {path: path.read_bytes() for path in folder.glob("*.xml")}, []
    for _ in range(2):
        connect(save=folder).close()
        opened.append({path.suffix: (path.read_text(), path.stat().st_ino) for path in folder.glob(".*.[jd]*")})
    state, notes = (json.loads(opened[0][suffix][0]) for suffix in (".json", ".due"))
    assert (opened[1], sorted(opened[0]), caplog.text) == (opened[0], [".due", ".json"], "")
    assert (state["format"], state["followed_since"]) == (3, "2026-03-01T03:00:00+00:00")
    assert ["changes" in note for note in notes] == [False] * number
    assert {path: path.read_bytes() for path in folder.glob("*.xml")} == telegrams


def test_an_upgrade_that_was_cut_short_notes_nothing_twice(server, connect, tmp_path):
    folder = stored_folder(server, tmp_path, 1)
    (in_hand,) = folder.glob(".*.delivering")
    in_hand.with_suffix(".due").write_text(f'[{{"entry": {in_hand.read_text()}}}]')
    connect(save=folder).close()
    assert (len(json.loads(in_hand.with_suffix(".due").read_text())), in_hand.exists()) == (1, False)


def test_a_full_disk_puts_the_upgrade_off(server, connect, tmp_path, caplog):
    folder = stored_folder(server, tmp_path, 1)
    with full_disk(has_room_for_notes=False):
        connect(save=folder).close()
    assert "not upgraded" in caplog.text
    assert [each.telegram.type_code for each in connect(save=folder).poll()] == ["VTSE41"]


def test_a_delivery_of_format_2_that_had_no_changes_gets_none(server, connect, tmp_path):
    """As when the warning came after its lifting."""
    folder = stored_folder(server, tmp_path, 2)
    (due,) = folder.glob(".*.due")
    due.write_text(json.dumps([json.loads(due.read_text())[0] | {"changes": []}]))
    assert [each.changes for each in connect(save=folder, tracker=Tracker()).poll()] == [[]]


def rain_every_minute(server, *codes):
    """From one office, of which a refill reads only the newest two."""
    files = {
        path_of(minute, "VPWW55").replace("010000", "390000"): w.rain({w.KOCHI: code}, f"12:{minute:02}:00").encode()
        for minute, code in enumerate(codes)
    }
    server.files = files | {FEED: atom(list(enumerate(files)))}


@pytest.mark.parametrize("is_tracker_reused", [False, True])
@pytest.mark.parametrize("is_retry_late", [False, True])
def test_due_changes_are_worked_out_again_from_what_stood_before(
    server, connect, tmp_path, is_tracker_reused, is_retry_late
):
    rain_every_minute(server, "10", "03", "43", "33", "43", "03", "10")
    client = connect(save=tmp_path, tracker=(tracker := Tracker()))
    first = []
    for number, delivery in enumerate(list(client.poll()) if is_retry_late else client.poll()):
        if number in (2, 4):
            client.retry(delivery)
            first.append(delivery.changes)
    client.close()
    tracker = tracker if is_tracker_reused else Tracker()
    again = [each.changes for each in connect(save=tmp_path, tracker=tracker).poll()]
    assert [(each.kind, each.alert_level) for (each,) in again] == [("raised", 4), ("lowered", 4)]
    assert (again, tracker.warnings(w.KOCHI).level) == (first, 2)


def test_a_late_telegram_is_replayed_in_the_order_in_which_it_came(server, connect, tmp_path):
    serve(server, w.tsunami_lifted(), w.tsunami_warning())
    client = connect(save=tmp_path, tracker=Tracker())
    _, overtaken = client.poll()
    client.retry(overtaken)
    client.close()
    assert [(each.changes, each.is_outdated) for each in connect(save=tmp_path, tracker=Tracker()).poll()] == [
        ([], True)
    ]


@pytest.mark.parametrize("has_room_for_notes", [True, False])
def test_a_due_telegram_that_a_full_disk_did_not_take_is_fetched_again(
    server, connect, tmp_path, caplog, has_room_for_notes
):
    publish(server, [1])
    client = connect(save=tmp_path)
    list(client.poll())
    publish(server, [1, 2, 3])
    with full_disk(has_room_for_notes=has_room_for_notes):
        assert [client.retry(each) or each.path for each in client.poll()] == [None, None]
        client.close()
    assert list(tmp_path.glob(".*.part")) == []
    caplog.clear()
    publish(server, [9])
    publish(server, [9] if has_room_for_notes else [1, 2, 3, 9], LONG_FEED)
    connect(save=tmp_path).close()
    assert ("is fetched again" in caplog.text) == has_room_for_notes
    assert serials(connect(save=tmp_path).poll()) == [2, 3, 9]


def test_a_due_telegram_that_is_gone_for_good_is_given_up_once(server, connect, tmp_path, caplog, monkeypatch):
    publish(server, [1])
    client = connect(save=tmp_path)
    (delivery,) = client.poll()
    client.retry(delivery)
    client.close()
    delivery.path.unlink()
    server.files = {FEED: atom([])}
    monkeypatch.setattr("denbun.feed.downloads.GIVE_UP_AFTER", -1)
    assert list(connect(save=tmp_path).poll()) == []
    assert ("given up" in caplog.text, list(tmp_path.glob(".*.due"))) == (True, [])


@pytest.mark.parametrize("is_still_listed", [True, False])
def test_a_file_that_is_cut_off_is_fetched_again(server, connect, tmp_path, is_still_listed):
    publish(server, [1, 2, 3, 4])
    _, damaged, *_ = connect(save=tmp_path).poll()
    cut_off(damaged.path)
    publish(server, [1, 2, 3, 4] if is_still_listed else [3, 4])
    publish(server, [1, 2, 3, 4], LONG_FEED)
    assert [(each.telegram.serial, each.may_be_repeat) for each in connect(save=tmp_path).poll()] == [(2, True)]
    assert (damaged.path.read_bytes(), list(connect(save=tmp_path).poll())) == (damaged.data, [])


def test_a_whole_file_with_a_comment_at_its_end_is_not_fetched_again(server, connect, tmp_path):
    serve(server, w.flash() + "<!-- relayed -->")
    assert [len(list(connect(save=tmp_path).poll())) for _ in range(2)] == [1, 0]


def test_a_folder_that_cannot_be_searched_stops_no_delivery(server, connect, tmp_path, caplog):
    publish(server, [1])
    client = connect(save=tmp_path)
    list(client.poll())
    publish(server, [30])
    publish(server, [1, 2, 30], LONG_FEED)
    with unsearchable(tmp_path):
        assert [(each.telegram.serial, each.path) for each in client.poll()] == [(2, None), (30, None)]
        with pytest.raises(SourceError, match="Permission denied"):
            connect(save=tmp_path)
    assert "Permission denied" in caplog.text


@pytest.mark.heavy
@pytest.mark.parametrize("source", ["feed", "dmdata"])
def test_a_second_process_waits_then_names_the_first_and_a_kill_frees_the_folder(
    server, connect, tmp_path, monkeypatch, source
):
    def start():
        return connect(save=tmp_path) if source == "feed" else DmdataClient("key", url=server.url, save=tmp_path)

    call = f"FeedClient('{server.url + FEED}'" if source == "feed" else f"DmdataClient('key', url='{server.url}'"
    program = f"import sys, denbun; client = denbun.feed.{call}, save=sys.argv[1]); print(flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with python("-c", program, tmp_path, **pipes) as first:
        first.stdout.readline()
        with monkeypatch.context() as patch:
            patch.setattr("denbun.feed.lock.PATIENCE", 0.1)
            with pytest.raises(FeedError, match=f"in use by process {first.pid} "):
                start()
        connect(save=tmp_path, types=["VTSE"])  # another subscription has files of its own
        threading.Timer(0.2, first.kill).start()
        start().close()


def test_a_client_that_was_left_open_writes_no_more_once_a_newer_one_has_the_folder(server, connect, tmp_path, caplog):
    publish(server, [1, 2])
    older = connect(save=tmp_path)
    one, two = older.poll()
    older.retry(one)
    connect(save=tmp_path)
    older.retry(two)
    assert (len(json.loads(next(tmp_path.glob(".*.due")).read_text())), "taken over" in caplog.text) == (1, True)


def test_a_clean_restart_after_a_quiet_start_reports_no_loss(connect, tmp_path, caplog):
    with drill.Replay([w.eew(), w.flash()]) as replay:
        feed, timeline = replay.url + FEED, replay._timeline
        replay._server.opened_at -= timedelta(minutes=1)
        assert list(connect(feed=feed, save=tmp_path).poll()) == []
        timeline.sent = lambda: timeline.planned
        assert len(list(connect(feed=feed, save=tmp_path).poll())) == 1
    assert caplog.text == ""


def test_a_break_longer_than_the_long_feed_reports_the_loss(server, connect, tmp_path, caplog):
    publish(server, [1])
    list(connect(save=tmp_path).poll())
    publish(server, [30])
    publish(server, [20, 30], LONG_FEED)
    assert (serials(connect(save=tmp_path).poll()), "may be lost" in caplog.text) == ([20, 30], True)


def save_old(folder, days, code, office="390000", xml=w.NOTICE):
    path = folder / f"{datetime.now(UTC) - timedelta(days=days):%Y%m%d%H%M%S}_0_{code}_{office}.xml"
    path.write_text(xml, encoding="utf-8")
    return path


def run_once(connect, folder, **options):
    client = connect(save=folder, **options)
    heard = list(client.poll())
    client.close()
    return heard


@pytest.fixture
def short_memory(monkeypatch):
    """So that a few telegrams of an office are already more than a restart reads."""
    monkeypatch.setitem(vars(retention.WEATHER_WARNING), "depth", 2)


@pytest.mark.usefixtures("short_memory")
def test_retention_removes_what_is_old_unless_it_may_be_in_force(server, connect, tmp_path):
    server.files[FEED] = atom([])
    unnamed, chiba = "0123456789abcdef", w.rain({w.KOCHI: "43"}, office="銚子地方気象台")
    kept = [
        *(save_old(tmp_path, days, "VPWW55") for days in (1, 2, 3)),  # young
        save_old(tmp_path, 900, "VPWW55", "120000"),  # a quiet office's last word
        save_old(tmp_path, 900, "VFVO50"),  # a volcano's warning
        *(save_old(tmp_path, days, "VPWW56", unnamed) for days in (8, 9)),
        save_old(tmp_path, 30, "VPWW56", unnamed, chiba),  # only its content tells that it is another office's
        *(save_old(tmp_path, days, "VPFT50") for days in (10, 13.9)),
        tmp_path / "mine.xml",
    ]
    kept[-1].touch()
    removed = [save_old(tmp_path, *each) for each in ((8, "VPWW55"), (14.1, "VPFT50"), (20, "VPWW56", unnamed))]
    run_once(connect, tmp_path)
    assert set(tmp_path.glob("*.xml")) == {*kept, *removed}
    run_once(connect, tmp_path, keep_days=7)
    assert set(tmp_path.glob("*.xml")) == set(kept)


def move_the_feed_on(server, connect, folder, **options):
    """The feed lists what it did, and a telegram of a month later."""
    later = "/data/20260401000000_0_VZSE40_010000.xml"
    entry = f'<entry><updated>2026-04-01T00:00:00Z</updated><link href="{later}"/></entry>'
    server.files |= {
        later: w.NOTICE.encode(),
        FEED: server.files[FEED].replace(b"<entry>", f"{entry}<entry>".encode(), 1),
    }
    server.files[LONG_FEED] = server.files[FEED]
    client = connect(save=folder, **options)
    for delivery in client.poll():
        if delivery.may_be_repeat:
            client.retry(delivery)
    client.close()


@pytest.mark.usefixtures("short_memory")
def test_what_retention_has_removed_is_not_delivered_again(server, connect, tmp_path):
    rain_every_minute(server, "10", "03", "43", "33")
    assert len(run_once(connect, tmp_path, keep_days=1)) == 4
    assert run_once(connect, tmp_path, keep_days=1) == []
    move_the_feed_on(server, connect, tmp_path, keep_days=1)
    assert (len(list(tmp_path.glob("*VPWW55*"))), run_once(connect, tmp_path)) == (2, [])


@pytest.mark.parametrize("types", [[], ["VZSE"]], ids=["its own", "another subscription's"])
@pytest.mark.usefixtures("short_memory")
def test_retention_keeps_what_is_due_and_what_stood_before_it(server, connect, tmp_path, types):
    rain_every_minute(server, "10", "10", "10", "03", "43", "33", "43", "03")
    client = connect(save=tmp_path)
    client.retry(list(client.poll())[4])
    move_the_feed_on(server, connect, tmp_path)
    server.files[FEED] = atom([])
    client = connect(save=tmp_path, keep_days=1, types=types)
    for delivery in client.poll():
        client.retry(delivery)
    client.close()
    ((change,),) = (each.changes for each in run_once(connect, tmp_path, tracker=Tracker()))
    assert (change.kind, change.alert_level, len(list(tmp_path.glob("*VPWW55*")))) == ("raised", 4, 6)


@pytest.mark.parametrize("keep_days", [0, -1, float("nan"), float("inf")])
def test_a_bad_retention_is_refused(connect, tmp_path, keep_days):
    with pytest.raises(FeedError, match="positive number of days"):
        connect(save=tmp_path, keep_days=keep_days)
    with pytest.raises(FeedError, match="save folder"):
        connect(keep_days=1)
