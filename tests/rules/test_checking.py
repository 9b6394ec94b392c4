import pytest

import denbun
from tests import jma, written
from tests.written import cut, edit


def test_all_findings_in_one_pass_though_parse_refuses():
    xml = edit(
        cut(written.intensities(), "ArrivalTime"), ">6.8<", ">abc<", "<Int>4", "<Int>7", "</Body>", "<New/></Body>"
    )
    with pytest.raises(denbun.ParseError):
        denbun.parse(xml)
    findings = denbun.check(xml)
    assert [each.rule for each in findings] == [
        "missing-element",
        "invalid-value",
        "intensity-roll-up",
        "unknown-element",
    ]
    assert findings[2].message == "found '5+', expected '7', the highest below it"


def test_an_unreadable_value_is_not_also_reported_as_missing():
    assert [each.rule for each in denbun.check(edit(written.PLUM_ONLY, "10:00:07+09:00", "soon"))] == ["invalid-value"]


def test_the_highest_long_period_class_may_be_in_an_area_that_a_warning_does_not_list():
    xml = edit(
        written.eew(title="緊急地震速報（警報）"),
        f"<From>2</From><To>2</To></ForecastLgInt>\n{written.ARRIVED}",
        f"<From>1</From><To>1</To></ForecastLgInt>{written.ARRIVED}",
    )
    assert denbun.check(denbun.read(xml)) == []


@pytest.mark.parametrize(
    ("xml", "message"),
    [
        (
            edit(written.PLUM_ONLY, "<ArrivalTime>2026-09-01T10:00:07+09:00</ArrivalTime>", ""),
            "found no ArrivalTime, expected one under PLUM",
        ),
        (
            edit(written.PLUM_ONLY, "</ReduceCode>", "</ReduceCode><LandOrSea>内陸</LandOrSea>"),
            "found '内陸', expected no LandOrSea for an assumed hypocentre",
        ),
        (
            cut(written.tsunami_warning(), "Information"),
            "found a headline that lacks 大津波警報, expected the same as in the body",
        ),
    ],
)
def test_a_message_names_the_element_and_what_is_wrong_with_it(xml, message):
    assert message in [each.message for each in denbun.check(xml)]


def test_a_report_can_be_checked():
    report = denbun.parse(written.PLUM_ONLY)
    report.body.earthquakes[0].hypocenter.area.land_or_sea = "内陸"
    assert [each.rule for each in denbun.check(report)] == ["assumed-hypocenter"]
    report.body.text = "\0"
    assert "Body.text" in denbun.check(report)[0].message


def test_a_misspelt_rule_is_refused():
    with pytest.raises(denbun.UnknownNameError, match="seriall"):
        denbun.check(written.NOTICE, ignore=["seriall"])


def test_no_issued_telegram_has_a_finding():
    paths = sorted(jma.path("issued").iterdir())
    assert len(paths) == 73
    assert [(path.name, each) for path in paths for each in denbun.check(path)] == []


def test_no_issued_weather_telegram_has_a_finding():
    paths = sorted(jma.path("weather/issued").rglob("*.xml"))
    assert len(paths) == 114
    assert [(path.name, each) for path in paths for each in denbun.check(path)] == []


def test_a_nationwide_summary_has_no_finding():
    assert denbun.check(written.nationwide({written.KOCHI: "43"})) == []


