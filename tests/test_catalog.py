import csv
import re
import warnings

import pytest

import denbun
from denbun import catalog
from tests import jma, written
from tests.written import edit

LONG_PERIOD = "seis.IntensityArea.forecast_lg_int"


@pytest.mark.parametrize("name", ["VXSE45", "緊急地震速報（地震動予報）", "緊急地震速報(地震動予報)", "緊急地震速報"])
def test_a_product_is_named_by_type_code_title_or_kind(name):
    assert catalog.supports(name, "1.2_0", "plum")
    assert catalog.supports(name, "1.2_0", LONG_PERIOD)
    assert not catalog.supports(name, "1.1_9", LONG_PERIOD)
    assert not catalog.supports(name, "1.1_9", "forecast_long_period")


def test_a_type_code_may_have_a_range_or_two_formats():
    assert catalog.supports("VXKO72", "1.1_1", "mete.Property.flood_assumption_table")
    assert catalog.supports("VFVO54", "1.1_0", "ash_fall")
    assert not catalog.supports("VFVO54", "1.0_0", "ash_fall")


def test_a_field_must_be_within_reach_of_the_product():
    assert catalog.supports("VXSE53", "1.0_0", "ib.Head.serial")
    assert catalog.supports("VXSE53", "1.0_0", "eb.Magnitude.type")
    assert not catalog.supports("VXSE53", "1.3_0", "volc.Item.areas")
    # This class is as old as its schema, but the volcano body reaches it only through WindAboveCrater.
    assert not catalog.supports("VFVO52", "1.2_0", "eb.WindDegree.unit")
    assert catalog.supports("VFVO52", "1.3_0", "eb.WindDegree.unit")


@pytest.mark.parametrize(("name", "version", "words"), [("VXSE99", "1.2_0", "VXSE99"), ("VXSE", "1.2_0", "no product"), ("VXSE45", "1.2", "not a version")])  # fmt: skip
@pytest.mark.parametrize("feature", ["plum", LONG_PERIOD])
def test_what_is_not_known_is_false_with_a_warning(name, version, words, feature):
    with pytest.warns(UserWarning, match=words) as caught:
        assert catalog.supports(name, version, feature) is False
    assert caught[0].filename == __file__


def test_a_telegram_warns_only_if_its_product_is_unknown():
    with warnings.catch_warnings(action="error"):
        assert not denbun.read(written.intensities()).supports("plum")
        assert denbun.read(edit(written.eew(), "<InfoKind>緊急", "<InfoKind>")).supports("plum")
    with pytest.warns(UserWarning, match="新しい情報") as caught:
        assert not denbun.read(written.telegram("新しい情報", "")).supports(LONG_PERIOD)
    assert caught[0].filename == __file__


def test_a_misspelt_field_is_an_error_that_suggests_the_right_one():
    with pytest.raises(denbun.UnknownNameError, match=re.escape(LONG_PERIOD)):
        catalog.supports("VXSE45", "1.2_0", "seis.IntensityArea.forecast_lgint")


def test_added_gives_what_came_between_two_versions():
    def names(after, until):
        return {each.name for each in catalog.added("緊急地震速報", after, until)}

    assert names("1.1_0", "1.2_0") == {
        *(f"seis.Intensity{place}.forecast_lg_int" for place in ("Detail", "Pref", "Area", "City")),
        *(f"seis.ForecastLgInt.{name}" for name in ("from_", "to", "bound")),
        *(f"seis.IntensityAppendix.max_lg_int_change{end}" for end in ("", "_reason")),
    }
    assert len(names("1.0_0", "1.3_1")) == 6 + 9 + 19
    assert names("1.3_0", "1.3_1") == names("1.2_0", "1.0_0") == set()


def test_added_follows_the_shared_schema_and_the_formats_that_began_late():
    assert {each.name for each in catalog.added("VPFD51", "1.3_0", "1.4_0") if each.name.startswith("eb.")} == {
        "eb.WeatherForecastProbability.unit",
        "eb.WeatherForecastProbability.ref_id",
    }
    assert catalog.added("VFVO70", "1.0_0", "1.4_0") == ()
    with pytest.raises(denbun.UnknownNameError, match="VXSE99"):
        catalog.added("VXSE99", "1.0_0", "1.2_0")


def listed(title):
    return {each.type_code for each in catalog.products(title)}


def test_the_catalog_has_every_product_of_jmas_list_of_2024():
    text = jma.path("weather/type-codes/jmaxml_20240216_format_v1_3_hyo1.csv").read_text(encoding="utf-8-sig")
    rows = [row for row in csv.reader(text.splitlines(keepends=True)) if row[0].isdecimal()]
    assert len(rows) > 70
    for _, _, _, _, titles, code, *_ in rows:
        for title in titles.split("，"):
            assert (code[:4] + "ii" if "ii" in code else code) in listed(title), title


def test_the_catalog_has_every_product_seen_in_the_feeds():
    with jma.path("weather/type-codes/seen-in-feeds-2026-08.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 70
    assert [row for row in rows if not {row["type_code"], row["type_code"][:4] + "ii"} & listed(row["title"])] == []


@pytest.mark.parametrize(("annex", "count"), [("bulletin-annex", 20), ("warning-r06-annex", 16)])
def test_the_catalog_has_the_kind_and_version_of_every_product_of_2026(annex, count):
    lines = jma.path(f"weather/manuals/{annex}.txt").read_text(encoding="utf-8").replace('"', "").splitlines()
    rows = [row for line in lines if len(row := line.split("\t")) > 8 and re.fullmatch(r"1\.\d_\d", row[8])]
    assert len(rows) == count
    for row in rows:
        known = [
            (each.type_code, each.info_kind, version) for each in catalog.products(row[6]) for version in each.versions
        ]
        assert (row[4][:6], row[7], row[8]) in known
