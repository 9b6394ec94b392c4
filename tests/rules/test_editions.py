"""Gating, for every field that the class model says came after edition 1.0."""

import dataclasses
from collections import Counter
from datetime import datetime

import pytest

import denbun
import denbun_models
from denbun.explaining.facts import attribute, bodies, classes, fields, held
from denbun_runtime.shape import shape_of
from tests import jma, written
from tests.written import edit

ADDED = [field for field in fields().values() if field.since != "1.0" and field.xml_name]
# The shared schema counts apart. These are the weather editions of the same dates.
METE_FOR_EB = {"1.1": "1.1", "1.2": "1.2", "1.3": "1.4", "1.5": "1.5"}
KINDS = {"seis": "地震情報", "volc": "噴火警報・予報", "mete": "府県天気予報"}
PLAIN = {"float": 1.0, "int": 1, "bool": True, "datetime": datetime(2026, 3, 1, tzinfo=denbun.JST), "tokens": ["1"]}
PLAIN |= {"duration": denbun_models.Duration("PT1H"), "month_day": denbun_models.MonthDay("--03-01"), "str": "1"}


def class_of(name):
    module, _, name = name.partition(".")
    return getattr(getattr(denbun_models, module), name)


def filling(part):
    item = smallest(part.model) if part.model else next(iter(part.enum)) if part.enum else PLAIN[part.codec]
    return [item] * max(part.min_occurs, 1) if part.repeats else item


def smallest(kind):
    return kind(**{part.name: filling(part) for part in shape_of(kind).parts if part.min_occurs})


def way_to(owner, body):
    """The fields that lead from a body to a class, by the fewest steps."""
    ways = [(bodies()[body], [])]
    for current, way in ways:
        if current.name == owner:
            return way
        ways += [(below, [*way, field]) for field in current.fields for below in held(field)]
    raise AssertionError(f"{owner} does not occur below {body}")


def report_with(name, version, count=1):
    """The smallest telegram that has this field so many times."""
    module = name.partition(".")[0].replace("eb", "mete")
    report = denbun.parse(written.telegram(KINDS[module], "", schema=module, version=version))
    owner = report.body
    for field in [*way_to(name.rpartition(".")[0], module), fields()[name]]:
        part = next(each for each in shape_of(type(owner)).parts if each.name == attribute(field))
        value = filling(part)
        if field.name == name and count != 1:
            value = value[:1] * count if part.repeats else None
        setattr(owner, part.name, value)
        owner = value[0] if part.repeats and value else value
    return report


def version_faults(report):
    return [each for each in denbun.check(report) if each.rule == "version-feature"]


def previous(edition):
    return f"1.{int(edition[2:]) - 1}"


def test_each_edition_added_as_many_fields_as_its_xsd_and_history_show():
    assert Counter((field.name.partition(".")[0], field.since) for field in ADDED) == {
        ("seis", "1.1"): 6, ("seis", "1.2"): 9, ("seis", "1.3"): 19,
        ("volc", "1.1"): 19, ("volc", "1.2"): 1, ("volc", "1.3"): 8, ("volc", "1.4"): 6,
        ("mete", "1.1"): 8, ("mete", "1.2"): 33, ("mete", "1.3"): 2, ("mete", "1.4"): 2, ("mete", "1.5"): 106,
        ("eb", "1.1"): 9, ("eb", "1.2"): 3, ("eb", "1.3"): 2, ("eb", "1.5"): 11,
    }  # fmt: skip
    assert len(ADDED) == 244


@pytest.mark.parametrize("field", ADDED, ids=lambda field: field.name)
def test_a_field_is_reported_before_its_edition_and_not_in_it(field):
    edition = METE_FOR_EB[field.since] if field.name.startswith("eb.") else field.since
    too_early = report_with(field.name, f"{previous(edition)}_9")
    (finding,) = [each for each in version_faults(too_early) if each.message.endswith(f"adds {field.name}")]
    assert finding.path.rpartition("/")[2].partition("[")[0].removeprefix("@") == field.xml_name
    assert f"expected version {edition}_0 or later" in finding.message
    assert not denbun.read(too_early).supports(field.name)
    assert denbun.parse(denbun.to_xml(too_early)) == too_early

    in_time = report_with(field.name, f"{edition}_0")
    assert not [each for each in version_faults(in_time) if each.message.endswith(f"adds {field.name}")]
    assert denbun.read(in_time).supports(field.name)


@pytest.mark.parametrize(
    ("name", "edition", "count", "found"),
    [
        ("seis.IntensityStation.int", "1.3", 0, "no Int"),
        ("volc.Item.areas", "1.4", 0, "no Areas"),
        ("mete.Office.contact_info", "1.5", 0, "no ContactInfo"),
        ("mete.HydrometricStationPart.criteria", "1.5", 0, "no Criteria"),
        ("mete.Property.precipitation_parts", "1.2", 2, "PrecipitationPart 2 times"),
        ("mete.Property.humidity_parts", "1.2", 2, "HumidityPart 2 times"),
    ],
)
def test_a_count_is_held_to_its_edition(name, edition, count, found):
    def faults(version, count):
        return [each.message for each in version_faults(report_with(name, version, count)) if found in each.message]

    (message,) = faults(f"{previous(edition)}_0", count)
    assert message.endswith(f"before version {edition}_0")
    assert faults(f"{edition}_0", count) == faults(f"{previous(edition)}_0", 1) == []


