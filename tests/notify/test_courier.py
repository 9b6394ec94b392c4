"""What leaves for one destination, and in which order, when messages have had to wait."""

import json
import logging
import math
import os
import re
import shutil
import time
from concurrent.futures import Future
from pathlib import Path

import pytest

from denbun.notify.notice import notice_of, own_notice
from denbun.notify.pictures import Picture
from denbun.notify.words import Delay
from tests import written
from tests.feed.disks import full_disk
from tests.notify.desk import Desk, fifteen_waiting
from tests.notify.support import wait_until, without_note

WARNING, LIFTING = written.tsunami_warning("17:00:00"), written.tsunami_lifted()
LEAVE = {"en": "Leave the coast", "ja": "高い所へ"}
AKI = written.AKI


@pytest.fixture
def lang():
    return "en"


@pytest.fixture
def desk(tmp_path, hook, lang, monkeypatch):
    monkeypatch.setattr("denbun.feed.pace.FIRST_WAIT", 0.002)
    with Desk(tmp_path, hook.url, lang) as made:
        yield made


each_language = pytest.mark.parametrize("lang", ["en", "ja"])


def plainly(hook):
    return list(map(without_note, hook.texts))


def test_a_new_tsunami_warning_goes_first_then_what_stands_in_order_then_one_line(desk, hook, caplog):
    caplog.set_level(logging.INFO)
    stand, outdated = fifteen_waiting(desk)
    warning = desk.hear(WARNING)
    desk.finish()
    wait_until(lambda: len(desk.traces("outdated")) == 9)
    assert (hook.texts[0], plainly(hook)[1:-1]) == (warning, stand)
    assert all("a newer warning stands" in each for each in hook.texts[1:-1])
    assert re.fullmatch(
        r"OUTDATED .* 9 older .*no all-clear.*Muroto City \(tsunami, heavy rain, landslide\)\.", hook.texts[-1]
    )
    assert desk.traces("outdated") == sorted(outdated)
    assert all(f"outdated: {each}" in caplog.text for each in outdated)


def test_a_places_news_keeps_its_order_and_a_graver_place_goes_first(desk, hook):
    other = desk.rain("10", AKI)
    own = [desk.rain("14", type_code="VPWW61"), desk.rain("10"), desk.rain("33")]
    desk.finish()
    assert plainly(hook) == [*own, other]


def test_a_warning_yields_to_its_places_earlier_news_only_for_a_while(desk, hook, monkeypatch):
    monkeypatch.setattr("denbun.notify.line._LONGEST_YIELD", 0)
    first, second = desk.rain("14", type_code="VPWW61"), desk.rain("16", type_code="VPWW59")
    desk.rain("10")
    emergency = desk.rain("33")
    desk.finish()
    assert (plainly(hook)[:3], "1 older" in hook.texts[3]) == ([first, emergency, second], True)


def test_a_drill_does_not_go_before_real_news(desk, hook):
    drill, real = desk.hear(written.tsunami_warning(status="訓練")), desk.rain("10")
    desk.finish()
    assert plainly(hook) == [real, drill]


@pytest.mark.parametrize("status", [401, 500])
def test_the_order_is_kept_when_a_destination_comes_back(desk, hook, status):
    texts = [desk.rain(each) for each in ("10", "03", "43")]
    hook.status_for = lambda post: (
        200 if hook.posts or (len(hook.tries) > 12 and texts[0] in post["message"]) else status
    )
    desk.finish()
    assert plainly(hook) == texts


def refuse(hook, text, status=400):
    refused = []
    hook.status_for = lambda post: refused.append(len(hook.posts)) or status if text in post["message"] else 200
    return refused


def test_after_three_refusals_the_rest_pass_and_the_refused_one_is_kept_and_logged(desk, hook, caplog):
    bad, *rest = desk.rain("14", type_code="VPWW61"), desk.rain("10"), desk.rain("16", type_code="VPWW59")
    refused = refuse(hook, bad)
    desk.finish()
    wait_until(lambda: desk.traces("refused"))
    assert (plainly(hook), desk.traces("refused"), refused) == (rest, [bad], [0, 0, 0, 1])
    assert re.search(f"given up.*status 400.*{re.escape(bad)}", caplog.text)


