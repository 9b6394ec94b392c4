import re

import pytest

import denbun
from denbun import Place, Tracker, describe
from tests import jma, written as w
from tests.state.telling import last_message
from tests.written import AKI, KOCHI, MUROTO


def last_changes(*telegrams):
    tracker = Tracker()
    return [tracker.update(each) for each in telegrams][-1]


@pytest.mark.parametrize(
    ("xml", "japanese", "english"),
    [
        (w.tsunami_warning(status="訓練"), "【訓練】", "DRILL: "),
        (w.EEW_TEST, "【試験】", "TEST: "),
        (w.flash(status="新種別"), "【実際の情報ではありません】", "NOT REAL: "),
        (w.cancelled(w.eew()), "【取消】", "CANCELLED: "),
        (w.cancelled(w.eew(status="訓練")), "【訓練】【取消】", "DRILL: CANCELLED: "),
        (w.intensities(info_type="訂正"), "【訂正】", "CORRECTION: "),
    ],
    ids=["drill", "test", "unknown", "cancelled", "both", "correction"],
)
def test_the_first_words_say_what_is_not_a_real_new_telegram(xml, japanese, english):
    for place, limit in ((None, None), ("高知市", None), ("長野市", 20)):
        assert describe(xml, "ja", place, limit).startswith(japanese)
        assert describe(xml, "en", place, limit).startswith(english)


def test_an_assumed_hypocentre_is_never_told():
    for lang, place in (("ja", None), ("en", None), ("ja", "高知市")):
        text = describe(w.PLUM_ONLY, lang, place)
        assert "PLUM" in text
        assert not re.search("M1|10 ?km|ごろ到達", text)


def test_the_gravest_fact_comes_first():
    tracker = Tracker()
    for telegram in (w.tsunami_warning(), w.intensities()):
        tracker.add(telegram)
    assert describe(tracker.events()[0]).startswith("大津波警報")
    assert describe(w.intensities()).startswith("【最大震度5強】")
    assert describe(w.rain({MUROTO: "10", KOCHI: "33"}), "en").startswith(
        "[Kochi Prefecture] Level 5 heavy rain emergency warning: Kochi City"
    )


def test_every_warned_coast_is_named_or_counted():
    telegram = denbun.read(jma.noto()[1])
    assert all(coast in describe(telegram) for coast in jma.noto_coasts())
    for limit in range(110, 260, 10):
        text = describe(telegram, limit=limit).partition("津波予報")[0]
        named = sum(coast in re.split("[：、。]|ほか", text) for coast in jma.noto_coasts())
        assert named + sum(map(int, re.findall("([0-9]+)地域", text))) == 21, text


def test_what_is_dropped_is_counted():
    text = describe(w.tsunami_warning(), "en", limit=130)
    assert text.startswith("Major tsunami warning (expected height over 10 m): Kochi Prefecture. Leave the coast")
    assert text.endswith("(+3 more)")  # the advisory, the forecast and the epicentre


def test_a_change_tells_only_what_is_new():
    raised, lifted = last_changes(
        w.rain({KOCHI: "03", MUROTO: "10", AKI: "10"}), w.rain({KOCHI: "03", MUROTO: "43", AKI: ""}, "13:00:00")
    )
    assert describe(raised).startswith("【高知県】レベル４大雨危険警報に引き上げ：室戸市。警戒レベル4")
    assert describe(lifted, "en") == "[Kochi Prefecture] Level 2 heavy rain advisory lifted: Aki City."


def test_a_partial_lifting_is_no_all_clear():
    partly = w.edit(w.tsunami_lifted(), w.coast("高知県", "610", "73", "52"), w.coast("高知県", "610", "52", "52"))
    (change,) = last_changes(w.tsunami_warning(), partly)
    assert describe(change) == "津波注意報を解除：徳島県。ほかの沿岸では警報や注意報が続いています。"


def test_the_magnitude_does_not_go_back_with_the_long_period_report():
    assert all("M7.6" in describe(each) for each in last_changes(*jma.noto()[:3]))


def test_a_town_hears_its_own_coast_and_its_own_intensity():
    text = describe(w.tsunami_warning(), place="阿南市")
    assert text.startswith("【阿南市】津波注意報")
    assert "大津波警報" not in text
    assert describe(w.intensities(), "en", "室戸市").startswith("[Muroto City] Intensity 5 Upper.")
    assert describe(w.flash(), place="安芸市").startswith("【安芸市】高知県東部で最大震度4。")
    assert describe(w.tsunami_lifted(), place="阿南市").startswith("【阿南市】津波注意報を解除")


