from datetime import timedelta

import denbun
from tests import jma, written
from tests.written import AKI, KOCHI, MUROTO


def read(name):
    return denbun.read(jma.weather(name))


def test_being_listed_in_a_landslide_alert_is_not_being_warned():
    report = denbun.read(written.landslide({KOCHI: 3, MUROTO: 1, AKI: 0}))
    assert ([each.code for each in report.areas], [each.code for each in report.lifted]) == ([KOCHI], [MUROTO])
    assert report.level == 4


def test_an_issued_landslide_alert():
    names = [each.name for each in read("20260728094214_0_VXWW50_160000").areas]
    assert names == ["富山市山間部西", "砺波市", "小矢部市", "南砺市"]


def test_the_title_says_level_4_when_everything_is_lifted():
    report = read("20260801060133_0_VXWW50_060000")
    assert ("レベル４" in report.head_title, report.areas, report.level, bool(report.lifted)) == (True, (), None, True)


def test_a_tornado_advisory_ends_by_itself():
    report = denbun.read(written.tornado(KOCHI))
    assert [each.code for each in report.areas] == [KOCHI]
    assert report.is_in_force_at(report.valid_until - timedelta(seconds=1))
    assert not report.is_in_force_at(report.valid_until)


def test_a_district_may_be_only_partly_covered():
    assert len(read("20260730101200_0_VPHW50_120000").areas) == 34


def test_the_title_of_vphw51_means_no_sighting():
    assert not read("19_05_01_140425_VPHW51").is_sighted
    assert read("19_10_03_250630_VPHW50").is_sighted


def test_where_a_tornado_was_seen():
    report = denbun.read(written.tornado(KOCHI, type_code="VPHW51", is_sighted=True))
    assert (report.is_sighted, [each.code for each in report.sighted_in]) == (True, ["390010"])
