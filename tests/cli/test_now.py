import json

import pytest

import denbun
from tests import jma, written as w
from tests.feed.test_feed import FEED, atom, path_of
from tests.feed.test_look_back import offer


def serve(server, *telegrams):
    server.files = {path_of(number, denbun.read(xml).type_code): xml.encode() for number, xml in enumerate(telegrams)}
    server.files[FEED] = atom(list(enumerate(server.files)))
    return server.url + FEED


def test_wajima_at_half_past_four_leads_with_the_major_warning_and_what_to_do(run):
    status, output, _ = run("now", "輪島市", jma.path("noto-2024"), "--at", "2024-01-01 16:30", "--lang", "en")
    first, second, *_ = output.splitlines()[3].strip().split(". ")
    assert (status, first.startswith("[Wajima City] Major tsunami warning"), "high ground" in second) == (0, True, True)


def test_a_quiet_place_is_told_what_has_not_been_heard(run, folder_of):
    output = run("now", "高知市", "--lang", "en", folder_of(w.rain({w.KOCHI: ""})))[1]
    assert "No warning has been received" in output
    assert ("landslide" in output, "heavy rain" in output, "safe" in output) == (True, False, False)


def test_json_is_the_situation_at_that_time(run, folder_of):
    folder = folder_of(w.tsunami_warning(), w.tsunami_lifted())
    early, late = (json.loads(run("now", "高知市", folder, "--at", at, "--format", "json")[1]) for at in ("2026-03-01T13:00", "2026-03-03"))  # fmt: skip
    assert (early["at"], early["severity"], late["alerts"]) == ("2026-03-01T13:00:00+09:00", "emergency", [])


def test_without_a_path_it_reads_a_feed_once(run, server):
    status, output, _ = run("now", "高知市", "--feed", serve(server, w.tsunami_warning()), "--format", "json")
    assert (status, json.loads(output)["severity"]) == (0, "emergency")


def test_it_finds_a_warning_that_only_the_long_feed_still_lists(run, server):
    offer(server, short=[20], long=[1, 20])
    output = run("now", "高知市", "--feed", server.url + FEED, "--format", "json")[1]
    assert json.loads(output)["severity"] == "emergency"


@pytest.mark.parametrize(
    "arguments", [["now", "府中市", "x"], ["now", "高知市", "x", "--at", "noon"], ["now", "高知市", "--bad"]]
)
def test_mistakes_are_refused(run, arguments):
    assert run(*arguments)[0] == 2


def test_watch_prints_a_places_messages_above_a_threshold(run, server):
    feed = serve(server, w.flash(), w.tsunami_warning(), w.tsunami_warning("12:10:00"), w.tsunami_lifted())
    output = run("watch", feed, "--once", "--place", "室戸市", "--least", "warning", "--format", "messages")[1]
    assert [json.loads(line)["changes"][0]["kind"] for line in output.splitlines()] == ["issued", "lifted"]
    status, _, errors = run("watch", feed, "--once", "--place", "室戸市", "--least", "intensity=8")
    assert (status, "expected one of" in errors) == (2, True)
