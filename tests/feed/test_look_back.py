"""What a client for one place leaves out, and what it adds at a first start."""

from denbun.feed.subscription import feed_of
from tests import written
from tests.feed.test_feed import FEED, LONG_FEED, atom, path_of
from tests.server import not_found, reply

TELEGRAMS = {
    1: ("VTSE41", written.tsunami_warning()),
    2: ("VXSE53", written.intensities(serial=1)),
    3: ("VTSE41", written.tsunami_lifted()),
    4: ("VPFD51", written.flash()),
    **{minute: ("VXSE53", written.intensities(serial=minute)) for minute in (20, 30, 50)},
}


def offer(server, short, long=()):
    paths = {minute: path_of(minute, code) for minute, (code, _) in TELEGRAMS.items()}
    server.files |= {paths[minute]: xml.encode() for minute, (_, xml) in TELEGRAMS.items()}
    for feed, minutes in ((FEED, short), (LONG_FEED, long)):
        server.files[feed] = atom([(minute, server.url + paths[minute]) for minute in minutes])


def heard(deliveries):
    return [(each.entry.updated.minute, each.is_backlog) for each in deliveries]


def test_a_first_start_takes_what_may_stand_from_the_long_feed_once(server, connect, tmp_path):
    offer(server, [20, 30], [1, 2, 20])
    client = connect(look_back=True, save=tmp_path)
    assert (heard(client.poll()), heard(client.poll())) == ([(1, True), (20, True), (30, True)], [])
    client.close()
    assert (heard(connect(look_back=True, save=tmp_path).poll()), server.paths.count(LONG_FEED)) == ([], 1)


def test_a_lifting_that_was_in_neither_feed_is_news_when_it_turns_up(server, connect):
    offer(server, [20], [1, 2])
    client = connect(look_back=True)
    assert heard(client.poll()) == [(1, True), (20, True)]
    offer(server, [20], [1, 2, 3, 20])
    assert heard(client.poll()) == [(3, False)]


def test_looking_back_does_not_turn_older_entries_into_news_after_a_restart(server, connect, tmp_path):
    offer(server, [20], [1, 2, 20])
    server.faults[path_of(1, "VTSE41")] = [not_found]
    client = connect(look_back=True, save=tmp_path)
    assert heard(client.poll()) == [(20, True)]
    client.close()
    client = connect(look_back=True, save=tmp_path)
    assert heard(client.poll()) == [(1, True)]
    client.close()
    offer(server, [50], [1, 2, 20, 30, 50])
    assert heard(connect(look_back=True, save=tmp_path).poll()) == [(30, False), (50, False)]


def test_a_long_feed_that_fails_is_reported_and_holds_nothing_up(server, connect, caplog):
    offer(server, [20], [1, 20])
    server.faults[LONG_FEED] = [reply(503)]
    client = connect(look_back=True)
    assert (heard(client.poll()), client.has_backlog, "may be missing" in caplog.text) == ([(20, True)], False, True)


def test_forecasts_can_be_skipped_without_losing_the_folders_position(server, connect, tmp_path):
    offer(server, [1])
    client = connect(save=tmp_path)
    assert heard(client.poll()) == [(1, True)]
    client.close()
    offer(server, [1, 3, 4])
    assert heard(connect(save=tmp_path, skip_forecasts=True).poll()) == [(3, False)]


def test_it_is_catching_up_until_all_that_is_listed_has_been_handed_over(server, connect):
    offer(server, [1, 2])
    client = connect()
    assert [client.is_catching_up, *(client.is_catching_up for _ in client.poll())] == [True] * 3
    assert not client.is_catching_up
    server.faults[FEED] = [reply(503)]
    assert (list(client.poll()), client.is_catching_up) == ([], True)
    assert (list(client.poll()), client.is_catching_up) == ([], False)


def test_heat_alerts_are_in_the_feed_extra():
    assert feed_of("VPFT50") == "extra"
