import pytest

import denbun
from tests import jma, written
from tests.written import KOCHI
from tests.xml_tools import tree


def read(name):
    return denbun.read(jma.weather(name))


@pytest.mark.parametrize(("code", "level"), [("10", None), ("20", 2), ("22", 2), ("30", 3), ("40", 4), ("51", 5)])
def test_the_level_goes_by_the_code_because_names_mislead(code, level):
    report = denbun.read(written.flood(code))
    assert (report.level, report.is_lifted, bool(report.grade)) == (level, code == "10", code != "10")


def test_a_new_code_is_not_taken_for_a_lifting():
    report = denbun.read(written.flood("51").replace("<Code>51<", "<Code>59<"))
    assert (report.level, report.is_lifted, report.grade.reaches("警報")) == (None, False, True)


def test_gauges_and_thresholds():
    report = denbun.read(written.flood())
    assert (report.section.code, report.rivers[0].name, report.municipalities[0].code) == (
        written.MONOBE,
        "物部川",
        KOCHI,
    )
    (gauge,) = report.gauges
    assert [(each.value, each.level, each.is_forecast) for each in gauge.readings] == [
        (3.9, 3, False),
        (None, None, True),
    ]
    assert [(each.level, each.value) for each in gauge.thresholds] == [(2, None), (3, 3.8), (None, 5.0)]


@pytest.mark.parametrize("number", range(50, 90))
def test_every_slot_is_a_flood_forecast(number):
    report = denbun.read(f"VXKO{number} RJTD 010305\n{written.flood()}".encode())
    assert (report.type_code, report.level) == (f"VXKO{number}", 3)


def test_an_issued_flood_and_its_lifting():
    warning, lifting = read("20260729165015_0_VXKO70_050000"), read("20260729213015_0_VXKO70_050000")
    assert (warning.level, lifting.level, lifting.is_lifted, "レベル２" in lifting.kind) == (3, None, True, True)
    assert [(each.value, each.level) for each in warning.gauges[0].readings[:2]] == [(1.73, 3), (None, None)]
    assert [each.value for each in warning.gauges[0].thresholds] == [1.2, 1.5, 1.7, 2.2, 2.58]
    assert [each.name for each in warning.municipalities] == ["秋田市"]


def test_municipalities_are_whole_and_stay_listed_in_a_lifting():
    report = read("20260813213748_0_VXKO51_040000")
    assert report.is_lifted
    assert "0410000" in [each.code for each in report.municipalities]


def test_the_list_of_municipalities_can_be_absent_or_narrowed():
    assert read("16_13_01_251222_VXKOii").municipalities == ()
    breach = read("16_11_02_260312_VXKOii")
    assert (len(breach.municipalities), breach.is_narrowed) == (1, True)


def test_a_gauges_level_is_not_the_telegrams():
    def highest(report):
        return max(each.level or 0 for gauge in report.gauges for each in gauge.readings)

    continued, rising = read("16_11_03_260312_VXKOii"), read("16_10_01_260312_VXKOii")
    assert (continued.level, rising.level, highest(rising)) == (5, 4, 5)
    assert highest(continued) <= 2
    assert highest(read("16_02_01_220728_VXKOii")) != 9


def test_a_station_that_gives_discharge():
    path = jma.telegram("16_08_02_260312_VXKOii")
    stated = tree(path.read_bytes()).findall(".//{*}DischargePart/{*}Discharge[@type='流量']")
    gauge = next(each for each in denbun.read(path).gauges if each.unit != "m")
    assert gauge.unit == stated[0].get("unit")
    assert [each.value for each in gauge.readings] == [each.text and float(each.text) for each in stated][
        : len(gauge.readings)
    ]


def test_the_smaller_rivers_use_the_same_codes():
    path = jma.telegram("91_01_01_241031_VXSUii")
    assert denbun.read(path).level == int(tree(path.read_bytes()).findtext(".//{*}Kind/{*}Code")[0])
