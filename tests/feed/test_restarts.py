"""A bot that stops, fails or starts again hears each piece of news once, and loses none."""

import json
import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import HealthCheck, given, settings, strategies as st

import denbun
from denbun import Tracker, TsunamiLevel
from denbun.feed import FeedClient, refill
from tests import jma, written as w
from tests.feed.test_feed import FEED, LONG_FEED, atom, path_of, publish, serials
from tests.server import reply


def serve(server, *telegrams):
    paths = {
        path_of(number, denbun.read(xml, strict=False).type_code): xml.encode() for number, xml in enumerate(telegrams)
    }
    server.files = paths | {FEED: atom(list(enumerate(paths)))}


def run_bot(server, folder, handle, **options):
    with suppress(ConnectionError), FeedClient(server.url + FEED, save=folder, **options) as client:
        for delivery in client.poll():
            handle(delivery)


def fail(delivery):
    raise ConnectionError


def test_a_restart_refills_the_tracker_and_repeats_no_news(server, tmp_path):
    serve(server, w.tsunami_warning())
    heard = []
    run_bot(server, tmp_path, heard.append, tracker=Tracker())
    serve(server, w.tsunami_warning(), w.tsunami_observed())
    with FeedClient(server.url + FEED, save=tmp_path, tracker=(tracker := Tracker())) as client:
        assert [each.level for each in tracker.tsunamis()] == [TsunamiLevel.MAJOR_WARNING]
        heard += client.poll()
    assert [[change.topic for change in each.changes] for each in heard] == [["tsunami"], ["tsunami_observation"]]


def test_a_quiet_offices_warning_outlasts_a_flood_of_other_weather(server, tmp_path):
    (tmp_path / "20250101000000_0_VPWW55_390000.xml").write_text(w.rain({w.KOCHI: "43"}), encoding="utf-8")
    (tmp_path / "20250101000000_0_VXKO50_390000.xml").write_text(w.flood(), encoding="utf-8")
    (tmp_path / "20250101000000_0_VXSE51_010000.xml").write_text(w.flash(), encoding="utf-8")
    for number in range(2100):
        for name in ("VPWW55_120000", "VPFD51_120000", "VPWS50_010000"):
            (tmp_path / f"{20260101000000 + number}_0_{name}.xml").write_text(w.NOTICE, encoding="utf-8")
    with FeedClient(server.url + FEED, save=tmp_path, tracker=(tracker := Tracker(capacity=None))):
        found = tracker.warnings(w.KOCHI)
    assert (found.level, len(found.floods), len(tracker.events())) == (4, 1, 1)


def test_a_weather_change_survives_a_restart(server, tmp_path):
    serve(server, w.rain({w.KOCHI: "43"}))
    run_bot(server, tmp_path, fail, tracker=Tracker())
    heard = []
    run_bot(server, tmp_path, heard.append, tracker=Tracker())
    assert [(each.hazard, each.alert_level, each.areas[0].code) for each in heard[0].changes] == [
        ("heavy_rain", 4, w.KOCHI)
    ]


def test_refilling_reads_the_newest_files_and_old_warnings(server, tmp_path, monkeypatch):
    (tmp_path / "20250101000000_0_VTSE41_010000.xml").write_text(w.tsunami_warning(), encoding="utf-8")
    (tmp_path / "20270101000000_0_VXSE51_010000.xml").write_text(w.flash(), encoding="utf-8")
    start = datetime(2026, 1, 1)
    for number in range(5000):
        (tmp_path / f"{start + timedelta(hours=number):%Y%m%d%H%M%S}_0_VXSE53_010000.xml").touch()
    opened = []
    notice = denbun.read(w.NOTICE)

    def read(path, **options):
        opened.append(path)
        return denbun.read(path, **options) if path.stat().st_size else notice

    monkeypatch.setattr(refill, "read", read)
    FeedClient(server.url + FEED, save=tmp_path, tracker=(tracker := Tracker())).close()
    (event,) = tracker.events()
    assert (len(opened), event.tsunami_level, event.max_intensity) == (2001, TsunamiLevel.MAJOR_WARNING, "4")


