"""What each service would be sent. Nothing leaves the process: the transport is a mock."""

import email.policy
import html
import json
import logging
import re
from unittest.mock import MagicMock

import pytest
import requests

from denbun import DenbunError
from denbun.notify.destination import Destination, Pictures, SendError
from denbun.notify.plain_text import plain

SERVICES = {
    "discord": (f"discord://{'1' * 18}/SECRET{'a' * 60}", lambda post: post["content"], 2000),
    "slack": (
        "slack://T1JJ3T3L2/A1BRTD4JD/SECRETdnlazkcOXrIdevi7FQ",
        lambda post: post["attachments"][0]["text"],
        3000,
    ),
    "telegram": ("tgram://123456789:SECRETg_hijklmnop/100", lambda post: html.unescape(post["text"]), 4096),
    "line": ("line://SECRET/U123", lambda post: post["messages"][0]["text"], 5000),
    "mastodon": ("mastodon://SECRET@social.invalid", lambda post: post["status"], 500),
    "ntfy": ("ntfy://push.invalid/SECRET", lambda post: post["message"], 4096 // 3),
}
HOSTILE = "@everyone <!channel> <@U1> #tag ＃tag https://a.example/x b.example 10.0.0.1 [a](b) **c** _d_ `e` ||f|| <b>g</b> &lt; :fire: /start\n> q"
each_service = pytest.mark.parametrize(("url", "text_in", "most"), SERVICES.values(), ids=SERVICES)


class Transport(list):
    status = 200

    def answer(self, request, **_):
        self.append(request)
        response = requests.Response()
        response.status_code = self.status
        response._content = b"ok" if "hooks.slack" in request.url else b'{"id": "7"}'
        return response


@pytest.fixture(autouse=True)
def transport(monkeypatch):
    made = Transport()
    monkeypatch.setattr(requests.Session, "send", made.answer)
    return made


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
