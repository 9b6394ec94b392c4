"""`denbun watch --to`, a round at a time. Each `once` is a restart."""

import base64
import json
import os
import re
import shutil
import sys
import threading
import time
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

import denbun
from denbun.notify import words
from denbun.notify.courier import Courier
from denbun.notify.destination import Destination
from tests import written
from tests.feed.disks import full_disk
from tests.notify.services import URLS
from tests.notify.support import messages_of, running, traces, wait_until, without_note

pytestmark = pytest.mark.heavy

WARNING, LIFTING = written.tsunami_warning(), written.tsunami_lifted()
RAIN = written.rain({"3920200": "03"})


def to(*urls, place="室戸市"):
    return "--place", place, *(word for url in urls for word in ("--to", url))


def begun(once, *hooks, urls=None):
    assert once(*to(*(urls or [each.url for each in hooks])))[0] == 0
    for each in hooks:
        each.posts.clear()


def openings(hook):
    """The texts without their notes, and only the first word of a line on outdated ones."""
    return ["OUTDATED" if each.startswith("OUTDATED") else without_note(each) for each in hook.texts]


def test_a_first_start_says_once_what_stands_and_then_only_news(once, feed, hook):
    feed.send(written.flash())
    feed.send(WARNING)
    assert [once(*to(hook.url))[0] for _ in range(2)] == [0, 0]
    (greeting,) = hook.texts
    assert re.fullmatch(r"Notifications begin.*Muroto.*Major tsunami warning.*", greeting)
    feed.send(LIFTING)
    output = once(*to(hook.url))[1]
    assert hook.texts[1:] == messages_of(feed.telegrams, "室戸市")[-1:]
    assert hook.texts[1] in output


def test_what_the_greeting_had_to_go_without_is_told_when_it_comes(feed, server, hook):
    feed.send(WARNING)
    feed.send(written.hypocenter())
    slow = next(path for path in server.files if "VTSE41" in path)
    data = server.files.pop(slow)
    with running(feed.url, *to(hook.url), "--no-map"):
        wait_until(lambda: hook.posts)
        server.files[slow] = data
        wait_until(lambda: len(hook.posts) == 2)
    assert ["Major tsunami warning" in each for each in hook.texts] == [False, True]
    assert "could not be fetched" in hook.texts[0]


def test_a_feed_that_is_down_does_not_keep_back_what_another_says(once, feed, server, hook):
    feed.send(WARNING)
    once("--feed", server.url + "/feed/regular.xml", *to(hook.url))
    (greeting,) = hook.texts
    assert re.fullmatch("Notifications begin.*could not be fetched.*Major tsunami warning.*", greeting)


def test_nobody_is_greeted_while_nothing_can_be_heard(once, feed, server, hook):
    server.files.clear()
    assert (once(*to(hook.url))[0], hook.texts) == (1, [])


def test_each_subscription_has_its_places_threshold_and_language(once, feed, hook, other_hook, tmp_path):
    config = tmp_path / "notify.toml"
    config.write_text(
        f'[[subscriptions]]\nplaces = ["室戸市", "阿南市"]\nleast = "warning"\nto = ["{hook.url}"]\n'
        f'[[subscriptions]]\nplaces = ["室戸市"]\nleast = "danger"\nto = ["{hook.url}"]\n'
        f'[[subscriptions]]\nplaces = ["阿南市"]\nlang = "ja"\nto = ["{other_hook.url}"]\n',
        encoding="utf-8",
    )
    for xml in (None, WARNING, LIFTING):
        xml and feed.send(xml)
        assert once("--config", config)[0] == 0
    assert hook.texts[2:] == messages_of(feed.telegrams, "室戸市")
    assert other_hook.texts[1:] == messages_of(feed.telegrams, "阿南市", "ja")
    assert [each["type"] for each in hook.posts[2:]] == ["failure", "info"]


@pytest.mark.parametrize("drills", [[], ["--drills"]])
def test_drills_are_sent_only_on_request(once, feed, hook, drills):
    begun(once, hook)
    feed.send(written.tsunami_warning(status="訓練"))
    once(*to(hook.url), *drills)
    assert [each[:6] for each in hook.texts] == ["DRILL:"] * len(drills)