def test_a_refused_warning_holds_up_nothing_and_is_tried_for_as_long_as_it_stands(desk, hook, caplog):
    warning, *rest = desk.hear(WARNING), desk.rain("10"), desk.rain("14", type_code="VPWW61")
    refused = refuse(hook, warning)
    desk.finish(left=1)
    wait_until(lambda: len(refused) > 6)
    assert (plainly(hook), warning in caplog.text, len(list(desk.folder.glob("*.waiting")))) == (rest, True, 1)
    hook.status_for = lambda _: 200
    desk.finish()
    assert plainly(hook) == [*rest, warning]


@pytest.mark.heavy
@pytest.mark.parametrize(("status", "passes"), [(500, True), (408, True), (429, False)])
def test_only_a_graver_message_passes_one_that_fails_without_being_refused(desk, hook, status, passes):
    bad, _, graver = desk.rain("14", type_code="VPWW61"), desk.rain("16", type_code="VPWW59"), desk.rain("03")
    failed = refuse(hook, bad, status)
    desk.start()
    wait_until(lambda: len(failed) > 5)
    assert (plainly(hook), desk.traces("refused")) == ([graver] * passes, [])


def test_a_refused_outage_is_not_told_after_its_end(desk, hook):
    for number, text in enumerate(["down", "back"], 1):
        desk.courier.post(own_notice(f"source-{number}", "en", text))
    hook.status_for = lambda _: 400 if len(hook.tries) <= 3 else 200
    desk.finish()
    assert [each[:8] for each in hook.texts] == ["back", "OUTDATED"]


@each_language
def test_a_warning_that_was_lifted_gives_no_advice_no_alarm_and_no_map(desk, hook, lang):
    (png := Future()).set_result(b"map")
    assert LEAVE[lang] in desk.hear(WARNING, picture=Picture(png, 0))
    lifting = desk.hear(LIFTING)
    desk.finish()
    assert (plainly(hook)[0], LEAVE[lang] in str(hook.texts)) == (lifting, False)
    assert [(each["type"], each["attachments"]) for each in hook.posts] == [("info", [])] * 2


@each_language
def test_a_text_that_recalls_a_lifted_warning_loses_its_advice_and_map_and_keeps_its_own(desk, hook, lang):
    (png := Future()).set_result(b"map")
    desk.hear(WARNING)
    rain = desk.hear(written.rain({"3920200": "33"}), picture=Picture(png, 0))
    desk.hear(LIFTING)
    desk.finish()
    own = {"en": "protect your life now", "ja": "命を守って"}[lang]
    assert (LEAVE[lang] in rain, LEAVE[lang] in hook.texts[0], own in hook.texts[0]) == (True, False, True)
    assert (re.search("partly changed|一部変更", hook.texts[0]) is not None, hook.posts[0]["attachments"]) == (True, [])


def test_a_text_that_holds_has_its_map(desk, hook):
    (png := Future()).set_result(b"map")
    desk.hear(WARNING, picture=Picture(png, 0))
    desk.finish()
    assert len(hook.posts[0]["attachments"]) == 1


def test_what_an_outdated_message_alone_has_announced_is_still_told(desk, hook):
    desk.hear(written.summary({"3920200": "43,05"}))
    desk.hear(written.rain({"3920200": "43 解除"}, "12:30:00"))
    desk.finish()
    lifting, restated, line = plainly(hook)
    assert re.fullmatch(r"As of .*Muroto City\] (Storm|Wind).* warning\..*", restated)
    assert ("lifted" in lifting, "rain" in restated, "1 older" in line) == (True, False, True)


def test_a_greeting_that_knows_of_no_warning_never_follows_one(desk, hook):
    assert "No warning" in desk.greet().text
    warning = desk.hear(WARNING)
    desk.finish()
    assert (hook.texts[0], [each[:8] for each in hook.texts[1:]]) == (warning, ["OUTDATED"])


def test_a_restart_knows_what_has_been_overtaken_though_the_disk_was_full(desk, hook, tmp_path):
    desk.greet()
    desk.hear(WARNING)
    hook.status_for = lambda _: 500 if hook.posts else 200
    with full_disk(has_room_for_notes=False):
        desk.finish(left=1)
        desk.__exit__()
    with Desk(tmp_path, hook.url) as again:
        assert list(map(again.mailbox.is_overtaken, again.mailbox.waiting())) == [True]


