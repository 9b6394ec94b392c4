"""What a feed client tells of its source, and of the telegrams that were old when it first started."""

import threading
import time
from contextlib import closing
from datetime import UTC, datetime, timedelta
from itertools import islice

import pytest

from denbun.feed import Health
from tests.feed.test_feed import FEED, LONG_FEED, path_of, publish, serials
from tests.server import not_found, reply, stall


def backlog_of(deliveries):
    return [(each.telegram.serial, each.is_backlog) for each in deliveries]


def test_health_follows_the_feed_and_its_downloads(server, connect):
    client, began = connect(interval=1e-6), datetime.now(UTC)
    assert client.health == Health(is_reachable=False, last_contact=None)
    publish(server, [1])
    list(client.poll())
    contact = client.health.last_contact
    assert (client.health.is_reachable, began <= contact <= datetime.now(UTC)) == (True, True)
    publish(server, [1, 2])
    server.faults = {FEED: [reply(500)], path_of(2): [reply(403)] * 2}
    for missing in (0, 1, 1):
        assert list(client.poll()) == []
        assert client.health == Health(is_reachable=False, last_contact=contact, missing_telegrams=missing)
    assert (serials(client.poll()), client.health.is_reachable, client.health.last_contact > contact) == (
        [2],
        True,
        True,
    )
    assert client.health.missing_telegrams == 0
    client.close()
    assert not client.health.is_reachable


def test_one_feed_that_is_down_spoils_the_health_of_several(server, connect):
    publish(server, [1])
    client = connect(feed=[server.url + FEED, server.url + "/feed/extra.xml"])
    assert (serials(client.poll()), client.has_backlog) == ([1], True)
    assert client.health == Health(is_reachable=False, last_contact=None)


def test_another_thread_can_ask_while_watch_blocks(server, connect):
    publish(server, [1])
    server.faults[FEED] = [lambda handler: handler.answer(200, handler.file), stall]
    client, seen = connect(), []

    def ask():
        server.stalling.wait(30)
        seen.append((client.health.is_reachable, client.has_backlog))
        publish(server, [1, 2])
        server.closing.set()

    threading.Thread(target=ask).start()
    assert (backlog_of(islice(client.watch(), 2)), seen) == ([(1, True), (2, False)], [(True, False)])


def test_only_a_first_start_has_a_backlog(server, connect, tmp_path):
    publish(server, [1, 2])
    client = connect(save=tmp_path)
    assert [(each.is_backlog, client.has_backlog) for each in client.poll()] == [(True, True), (True, True)]
    assert not client.has_backlog
    publish(server, [1, 2, 3])
    client = connect(save=tmp_path)
    assert (client.has_backlog, backlog_of(client.poll())) == (False, [(3, False)])


def test_a_backlog_that_is_cut_short_is_still_one_after_a_restart(server, connect, tmp_path):
    publish(server, [1, 2, 3])
    client = connect(save=tmp_path)
    client.retry(next(client.poll()))
    client.close()
    publish(server, [1, 2, 3, 4])
    client = connect(save=tmp_path)
    assert client.has_backlog
    assert (backlog_of(client.poll()), client.has_backlog) == ([(1, True), (2, True), (3, True), (4, False)], False)
    assert not connect(save=tmp_path).has_backlog


def test_a_dead_link_holds_the_backlog_for_three_tries(server, connect):
    publish(server, [1, 2])
    server.faults[path_of(1)] = [not_found] * 3
    client, rounds = connect(interval=1e-6), []
    for _ in range(4):
        rounds.append((backlog_of(client.poll()), client.has_backlog))
        time.sleep(0.001)
    assert rounds == [([(2, True)], True), ([], True), ([], False), ([(1, True)], False)]


def test_what_is_sent_while_the_first_contact_fails_is_no_backlog(server, connect):
    client = connect()
    assert (list(client.poll()), client.has_backlog) == ([], True)
    publish(server, [1, 2])
    sent_at = (datetime.now(UTC) + timedelta(seconds=1)).isoformat()
    server.files[FEED] = server.files[FEED].replace(b"2026-03-01T03:02:00Z", sent_at.encode())
    assert (backlog_of(client.poll()), client.has_backlog) == ([(1, True), (2, False)], False)