def test_a_warning_that_was_lifted_while_it_waited_is_left_out_with_a_trace(once, feed, hook, other_hook, tmp_path):
    begun(once, hook, other_hook)
    hook.status = 500
    for xml in (WARNING, LIFTING):
        feed.send(xml)
        status, _, errors = once(*to(hook.url, other_hook.url))
        assert (status, "status 500" in errors) == (1, True)
    hook.status = 200
    output = once(*to(other_hook.url, hook.url))[1]
    warning, lifting = messages_of(feed.telegrams, "室戸市")
    assert (other_hook.texts, openings(hook)) == ([warning, lifting], [lifting, "OUTDATED"])
    assert (traces(tmp_path), f"outdated: {warning}" in output) == ([warning], True)


def test_a_warning_that_was_lifted_during_a_break_is_left_out(once, feed, hook, server):
    begun(once, hook)
    feed.send(WARNING)
    feed.send(LIFTING)
    slow = next(path for path in reversed(server.files) if path.startswith("/data/"))
    server.faults[slow] = [lambda handler: (time.sleep(0.3), handler.answer(200, handler.file))]
    once(*to(hook.url))
    assert openings(hook) == [messages_of(feed.telegrams, "室戸市")[1], "OUTDATED"]


def test_a_fresh_message_is_marked_if_a_warning_that_it_names_has_been_lifted(once, feed, hook, server):
    feed.send(written.rain({"3920200": "33"}))
    begun(once, hook)
    feed.send(WARNING)
    feed.send(written.rain({"3920200": "33 解除"}, "12:30:00"))
    slow = next(path for path in reversed(server.files) if path.startswith("/data/"))
    server.faults[slow] = [lambda handler: (time.sleep(0.3), handler.answer(200, handler.file))]
    once(*to(hook.url))
    assert re.match("DELAYED .*partly changed since.*Major tsunami warning.*Level 5", hook.texts[0])


def test_a_lifting_is_left_out_if_the_warning_is_back(once, feed, hook):
    feed.send(WARNING)
    begun(once, hook)
    feed.send(LIFTING)
    feed.send(written.tsunami_warning("19:00:00"))
    once(*to(hook.url))
    assert openings(hook) == [messages_of(feed.telegrams, "室戸市")[2], "OUTDATED"]


def test_a_late_message_has_its_time_and_a_raised_warning_still_stands(once, feed, hook):
    begun(once, hook)
    feed.send(RAIN, minutes_ago=8)
    feed.send(written.rain({"3920200": "33"}, "12:30:00"))
    once(*to(hook.url))
    first, second = messages_of(feed.telegrams, "室戸市")
    sent_at = feed.telegrams[0].sent_at.astimezone(denbun.JST)
    assert hook.texts == [f"DELAYED (as of {sent_at:%m-%d %H:%M} JST): {first}", second]


def test_a_late_message_keeps_to_the_services_length(once, feed, hook, monkeypatch):
    monkeypatch.setattr("apprise.plugins.custom_json.NotifyJSON.body_maxlen", 140)
    feed.send(RAIN, minutes_ago=9)
    once(*to(hook.url))
    feed.send(WARNING, minutes_ago=8)
    once(*to(hook.url))
    assert [len(each) <= 140 for each in hook.texts] == [True] * 2
    assert re.match("DELAYED.*Muroto.*tsunami", hook.texts[1])


def test_a_delivery_that_comes_again_is_not_sent_again(once, feed, hook, tmp_path):
    begun(once, hook)
    feed.send(WARNING)
    with full_disk(has_room_for_notes=False):
        assert once(*to(hook.url))[0] == 1
    assert once(*to(hook.url))[0] == 0
    assert hook.texts == messages_of(feed.telegrams, "室戸市")


def test_what_could_be_neither_sent_nor_saved_comes_after_the_restart(once, feed, hook):
    begun(once, hook)
    feed.send(WARNING)
    hook.status = 500
    with full_disk(has_room_for_notes=False):
        once(*to(hook.url))
    hook.status = 200
    once(*to(hook.url))
    assert hook.texts == messages_of(feed.telegrams, "室戸市")


def test_a_telegram_stays_due_if_the_disk_fills_up_just_after_it_was_saved(once, feed, hook, monkeypatch):
    begun(once, hook)
    feed.send(WARNING)
    hook.status = 500
    with monkeypatch.context() as patch:
        patch.setattr("denbun.notify.notice.Notice.to_json", Mock(side_effect=OSError("No space left on device")))
        assert "queue cannot be saved" in once(*to(hook.url))[2]
    hook.status = 200
    once(*to(hook.url))
    assert hook.texts == messages_of(feed.telegrams, "室戸市")