@each_language
@pytest.mark.parametrize("limit", [140, 200, 2000])
def test_a_delayed_greeting_keeps_its_caveat(desk, lang, limit):
    desk.to.limit = limit
    notice = desk.greet(is_whole=False)
    for text in (notice.text, *(notice.delayed(each, desk.to) for each in Delay)):
        assert (re.search("could not be fetched|未取得", text) is not None, len(text) <= limit) == (True, True)


@pytest.mark.parametrize(
    ("leasts", "named"),
    [
        (["advisory"], ["rain", "Thunderstorm"]),
        (["warning"], ["rain", "settings"]),
        (["danger", "warning"], ["rain", "settings"]),
        (["danger"], ["settings"]),
    ],
)
def test_a_greeting_names_nothing_whose_lifting_would_be_hidden_and_denies_nothing(desk, leasts, named):
    desk.tracker.hear(written.summary({"3920200": "03,14"}))
    text = desk.greet(*leasts).text
    assert [
        each for each in ("rain", "Thunderstorm", "settings", "No warning") if each.lower() in text.lower()
    ] == named


def test_the_summary_keeps_to_the_services_length(desk, hook):
    desk.hear(WARNING, "室戸市", "高知市", "安芸市", "土佐清水市")
    desk.hear(LIFTING, "長野市")
    desk.to.limit = 140
    desk.finish()
    assert [(len(each) <= 140, "4 older" in each) for each in hook.texts] == [(True, True)]


def test_old_traces_are_removed(desk, hook, tmp_path):
    desk.hear(WARNING)
    desk.hear(LIFTING)
    desk.finish()
    desk.__exit__()
    (trace,) = desk.folder.glob("unsent/*")
    for days, is_kept in ((29, True), (31, False)):
        os.utime(trace, (time.time() - days * 86400,) * 2)
        with Desk(tmp_path, hook.url) as again:
            again.mailbox.tidy()
        assert trace.exists() == is_kept


def test_a_warning_that_a_restart_had_not_heard_of_is_sent_when_its_telegram_comes_again(desk, hook, tmp_path):
    warning = desk.hear(WARNING)
    desk.__exit__()
    with Desk(tmp_path, hook.url) as again:
        again.finish()
        again.hear(WARNING)
        again.finish()
    assert (hook.texts[0][:8], hook.texts[1:]) == ("OUTDATED", [warning])


@pytest.mark.parametrize("is_lifted", [False, True])
def test_what_an_earlier_release_left_waiting_is_judged_and_sent(tmp_path, hook, is_lifted):
    shutil.copytree(Path(__file__).parent / "stored", tmp_path / "home")
    greeting, rain, warning = (
        json.loads(each.read_bytes())["text"] for each in sorted(tmp_path.glob("home/*.waiting"))
    )
    with Desk(tmp_path, hook.url) as desk:
        for xml in (written.rain({"3920200": "03"}), WARNING, *[LIFTING] * is_lifted):
            desk.tracker.hear(xml)
        desk.finish()
    if is_lifted:
        assert (plainly(hook)[:2], desk.traces("outdated")) == ([greeting, rain], [warning])
    else:
        assert (plainly(hook)[:2], desk.traces("outdated")) == ([warning, rain], [greeting])


@pytest.mark.parametrize("sent_before", [0, 1, 2], ids=["both wait", "the newer has left", "both have left"])
def test_older_news_that_a_restart_finds_does_not_have_the_last_word(desk, hook, sent_before):
    """A full disk has kept the text of level 5, but neither its telegram nor that of level 4."""
    reports = [written.rain({written.MUROTO: kind}, time) for kind, time in (("43", "12:00:00"), ("33", "13:00:00"))]
    level_4, level_5 = (
        notice_of(f"news-{number}", desk.tracker.hear(each).message(written.MUROTO), "en", desk.to, math.inf)
        for number, each in enumerate(reports)
    )
    for number, notice in enumerate((level_5, level_4)):
        desk.mailbox.put(notice)
        if number < sent_before:
            desk.mailbox.note_sent(notice.id)
    desk.mailbox.give_the_last_word(level_5)
    desk.mailbox.put(level_5)
    desk.finish()
    told = [re.search(r"Level \d", each)[0] for each in hook.texts if "OUTDATED" not in each]
    assert told == [["Level 4", "Level 5"], [], ["Level 5"]][sent_before]
