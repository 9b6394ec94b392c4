"""Cases in which a text could leave people feeling safer than JMA says. `test_stories_hold.py` has the general rules."""

import re
from functools import cache
from itertools import permutations

import pytest

import denbun
from denbun import ADVICE, describe
from tests import jma, written as w
from tests.state.telling import last_message, messages, situation_after, told
from tests.written import KOCHI, MUROTO


@cache
def samples(pattern):
    current = (path for path in jma.telegrams(pattern) if path.parent.name == "current")
    return sorted(map(denbun.read, current), key=lambda each: (each.sent_at, each.serial or 0))


def texts(place, *telegrams, lang="en", limit=None):
    return [each and describe(each, lang, limit=limit) for each in messages(place, *telegrams)]


# Kochi City is at 33.6N 133.5E. The written storm area has a radius of 150 km, and its forecast one of 250 km.
@pytest.mark.parametrize(
    ("start", "end", "is_told"),
    [
        ("+28.0+133.5/", "+39.0+133.5/", True),  # 600 km from either centre, and right under the track
        ("+28.0+135.4/", "+39.0+135.4/", True),  # 170 km from the track, where the band reaches 200 km
        ("+28.0+136.2/", "+39.0+136.2/", False),  # 240 km from it
    ],
)
def test_the_band_between_two_circles_counts(start, end, is_told):
    assert told("高知市", w.typhoon(start, end)) == [["typhoon issued 暴風警戒域"] * is_told]


def test_nobody_is_told_that_they_are_outside_a_storm_that_comes_nearer():
    aimed = w.typhoon("+26.0+133.5/", "+32.0+133.5/")
    nearer = w.typhoon("+26.0+133.5/", "+29.0+133.5/", serial=2, time="15:45:00")
    away = w.typhoon("+26.0+133.5/", "+24.0+140.0/", serial=2, time="15:45:00")
    assert texts("高知市", aimed, nearer)[1] is None
    assert re.search(r"outside the storm warning area of Typhoon No. 1\b.*may go on", texts("高知市", aimed, away)[1])


def test_susami_is_never_outside_shanshan_before_its_gales():
    reports = sorted(jma.path("weather/issued/typhoon-2024").glob("202408*.xml"))
    *before, last = filter(None, texts("すさみ町", *reports))
    assert "gale area" in last
    assert before
    assert all("storm warning area" in each and "outside" not in each for each in before)


@pytest.mark.parametrize(("lang", "limit", "words"), [("en", 140, r"No. 1\b.*2 Mar"), ("ja", 70, "第1号.*2日12時")])
def test_a_short_typhoon_forecast_keeps_its_name_and_its_time(lang, limit, words):
    assert re.search(words, texts("高知市", w.typhoon("+26.0+133.5/", "+32.0+133.5/"), lang=lang, limit=limit)[0])


@pytest.mark.parametrize("limit", [None, 140, 70, 40])
@pytest.mark.parametrize(("lang", "stands"), [("ja", "緊急地震速報.*発表中"), ("en", "(?i)in force: .*warning")])
def test_the_cancellation_of_another_early_warning_opens_with_the_one_that_stands(lang, stands, limit):
    other = w.cancelled(w.eew(event="20260301120005"), "12:00:20")
    text = texts("室戸市", w.eew(), other, lang=lang, limit=limit)[1]
    assert re.search(stands, re.split("取り?消|CANCELLED|withdrawn", text)[0]), text


@pytest.mark.parametrize("xml", [w.flood(), w.weather_bulletin(), w.heat_alert()], ids=["river", "rain", "heat"])
def test_an_unheard_cancellation_goes_only_to_the_area_that_it_names(xml):
    assert [bool(last_message(place, w.cancelled(xml))) for place in ("高知県", "札幌市")] == [True, False]


def test_an_unheard_cancellation_that_names_no_area_goes_everywhere():
    assert last_message("札幌市", w.cancelled(w.eew()))
    [north] = [each for each in w.ALL.values() if "<Title>北海道・三陸沖" in each]
    assert last_message("宮古市", w.cancelled(north))  # its title only begins as a prefecture's would


