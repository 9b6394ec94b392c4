"""What each service would be sent. Nothing leaves the process: the transport is a mock."""

import email.policy
import json
import logging
import re
import smtplib
import time
from email.utils import formatdate
from unittest.mock import MagicMock

import pytest

from denbun import DenbunError, Severity
from denbun.notify.attempt import SendError
from denbun.notify.destination import Destination, Pictures
from denbun.notify.plain_text import plain
from tests.notify.services import SERVICES, URLS

pytestmark = pytest.mark.usefixtures("transport")
HOSTILE = "@everyone <!channel> <@U1> #tag ＃tag https://a.example/x b.example 10.0.0.1 [a](b) **c** _d_ `e` ||f|| <b>g</b> &lt; :fire: /start\n> q"
each_service = pytest.mark.parametrize(("url", "text_in", "most"), SERVICES.values(), ids=SERVICES)


@each_service
def test_text_stays_text(transport, url, text_in, most):
    Destination(url).send(HOSTILE)
    (request,) = transport
    text = text_in(json.loads(request.body))
    assert re.findall(r"[@#＃<>*_`|&\n]|://|\]\(|\w\.example|10\.0\.0|:fire:| /start", text) == []
    assert re.findall("[A-Za-z]+", text) == re.findall("[A-Za-z]+", HOSTILE)


