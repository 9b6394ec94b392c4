"""What one town is told."""

import json
import pickle
from datetime import datetime, timedelta
from itertools import permutations

import jsonschema_rs
import pytest

import denbun
from denbun import JST, Place, Severity, Tracker, describe
from tests import jma, written as w
from tests.state.telling import messages, situation_after, told
from tests.written import AKI, KOCHI, MUROTO, cancelled, edit, rain

NOON = datetime(2026, 3, 1, 12, 30, tzinfo=JST)


def current(pattern):
    paths = [path for path in jma.telegrams(pattern) if path.parent.name == "current"]
    return sorted(map(denbun.read, paths), key=lambda each: each.sent_at)


def rain_by_the_hour(*kinds):
    return [rain({KOCHI: kind}, f"{12 + hour}:00:00") for hour, kind in enumerate(kinds)]


def test_noto_takes_six_messages_in_wajima_and_three_in_nagano():
    wajima, nagano = (list(filter(None, messages(each, *jma.noto()))) for each in ("輪島市", "長野市"))
    assert (len(wajima), len(nagano)) == (6, 3)
    assert [each.level for message in nagano for each in message.changes if each.topic == "intensity"] == ["5-"]
    assert [each.is_over for each in wajima] == [False] * 5 + [True]


def test_a_change_has_the_towns_own_level_and_its_first_intensity_counts_as_intensity():
    assert told("安芸市", w.flash()) == [["intensity issued 4"]]
    assert told("阿南市", w.tsunami_warning()) == [["tsunami issued 津波注意報"]]


def test_nichinan_rises_from_2_to_4():
    assert told("日南市", *current("32-35_04_*"))[-1] == ["intensity raised 4"]


def test_a_value_after_an_unreported_one_is_news():
    later = w.intensities(2, time="12:15:00").replace(f"<Condition>{w.UNREPORTED}</Condition>", "")
    assert told("高知市", w.intensities(), later.replace(w.UNREPORTED, "5-"))[1] == ["intensity revised 5-"]


def test_a_forecast_rises_while_other_areas_are_warned():
    higher = w.eew(plum=True, serial=4).replace("<From>4</From><To>4</To>", "<From>4</From><To>5-</To>")
    assert told("宿毛市", w.eew(plum=True), higher) == [["early_forecast issued 4"], ["early_forecast raised 5-"]]


def test_the_first_number_after_a_word_is_neither_higher_nor_lower():
    (message,) = (
        each for each in messages("宮古市", *current("32-39_11_*")) if each and each.telegram.sent_at.minute == 0
    )
    assert [(each.topic, each.kind) for each in message.changes] == [("tsunami_height", "revised")]
    assert "引き上げ" not in describe(message)


def test_a_lower_wave_corrects_what_was_told():
    lower = edit(w.tsunami_warning("12:30:00"), w.height(10, "１０ｍ超"), w.height(5, "５ｍ"))
    assert told("高知市", w.tsunami_warning(), lower)[1] == ["tsunami_height lowered 大津波警報"]


def test_an_estimate_from_offshore_is_told_to_its_coast():
    assert told("高知市", w.OFFSHORE) == [["tsunami_estimate issued None"]]
    assert told("阿南市", w.OFFSHORE) == [[]]
    assert "10m超" in describe(messages("宮古市", *current("61_11_*"))[-1])


def test_a_town_hears_of_the_waves_on_its_own_coast_nearest_first():
    assert [each.name for each in messages("氷見市", *jma.noto())[4].changes[0].areas] == ["富山"]
    scenario = denbun.drill.scenario("earthquake")[:15]
    firsts = [messages(town, *scenario)[-1].changes[0].areas[0].name for town in ("高知市", "室戸市")]
    assert firsts == ["高知", "室戸市室戸岬"]


def test_ash_and_stones_each_have_their_own_period():
    def falling(hour):
        situation = situation_after("鹿児島市", *current("66_01_0[23]*"), now=datetime(2021, 5, 14, hour, tzinfo=JST))
        return [(each.level, each.detail.has_lapilli, each.until.hour) for each in situation.alerts]

    assert falling(13) == [("やや多量の降灰", False, 19), (None, True, 13)]
    assert falling(14) == [("やや多量の降灰", False, 19)]


def test_a_breach_is_news_though_the_level_stays():
    floods = [w.flood("51", towns=(KOCHI, AKI)), w.flood("51", "13:00:00", towns=(AKI,), is_breach=True)]
    assert [told(town, *floods)[1] for town in ("安芸市", "高知市")] == [["flood revised 特別警報"], []]