def test_what_the_last_release_left_waiting_is_sent(once, feed, hook, tmp_path):
    feed.send(RAIN)
    feed.send(WARNING)
    begun(once, hook, urls=[f"home={hook.url}"])
    home = tmp_path / "save" / ".denbun-notify" / "home"
    shutil.copytree(Path(__file__).parent / "stored", home, dirs_exist_ok=True)
    greeting, rain, warning = (json.loads(each.read_bytes())["text"] for each in sorted(home.glob("*.waiting")))
    assert once(*to(f"home={hook.url}"))[0] == 0
    assert (openings(hook)[:2], traces(tmp_path)) == ([warning, rain], [greeting])
    assert sorted(each.partition(" ")[0] for each in hook.texts[2:]) == ["OUTDATED", "RECEIVING"]


def test_the_last_releases_receipts_still_count(run, feed, transport, tmp_path, monkeypatch):
    """It gave these names to the destination and to its greeting, so a new one would be a repeat."""
    monkeypatch.setitem(denbun.feed.FEEDS, "eqvol", feed.url)
    (home := tmp_path / ".denbun-notify" / "ntfy-81c31646").mkdir(parents=True)
    for name in ("81c31646.url", "greeting-b0ad1b02170ebc519edd4d03-0.sent"):
        (home / name).touch()
    options = "--once", "--lang", "en", "--save", tmp_path, *to(URLS["ntfy"], place="高知市"), "--place", "室戸市"
    assert run("watch", "eqvol", *options)[0] == 0
    assert [re.findall(r"\w+ City", json.loads(each.body)["message"]) for each in transport] == [["Muroto City"]]


@pytest.mark.parametrize("options", [[], ["--to", "{}"], ["--to", "{}", "--test"]])
def test_it_shows_which_place_it_took(once, hook, options):
    errors = once("--place", "Muroto", "--place", "石川", *(each.format(hook.url) for each in options))[2]
    assert re.search(r"Muroto City, Kochi Prefecture.*\n.*Ishikawa Prefecture \(17", errors)


def test_a_destination_that_keeps_failing_is_reported_through_the_others_once(once, feed, hook, other_hook, tmp_path):
    options = to(f"home={hook.url}", f"club={other_hook.url}")
    other_hook.status = 500
    once(*options)
    (mark,) = tmp_path.rglob("failing")
    for seconds, count in ((240, 1), (300, 2), (600, 2)):
        os.utime(mark, (time.time() - seconds,) * 2)
        once(*options)
        assert len(hook.texts) == count
    other_hook.status = 200
    once(*options)
    told = [re.match('(.*?):.*"club"', each)[1] for each in hook.texts[1:]]
    assert (told, len(other_hook.texts)) == (["NOT DELIVERING", "DELIVERING AGAIN"], 1)


def stuck(once, feed, hook, url):
    begun(once, hook, urls=[url])
    hook.status = 401
    feed.send(WARNING)
    once(*to(url))
    return messages_of(feed.telegrams, "室戸市")


def test_an_outage_is_told_though_each_run_is_short(once, server, hook, tmp_path):
    begun(once, hook)
    files, server.files = server.files, {}
    once(*to(hook.url))
    (mark,) = tmp_path.rglob("source.failing")
    for seconds, count in ((240, 0), (300, 1), (600, 1)):
        os.utime(mark, (time.time() - seconds,) * 2)
        once(*to(hook.url))
        assert len(hook.texts) == count
    server.files = files
    once(*to(hook.url))
    assert [each.partition(":")[0] for each in hook.texts] == ["NOT RECEIVING", "RECEIVING AGAIN"]
    assert not mark.exists()


def test_a_source_that_is_back_at_a_restart_is_no_outage(once, hook, tmp_path):
    begun(once, hook)
    (mark := tmp_path / "save" / ".denbun-notify" / "source.failing").touch()
    os.utime(mark, (time.time() - 600,) * 2)
    once(*to(hook.url))
    assert (hook.texts, mark.exists()) == ([], False)


def test_a_named_destination_keeps_its_queue_when_its_token_changes(once, feed, hook, other_hook):
    waiting = stuck(once, feed, hook, f"home={hook.url}")
    errors = once(*to(f"home={other_hook.url}"))[2]
    assert (other_hook.texts, "home has a new URL, which gets the 1 message" in errors) == (waiting, True)


