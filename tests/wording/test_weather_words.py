import re

import pytest
from lxml import etree

from denbun import describe
from tests import jma, written as w
from tests.state.telling import last_message


def towns_with(path, code):
    items = etree.parse(path).findall(".//{*}Warning[@type='気象警報・注意報（市町村等）']/{*}Item")
    return [each.findtext("{*}Area/{*}Name") for each in items if each.findtext("{*}Kind/{*}Code") == code]


def test_every_town_at_level_5_is_named_and_advised():
    path = jma.weather("20260813110137_0_VPWW55_120000")
    towns, advice = describe(path).split("。")[:2]
    assert (len(towns_with(path, "33")), towns.partition("：")[2].split("、")) == (14, towns_with(path, "33"))
    assert re.fullmatch("警戒レベル5相当.*命を守ってください", advice)


def test_a_text_without_a_place_names_the_prefecture_and_its_lowerings():
    path = jma.weather("20260726111346_0_VPWW56_150000")
    assert re.match("【新潟県】.*レベル２土砂災害注意報に引き下げ：村上市", describe(path))
    assert re.match(r"\[Niigata Prefecture].*Lowered to Level 2 landslide advisory: Murakami", describe(path, "en"))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("20260727102401_0_VPOA50_200000", "About 100 mm of rain fell in 1 h near Ina"),
        ("18_02_01_*", "About 90 mm of rain fell in 1 h near Kamigyo Ward"),
        ("82_01_03_*", "37 cm of snow fell in 6 h in Nagahama City"),
    ],
)
def test_english_has_the_place_and_the_amount(name, words):
    assert words in describe(jma.weather(name), "en")


@pytest.mark.parametrize(
    ("name", "japanese", "english"),
    [
        ("20140706162546_0_VXWW50_430000", "土砂災害警戒情報", "Landslide alert"),
        ("16_02_02_*", "氾濫警戒情報", "River flood warning notice"),
    ],
)
def test_an_older_warning_keeps_its_name(name, japanese, english):
    assert japanese in describe(jma.weather(name)).partition("。")[0]
    assert english in describe(jma.weather(name), "en").partition(".")[0]


@pytest.mark.parametrize("name", ["18_01_01_*", "82_01_03_*", "82_01_02_*", "57_03_01_*"])
def test_a_district_is_named_with_its_prefecture_once(name):
    assert len(re.findall("大阪府|滋賀県|北海道|埼玉県", describe(jma.weather(name)))) == 1
    assert len(re.findall("Hokkaido|[a-z] Prefecture", describe(jma.weather(name), "en"))) == 1


def test_a_prefecture_is_not_listed_under_its_own_name():
    for xml in (w.heat_alert(), w.tsunami_warning()):
        assert describe(xml, place="高知県").count("高知県") == 1


def test_a_breach_is_not_said_of_the_tributaries():
    text = describe(last_message("戸沢村", jma.telegram("16_11_01_*"), jma.telegram("16_11_02_*")), "en")
    assert (re.findall(r"\w+ \w+ River", text), "flooded" in text) == (["middle Mogami River"], True)


def test_the_end_of_a_typhoon_is_told_in_plain_words():
    assert "温帯低気圧に変わりました" in describe(w.typhoon(remark="台風消滅（温帯低気圧化）"))


def test_a_period_of_whole_days_is_told_as_days():
    assert "「高」（16日、18日）" in describe(jma.telegram("69_01_01_*"), place="高松市")


def test_an_outlook_ends_by_saying_that_it_is_no_warning():
    assert describe(last_message("高松市", jma.telegram("68_01_01_*"))).endswith("警報ではありません。")


@pytest.mark.parametrize(("name", "where"), [("19_10_04_*", "埼玉県南部"), ("19_10_03_*", "この地方")])
def test_a_town_is_not_left_to_think_that_the_tornado_was_there(name, where):
    assert f"{where}で竜巻の目撃情報あり" in describe(jma.telegram(name), place="熊谷市")
