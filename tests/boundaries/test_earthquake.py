"""The edges of the rules for early warnings, shaking and the source of an earthquake."""

import pytest

import denbun
from denbun import Severity, Topic
from tests import written as w
from tests.state.telling import last_message, messages, situation_after, told, tracker_of
from tests.written.earthquakes import UNREPORTED
from tests.written.envelope import MAGNITUDE

UNKNOWN = '<eb:Magnitude type="Mj" condition="不明" description="Ｍ不明">NaN</eb:Magnitude>'
GREAT = '<eb:Magnitude type="Mj" condition="不明" description="Ｍ８を超える巨大地震">NaN</eb:Magnitude>'


def sized(value):
    return f'<eb:Magnitude type="Mj">{value}</eb:Magnitude>'


def source(magnitude=MAGNITUDE, time="12:03:00", **options):
    return w.hypocenter(quake=w.earthquake(magnitude=magnitude), time=time, **options)


def shaking(kochi, area="4", serial=1, **options):
    """A detailed report in which Kochi City has that intensity, or is missing from the list."""
    stated = f"<Condition>{UNREPORTED}</Condition>" if kochi == UNREPORTED else f"<MaxInt>{kochi}</MaxInt>"
    station = f"<IntensityStation>{w.named('甲', '3920100')}<Int>{kochi}</Int></IntensityStation>"
    cities = f"<City>{w.named('高知市', '3920100')}{stated}{station}</City>" if kochi else ""
    cities += f"<City>{w.named('南国市', '3920400')}<MaxInt>{area}</MaxInt></City>"
    highest = f"<MaxInt>{area}</MaxInt>"
    observed = f"{highest}<Pref>{w.named('高知県', '39')}{highest}<Area>{w.named('高知県中部', '631')}{highest}{cities}</Area></Pref>"
    body = f"{w.earthquake()}<Intensity><Observation>{observed}</Observation></Intensity>"
    options = {"kind": "地震情報", "version": "1.0_1", "serial": serial, "time": f"12:0{4 + serial}:00"} | options
    return w.telegram("震源・震度に関する情報", body, **options)


def national(*telegrams):
    return [f"{change.topic} {change.kind}" for change in tracker_of(*telegrams[:-1]).update(telegrams[-1])]


@pytest.mark.parametrize(
    ("old", "new", "is_news"),
    [
        (sized(6.8), sized(6.9), False),
        (sized(6.8), sized(7.0), True),
        (sized(6.8), sized(6.6), True),
        (UNKNOWN, sized(6.8), True),
        (UNKNOWN, GREAT, True),
    ],
)
def test_a_magnitude_is_news_from_two_tenths(old, new, is_news):
    assert national(source(old), source(new, "12:04:00")) == (["earthquake revised"] if is_news else [])


@pytest.mark.parametrize("magnitude", [UNKNOWN, GREAT])
def test_a_new_depth_alone_is_no_news_while_the_magnitude_has_no_number(magnitude):
    deeper = w.edit(source(magnitude, "12:04:00"), "-30000/", "-40000/")
    assert national(source(magnitude), deeper) == []


@pytest.mark.parametrize(("comment", "is_news"), [(("震源要素を訂正します。", "0256"), True), (("", "0215"), False)])
def test_a_small_change_is_news_if_jma_calls_it_a_correction(comment, is_news):
    later = w.edit(source(sized(6.9), "12:04:00"), "</Comments>", w.comment("VarComment", *comment) + "</Comments>")
    assert national(source(), later) == (["earthquake revised"] if is_news else [])


@pytest.mark.parametrize(("codes", "magnitude"), [("0256", 7.3), ("0262", 7.0)])
def test_only_a_correction_replaces_the_final_hypocentre(codes, magnitude):
    later = w.edit(source(sized(7.3), "15:00:00"), "</Comments>", w.comment("VarComment", "", codes) + "</Comments>")
    assert tracker_of(w.update(), later).event(w.EVENT).magnitude.value == magnitude


def test_a_later_tsunami_warning_replaces_the_magnitude_and_tsunami_information_does_not():
    first = source(sized(7.5), "12:02:00")
    assert tracker_of(first, w.tsunami_warning()).event(w.EVENT).magnitude_source == "VTSE41"
    assert tracker_of(first, w.tsunami_observed()).event(w.EVENT).magnitude_source == "VXSE52"


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("4", "5-", "raised"),
        ("4", "3", "lowered"),
        ("4", UNREPORTED, "raised"),
        ("5-", UNREPORTED, "revised"),
        ("5+", UNREPORTED, "revised"),
        (UNREPORTED, "5-", "revised"),
        (UNREPORTED, "5+", "raised"),
        ("2", None, "revised"),
    ],
)
def test_a_silent_station_or_a_missing_town_is_never_a_lowering(old, new, kind):
    area = "5+" if new else "4"
    assert last_message("高知市", shaking(old, area), shaking(new, area, 2)).changes[0].kind == kind