def test_a_destination_keeps_its_queue_when_it_gets_a_name(once, feed, hook):
    waiting = stuck(once, feed, hook, hook.url)
    hook.status = 200
    assert (once(*to(f"home={hook.url}"))[0], hook.texts) == (0, waiting)


def test_queues_follow_their_urls_when_two_names_are_swapped(once, feed, hook, other_hook):
    begun(once, hook, other_hook, urls=[f"a={hook.url}", f"b={other_hook.url}"])
    hook.status = 500
    feed.send(WARNING)
    once(*to(f"a={hook.url}", f"b={other_hook.url}"))
    hook.status = 200
    assert once(*to(f"b={hook.url}", f"a={other_hook.url}"))[0] == 0
    assert hook.texts == other_hook.texts == messages_of(feed.telegrams, "室戸市")


def test_the_queue_of_a_removed_destination_goes_to_no_other_until_it_is_claimed(once, feed, hook, other_hook):
    waiting, name = stuck(once, feed, hook, hook.url), Destination(hook.url).name
    assert f"1 message(s) wait for {name}" in once(*to(other_hook.url))[2]
    assert [each[:19] for each in other_hook.texts] == ["Notifications begin"]
    once(*to(f"{name}={other_hook.url}"))
    assert other_hook.texts[1:2] == waiting


def test_only_what_is_new_in_the_config_is_greeted(once, hook, other_hook):
    begun(once, hook)
    once(*to(other_hook.url, hook.url), "--place", "阿南市")
    assert (["Anan" in each for each in hook.texts], len(other_hook.texts)) == ([True], 2)


@pytest.mark.parametrize("part", ["}", "3920200", "emergency", "tsunami"])
def test_a_damaged_message_is_reported_and_holds_up_no_other(once, feed, hook, tmp_path, part):
    stuck(once, feed, hook, hook.url)
    (path,) = tmp_path.rglob("*.waiting")
    path.write_text(path.read_text().replace(part, "0"))
    hook.status = 200
    feed.send(LIFTING)
    assert "is damaged" in once(*to(hook.url))[2]
    assert hook.texts == messages_of(feed.telegrams, "室戸市")[1:]


def test_no_secret_reaches_the_output_or_the_folder_which_stays_readable(once, run, feed, hook, tmp_path):
    stuck(once, feed, hook, hook.url)
    told = [once(*to(hook.url)), once(*to(hook.url), hook.url), once("--config", hook.url), run("watch", hook.url)]
    saved = [(path, path.is_file() and path.read_bytes()) for path in tmp_path.rglob("*")]
    assert "SECRET" not in str(told + saved)
    assert run("show", tmp_path / "save")[0] == 0


@pytest.mark.parametrize(
    "slip",
    [
        ["--place", "json://127.0.0.1:1/SECRET"],
        ["--least", "json://127.0.0.1:1/SECRET"],
        ["--feed", "http://me:SECRET@127.0.0.1:1/feed.xml"],
        ["json://127.0.0.1:1/SECRET"],
    ],
)
def test_a_secret_in_the_wrong_place_is_refused_and_not_repeated(once, hook, server, slip):
    status, output, errors = once(*to(hook.url), *slip)
    assert (status, "SECRET" in output + errors, server.paths) == (2, False, [])


def test_a_chats_own_address_is_not_taken_for_the_source(run, hook, monkeypatch):
    monkeypatch.setattr("denbun.cli.notifying.client_of", Mock(side_effect=AssertionError("nothing may start")))
    status, _, errors = run("watch", *to(hook.url), "https://discord.com/api/webhooks/1/SECRET")
    assert (status, "its own --to" in errors, "SECRET" in errors) == (2, True, False)


def test_a_redirect_that_would_drop_the_text_is_a_failure(once, feed, hook):
    begun(once, hook)
    feed.send(WARNING)
    hook.status = 301
    assert "status 301" in once(*to(hook.url))[2]
    hook.status = 200
    once(*to(hook.url))
    assert list(map(without_note, hook.texts)) == messages_of(feed.telegrams, "室戸市")


def test_old_receipts_are_removed(once, feed, hook, tmp_path, monkeypatch):
    begun(once, hook)
    feed.send(WARNING)
    once(*to(hook.url))
    assert len(list(tmp_path.rglob("news-*.sent"))) == 1
    monkeypatch.setattr("denbun.notify.mailbox._RECEIPTS_STAY", 0)
    once(*to(hook.url))
    assert (list(tmp_path.rglob("news-*.sent")), len(hook.texts)) == ([], 1)