# By the start of the file name, which both editions of a sample share.
INCONSISTENT_SAMPLES = {
    (
        "32-35_01_03",
        "VXSE53",
        "headline-cities",
    ): "the maximum is 5 or more, yet the headline lists cities of intensity 3",
    **{
        (name, "VXSE53", "repeated-code"): "airports share city codes such as 0599900"
        for name in (
            "32-35_06_03",
            "32-35_06_04",
            "32-35_06_05",
            "32-35_07_06",
            "32-35_07_07",
            "32-35_08_07",
            "32-35_08_08",
        )
    },
    ("32-35_07_06", "VXSE53", "target-time"): "TargetDateTime is the origin time",
    ("32-35_07_07", "VXSE53", "target-time"): "TargetDateTime is the origin time",
    ("32-35_10_02", "VXSE60", "serial"): "the cancellation drops the Serial",
    ("32-39_11_06", "VTSE41", "tsunami-arrival"): "既に津波到達と推測 is not in the manual",
    ("32-39_11_10", "VTSE51", "tsunami-observation"): "a first wave has a time but no Initial",
    ("32-39_12_10", "VTSE51", "tsunami-disclosure"): "重要 on a height of 3 m or less",
    ("32-39_12_11", "VTSE51", "tsunami-disclosure"): "重要 on a height of 3 m or less",
    ("32-39_12_12", "VTSE51", "tsunami-disclosure"): "1.0 m is published under a major warning",
    ("85(82)_02_07", "VPFJ51", "time-reference"): "a refID of 2 in a block with one period",
    ("16_01_01", "VXKOii", "flood-event-id"): "the section's code is a made-up one",
    ("43_03_01", "VFVO52", "cancellation-shape"): "the cancellation keeps its whole body and headline",
    ("61_11_01", "VTSE52", "offshore-shape"): "an estimate has a height but no DateTime",
    ("78_01_01", "VXSE62", "report-time-seconds"): "ReportDateTime has seconds",
    ("78_01_01", "VXSE62", "sva-class"): "an Sva of 20.5 is given class 3",
    ("78_01_01", "VXSE62", "sva-maximum"): "three stations' Sva is not the highest of their bands",
}


def test_the_findings_on_jmas_samples():
    found = set()
    for path in jma.telegrams():
        for finding in denbun.check(path):
            assert finding.severity == "warning"
            name, _, type_code = path.stem.rsplit("_", 2)
            found.add((name, type_code, finding.rule))
    assert found == set(INCONSISTENT_SAMPLES)


def test_no_case_and_no_noto_telegram_has_a_finding():
    names = ["eew-final-*", "eew-plum-*", "eew-one-*", "distant-*", "volcano-*", "vfvo70-*", "*_VTSE40", "*_VTSE50"]
    paths = [path for name in names for path in jma.path("cases").glob(f"{name}.xml")]
    paths += [jma.case("vfvo54-2026-title"), *jma.path("noto-2024").iterdir()]
    assert len(paths) == 15
    assert [(path.name, each) for path in paths for each in denbun.check(path)] == []


def test_the_orders_of_the_plum_notice_are_accepted():
    assumed = "<Condition>仮定震源要素</Condition>"
    final = "<NextAdvisory>この情報をもって、緊急地震速報：最終報とします。</NextAdvisory>"
    xml = edit(
        written.PLUM_ONLY,
        assumed,
        "",
        "<ArrivalTime>",
        f"{assumed}<ArrivalTime>",
        "<Earthquake>",
        f"{final}<Earthquake>",
    )
    assert (denbun.check(xml), denbun.read(xml).is_final) == ([], True)


def test_a_later_edition_is_not_held_to_todays_manual():
    broken = edit(written.eew(), ">6.8<", ">7.8<")
    assert [each.rule for each in denbun.check(broken)] == ["magnitude"]
    assert [each.rule for each in denbun.check(edit(broken, "1.2_0", "1.9_0"))] == ["unknown-version"]


def test_repeated_findings_are_capped_with_a_count():
    findings = denbun.check(edit(written.NOTICE, "</Body>", "<x/>" * 5000 + "</Body>"))
    assert len(findings) == 100
    assert findings[-1].message.endswith("(and 4,900 more of this rule, not listed)")


@pytest.mark.parametrize(("filler", "count"), [("<x/>", 1_500_000), ("<Earthquake/>", 130_000)])
def test_a_flood_is_one_finding(filler, count):
    (finding,) = denbun.check(edit(written.NOTICE, "<Text>保守", filler * count + "<Text>保守"))
    assert (finding.rule, "the limit of" in finding.message) == ("unreadable", True)