def test_towns_that_share_the_code_of_zeros_are_all_kept():
    (change,) = Tracker().update(jma.telegram("16_04_01_*"))
    assert [area.name for area in change.areas] == ["○○市", "△△市", "□□市"]


def usu(level, *towns, time="12:05:00"):
    """As in the manual's examples (p35-41). Each town is (name, code, response, its last response)."""
    kinds = {"41": "噴火警報：避難等", "43": "火口周辺警報：入山規制等", "45": "活火山であることに留意"}
    items = "".join(
        f"<Item><Kind>{w.named(kinds[kind], kind)}<Condition>{'解除' if kind == '45' else '発表'}</Condition></Kind>"
        f'<LastKind>{w.named(kinds[last], last)}</LastKind><Areas codeType="気象・地震・火山情報／市町村等">'
        f"<Area>{w.named(name, code)}</Area></Areas></Item>"
        for name, code, kind, last in towns
    )
    xml = w.volcanic_warning(time=time).replace("<Code>13<", f"<Code>1{level}<")
    start = xml.index('<VolcanoInfo type="噴火警報・予報（対象市町村等）">')
    return f'{xml[:start]}<VolcanoInfo type="噴火警報・予報（対象市町村の防災対応等）">{items}</VolcanoInfo>{xml[xml.index("<VolcanoInfoContent>") :]}'  # fmt: skip


def test_each_town_has_its_own_kind_of_volcanic_warning():
    towns = ("北海道伊達市", "0123300", "41", "43"), ("北海道壮瞥町", "0157500", "43", "43"), ("北海道洞爺湖町", "0158400", "45", "43")  # fmt: skip
    news = Tracker().hear(usu(5, *towns))
    date, sobetsu, toyako = (news.message(code) for _, code, _, _ in towns)
    assert [(each.changes[0].kind, each.changes[0].level, each.severity) for each in (date, sobetsu, toyako)] == [
        ("issued", "5", "emergency"), ("issued", None, "warning"), ("lifted", None, "information"),
    ]  # fmt: skip
    assert ("入山規制" in describe(sobetsu), "避難" in describe(sobetsu), toyako.situation.alerts) == (True, False, ())


def test_the_richer_twin_of_record_rain_stands_in_either_order():
    for twins in permutations(jma.weather(f"20260727102401_0_{each}_200000") for each in ("VPOA50", "VPBS50")):
        first, second = messages("伊那市", *twins)
        assert ("100" in describe(first, "en"), second, told("長野市", *twins)) == (True, None, [[], []])
        assert [each.telegram.type_code for each in situation_after("伊那市", *twins).alerts] == ["VPBS50"]


def test_an_observed_rain_band_replaces_its_forecast_and_a_repeated_one_is_no_news():
    def band(tag, time):
        return w.weather_bulletin(tag, event=f"JPKC202603011200_{time}", time=time)

    bands = [band("線状降水帯直前", "12:00:00"), band("線状降水帯直前", "12:10:00"), band("線状降水帯発生", "12:20:00")]
    assert [[kind.split()[1] for kind in each] for each in told("高知市", *bands)] == [["issued"], [], ["raised"]]
    for order in permutations(bands):
        assert [each.telegram.is_forecast for each in situation_after("高知市", *order).alerts] == [False]


def test_a_summary_that_dates_its_none_never_clears_a_newer_warning():
    def quiet_since(time):
        dated = (
            f'<Status>発表警報・注意報はなし</Status><DateTime type="発表時刻">2026-03-01T{time}:00+09:00</DateTime>'
        )
        xml = w.summary({KOCHI: "", AKI: "14 発表 12:09"}, "12:10:00")
        return xml.replace("<Status>発表警報・注意報はなし</Status>", dated)

    for time, expected in (("12:04", 1), ("12:06", 0)):
        for order in permutations([rain({KOCHI: "43"}), quiet_since(time)]):
            assert len(situation_after("高知市", *order).alerts) == expected


def test_two_warnings_of_one_grade_have_one_order():
    for order in permutations([w.weather_warnings("VPWW58", {KOCHI: "05"}), rain({KOCHI: "03"})]):
        assert [each.hazard for each in situation_after("高知市", *order).alerts] == ["heavy_rain", "wind"]


