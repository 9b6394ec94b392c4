"""What survives within a limit: the drill or cancellation, the place, the level, the action, and then the rest."""

import re

import pytest

from denbun import describe
from tests import jma, written as w
from tests.state.telling import last_message
from tests.written import AKI, KOCHI, MUROTO

# The telegram, a place in it, and then its name, level and action in each language.
WARNINGS = {
    "tsunami": (w.tsunami_warning(), "高知市", "高知市 大津波警報 高い所", "Kochi|Major tsunami|high ground"),
    "prefecture": (w.tsunami_warning(), "高知県", "高知県 大津波警報 高い所", "Kochi|Major tsunami|high ground"),
    "level 5": (w.rain({KOCHI: "33"}), "高知市", "高知市 レベル[5５] 命を守る", "Kochi|Level 5|(?i:protect) your life"),
    "level 4": (w.rain({AKI: "43"}), "安芸市", "安芸市 レベル[4４] 離れて", "Aki|Level 4|safety"),
    "level 3": (w.rain({AKI: "03"}), "安芸市", "安芸市 レベル[3３] 避難情報", "Aki|Level 3|local advice"),
    "flood": (w.flood("40"), "高知市", "高知市 レベル[4４] 離れて", "Kochi|Level 4|safety"),
    "early warning": (w.eew(), "室戸市", "室戸市 緊急地震速報 身を守って", "Muroto|warning|Take cover"),
    "volcano": (w.volcanic_warning(), "阿蘇市", "阿蘇市 火口周辺警報 入らない", "Aso|warning|Keep out"),
    "record rain": (w.weather_bulletin(), "高知市", "高知市 記録的 避難情報", "Kochi|Record|local advice"),
}


@pytest.mark.parametrize("limit", [40, 70])
@pytest.mark.parametrize("name", WARNINGS)
def test_place_level_and_action_fit(name, limit):
    xml, place, japanese, english = WARNINGS[name]
    told = last_message(place, xml)
    assert re.search(".*".join(japanese.split()), describe(told, "ja", limit=limit))
    assert re.search(english.replace("|", ".*"), describe(told, "en", limit=limit))


def test_wajima_within_70_letters():
    assert describe(jma.noto()[1], "en", "輪島市", 70).startswith(
        "[Wajima City] Major tsunami warning. Seek high ground."
    )


def test_a_long_name_leaves_room_for_an_action_in_two_words():
    told = last_message("土佐清水市", w.tsunami_warning())
    assert describe(told, "en", limit=40) == "Tosashimizu: Major tsunami. Go uphill."


def test_each_part_outlasts_those_after_it():
    told = last_message("高知市", w.tsunami_warning(status="訓練"))
    for limit in range(1, 200):
        text = describe(told, "en", limit=limit)
        kept = [
            bool(re.search(part, text)) for part in ("DRILL", "Kochi", "Major tsunami", "high ground|uphill", "Epi")
        ]
        assert (len(text) <= limit, kept) == (True, sorted(kept, reverse=True)), text


def test_the_whole_country_keeps_a_name_longer_than_the_action():
    assert describe(w.tsunami_warning(), "en", limit=40) == "Major tsunami warning: Kochi Prefecture."


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize("xml", [w.tsunami_observed(), w.intensities(), w.typhoon()], ids=["waves", "quake", "typhoon"])
def test_no_number_or_name_is_cut(xml, lang):
    pieces = r"[0-9]+(?:\.[0-9]+)?|[A-Z][a-z]+(?= City| Prefecture)|[一-鿿]+[市県]"
    whole = set(re.findall(pieces, describe(xml, lang)))
    for limit in range(1, 160):
        text = re.sub(r"[0-9]+(地域|件| more| area)", "", describe(xml, lang, limit=limit))
        assert set(re.findall(pieces, text)) <= whole, text
        assert not re.search(r"\w…", text), text


def test_towns_that_do_not_fit_are_counted():
    text = describe(w.rain({KOCHI: "33", MUROTO: "33", AKI: "33"}), "en", limit=50)
    assert text == "Kochi: Level 5 rain: 3 areas. Protect your life."


def test_a_measure_that_counts_japanese_twice():
    def weight(text):
        return sum(1 if each.isascii() else 2 for each in text)

    told = last_message("高知市", w.tsunami_warning())
    for limit in range(40, 140, 7):
        text = describe(told, limit=limit, measure=weight)
        assert weight(text) <= limit
        assert re.search("高知市.*大津波警報.*高い所", text)


def test_a_graver_warning_that_stands_outlasts_the_news():
    told = last_message("高知市", w.tsunami_warning(), w.rain({KOCHI: "10"}))
    assert describe(told, "en", limit=40) == "Kochi: Major tsunami. Go uphill. (12:05)"
    assert describe(told, "en", limit=70).endswith("Major tsunami warning. Seek high ground. Level 2 rain.")


def test_a_warning_that_stands_never_reads_as_the_cancelled_one():
    told = last_message("室戸市", w.tsunami_warning(), w.eew(), w.cancelled(w.eew()))
    for limit in range(1, 160):
        text = describe(told, "en", limit=limit).lower()
        assert ("tsunami" in text) == ("still in force: major tsunami" in text), text


def test_a_level_that_ends_in_one_part_of_a_town_says_where_it_goes_on():
    north, south = "2920701", "2920702"
    told = last_message("五條市", w.rain({north: "03", south: "03"}), w.rain({north: "", south: "03"}, "13:00:00"))
    texts = [describe(told, limit=limit) for limit in range(20, 120)]
    assert "解除" in texts[-1]
    assert [
        text for text in texts if "解除" in text and not re.search("（五條市南部）が発表中|一部で.*継続", text)
    ] == []