@each_service
@pytest.mark.parametrize("word", ["津波警報。", "[Anan City] M6.8, it's (+1 more). "])
def test_a_text_at_the_limit_is_one_whole_post_that_the_service_takes(transport, url, text_in, most, word):
    destination = Destination(url)
    text = (word * (destination.limit // destination.measure(word))).strip()
    destination.send(text)
    (request,) = transport
    assert text_in(json.loads(request.body)).replace("\xa0", " ") == text
    assert len(text) <= (4096 if word.isascii() and "ntfy" in url else most)


def test_ordinary_words_are_left_alone():
    text = "DRILL: [Anan City] Intensity 5+ (M6.8, 0.2 m, 25 m/s) at 12:03:00. 【高知市】震度5弱。(+1 more)"
    assert plain(text) == text


@each_service
def test_a_failure_tells_its_status_and_logs_no_secret(transport, caplog, capsys, url, text_in, most):
    caplog.set_level(logging.DEBUG)
    transport.status = 401
    with pytest.raises(SendError, match="status 401") as raised:
        (destination := Destination(url)).send("words")
    told = [caplog.text, *capsys.readouterr(), raised.value, destination, destination.name]
    assert re.findall("SECRET|words", str(told)) == []


def failure_of(url):
    with pytest.raises(SendError) as raised:
        Destination(url).send("words")
    return raised.value


@pytest.mark.parametrize(
    ("url", "status", "body", "reason"),
    [
        (URLS["ntfy"], 403, {"code": 40301, "http": 403, "error": "forbidden"}, "403 (forbidden)"),
        (URLS["ntfy"], 429, {"code": 42908, "error": "daily quota reached"}, "429 (daily quota reached)"),
        ("slack://xoxb-1234-1234-SECRET/#channel", 200, {"ok": False, "error": "not_in_channel"}, "(not_in_channel)"),
        (URLS["slack"], 410, "channel_is_archived", "410 (channel_is_archived)"),
        (URLS["discord"], 404, {"message": "Unknown Webhook", "code": 10015}, "404 (Unknown Webhook)"),
        (URLS["telegram"], 400, {"description": "Bad Request: chat not found"}, "400 (Bad Request: chat not found)"),
        (URLS["mastodon"], 502, "<html><h1>Bad Gateway</h1></html>", "the status 502"),
    ],
)
def test_a_failure_gives_the_services_own_reason(transport, url, status, body, reason):
    transport.status, transport.body = status, body
    assert str(failure_of(url)).endswith(reason)


@pytest.mark.parametrize(
    "url", [*URLS.values(), "json://me:SEC%52ET@a.invalid/x?-key=SECRET2", "json://me:pw@a.invalid"]
)
def test_a_secret_that_the_service_repeats_is_left_out(transport, url):
    def echo(request):
        login = request.headers.get("Authorization", "")
        return 400, {"error": f"bad\n{request.path_url} {login.rpartition(' ')[2]} {url.rpartition('//')[2]}"}, {}

    transport.reply = echo
    reason = str(failure_of(url))
    assert ("(bad " in reason, re.findall("SEC|bWU6|pw", reason)) == (True, [])


@each_service
def test_which_answers_are_refusals(transport, url, text_in, most):
    refusals = []
    for transport.status in (301, 400, 401, 403, 404, 408, 413, 429, 499, 500, 503):
        refusals += [transport.status] * failure_of(url).is_refusal
    assert refusals == [400, 401, 403, 404, 413, 499]


@pytest.mark.parametrize(("code", "is_refusal"), [(554, True), (451, False)])
def test_a_mail_server_refuses_for_good_or_for_now(monkeypatch, code, is_refusal):
    monkeypatch.setattr("smtplib.SMTP", smtp := MagicMock())
    smtp.return_value.sendmail.side_effect = smtplib.SMTPDataError(code, b"looks like spam")
    error = failure_of("mailto://127.0.0.1:1?from=a@b.example&to=c@d.example")
    assert (error.is_refusal, "looks like spam" in str(error)) == (is_refusal, True)


@each_service
@pytest.mark.parametrize(("stated", "seconds"), [("60", 60), ("1.5", 1.5), ("120", 120), ("121", 120), ("soon", 0)])
def test_retry_after_is_read_up_to_two_minutes_and_nothing_asks_again(transport, url, text_in, most, stated, seconds):
    transport.status, transport.headers = 429, {"Retry-After": stated}
    assert (failure_of(url).retry_after, len(transport)) == (seconds, 1)


def test_retry_after_may_be_a_date_or_in_the_body(transport):
    transport.status, transport.body = 429, {"ok": False, "parameters": {"retry_after": 35}}
    assert failure_of(URLS["telegram"]).retry_after == 35
    transport.status, transport.headers = 503, {"Retry-After": formatdate(time.time() + 3600, usegmt=True)}
    assert failure_of(URLS["telegram"]).retry_after == 120


@each_service
def test_apprise_never_pauses(transport, monkeypatch, url, text_in, most):
    monkeypatch.setattr("apprise.url.time", clock := MagicMock())
    transport.headers = {"X-RateLimit-Remaining": "0", "X-RateLimit-Reset": str(int(time.time()) + 30)}
    destination = Destination(url)
    for _ in range(3):
        destination.send("words")
    assert (len(transport), clock.sleep.mock_calls) == (3, [])


@pytest.mark.parametrize(("remaining", "pause"), [("1", 0), ("0", 1.5)])
def test_a_send_tells_how_long_the_service_would_like_to_be_left(transport, remaining, pause):
    transport.headers = {"X-RateLimit-Remaining": remaining, "X-RateLimit-Reset-After": "1.5"}
    assert Destination(URLS["discord"]).send("words") == pause


def test_bluesky_logs_in_again_once_its_token_has_expired(transport):
    session = {"token": "first"}

    def bluesky(request):
        if "createRecord" not in request.url:
            home = {"type": "AtprotoPersonalDataServer", "serviceEndpoint": "https://pds.example"}
            return 200, {"did": "did:plc:a", "service": [home], "accessJwt": session["token"]}, {}
        is_valid = request.headers["Authorization"] == f"Bearer {session['token']}"
        return (200, {}, {}) if is_valid else (400, {"error": "ExpiredToken", "message": "Token has expired"}, {})

    transport.reply, destination = bluesky, Destination("bluesky://a.example@SECRET")
    destination.send("one")
    session["token"] = "second"
    with pytest.raises(SendError, match="ExpiredToken: Token has expired"):
        destination.send("two")
    destination.send("two")
    assert transport[-1].headers["Authorization"] == "Bearer second"


@pytest.mark.parametrize(
    ("query", "priorities"), [("", ["max", "max", "high", None, None]), ("?priority=low", ["low"] * 5)]
)
def test_ntfys_priority_follows_the_severity_unless_the_url_sets_it(transport, query, priorities):
    destination = Destination(URLS["ntfy"] + query)
    for severity in sorted(Severity, reverse=True):
        destination.send("words", severity)
    assert [each.headers.get("X-Priority") for each in transport] == priorities


@pytest.mark.parametrize(
    ("url", "priorities"), [("gotify://a.invalid/token", ["10", "5"]), ("pover://user@token", ["1", "0"])]
)
def test_so_does_that_of_other_push_services(transport, url, priorities):
    destination = Destination(url)
    for severity in (Severity.EMERGENCY, Severity.INFORMATION):
        destination.send("words", severity)
    assert [re.search(r"priority\W+(\d+)", each.body)[1] for each in transport] == priorities


@pytest.mark.parametrize("url", [URLS["slack"], URLS["slack"] + "?blocks=yes", "slack://xoxb-1234-1234-SECRET/#a"])
def test_slack_gets_the_words_for_its_push(transport, url):
    transport.body = {"ok": True} if "xoxb" in url else None
    Destination(url).send("Major tsunami warning. <!channel>")
    assert json.loads(transport[0].body)["text"] == "Major tsunami warning. ＜!channel＞"


def test_a_map_goes_only_where_it_cannot_cause_the_words_to_be_repeated():
    assert {name: Destination(url).pictures for name, (url, *_) in SERVICES.items()} == {
        "discord": Pictures.AFTER_WORDS,
        "slack": Pictures.NONE,
        "telegram": Pictures.AFTER_WORDS,
        "line": Pictures.NONE,
        "mastodon": Pictures.WITH_WORDS,
        "ntfy": Pictures.WITH_WORDS,
    }
    others = "mailtos://me:x@mail.example?to=a@b.example", "jsons://a.invalid", "bluesky://a.example@x", "pover://u@t"
    assert {Destination(each).pictures for each in others} == {Pictures.WITH_WORDS}


@pytest.mark.parametrize("service", ["discord", "telegram"])
def test_a_map_by_itself_is_one_upload(transport, service):
    Destination(SERVICES[service][0]).send("", png=b"\x89PNG picture")
    assert [b"\x89PNG picture" in each.body for each in transport] == [True]


def test_mastodon_and_ntfy_get_words_and_map_as_one_post(transport):
    for service in ("mastodon", "ntfy"):
        Destination(SERVICES[service][0]).send("words", png=b"\x89PNG picture")
    upload, toot, push = transport
    assert (b"\x89PNG picture" in upload.body, push.body, "message=words" in push.url) == (
        True,
        b"\x89PNG picture",
        True,
    )
    assert (json.loads(toot.body)["status"], json.loads(toot.body)["media_ids"]) == ("words", ["7"])


def test_a_mail_is_plain_text_under_its_first_sentence(monkeypatch):
    monkeypatch.setattr("smtplib.SMTP", smtp := MagicMock())
    smtp.return_value.sendmail.return_value = {}  # no recipient is refused
    Destination("mailto://127.0.0.1:1?from=a@b.example&to=c@d.example").send(
        "【室戸市】大津波警報。すぐ高い所へ。", png=b"\x89PNG"
    )
    (call,) = (each for each in smtp.mock_calls if each[0].endswith("sendmail"))
    mail = email.message_from_string(call.args[2], policy=email.policy.default)
    assert (mail["Subject"], mail.get_body(["plain"]).get_content()) == (
        "【室戸市】大津波警報",
        "【室戸市】大津波警報。すぐ高い所へ。",
    )
    assert [each.get_filename() for each in mail.iter_attachments()] == ["map.png"]


@pytest.mark.parametrize(
    ("url", "problem"),
    [
        ("nothing://SECRET", "cannot use"),
        ("discord://SECRET", "cannot use"),
        ("https://a.invalid/SECRET", "json://"),
        ("ntfy://push.invalid/SECRET/b?mode=private", "several recipients"),
    ],
)
def test_a_bad_url_is_refused_and_not_repeated(url, problem, caplog):
    with pytest.raises(DenbunError, match=problem) as raised:
        Destination(url)
    assert "SECRET" not in str(raised.value) + caplog.text