def test_a_cancellation_reaches_only_those_whom_the_telegram_concerned():
    for xml, concerned in ((w.tsunami_warning(), "高知市"), (w.eew(), "室戸市"), (w.intensities(), "室戸市"), (w.flood(), "高知市")):  # fmt: skip
        kinds = [[change.split()[1] for change in told(town, xml, cancelled(xml))[1]] for town in (concerned, "那覇市")]
        assert kinds == [["cancelled"], []]


def test_the_cancellation_of_a_lifting_reaches_its_coasts():
    assert [bool(each) for each in told("阿南市", w.tsunami_lifted(), cancelled(w.tsunami_lifted(), "18:30:00"))] == [
        True,
        True,
    ]


def test_an_unheard_cancellation_goes_to_all_and_ends_no_other_warning():
    other = cancelled(w.tsunami_warning(event="20260301110000"))
    assert told("那覇市", other) == [["tsunami cancelled None"]]
    message = messages("高知市", w.tsunami_warning(), other)[1]
    assert (message.is_over, message.situation.severity) == (False, "emergency")
    for limit in (None, 140):
        assert "major tsunami warning" in describe(message, "en", limit=limit).lower()


@pytest.mark.parametrize(
    "least", ["warning", Severity.WARNING, {"weather": "警報"}, {"weather": 3}, {"default": "warning"}]
)
def test_whoever_was_told_of_a_warning_hears_its_lowering_and_its_lifting(least):
    found = messages(
        "高知市", *rain_by_the_hour("10", "03", "10 警報から注意報", "10 継続", "10 解除", "10", "10 解除"), least=least
    )
    assert [each and (each.changes[0].kind, each.is_over) for each in found] == [
        None, ("raised", False), ("lowered", False), None, ("lifted", True), None, None,
    ]  # fmt: skip


def test_a_threshold_by_topic_uses_its_own_scale_and_can_turn_it_off():
    news = Tracker().hear(w.intensities())
    assert [bool(news.message("室戸市", {"intensity": each})) for each in ("4", "5+", "6-", "off")] == [True, True, False, False]  # fmt: skip
    assert [bool(each) for each in told("高知市", w.nankai(), w.flash(), least={"megaquake": "off"})] == [False, False]
    assert told("高知市", w.nankai(), least={"intensity": "off"}) == [["megaquake issued None"]]
    waves = told("高知市", w.tsunami_warning(), w.tsunami_observed(), least={"tsunami": "大津波警報", "default": "off"})
    assert [bool(each) for each in waves] == [True, True]


@pytest.mark.parametrize("least", ["warnings", "4", {"quake": "4"}, {"intensity": "8"}, {"tsunami": "5-"}, 3])
def test_a_mistyped_threshold_is_refused_even_without_news(least):
    with pytest.raises(ValueError, match="expected one of"):
        Tracker().hear(w.NOTICE).message("高知市", least)


def test_only_the_lifting_of_the_last_warning_is_over():
    wind = w.weather_warnings("VPWW58", {KOCHI: "15"}, "11:00:00")
    series = [wind, *rain_by_the_hour("03", "03 解除")]
    assert [messages("高知市", *series, least=least)[-1].is_over for least in (None, "warning")] == [False, True]
    assert not messages("高知市", w.flood(), cancelled(w.flood()))[1].is_over


def test_a_prefecture_hears_of_the_towns_that_reach_its_threshold():
    (message,) = messages("高知県", rain({KOCHI: "43", MUROTO: "10", AKI: "03"}), least="warning")
    assert ([area.name for area in message.changes[0].areas], message.severity) == (["高知市", "安芸市"], "danger")


def test_news_keeps_what_stood_at_its_time():
    tracker = Tracker()
    first, _ = map(tracker.hear, rain_by_the_hour("43", "43 解除"))
    message = pickle.loads(pickle.dumps(first)).message("高知市")
    assert (message.changes[0].kind, message.situation.severity) == ("issued", "danger")


def test_until_shows_a_past_moment_and_now_warns_that_it_does_not():
    past, whole = Tracker(until=NOON), Tracker()
    for telegram in (w.tsunami_lifted(), w.tsunami_warning()):
        whole.add(telegram)
    assert [past.add(each) for each in (w.tsunami_lifted(), w.tsunami_warning())] == ["later", "new"]
    situation = past.situation("高知市")
    assert (situation.at, situation.severity, past.hear(w.tsunami_lifted()).changes) == (NOON, "emergency", [])
    with pytest.warns(UserWarning, match="until"):
        Place("高知市").alerts(whole, now=NOON)
    with pytest.raises(ValueError, match="time zone"):
        Tracker(until=datetime(2026, 3, 1))