def test_test_sends_one_marked_message_to_each_and_reads_no_source(once, server, hook, other_hook):
    other_hook.status = 404
    status, output, errors = once("--test", "--to", f"a={other_hook.url}", "--to", f"b={hook.url}")
    assert (status, output, errors) == (1, "b: sent\n", "denbun: a: not sent: it answered with the status 404\n")
    assert (hook.texts, server.paths) == ([words.trial("en")], [])


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        (["--to", "json://127.0.0.1:1"], "needs a --place"),
        (["--test"], "need --to"),
        (["--config", "missing.toml"], "cannot open"),
        (["--config", "x", "--place", "室戸市"], "takes the place of"),
        ([*to("json://127.0.0.1:1"), "--outage-after", "0"], "positive"),
        (to("json://127.0.0.1:1", "nothing://x"), "--to number 2"),
    ],
)
def test_a_mistake_stops_it_before_anything_starts(once, server, tmp_path, arguments, problem):
    status, _, errors = once(*arguments)
    assert (status, problem in errors, server.paths, list(tmp_path.iterdir())) == (2, True, [], [])


def test_a_missing_extra_is_named(once, monkeypatch):
    monkeypatch.setitem(sys.modules, "apprise", None)
    status, _, errors = once(*to("json://127.0.0.1:1"))
    assert (status, "pip install '.[notify]'" in errors) == (2, True)


def test_a_telegrams_own_text_stays_text(once, feed, hook):
    begun(once, hook)
    feed.send(WARNING.replace("四国沖", "@everyone https://a.example/"))
    once(*to(hook.url), "--lang", "ja")
    assert ("everyone" in hook.texts[0], re.findall(r"@|://|a\.example", hook.texts[0])) == (True, [])


@pytest.mark.parametrize("fault", [None, "--no-map", "raises", "hangs", "is refused"])
def test_the_words_go_with_the_map_or_without(once, feed, hook, written_geo, monkeypatch, fault):
    begun(once, hook)
    feed.send(WARNING)
    monkeypatch.setattr("denbun.notify.pictures.PATIENCE", 0.05 if fault == "hangs" else 60)
    if fault in ("raises", "hangs"):
        drawn = SimpleNamespace(png=b"too late")
        monkeypatch.setattr("denbun.maps.draw", lambda *_, **__: 1 / 0 if fault == "raises" else time.sleep(3) or drawn)
    hook.status_for = lambda post: 413 if post["attachments"] and fault == "is refused" else 200
    once(*to(hook.url), *[fault] * (fault == "--no-map"))
    (post,) = hook.posts
    assert [without_note(post["message"])] == messages_of(feed.telegrams, "室戸市")
    assert [base64.b64decode(each["base64"])[:4] for each in post["attachments"]] == [b"\x89PNG"] * (fault is None)


def test_a_map_that_follows_its_words_and_fails_does_not_repeat_them(once, feed, hook, written_geo, monkeypatch):
    monkeypatch.setattr("denbun.notify.destination._TAKE_ONE_POST", set())
    monkeypatch.setattr("denbun.notify.pictures.PATIENCE", 60)
    begun(once, hook)
    feed.send(WARNING)
    # It is ready only once the command is ending.
    is_ending, stop = threading.Event(), Courier.stop
    monkeypatch.setattr(Courier, "stop", lambda self: (stop(self), threading.Timer(0.1, is_ending.set).start()))
    monkeypatch.setattr("denbun.maps.draw", lambda *_, **__: is_ending.wait(60) and SimpleNamespace(png=b"map"))
    hook.status_for = lambda post: 413 if post["attachments"] else 200
    assert "not their map" in once(*to(hook.url))[2]
    assert hook.texts == messages_of(feed.telegrams, "室戸市")


@pytest.mark.parametrize(("number", "due"), [(1, "tsunami warning"), (2, "heavy rain")])
def test_what_an_older_folder_has_due_is_sent(once, feed, hook, tmp_path, number, due):
    with denbun.feed.FeedClient(feed.url, save=tmp_path / "save") as client:
        list(client.poll())
    (state,) = (tmp_path / "save").glob(".denbun-*.json")
    for path in (Path(written.__file__).parent.parent / "stored" / f"folder-{number}").iterdir():
        shutil.copy(path, state.with_suffix(path.suffix) if path.stem == "state" else state.parent)
    once(*to(hook.url, place="高知市"))
    assert any(due in each.lower() and "Notifications" not in each for each in hook.texts)
