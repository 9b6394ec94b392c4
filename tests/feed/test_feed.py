import asyncio
import gzip
import json
import re
import subprocess
import sys
import time
from itertools import islice

import pytest

from denbun.feed import AsyncFeedClient, FeedClient, FeedError
from denbun.feed.names import file_name
from tests import jma, written
from tests.server import ERROR_PAGE, Server, cut_off, cut_off_unannounced, not_found, reply, stall, trickle

FEED, LONG_FEED = "/feed/eqvol.xml", "/feed/eqvol_l.xml"


def path_of(number, type_code="VXSE53"):
    return f"/data/2026030103{number:02}00_0_{type_code}_010000.xml"


def atom(entries):
    """Each entry is (minute, link), oldest first."""
    text = "".join(
        f'<entry><title>震度速報</title><id>{link}</id><updated>2026-03-01T03:{minute:02}:00Z</updated><link href="{link}"/></entry>'
        for minute, link in reversed(entries)
    )
    return f'<feed xmlns="http://www.w3.org/2005/Atom"><title>{"高頻度" * 50}</title>{text}</feed>'.encode()


def publish(server, numbers, feed=FEED):
    server.files[feed] = atom([(number, server.url + path_of(number)) for number in numbers])
    server.files |= {path_of(number): written.intensities(serial=number).encode() for number in numbers}


class Blocking:
    """The async client behind the sync one's methods, so that every test runs on both."""

    def __init__(self, *arguments, **options):
        self.client, self.runner = AsyncFeedClient(*arguments, **options), asyncio.Runner()

    def __getattr__(self, name):
        if name not in ("poll", "watch"):
            return getattr(self.client, name)

        def iterate():
            deliveries = getattr(self.client, name)()

            async def step():
                return await anext(deliveries, None)

            while delivery := self.runner.run(step()):
                yield delivery

        return iterate

    def close(self):
        if self.runner:
            self.runner.run(self.client.aclose())
            self.runner.close()
            self.runner = None


def serials(deliveries):
    return [each.telegram.serial for each in deliveries]


def test_oldest_first_once_each_with_conditional_requests(server, connect):
    publish(server, [1, 2, 3])
    client = connect()
    assert serials(client.poll()) == [1, 2, 3]
    assert serials(client.poll()) == []
    assert server.statuses[-1] == 304
    headers = server.requests[-1][1]
    assert (headers["If-Modified-Since"], headers["User-Agent"][:7]) == ("Sun, 01 Mar 2026 03:00:00 GMT", "denbun/")
    publish(server, [2, 3, 4])
    assert serials(client.poll()) == [4]
    assert LONG_FEED not in server.paths


def test_other_types_are_not_downloaded(server, connect):
    links = [path_of(1, "VTSE41"), path_of(2, "VXSE53"), "/data/0a1b-uuid.xml"]
    server.files = {FEED: atom(list(enumerate(links))), links[0]: written.tsunami_warning().encode()}
    assert [each.telegram.type_code for each in connect(types=["VTSE"]).poll()] == ["VTSE41"]
    assert server.paths == [FEED, links[0]]


FAULTS = {
    "404": not_found,
    "error page with 200": reply(200, ERROR_PAGE),
    "500": reply(500),
    "503": reply(503),
    "unasked 304": reply(304),
    "cut off": cut_off,
    "cut off unannounced": cut_off_unannounced,
    "bad gzip": reply(200, gzip.compress(b"<a/>")[:-9], Content_Encoding="gzip"),
    "hang-up": lambda handler: None,
    "stall": stall,
    "trickle": trickle,
}


@pytest.mark.heavy
@pytest.mark.parametrize("fault", FAULTS)
def test_a_failed_download_comes_later_and_holds_up_nothing(server, connect, fault, caplog):
    publish(server, [1, 2, 3])
    server.faults[path_of(2)] = [FAULTS[fault]]
    client = connect(timeout=1 if fault in ("stall", "trickle") else 10)
    assert sorted(serials(islice(deliveries := client.watch(), 2))) == [1, 3]
    assert serials(islice(deliveries, 1)) == [2]
    assert serials(client.poll()) == []
    assert path_of(2) in caplog.text


@pytest.mark.heavy
@pytest.mark.parametrize("fault", [name for name in FAULTS if name != "trickle"])
def test_a_failed_feed_is_made_up_for(server, connect, fault):
    publish(server, [1, 2])
    server.faults[FEED] = [FAULTS[fault]]
    assert serials(islice(connect(timeout=1 if fault == "stall" else 10).watch(), 2)) == [1, 2]


