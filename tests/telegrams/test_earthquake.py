import re

import pytest

import denbun
from denbun import Intensity, LongPeriodCategory, Revision, TsunamiOutlook
from tests import jma, written
from tests.written import edit


def sample(name):
    return denbun.read(jma.telegram(name))


def test_places_keep_the_telegrams_own_names_and_codes():
    report = denbun.read(written.intensities())
    assert [(each.code, each.intensity) for each in report.prefectures] == [("39", "5+"), ("01", "1")]
    station = report.stations[-1]
    assert (station.code, station.name, station.city_code, station.area_code) == ("0123599", "石狩甲", "0123500", "100")
    assert station.code not in denbun.codes.table("station")


def test_an_unreported_station_is_never_hidden_behind_a_low_maximum():
    report = denbun.read(written.intensities())
    assert report.stations[3].intensity is Intensity.UNREPORTED
    for place in (report.cities[1], report.areas[1]):
        assert (place.intensity, place.measured_intensity, place.has_unreported) == (Intensity.UNREPORTED, "4", True)
    assert (report.max_intensity, report.has_unreported, report.areas[0].has_unreported) == ("5+", True, False)
    assert denbun.read(written.intensities().replace(">5+<", ">3<")).max_intensity is Intensity.UNREPORTED


def test_a_flash_has_no_hypocentre():
    flash = denbun.read(written.flash())
    assert (flash.hypocenter, flash.origin_time, flash.max_intensity, flash.detected_at.minute) == (None, None, "4", 0)
    assert flash.tsunami_outlook is TsunamiOutlook.PENDING


@pytest.mark.parametrize(
    ("codes", "outlook"),
    [
        ("0215", TsunamiOutlook.NO_THREAT),
        ("0212", TsunamiOutlook.SLIGHT_CHANGE),
        ("0241 0211", TsunamiOutlook.WARNING_IN_FORCE),
        ("0221 0228 0229", TsunamiOutlook.INVESTIGATING),
        ("0226 0230", TsunamiOutlook.NO_THREAT),
        ("0222", TsunamiOutlook.POSSIBLE_ABROAD),
        ("0216", TsunamiOutlook.POSSIBLE),
        ("0299", None),
    ],
)
def test_tsunami_outlook(codes, outlook):
    assert denbun.read(written.hypocenter("\n".join("文" for _ in codes.split()), codes)).tsunami_outlook is outlook


@pytest.mark.parametrize(
    ("code", "expected"),
    [("0244", (True, True)), ("0245", (True, True)), ("0241", (True, False)), ("0215", (False, False))],
)
def test_an_early_warning_without_strong_shaking(code, expected):
    report = denbun.read(written.hypocenter("文", code))
    assert (report.had_early_warning, report.had_early_warning_without_strong_shaking) == expected


def test_long_period():
    report = denbun.read(written.long_period())
    assert (report.max_long_period, report.category) == ("3", LongPeriodCategory.SEVERE_WITH_LOW_INTENSITY)
    assert (report.uri, report.areas[0].long_period, report.areas[0].revision) == (
        "https://example.org/long-period",
        "3",
        Revision.RAISED,
    )
    assert not isinstance(report, denbun.EarthquakeReport)
    (station,) = report.stations
    assert (station.intensity, station.long_period, station.sva, station.revision) == (None, "3", 61.5, Revision.ADDED)
    assert [(band.seconds, band.long_period, band.sva) for band in station.bands] == [(1, "1", 7), (6, "3", 61.5)]


def test_counts():
    report = denbun.read(written.COUNTS)
    assert [(each.count, each.felt_count) for each in report.periods] == [(None, 4), (None, 0)]
    assert (report.total.felt_count, report.next_advisory) == (4, "次は１８時です。")


def test_a_named_earthquake():
    report = denbun.read(written.activity(naming='<Naming english="The Test Earthquake">試験地震</Naming>'))
    assert (report.earthquake_name, report.earthquake_name_en) == ("試験地震", "The Test Earthquake")


def test_a_later_intensity_does_not_raise():
    report = denbun.read(edit(written.flash(), "<MaxInt>4", "<MaxInt>8"))
    assert (str(report.max_intensity), report.max_intensity.is_known) == ("8", False)


def test_jmas_telegrams():
    assert all(each.intensity.is_known for each in sample("32-35_01_03_240613_VXSE53").cities)  # some say "4 "
    assert Intensity.UNREPORTED in [each.intensity for each in sample("32-35_06_03_240613_VXSE53").cities]
    assert Revision.ADDED in [each.revision for each in sample("32-35_06_04_240613_VXSE53").stations]
    correction = sample("32-39_05_02_100831_VXSE53")
    assert (correction.is_hypocenter_corrected, correction.info_type, correction.is_distant) == (True, "発表", True)
    assert not correction.mentions_eruption
    assert sample("20231120170318_06797589_VXSE53").mentions_eruption
    assert sample("32-35_01_03_240613_VXSE53").tsunami_outlook is TsunamiOutlook.NO_THREAT  # by its text
    counts = sample("32-35_03_01_100514_VXSE60")
    assert sum(each.count for each in counts.periods) == counts.total.count
    real = sample("20260426203422_0_VXSE62_010000")
    assert all([band.seconds for band in each.bands] == [1, 2, 3, 4, 5, 6, 7] for each in real.stations)
    assert real.uri.startswith("https://www.data.jma.go.jp/")


@pytest.mark.parametrize(
    "xml",
    [
        written.intensities().replace(">5+<", ">5-<"),
        written.edit(written.intensities(), "<Int>1</Int>", "<Int>7</Int>"),
        written.cut(written.intensities(), "MaxInt"),
    ],
    ids=["unreported beside 5 Lower", "a station above every MaxInt", "no overall MaxInt"],
)
def test_no_part_outranks_the_whole(xml):
    report = denbun.read(xml)
    for parts in (report.prefectures, report.areas, report.cities, report.stations):
        assert max(each.intensity for each in parts) is report.max_intensity


def test_jmas_own_maximum_stays_beside_an_unreported_station(run):
    path = jma.case("unreported-hides-jma-maximum")
    report = denbun.read(path)
    assert (report.max_intensity, report.measured_intensity) == (Intensity.UNREPORTED, "4")
    assert re.search(r"Max measured +4\n", run("show", path)[1])


def test_no_threat_to_japan_does_not_hide_a_tsunami_near_the_source(run):
    report = denbun.read(path := jma.case("distant-ptwc"))
    assert (report.tsunami_outlook, report.is_tsunami_possible_abroad) == ("no_threat", True)
    assert report.hypocenter.source == "ＰＴＷＣ"
    assert re.search(r"(?s)Located by +ＰＴＷＣ.*possible abroad", run("show", path)[1])
    assert not denbun.read(written.hypocenter()).is_tsunami_possible_abroad