def test_a_station_is_old_under_a_city_and_new_under_an_area():
    assert version_faults(report_with("seis.IntensityStation.k", "1.3_0")) == []
    assert version_faults(denbun.parse(written.intensities())) == []
    found = version_faults(report_with("seis.IntensityArea.intensity_stations", "1.2_0"))
    assert "seis.IntensityArea.intensity_stations" in found[0].message


@pytest.mark.parametrize(
    ("kind", "name", "is_allowed"),
    [
        ("推定噴煙流向報", "volc.VolcanoObservation.wind_above_crater", True),
        ("推定噴煙流向報", "volc.Body.ash_sources", False),
        ("火山灰警報・注意報", "volc.Body.ash_sources", True),
        ("噴火に関する火山観測報", "volc.VolcanoObservation.wind_above_crater", False),
    ],
)
def test_two_formats_began_at_1_0_on_a_later_edition(kind, name, is_allowed):
    report = report_with(name, "1.0_0")
    report.head.info_kind = kind
    assert (version_faults(report) == []) is is_allowed is denbun.catalog.supports(kind, "1.0_0", name)


def test_the_elements_of_edition_1_4_in_an_ash_forecast_of_1_1():
    found = version_faults(denbun.parse(written.ASH_WITHOUT_AREAS))
    assert {"AshSources", "AshDepthCategory"} <= {each.path.rpartition("/")[2] for each in found}


def test_a_format_that_the_catalog_lacks_raises_no_alarm():
    report = report_with("volc.Body.ash_sources", "1.0_0")
    report.head.info_kind = "新しい形式"
    assert version_faults(report)
    report.control.title = "新しい情報"
    assert version_faults(report) == []


def test_a_field_that_occurs_often_is_reported_once_and_white_space_does_not_hide_the_version():
    found = version_faults(denbun.parse(edit(written.eew(), "1.2_0", "\n  1.1_0 ")))
    assert [each.path for each in found if "IntensityArea.forecast_lg_int" in each.message] == [
        "/Report/Body/Intensity/Forecast/Pref[1]/Area/ForecastLgInt"
    ]


def test_a_subclass_is_gated_like_its_base():
    @dataclasses.dataclass(kw_only=True)
    class Body(denbun_models.seis.Body):
        pass

    report = report_with("seis.Body.earthquake_info", "1.0_0")
    report.body = Body(earthquake_info=report.body.earthquake_info)
    assert version_faults(report)


@pytest.mark.parametrize(
    ("name", "listed", "other"),
    [
        ("seis.InfoSerial.code_type", "東海関連情報番号コード", "東海関連情報番号"),
        ("seis.EarthquakeInfo.type", "南海トラフ地震に関連する情報", "東海地震に関連する情報"),
        ("volc.Area.code", "506", "5060"),
        ("volc.Area.code", "4620100", "4620199"),
        ("volc.Area.code", "46", "48"),
    ],
)
def test_a_value_outside_a_closed_list_is_a_warning(name, listed, other):
    report = report_with(name, "1.3_0")
    owner = report.find(class_of(name.rpartition(".")[0]))
    for value, expected in ((listed, []), (other, ["warning"])):
        setattr(owner, name.rpartition(".")[2], value)
        found = [each for each in denbun.check(report) if each.rule == "unlisted-value" and value in each.message]
        assert [each.severity for each in found if each.message.startswith(f"found '{value}'")] == expected


def test_a_value_outside_an_open_list_is_no_finding():
    report = report_with("eb.Temperature.unit", "1.0_0")
    assert not classes()["eb.Temperature"].fields[2].is_closed
    assert "unlisted-value" not in [each.rule for each in denbun.check(report)]


def test_a_ref_id_needs_a_time_id_of_its_own_block():
    report = denbun.parse(written.WEATHER)
    block = report.find(denbun_models.mete.TimeSeriesInfo)
    other = dataclasses.replace(block, time_defines=smallest(denbun_models.mete.TimeDefines))
    other.time_defines.time_defines[0].time_id = 7
    assert denbun.check(report) == []
    report.body.meteorological_infos[0].time_series_infos.append(other)
    (finding, *_) = denbun.check(report)
    assert (finding.rule, finding.severity) == ("time-reference", "warning")
    assert "TimeSeriesInfo[2]" in finding.path


def test_a_ref_id_outside_any_block_is_a_warning():
    report = report_with("eb.Temperature.ref_id", "1.0_0")
    assert report.find(denbun_models.mete.TimeSeriesInfo) is None
    assert [each.message for each in denbun.check(report) if each.rule == "time-reference"] == [
        "found 1, expected no refID outside a TimeSeriesInfo"
    ]


def test_the_forecasts_and_cases_raise_no_false_alarm():
    rules = {"version-feature", "unlisted-value", "time-reference", "info-type"}
    paths = [*jma.path("forecasts").glob("*.xml"), *jma.path("cases").glob("*.xml")]
    assert [(path.name, each) for path in paths for each in denbun.check(path) if each.rule in rules] == []