def test_a_run_that_ends_before_its_first_contact_has_saved_its_position(server, connect, tmp_path):
    """The second was sent during the break, and only the long feed still has it."""
    with closing(connect(save=tmp_path)) as client:
        assert list(client.poll()) == []
    publish(server, [3])
    publish(server, [1, 2, 3], LONG_FEED)
    for number, minutes in ((1, -1), (2, 1), (3, 2)):
        sent_at = (datetime.now(UTC) + timedelta(minutes=minutes)).isoformat().encode()
        for feed in (FEED, LONG_FEED):
            server.files[feed] = server.files[feed].replace(b"2026-03-01T03:%02d:00Z" % number, sent_at)
    client = connect(save=tmp_path)
    assert (client.has_backlog, backlog_of(client.poll())) == (True, [(1, True), (2, False), (3, False)])


def test_what_waits_while_the_server_wants_quiet_is_missing(server, connect):
    publish(server, [1, 2, 3])
    server.faults[path_of(2)] = [reply(429, Retry_After=60)]
    client = connect()
    assert (serials(client.poll()), client.health.missing_telegrams) == ([1], 2)


def test_a_first_start_is_live_only_once_its_backlog_has_been_handed_over(server, connect):
    publish(server, [1, 2])
    client, told = connect(), []
    client.on_change(lambda: told.append(client.health.state))
    assert client.health.state == "starting"
    assert [client.health.state for _ in client.poll()] == ["starting", "starting"]
    assert (client.health.is_live, told[-1]) == (True, "live")
    client.close()
    assert told[-1] == "stale"


@pytest.mark.heavy
@pytest.mark.parametrize("fault", [reply(503), stall], ids=["503", "silent"])
def test_a_restart_is_not_live_until_the_long_feed_has_closed_its_break(server, connect, tmp_path, fault):
    publish(server, [1])
    list(connect(save=tmp_path).poll())
    publish(server, [30])
    publish(server, [1, 2], LONG_FEED)
    server.faults[LONG_FEED] = [fault]
    client = connect(save=tmp_path, timeout=1)
    assert (serials(client.poll()), client.health.state) == ([30], "partial")
    assert (serials(client.poll()), client.health.state) == ([2], "partial")
    publish(server, [1, 2, 3, 30], LONG_FEED)
    assert (serials(client.poll()), client.health.state) == ([3], "live")


def test_a_first_start_is_not_live_until_it_has_looked_back(server, connect):
    publish(server, [1])
    publish(server, [1], LONG_FEED)
    server.faults[LONG_FEED] = [reply(503)]
    client = connect(look_back=True)
    assert [(list(client.poll()), client.health.state)[1] for _ in range(2)] == ["partial", "live"]


def test_a_telegram_that_is_listed_and_not_had_is_missing(server, connect):
    publish(server, [1, 2, 3])
    server.faults[path_of(1)] = [not_found]
    server.files[FEED] = server.files[FEED].replace(f"{server.url}{path_of(2)}".encode(), b"ftp://127.0.0.1/2.xml")
    client = connect(interval=1e-6)
    assert (serials(client.poll()), client.health.state, client.health.missing_telegrams) == ([3], "partial", 2)
    assert (serials(client.poll()), client.health.state, client.health.missing_telegrams) == ([1], "partial", 1)


@pytest.mark.parametrize(("interval", "seconds", "state"), [(60, 290, "live"), (60, 310, "stale"), (600, 1790, "live")])
def test_a_client_that_does_not_get_on_is_stale(server, connect, interval, seconds, state):
    publish(server, [1])
    client = connect(interval=interval)
    list(client.poll())
    client._pollers[0]._answered_at -= timedelta(seconds=seconds)
    assert client.health.state == state
