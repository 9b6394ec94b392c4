"""The notifier with a client whose health the test sets."""

import time
from dataclasses import replace
from datetime import UTC, datetime
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

import denbun
from denbun.feed import Health
from denbun.notify.destination import Destination
from denbun.notify.folder import Folder
from denbun.notify.mailbox import Mailbox
from denbun.notify.notifier import Notifier, Source
from denbun.notify.subscriptions import Subscription
from tests import written
from tests.notify.support import wait_until

LIVE = Health(is_reachable=True, last_contact=datetime(2026, 3, 1, 3, 0, tzinfo=UTC))
NOT_LIVE = [
    {"is_reachable": False},
    {"has_gap": True},
    {"is_starting": True},
    {"is_stalled": True},
    {"missing_telegrams": 1},
    {"missing_classifications": ("eew.forecast",)},
]


@pytest.fixture
def source():
    client = Mock(health=LIVE, has_backlog=False, is_catching_up=False)
    return Source(client, denbun.Tracker(), "feed", 0, is_saved=True)


@pytest.fixture
def notifier(source, hook, tmp_path):
    subscription = Subscription((denbun.Place("室戸市"),), None, "en", (Destination(hook.url),), wants_map=False)
    folder = Folder(tmp_path)
    yield Notifier([subscription], source, folder, 300, drills=False)
    folder.disk.close()


@pytest.mark.parametrize("has_file", [True, False])
def test_a_delivery_counts_as_handled_only_with_its_file(notifier, source, tmp_path, has_file):
    news, path = source.tracker.hear(written.tsunami_warning()), tmp_path / "a.xml" if has_file else None
    notifier.take(SimpleNamespace(news=news, data=b"", path=path, is_backlog=False))
    assert (len(list(tmp_path.rglob("*.waiting"))), source.client.retry.called) == (1, not has_file)


@pytest.mark.parametrize("trouble", NOT_LIVE, ids=str)
def test_an_outage_is_five_minutes_of_not_being_live(notifier, source, hook, monkeypatch, trouble):
    clock = SimpleNamespace(now=0.0, time=time.time, monotonic=lambda: clock.now)
    monkeypatch.setattr("denbun.notify.outage.time", clock)
    bad, waits = replace(LIVE, **trouble), []
    for clock.now, source.client.health in ((0, LIVE), (1, bad), (300, LIVE), (301, bad), (600, bad)):
        waits.append(notifier._look_around())
    (courier,) = notifier._couriers.values()
    assert (waits[-1], courier.mailbox.ids("source")) == (1, [])
    for clock.now, source.client.health in ((601, bad), (2000, bad), (2001, LIVE)):
        notifier._look_around()
    with notifier:
        pass
    assert [each.partition(":")[0] for each in hook.texts[1:]] == ["NOT RECEIVING", "RECEIVING AGAIN"]
    assert "Since 03-01 12:00 JST" in hook.texts[1]


@pytest.mark.parametrize("trouble", [{}, *NOT_LIVE], ids=str)
def test_a_greeting_has_its_caveat_unless_the_source_is_live(notifier, source, hook, trouble):
    source.client.health = replace(LIVE, **trouble)
    with notifier:
        pass
    assert ["could not be fetched" in each for each in hook.texts] == [bool(trouble)]


def test_an_idle_notifier_waits_until_the_client_has_a_change(notifier, source, hook, monkeypatch):
    monkeypatch.setattr(Mailbox, "tidy", tidy := Mock())
    with notifier:
        wait_until(lambda: hook.posts and tidy.called)
        time.sleep(0.3)
        assert tidy.call_count == 1
        source.client.on_change.call_args.args[0]()
        wait_until(lambda: tidy.call_count == 2)