@pytest.mark.parametrize(("area", "levels"), [("4", []), ("5-", ["5-"])])
def test_a_town_that_is_not_listed_felt_nothing_unless_its_stations_may_have_failed(area, levels):
    assert [each.level for each in situation_after("高知市", shaking(None, area)).alerts] == levels


def test_a_flash_counts_for_every_town_of_its_area():
    assert told("室戸市", w.flash()) == [["intensity issued 4"]]


def test_a_prefecture_keeps_an_area_that_shook_harder_than_its_listed_towns():
    report = w.edit(
        shaking("4", "6-"), f"{w.named('南国市', '3920400')}<MaxInt>6-", f"{w.named('南国市', '3920400')}<MaxInt>4"
    )
    assert situation_after("高知県", report).alerts[0].level == "6-"


def test_a_town_keeps_its_long_period_class_beside_its_own_intensity():
    swaying = w.long_period().replace("大阪府北部", "高知県中部").replace(">520<", ">631<")
    topics = {each.topic for each in situation_after("高知市", shaking("4"), swaying).alerts}
    assert topics == {Topic.INTENSITY, Topic.LONG_PERIOD}


def test_the_first_list_of_towns_is_one_piece_of_news_for_the_nation():
    flash = w.flash().replace("高知県東部", "高知県中部").replace(">630<", ">631<")
    assert national(flash, source(), shaking("4", "4")) == ["intensity revised"]
    assert national(flash, source(), shaking("4", "5-")) == ["intensity raised"]


def swaying_warning(level, serial):
    """Intensity stays below 6 Lower, so that the class alone decides."""
    warning = w.eew(serial=serial, time=f"12:00:1{serial}").replace("6-<", "5+<")
    return warning.replace("<From>2</From><To>2</To>", f"<From>{level}</From><To>{level}</To>")


@pytest.mark.parametrize(("level", "severity"), [(3, Severity.WARNING), (4, Severity.EMERGENCY)])
def test_a_warning_is_special_from_class_4(level, severity):
    assert denbun.read(swaying_warning(level, 1)).is_special_warning is (level == 4)
    assert last_message("室戸市", swaying_warning(level, 1)).severity is severity


@pytest.mark.parametrize(("level", "expected"), [(3, []), (4, ["early_warning raised 5+"])])
def test_a_warning_that_becomes_special_by_its_class_is_news(level, expected):
    assert told("室戸市", swaying_warning(2, 1), swaying_warning(level, 2))[-1] == expected


def test_the_nation_is_told_jmas_own_maximum():
    warning = w.edit(w.eew(), "<From>6-</From><To>6-</To>", "<From>5+</From><To>5+</To>")
    assert denbun.Tracker().update(warning)[0].level == "5+"


def test_the_headline_says_whether_a_warned_area_is_new():
    assert [area.is_new for area in denbun.read(w.eew()).warned_areas] == [True, True]


def test_an_early_warning_stands_until_a_report_follows_its_newest_title():
    forecast = w.eew(time="12:00:10")
    warning = w.eew(time="12:02:00", serial=4, title="緊急地震速報（警報）")

    def stands(flash_time):
        alerts = situation_after("室戸市", forecast, warning, w.flash(flash_time)).alerts
        return Topic.EARLY_WARNING in {each.topic for each in alerts}

    assert (stands("12:01:30"), stands("12:02:30")) == (True, False)


def test_any_change_in_a_correction_is_news():
    assert national(source(), source(sized(6.9), "12:04:00", info_type="訂正")) == ["earthquake revised"]


def test_another_epicentre_is_news():
    elsewhere = w.edit(source(time="12:04:00"), "四国沖", "土佐湾")
    assert national(source(), elsewhere) == ["earthquake revised"]


@pytest.mark.parametrize(("level", "expected"), [("3", []), ("4", ["intensity extended"])])
def test_the_nation_hears_of_another_area_from_intensity_4(level, expected):
    other = f"<Area>{w.named('高知県中部', '631')}<MaxInt>{level}</MaxInt></Area></Pref>"
    assert national(w.flash(), w.edit(w.flash("12:02:30"), "</Pref>", other)) == expected


def test_stronger_shaking_is_marked_as_an_update_and_not_as_another_earthquake():
    first, second = (denbun.describe(each, "en") for each in messages("高知市", shaking("3"), shaking("4", serial=2)))
    assert (first.startswith("UPDATE:"), second.startswith("UPDATE:")) == (False, True)


def test_a_cancelled_report_is_one_of_shaking_for_a_town_and_of_an_earthquake_for_the_nation():
    news = tracker_of(shaking("4")).hear(w.cancelled(shaking("4")))
    assert (news.message("高知市").changes[0].topic, news.changes[0].topic) == (Topic.INTENSITY, Topic.EARTHQUAKE)


@pytest.mark.parametrize(("time", "stands"), [("12:00:20", False), ("12:00:21", True)])
def test_a_cancellation_withdraws_the_other_titles_up_to_its_own_second(time, stands):
    telegrams = w.eew(), w.cancelled(w.eew(), "12:00:20"), w.eew(title="緊急地震速報（警報）", time=time)
    assert bool(situation_after("室戸市", *telegrams).alerts) is stands
