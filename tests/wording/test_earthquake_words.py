import csv
import re

import pytest

from denbun import Tracker, describe
from tests import jma, written as w
from tests.state.telling import last_message

# What must be told of each fixed comment: words of JMA's table, and the English for them.
COMMENTS = {
    "0211": ("津波警報", "in force"),
    "0212": ("この地震 日本の沿岸 海面 被害の心配はありません", "This earthquake.*slightly.*Japan.*no damage"),
    "0213": ("しばらく 続く 海水浴 磯釣り", "go on.*swimming or fishing"),
    "0214": ("しばらく 続く 磯釣り", "go on.*when fishing"),
    "0215": ("この地震による津波の心配はありません", r"This earthquake poses no tsunami threat\."),
    "0216": ("震源が海底 おそれ", "possible if the hypocentre is under the sea"),
    "0217": ("今後の情報に注意", "updates"),
    "0221": ("太平洋の広", "much of the Pacific"),
    "0222": ("太平洋で津波", "in the Pacific"),
    "0223": ("北西太平洋で津波", "north-west Pacific"),
    "0224": ("インド洋の広", "much of the Indian Ocean"),
    "0225": ("インド洋で津波", "in the Indian Ocean"),
    "0226": ("震源の近 津波", "A tsunami is possible near the epicentre"),
    "0227": ("震源の近 小さな津波 被害 心配はありません", "small tsunami.*near the epicentre.*no damage"),
    "0228": ("この規模の地震 浅い 津波", "of this size.*shallow"),
    "0229": ("日本 調査中", "assessing.*Japan"),
    "0230": ("この地震による日本への津波の影響はありません", "This earthquake.*no tsunami threat to Japan"),
    "0245": ("緊急地震速報 強い揺れは観測され", "early warning.*no strong shaking"),
    "0256": ("震源 訂正", "corrected"),
}


@pytest.mark.parametrize("code", COMMENTS)
def test_a_fixed_comment_says_what_jmas_table_says(code):
    with jma.path("codes/2026-07/AdditionalCommentEarthquake.csv").open(encoding="utf-8-sig") as file:
        sentence = dict(csv.reader(file))[code]
    (japanese, english), xml = COMMENTS[code], w.hypocenter(sentence, code)
    for text in (sentence, describe(xml)):
        assert re.search(".*".join(japanese.split()), text)
    assert re.search(english, describe(xml, "en"))


def test_no_threat_from_one_earthquake_leaves_another_warning_standing():
    told = last_message("室戸市", w.tsunami_warning(event="20260301110000"), w.flash(), w.hypocenter())
    assert re.search("大津波警報が発表中", describe(told))
    for limit in range(20, 150):
        text = describe(told, limit=limit)
        assert ("大津波警報" in text, "心配はありません" in text) == (True, "この地震による津波の心配" in text)


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_an_early_warning_has_no_magnitude_or_depth(lang):
    tracker = Tracker()
    news = tracker.hear(w.eew())
    for source in (news.telegram, *news.changes, *tracker.events(), news.message("室戸市"), news.message("高知県")):
        assert not re.search("M[0-9]|km", describe(source, lang))


def test_an_eruption_is_never_called_an_earthquake():
    path = jma.telegram("*11050043_01977411_*")
    assert not re.search("地震|震源", describe(path))
    assert not re.search("(?i)earthquake|epicentre", describe(path, "en"))


def test_the_maximum_is_told_once():
    for path in jma.noto()[:4]:
        assert max(describe(path, place=place).count("最大震度") for place in (None, "輪島市", "長野市")) <= 1


def test_a_ward_has_its_real_name():
    assert "静岡市清水区" in describe(jma.telegram("32-35_01_03_240613_*"))