@pytest.mark.parametrize("retry_after", ["120", "Fri, 01 Jan 2100 00:00:00 GMT"])
@pytest.mark.parametrize(("path", "status"), [(FEED, 503), (path_of(1), 429)])
def test_retry_after_silences_the_client(server, connect, path, status, retry_after, monkeypatch):
    publish(server, [1, 2])
    server.faults[path] = [reply(status, Retry_After=retry_after)]
    client = connect()
    assert [*client.poll(), *client.poll()] == []
    assert server.paths[-1] == path
    assert server.paths.count(FEED) == 1
    clock = time.monotonic
    monkeypatch.setattr(time, "monotonic", lambda: clock() + 3601)
    assert serials(client.poll()) == [1, 2]


def test_the_wait_is_jmas_minute_and_grows_with_failures(server, monkeypatch):
    publish(server, [1])
    server.faults[FEED] = [reply(500)] * 5
    waits = []
    monkeypatch.setattr(time, "sleep", waits.append)
    with FeedClient(server.url + FEED) as client:
        deliveries = client.watch()
        next(deliveries)
        publish(server, [1, 2])
        next(deliveries)
    assert [round(wait / 60) for wait in waits] == [0, 1, 2, 4, 5, 5, 1]


def test_a_gap_is_filled_from_the_long_feed_when_that_catches_up(server, connect):
    publish(server, [2, 3])
    client = connect()
    assert serials(client.poll()) == [2, 3]
    publish(server, [8, 9])
    publish(server, [1, 2, 3, 4, 5], LONG_FEED)
    server.faults[LONG_FEED] = [reply(500)]
    assert serials(client.poll()) == [8, 9]
    assert serials(client.poll()) == [4, 5]
    publish(server, range(1, 10), LONG_FEED)
    assert serials(client.poll()) == [6, 7]
    server.requests.clear()
    assert (serials(client.poll()), server.paths) == ([], [FEED])


def test_a_restart_skips_what_is_saved_and_fetches_what_was_missed(server, connect, tmp_path):
    publish(server, [2, 3, 4])
    server.faults[path_of(3)] = [not_found]
    first = list(connect(save=tmp_path).poll())
    assert [each.path.read_bytes() for each in first] == [server.files[path_of(2)], server.files[path_of(4)]]
    publish(server, [7, 8])
    publish(server, range(1, 9), LONG_FEED)
    assert serials(connect(save=tmp_path).poll()) == [3, 5, 6, 7, 8]
    assert serials(connect(save=tmp_path).poll()) == []


def test_a_client_that_never_polls_leaves_an_interrupted_delivery_for_the_next(server, tmp_path):
    publish(server, [1])

    def die_on_the_first():
        with FeedClient(server.url + FEED, save=tmp_path) as client:
            next(client.poll())
            raise ConnectionError

    with pytest.raises(ConnectionError):
        die_on_the_first()
    FeedClient(server.url + FEED, save=tmp_path).close()
    with FeedClient(server.url + FEED, save=tmp_path) as client:
        assert [(each.telegram.serial, each.may_be_repeat) for each in client.poll()] == [(1, True)]


def test_leaving_the_loop_is_no_failure(server, tmp_path):
    publish(server, [1, 2])
    for expected in (1, 2):
        with FeedClient(server.url + FEED, save=tmp_path) as client:
            assert serials(islice(client.poll(), 1)) == [expected]


def test_an_outage_after_an_empty_feed_is_filled(server, connect):
    server.files[FEED] = atom([]).replace(b"<title>", b"<updated>2026-03-01T03:02:00Z</updated><title>")
    client = connect()
    assert serials(client.poll()) == []
    publish(server, [30])
    publish(server, [1, 10, 30], LONG_FEED)
    assert serials(client.poll()) == [10, 30]


@pytest.mark.heavy
def test_links_that_keep_stalling_do_not_delay_the_next_poll(server):
    publish(server, [1, 2, 3])
    server.faults = {path_of(number): [stall] * 2 for number in (1, 2, 3)}
    with FeedClient(server.url + FEED, interval=0.01, timeout=1) as client:
        assert [*client.poll(), *client.poll()] == []
    assert server.paths[4:] == [FEED, path_of(1)]


def test_a_server_that_refuses_everything_is_left_alone(server, connect):
    publish(server, range(1, 10))
    server.faults = {path_of(number): [reply(503, Retry_After="600")] for number in range(1, 10)}
    assert (list(connect().poll()), len(server.paths)) == ([], 4)


def test_failures_tell_an_outage_from_a_quiet_day(server):
    with FeedClient(server.url + FEED) as client:
        assert (list(client.poll()), client.failures) == ([], 1)
        publish(server, [])
        assert (list(client.poll()), client.failures) == ([], 0)