@pytest.mark.parametrize("least", ["danger", "emergency"])
def test_from_6_lower_shaking_passes_every_threshold(least):
    report = jma.noto()[3]
    places = {"志賀町": "7", "中能登町": "6-", "金沢市": "5+"}
    heard = {place: told(place, report, least=least)[0] for place in places}
    assert heard == {"志賀町": ["intensity issued 7"], "中能登町": ["intensity issued 6-"], "金沢市": []}
    text = describe(messages("志賀町", jma.noto()[1], report, least=least)[1], "en")
    assert text.index("major tsunami warning") < text.index("high ground") < text.index("Intensity 7")


@pytest.mark.parametrize(("area", "is_told"), [("5+", False), ("6-", True)])
def test_a_town_whose_stations_are_silent_hears_if_its_area_shook_that_hard(area, is_told):
    report = w.edit(w.intensities(), "<Code>631</Code><MaxInt>4<", f"<Code>631</Code><MaxInt>{area}<")
    assert bool(messages("高知市", report, least="danger")[0]) == is_told


def test_a_town_that_was_told_4_and_then_3_hears_of_the_cancellation():
    first = w.intensities().replace("Int>5+<", "Int>4<")
    second = w.intensities(2, time="12:15:00").replace("Int>5+<", "Int>3<").replace("Int>4<", "Int>3<")
    heard = told("室戸市", first, second, w.cancelled(second), least={"intensity": "4"})
    assert heard == [["intensity issued 4"], ["intensity lowered 3"], ["intensity cancelled None"]]


@pytest.mark.parametrize("limit", [None, 140, 70])
def test_an_observed_wave_is_the_highest_so_far(limit):
    assert re.search("1.2m.*さらに高くなる", texts("珠洲市", *jma.noto()[:5], lang="ja", limit=limit)[-1])
    assert re.search("1.2 m.*(so far|may grow)", texts("珠洲市", *jma.noto()[:5], limit=limit)[-1])


@pytest.mark.parametrize(("series", "place"), [("32-39_12_*", "黒潮町"), ("32-39_11_*", "石巻市")])
def test_estimates_and_cautions_end_with_the_warning(series, place):
    story = [each for each in messages(place, *samples(series)) if each]
    [lifting] = [index for index, each in enumerate(story) if each.is_over]
    threats = "巨大な津波|推定される津波|さらに高く|上昇中"
    assert re.search(threats, describe(story[lifting - 1].situation))
    assert not re.search(threats, describe(story[lifting].situation))


@pytest.mark.parametrize("limit", [140, 100, 70])
def test_word_of_tsunami_warnings_outlasts_the_epicentre(limit):
    assert re.search("Tsunami .* in force", texts("輪島市", jma.noto()[3], limit=limit)[0])
    assert re.search("Tsunami .* in force", describe(jma.noto()[3], "en", limit=limit))


def test_a_breach_outlasts_the_rest_and_stays_in_the_situation():
    reports = samples("16_11_0[123]_*")
    for limit in (140, 70):
        assert "river has flooded" in texts("戸沢村", *reports, limit=limit)[1]
    assert "蔵岡地区" in reports[1].headline
    assert "蔵岡地区" in texts("戸沢村", *reports, lang="ja")[1]
    assert "蔵岡地区" in describe(situation_after("戸沢村", *reports))


@pytest.mark.parametrize("limit", [70, 40])
def test_a_short_megaquake_advisory_keeps_its_region(limit):
    assert "Hokkaido" in texts("那覇市", *samples("80_01_01_*"), limit=limit)[0]
    assert "Nankai" in texts("那覇市", w.nankai(), limit=limit)[0]


def test_an_area_that_is_added_to_an_early_warning_does_not_lower_it():
    [added] = [each for each in messages("大分県", *samples("77_01_*")) if each and each.changes[0].kind == "extended"]
    assert re.search("広がりました.*最大で震度5弱.*新たな対象：大分県西部", describe(added))
    assert not any("震度4" in describe(added, limit=limit) for limit in range(20, 140))