def test_a_town_that_is_not_mentioned_is_not_called_safe():
    text = describe(w.tsunami_warning(), "en", "長野市")
    assert "It does not mention Nagano City." in text
    assert "safe" not in text


def test_damage_is_told():
    telegram = denbun.read(w.edit(w.intensities(), ">6.8<", ">abc<"), strict=False)
    assert "一部を読み取れませんでした" in describe(telegram, limit=70)


def test_a_telegrams_text_stays_one_inert_line():
    assert describe(w.activity(headline="甲&#10;乙&#155;31m{0}")).endswith("甲 乙 31m{0}。")


@pytest.mark.parametrize(("options", "words"), [({"lang": "fr"}, "'ja' or 'en'"), ({"limit": 0}, "at least 1")])
def test_bad_arguments(options, words):
    with pytest.raises(ValueError, match=words):
        describe(w.flash(), **options)


def test_wajima_hears_its_own_intensity():
    (change,) = last_changes(*jma.noto()[:4])
    assert re.match("【続報】【輪島市】震度6強。.*津波警報や注意報が発表されている", describe(change, place="輪島市"))


def test_the_advice_outlasts_the_details():
    assert "Leave the coast" in describe(w.tsunami_warning(), "en", "高知市", limit=100)


def test_a_lifting_that_is_cut_short_is_still_a_lifting():
    for limit in range(1, 90):
        text = describe(w.rain({KOCHI: "43 解除"}), "en", limit=limit)
        assert ("rain" in text) == ("lifted" in text) == (limit >= len("Kochi: Level 4 rain lifted."))


def test_a_cancelled_warning_is_not_called_a_forecast():
    assert describe(w.cancelled(w.eew())) == "【取消】先ほどの緊急地震速報は取り消されました。"


def test_a_town_that_a_flood_no_longer_lists_is_told_so():
    (change,) = last_changes(w.flood("40", towns=(KOCHI, MUROTO)), w.flood("40", "13:00:00"))
    assert (
        describe(change, place="室戸市")
        == "【室戸市】物部川の浸水想定地域から外れました。この川の警報や注意報は続いています。"
    )


@pytest.mark.parametrize("xml", [w.typhoon(), w.WEATHER, w.emergency_notice()], ids=["typhoon", "forecast", "notice"])
def test_what_names_no_towns_is_not_said_to_leave_one_out(xml):
    assert "記載はありません" not in describe(xml, place="高知市")


def test_a_lost_name_comes_from_the_table():
    assert describe(w.rain({KOCHI: "43"}).replace("<Name>高知市<", "<Name><")).startswith(
        "【高知県】レベル４大雨危険警報：高知市。"
    )


def test_an_eruption_abroad_is_called_one():
    assert describe(jma.telegram("20231120170318_*")).startswith("海外で大規模な噴火がありました。")


def test_the_coasts_of_one_town_are_lifted_in_one_sentence():
    both = w.edit(w.tsunami_lifted(), w.coast("高知県", "610", "73", "52"), w.coast("高知県", "610", "60", "62"))
    assert describe(both, place=Place("東洋町", coasts=["580", "610"])).startswith(
        "【東洋町】津波注意報を解除（徳島県、高知県）。"
    )


def test_a_prefecture_is_told_where_a_lifted_warning_goes_on():
    told = last_message("高知県", w.rain({KOCHI: "03", AKI: "03"}), w.rain({KOCHI: "03", AKI: ""}, "13:00:00"))
    assert describe(told).startswith(
        "【高知県】レベル３大雨警報を解除：安芸市。レベル３大雨警報（高知市）が発表中です。"
    )


def test_a_second_bulletin_does_not_recall_the_first():
    told = last_message("福井市", *(jma.telegram(f"85(82)_02_0{number}_*VPBS50") for number in (2, 3)))
    assert describe(told).count("短時間大雪") == 1


def test_the_gravest_news_leads_a_message():
    assert describe(last_message("鹿児島県", *jma.telegrams("66_01_0[23]_*")[:2])).startswith("【鹿児島県】やや多量")


def test_shaking_that_is_over_does_not_hide_a_tsunami_advisory():
    tracker = denbun.Tracker(until=denbun.read(w.intensities()).sent_at)
    tracker.add(w.intensities())
    tracker.add(w.tsunami_warning().replace("<Code>580<", "<Code>999<").replace("<Code>610<", "<Code>580<").replace("<Code>999<", "<Code>610<"))  # fmt: skip
    situation = tracker.situation("室戸市")
    assert [(each.topic, each.severity) for each in situation.alerts] == [("intensity", "warning"), ("tsunami", "advisory")]  # fmt: skip
    assert describe(situation, "en", limit=70).startswith("[Muroto City] Tsunami advisory")