def test_links_and_redirects_stay_on_the_feeds_host(server, connect, caplog):
    with Server() as other:
        publish(other, [1, 2])
        publish(server, [2, 3, 4])
        server.files[FEED] = atom([(1, other.url + path_of(1)), (2, path_of(2)), (3, "/moved.xml"), (4, "/loop.xml")])
        server.faults = {
            path_of(2): [reply(302, Location=other.url + path_of(2))],
            "/moved.xml": [reply(301, Location=path_of(3))],
            "/loop.xml": [reply(302, Location="/loop.xml")] * 9,
        }
        assert serials(connect().poll()) == [3]
        assert other.requests == []
    assert caplog.text.count("not on the feed's own host") == 2
    assert "too many redirects" in caplog.text


def test_a_whole_telegram_that_cannot_be_read_is_still_delivered(server, connect):
    publish(server, [1])
    server.files[path_of(1)] = data = written.cut(written.intensities(), "ArrivalTime").encode()
    server.faults[path_of(1)] = [reply(200, gzip.compress(data), Content_Encoding="gzip")]
    (delivery,) = connect().poll()
    assert (delivery.telegram, delivery.data, delivery.error.path) == (None, data, "/Report/Body/Earthquake")


def test_any_link_gets_a_safe_name_of_its_own():
    links = [
        "/a/..",
        "/a/..%2F..%2Fx",
        "/a/..\\x",
        "/a/CON",
        "/a/.hidden",
        "/a/x.xml",
        "/b/x.xml",
        "/" + "長" * 500,
        "/",
    ]
    names = {file_name(link) for link in links}
    assert len(names) == len(links)
    assert all(re.fullmatch(r"[0-9a-f]{16}_[\w-]{0,80}\.xml", name, re.ASCII) for name in names)
    assert file_name(path_of(1)) == path_of(1).removeprefix("/data/")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"feed": "quakes"}, "expected one of"),
        ({"feed": "eqvol", "interval": 5}, "once a minute"),
        ({"types": ["地震"]}, "type code"),
    ],
)
def test_bad_settings_are_refused_before_any_request(options, words):
    with pytest.raises(FeedError, match=words):
        FeedClient(**options)


@pytest.mark.heavy
def test_a_kill_in_mid_run_loses_and_repeats_nothing(server, tmp_path):
    publish(server, range(1, 7))
    server.faults[path_of(4)] = [stall]
    command = [
        sys.executable,
        "-m",
        "denbun",
        "watch",
        "--feed",
        server.url + FEED,
        "--save",
        tmp_path,
        "--format",
        "json",
    ]
    with subprocess.Popen([*command, "--timeout", "50"], stdout=subprocess.PIPE) as process:
        try:
            assert server.stalling.wait(50)
        finally:
            process.kill()
        output = process.stdout.read()
    publish(server, [6, 7])
    publish(server, range(1, 8), LONG_FEED)
    output += subprocess.run([*command, "--once"], stdout=subprocess.PIPE, check=True).stdout
    assert [json.loads(line)["serial"] for line in output.splitlines()] == list(range(1, 8))
    assert sorted(path.read_bytes() for path in tmp_path.glob("[!.]*")) == sorted(
        server.files[path_of(n)] for n in range(1, 8)
    )


def test_the_recorded_feed_with_faults(server, connect, tmp_path):
    recorded = jma.path("feed/eqvol-2024-01-01.xml").read_text(encoding="utf-8")
    paths = re.findall(r'application/xml" href="https://www.data.jma.go.jp([^"]+)', recorded)[::-1]
    assert len(paths) == 169
    server.files = {FEED: recorded.replace("https://www.data.jma.go.jp", server.url).encode()}
    server.files |= {path: written.intensities(serial=number).encode() for number, path in enumerate(paths)}
    faults = [fault for name, fault in FAULTS.items() if name not in ("stall", "trickle")]
    failing = dict(zip(paths[::15], faults, strict=False))
    server.faults = {FEED: [reply(503), cut_off]} | {path: [fault] for path, fault in failing.items()}
    client = connect(save=tmp_path)
    deliveries = list(islice(client.watch(), 169))
    assert sorted(serials(deliveries)) == list(range(169))
    times = [each.entry.updated for each in deliveries[: -len(failing)]]
    assert times == sorted(times)
    assert [*client.poll(), *connect(save=tmp_path).poll()] == []
    assert len(list(connect(types=["VTSE41"]).poll())) == sum("VTSE41" in path for path in paths) > 0


def test_watch_shows_telegrams_and_reports_problems(server, run):
    publish(server, [1, 2])
    server.faults[path_of(1)] = [not_found]
    status, output, errors = run("watch", "--once", "--feed", server.url + FEED)
    assert (status, output.count("震源・震度情報")) == (1, 1)
    assert errors == f"denbun: {server.url}{path_of(1)}: HTTP 404; it will be tried again\n"
