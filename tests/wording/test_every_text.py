"""What a machine can see in a text, looked for in those of every telegram and of the news that it brings."""

import re

import pytest

import denbun
from denbun import ADVICE, Place, Severity, Tracker, describe
from tests import jma, written as w

PLACEHOLDER = r"None|\bnan\b|NaN|(?<!到達時刻は)不明|[{}<>]|：。|（）|\(\)|: \.|\n"
JAPANESE = "[ぁ-ヿ一-鿿！-～]"
LEVEL = "警報|警戒|注意報|情報|速報|震度|階級|レベル|アラート|巨大地震|津波|予想|降灰|線状降水帯|大雨|大雪|噴火"
LINES = {each for line in ADVICE.values() for each in (line.ja, line.short_ja)}
PLACES = [Place(name) for name in ("仙台市", "高知市", "千葉市", "輪島市", "鹿児島市", "熊本県")]


def faults(source, place=None, *, is_translated=True, limits=(70,)):
    for lang in ("ja", "en"):
        text = describe(source, lang, place)
        sentences = re.split(
            r"。|(?<!No)(?<!Mt)\. ", re.sub(r"^(【[^】]*】|\[[^]]*] |[A-Z]+: )*", "", text).rstrip("。.")
        )
        if not any(sentences):
            yield "empty", text
        if len(set(sentences)) < len(sentences):
            yield "the same fact twice", text
        if re.search(PLACEHOLDER, text):
            yield "a placeholder", text
        if lang == "en" and is_translated and re.search(JAPANESE, text):
            yield "Japanese in English", text
        for limit in limits:
            short = describe(source, lang, place, limit) if len(text) > limit else text
            if not 0 < len(short) <= limit:
                yield "not within the limit", short
            if limit >= 70 and "…" in short:
                yield "no level within the limit", text
            if lang == "ja" and _has_advice_without_level(short):
                yield "advice without a level", short
        if isinstance(source, denbun.Message) and lang == "ja" and _lacks_advice(source, text):
            yield "a warning without advice", text


def _has_advice_without_level(text):
    starts = [text.index(each) for each in LINES if each in text]
    return bool(starts) and not re.search(LEVEL, text[: min(starts)])


def _lacks_advice(message, text):
    is_new = any(each.kind in ("issued", "raised") and each.severity >= Severity.WARNING for each in message.changes)
    return is_new and not any(each in text for each in LINES)


@pytest.mark.parametrize("name", w.ALL)
def test_every_family(name):
    tracker = Tracker()
    news = tracker.hear(w.ALL[name])
    messages = [message for place in ("高知市", "阿蘇市", "高知県") if (message := news.message(place))]
    for source in (*messages, *(each.situation for each in messages)):
        assert list(faults(source, limits=(1, 25, 40, 70, 140))) == []
    for source in (news.telegram, *news.changes, *tracker.events()):
        for place in (None, "高知市"):
            assert list(faults(source, place, limits=(1, 30, 80, 140))) == []
            text = describe(source, place=place)
            assert describe(source, place=place, limit=len(text)) == text


def test_every_telegram_of_jmas_and_all_its_news():
    paths = [path for path in (*jma.telegrams(), *jma.more_telegrams()) if path.parent.name != "cases"]
    telegrams = [denbun.read(path) for path in paths if path.stat().st_size < 2e6]
    tracker, found, told = Tracker(capacity=None), [], 0
    for telegram in sorted(telegrams, key=lambda each: each.sent_at):
        if type(telegram) is denbun.Telegram:  # the headline of a plain one is JMA's own text
            continue
        news = tracker.hear(telegram)
        messages = list(filter(None, map(news.message, PLACES)))
        told += len(messages)
        # Older telegrams name places that the tables no longer have.
        is_translated = telegram.sent_at.year >= 2024
        for source in (telegram, *news.changes[:1], *messages):
            found += faults(source, is_translated=is_translated)
    assert told > 100
    assert found == []