def test_a_delivery_that_keeps_failing_stays_due_and_holds_up_nothing(server, tmp_path, caplog):
    publish(server, [1, 2, 3])
    handled, is_down = [], True

    def handle(delivery):
        handled.append((delivery.telegram.serial, delivery.may_be_repeat))
        if is_down and delivery.telegram.serial == 2:
            raise ConnectionError

    for _ in range(3):
        run_bot(server, tmp_path, handle)
    assert handled == [(1, False), (2, False), (2, True), (3, False), (2, True)]
    assert f"{path_of(2)}: its handling has failed 2 times" in caplog.text
    is_down = False
    run_bot(server, tmp_path, handle)
    run_bot(server, tmp_path, handle)
    assert handled[5:] == [(2, True)]


def test_it_is_given_up_after_a_day_and_loudly(server, tmp_path, caplog):
    publish(server, [1])
    for _ in range(3):
        run_bot(server, tmp_path, fail)
    (due := next(tmp_path.glob(".*.due"))).write_text(
        json.dumps([json.loads(due.read_text())[0] | {"since": (datetime.now(UTC) - timedelta(hours=25)).isoformat()}])
    )
    run_bot(server, tmp_path, pytest.fail)
    assert (caplog.records[-1].levelname, "given up" in caplog.text, due.exists()) == ("ERROR", True, False)


def test_retry_keeps_a_delivery_due_with_its_changes_and_says_when_it_is_outdated(server, caplog):
    serve(server, w.tsunami_warning(), w.flash())
    with FeedClient(server.url + FEED, tracker=Tracker()) as client:
        warning, _ = (client.retry(each) or each for each in client.poll())
        again, _ = (client.retry(each) or each for each in client.poll())
        assert (again.changes, again.may_be_repeat, again.is_outdated) == (
            warning.changes,
            True,
            False,
        )
        serve(server, w.tsunami_warning(), w.flash(), w.tsunami_lifted())
        assert [(each.telegram.type_code, each.is_outdated) for each in client.poll()] == [
            ("VTSE41", False), ("VTSE41", True), ("VXSE51", False),
        ]  # fmt: skip
        assert list(client.poll()) == []
        client.retry(warning)
    assert "is lost because it is not saved" in caplog.text


STORY = [w.flash(), w.tsunami_warning(), w.intensities(), w.long_period(), w.tsunami_observed(), w.tsunami_lifted()]


@pytest.mark.heavy
@settings(max_examples=25, suppress_health_check=list(HealthCheck))
@given(st.permutations(STORY), st.lists(st.booleans(), max_size=14))
def test_whatever_fails_the_same_news_is_heard_once(server, tmp_path_factory, story, failures):
    serve(server, *story)
    folder, heard, outcomes = tmp_path_factory.mktemp("saved"), [], iter(failures)

    def handle(delivery):
        if next(outcomes, False):
            raise ConnectionError
        heard.extend((each.topic, each.kind, each.level, each.areas, each.event.event_id) for each in delivery.changes)

    for _ in range(sum(failures) + 1):
        run_bot(server, folder, handle, tracker=Tracker())
    tracker = Tracker()
    expected = [
        (each.topic, each.kind, each.level, each.areas, w.EVENT) for xml in story for each in tracker.update(xml)
    ]
    assert sorted(heard, key=repr) == sorted(expected, key=repr)


def test_a_damaged_warning_is_delivered_beside_its_error_and_tracked(server):
    serve(server, w.edit(w.tsunami_warning(), "</Body>", "<Comments><WarningComment/></Comments></Body>"))
    with FeedClient(server.url + FEED, tracker=(tracker := Tracker())) as client:
        (delivery,) = client.poll()
    assert (delivery.telegram, delivery.error.path) == (None, "/Report/Body/Comments/WarningComment")
    assert (
        delivery.salvaged.level
        is delivery.changes[0].level
        is tracker.tsunamis()[0].level
        is TsunamiLevel.MAJOR_WARNING
    )