@pytest.mark.parametrize("limit", [None, 140, 70])
def test_a_volcanos_level_has_its_keyword(limit):
    assert re.search("引き上げ.*レベル5・避難", texts("箱根町", *samples("45_02_01_*"), lang="ja", limit=limit)[0])
    assert "level 5: evacuate" in texts("箱根町", *samples("45_02_01_*"), limit=limit)[0]


def test_an_early_warning_says_what_to_do_before_how_it_was_forecast():
    [text] = [each for each in texts("宇和島市", *samples("77_01_*"), lang="ja") if each and "PLUM" in each]
    assert text.index("身を守って") < text.index("PLUM")


def test_each_alert_level_follows_its_own_warning():
    warnings = w.rain({KOCHI: "43"}), w.weather_warnings("VPWW56", {KOCHI: "39"}), w.rain({KOCHI: "43", MUROTO: "33"}, "12:30:00")  # fmt: skip
    for place in ("高知市", "高知県"):
        sentences = describe(situation_after(place, *warnings), "en").split(". ")
        stated = [(index, found[1]) for index, each in enumerate(sentences) if (found := re.search(r"alert level (\d)", each))]  # fmt: skip
        assert len(stated) >= 2
        assert all(f"Level {level}" in sentences[index - 1] for index, level in stated)


def test_a_situation_does_not_list_a_hazard_as_unheard_beside_its_warning():
    situation = situation_after("高知市", w.weather_warnings("VPWW53", {KOCHI: "05"}), w.rain({KOCHI: "10"}))
    warnings, _, unheard = describe(situation).rstrip("。").rpartition("。")
    assert "暴風警報" in warnings
    assert "暴風" not in unheard.split("、")
    assert re.search("高潮.*の情報はまだ受信していません", unheard)


def test_an_eruption_notice_is_cancelled_under_its_own_name():
    [notice] = [each for each in samples("*_VFVO56") if each.info_type == "発表"][:1]
    [cancellation] = [each for each in samples("*_VFVO56") if each.is_cancelled][:1]
    assert all("eruption notice" in describe(each, "en").lower() for each in (notice, cancellation))
    assert "crater" not in ADVICE["eruption.warning"].short_en


def test_the_ash_of_a_second_eruption_does_not_end_that_of_the_first():
    first = jma.path("samples/current").glob("66_01_03_*VFVO55.xml")
    xml = next(first).read_text(encoding="utf-8")
    town = denbun.read(xml).ash_municipalities[0]

    def later(found):
        return f"{found[1]}{int(found[2]) + 1:02}"

    second = re.sub("(<(?:DateTime|ReportDateTime|EventDateTime[A-Z]*)[^>]*>[0-9-]+T)([0-9]{2})", later, xml)
    second = second.replace(town.code, "4620300")
    for order in permutations([xml, second]):
        assert [each.topic for each in situation_after(town.code, *order).alerts][:1] == ["ash_forecast"]
    assert texts(town.code, xml, second)[1] is None


@pytest.mark.parametrize(("lang", "words"), [("en", "gale area.*storm warning area"), ("ja", "強風域.*暴風警戒域")])
def test_the_gales_of_today_do_not_crowd_out_the_storm_that_may_come(lang, words):
    assert re.search(words, texts("高知市", w.typhoon("+31.0+133.5/", "+33.0+133.5/"), lang=lang, limit=70)[0])


def test_a_short_text_keeps_the_volcano_the_storm_and_the_day():
    assert "Eruption at Ontakesan" in texts("王滝村", *samples("67_01_02_*"), limit=70)[0]
    assert re.search("rain warning.*16 Oct", texts("琴平町", *samples("69_01_01_241031_VPFW60"), limit=70)[0])
    ended = w.typhoon("+31.0+133.5/", "", "台風消滅（熱帯低気圧化）", serial=2, time="15:45:00")
    assert "Typhoon 1" in texts("高知市", w.typhoon("+31.0+133.5/", ""), ended, limit=70)[1]