def test_an_alert_says_when_it_lapses():
    alerts = situation_after("高知市", w.tornado(KOCHI), rain({KOCHI: "03"})).alerts
    assert [(each.since.minute, each.until and each.until.strftime("%H:%M")) for each in alerts] == [
        (5, None),
        (5, "13:10"),
    ]
    assert len(situation_after("高知市", w.tornado(KOCHI), now=NOON + timedelta(minutes=40)).alerts) == 0


def test_a_situation_says_what_has_not_been_heard():
    everything = set(denbun.Hazard) - {denbun.Hazard.FLOOD}
    assert set(Tracker().situation("高知市").unheard) == everything
    assert everything - set(situation_after("高知市", rain({KOCHI: ""})).unheard) == {"heavy_rain"}
    assert situation_after("高知市", w.summary({KOCHI: ""})).unheard == ()
    assert set(situation_after("高知県", w.summary({KOCHI: ""})).unheard) == everything


def test_a_typhoon_counts_where_jmas_circles_reach():
    # The centre is 28N 133E, and then 31.5N 135.5E. Off Cape Muroto, the storm area covers the town.
    far, near = w.typhoon(towards=None), w.typhoon(at="+33.0+134.2/", towards=None, time="18:45:00")
    assert told("室戸市", far, near) == [[], ["typhoon issued 暴風域"]]
    assert told("札幌市", far, near) == [[], []]
    assert told("室戸市", w.typhoon(towards="+33.0+134.2/")) == [["typhoon issued 暴風警戒域"]]
    assert "JMA's forecast" in describe(messages("室戸市", w.typhoon(towards="+33.0+134.2/"))[0], "en")


def test_shanshan_reaches_kagoshima_and_never_sapporo():
    paths = sorted(jma.path("weather/issued/typhoon-2024").glob("202408*.xml"))
    assert "typhoon issued 暴風域" in [kind for each in told("鹿児島市", *paths) for kind in each]
    assert not any(told("札幌市", *paths))


@pytest.mark.parametrize("name", w.ALL)
def test_messages_and_situations_follow_their_schemas(name):
    news = Tracker().hear(w.ALL[name])
    for message in filter(None, map(news.message, ("高知県", "高知市", "阿蘇市"))):
        for form, each in (("message", message), ("situation", message.situation)):
            jsonschema_rs.validate(denbun.json_schema(form), json.loads(json.dumps(denbun.to_dict(each))))
    for change in news.changes:
        jsonschema_rs.validate(denbun.json_schema("change"), change.to_dict())


def test_an_unreported_intensity_is_no_lowering():
    assert [each[0] for each in told("藤枝市", *current("32-35_07_*VXSE5*")) if each] == [
        "intensity issued 6-", f"intensity revised {w.UNREPORTED}",
    ]  # fmt: skip


def test_the_end_of_an_investigation_is_news_to_a_tracker_that_missed_its_start():
    assert told("高知市", w.nankai("調査終了", "190")) == [["megaquake lifted None"]]


def test_whoever_first_hears_of_a_warning_by_its_lowering_hears_its_lifting_too():
    series = rain_by_the_hour("10 警報から注意報", "10 継続", "10 解除")
    assert told("高知市", *series, least="warning") == [["weather lowered 注意報"], [], ["weather lifted None"]]


def test_the_nations_megaquake_news_is_as_grave_as_a_towns():
    for keyword, code, expected in (("調査中", "111", "information"), ("巨大地震注意", "130", "advisory"), ("巨大地震警戒", "120", "warning")):  # fmt: skip
        news = Tracker().hear(w.nankai(keyword, code))
        assert (news.changes[0].severity, news.message("高知市").severity) == (expected, expected)
    assert [each.severity for each in Tracker().update(jma.telegram("75_01_01_*VYSE51*"))] == ["information"]


def test_an_early_warning_that_rises_in_no_new_area_is_still_a_warning():
    tracker = Tracker()
    changes = [change for telegram in current("36_01_*") for change in tracker.update(telegram)]
    raised = [each for each in changes if (each.topic, each.kind) == ("early_warning", "raised") and not each.areas]
    assert raised
    assert all(each.severity >= "warning" for each in raised)