@pytest.mark.parametrize("is_restarted", [True, False])
@pytest.mark.parametrize("short_feed_starts", ["080010", "090000"])
def test_back_dated_entries_in_the_recorded_feed(server, tmp_path, is_restarted, short_feed_starts):
    recorded = (
        jma.path("feed/eqvol-2024-01-01.xml")
        .read_text(encoding="utf-8")
        .replace("https://www.data.jma.go.jp", server.url)
    )
    entries = {
        re.search(r'href="http://[^/]+([^"]+)', each)[1]: each
        for each in re.findall(r"(?s)<entry>.*?</entry>", recorded)
    }

    def feed(is_listed):
        listed = [text for path, text in entries.items() if is_listed(path.rpartition("/")[2][8:14], text)]
        return f'<feed xmlns="http://www.w3.org/2005/Atom">{"".join(listed)}</feed>'.encode()

    server.files = dict.fromkeys(entries, w.NOTICE.encode()) | {FEED: feed(lambda listed_at, _: listed_at <= "080020")}
    client = FeedClient(server.url + FEED, save=tmp_path)
    heard = list(client.poll())
    if is_restarted:
        client.close()
        client = FeedClient(server.url + FEED, save=tmp_path)
    server.files[FEED] = feed(
        lambda _, text: "".join(re.search(r"T(..):(..):(..)Z", text).groups()) >= short_feed_starts
    )
    server.files[LONG_FEED] = recorded.encode()
    with client:
        heard += client.poll()
    assert sorted(each.entry.url for each in heard) == sorted(server.url + path for path in entries)


def test_a_back_dated_entry_whose_name_tells_no_time(server):
    server.files = {f"/{name}.xml": w.intensities(serial=number).encode() for number, name in enumerate("abcd")}
    server.files[FEED] = atom([(1, "/a.xml"), (5, "/b.xml")])
    with FeedClient(server.url + FEED) as client:
        assert serials(client.poll()) == [0, 1]
        server.files[FEED] = atom([(30, "/d.xml")])
        server.files[LONG_FEED] = atom([(1, "/a.xml"), (4, "/c.xml"), (5, "/b.xml"), (30, "/d.xml")])
        assert serials(client.poll()) == [2, 3]


def test_failures_count_rounds_in_which_every_download_fails(server):
    publish(server, [1, 2])
    server.faults = {path_of(number): [reply(403)] * 2 for number in (1, 2)}
    with FeedClient(server.url + FEED, interval=1e-6) as client:
        assert [(serials(client.poll()), client.failures) for _ in range(3)] == [([], 1), ([], 2), ([1, 2], 0)]


@pytest.mark.parametrize(
    ("types", "words"),
    [
        (["VXSE45"], "carry no early warnings"),
        (["VPWW"], "in the feed extra"),
        (["VTSE14"], "no such type"),
        (["VXSE", "VTSE41"], ""),
    ],
)
def test_a_type_that_never_comes_is_pointed_out(server, caplog, types, words):
    FeedClient(server.url + FEED, types=types).close()
    assert (words in caplog.text, bool(caplog.text)) == (True, bool(words))


def test_several_feeds_at_once_and_one_that_is_down(server, tmp_path):
    publish(server, [1, 2])
    publish(server, [3], "/feed/extra.xml")
    feeds = [server.url + path for path in ("/feed/regular.xml", FEED, "/feed/extra.xml")]
    for expected in ([1, 2, 3], []):
        with FeedClient(feeds, save=tmp_path) as client:
            assert (serials(client.poll()), client.failures) == (expected, 1)


def test_a_town_gets_each_message_once_whenever_the_client_restarts(server, tmp_path):
    kinds = ["10", "43", "10 危険警報から注意報", "10 継続", "10 継続", "10 解除"]
    rain = [w.rain({w.KOCHI: kind}, f"13:{minute:02}:00") for minute, kind in enumerate(kinds)]
    series = [w.flash(), w.tsunami_warning(), w.intensities(), *rain, w.tsunami_lifted()]
    files = {
        path_of(number, denbun.read(xml).type_code).replace("010000", "390000"): xml.encode()
        for number, xml in enumerate(series)
    }
    told = []

    def tell(delivery):
        if message := delivery.news.message("高知市", "warning"):
            told.append((message.changes[0].topic, message.changes[0].kind))

    for count in range(1, len(series) + 1):
        server.files = files | {FEED: atom(list(enumerate(files))[:count])}
        run_bot(server, tmp_path, fail, tracker=Tracker())
        run_bot(server, tmp_path, tell, tracker=Tracker())
    assert told == [
        ("tsunami", "issued"), ("intensity", "issued"), ("weather", "raised"), ("weather", "lowered"),
        ("weather", "lifted"), ("tsunami", "lifted"),
    ]  # fmt: skip
