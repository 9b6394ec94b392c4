import pytest
import shapely

import denbun
from denbun import export
from tests import jma, written as w
from tests.written import AKI, KOCHI, MUROTO

KM_IN_A_DEGREE = 111.2


def columns(records, *names):
    return [tuple(record[name] for name in names) for record in records]


def shapes(telegram):
    found = {}
    for feature in export.features(denbun.read(telegram)):
        found.setdefault(feature["properties"]["feature"], []).append(shapely.geometry.shape(feature["geometry"]))
    return found


def test_a_lifted_warning_has_no_level():
    records = export.weather_warnings(denbun.read(w.rain({KOCHI: "43", MUROTO: "33 解除", AKI: ""})))
    assert columns(records, "city_code", "hazard", "alert_level", "grade", "is_lifted", "lifted_grade") == [
        (KOCHI, "heavy_rain", 4, "危険警報", False, None), (MUROTO, "heavy_rain", None, None, True, "特別警報"),
    ]  # fmt: skip


def test_floods_and_landslide_alerts_are_warnings_too():
    telegrams = map(denbun.read, [w.flood("40"), w.flood("20", towns=()), w.landslide({KOCHI: 3, AKI: 0})])
    assert columns(export.weather_warnings(telegrams), "city_code", "hazard", "alert_level", "river_name") == [
        (KOCHI, "flood", 4, "物部川"), (None, "flood", 2, "物部川"), (KOCHI, "landslide", 4, None),
    ]  # fmt: skip


@pytest.mark.heavy
def test_chiba_in_pandas():
    frame = export.to_pandas(export.weather_warnings(denbun.read(jma.weather("20260813110137_0_VPWW55_120000"))))
    assert ((frame.alert_level == 5).sum(), (frame.grade >= "注意報").sum()) == (14, 54 - 12)


def test_the_positions_of_a_typhoon():
    records = export.typhoons(denbun.read(w.typhoon()))
    assert columns(records, "typhoon_number", "is_forecast", "lead_hours", "latitude", "gale_wide_km") == [
        ("2601", False, 0, 28, 500), ("2601", True, 24, 31.5, None),
    ]  # fmt: skip


def test_an_uneven_wind_area_reaches_as_far_as_stated_on_each_side():
    found = shapes(w.typhoon(at="+00.0+140.0/"))
    west, _, east, _ = found["gale_area"][0].bounds
    assert ((140 - west) * KM_IN_A_DEGREE, (east - 140) * KM_IN_A_DEGREE) == pytest.approx((300, 500), abs=1)
    _, south, _, north = found["probability_circle"][0].bounds
    assert (north - south) * KM_IN_A_DEGREE == pytest.approx(200, abs=1)
    assert list(found["typhoon_track"][0].coords) == [(140, 0), (135.5, 31.5)]


@pytest.mark.parametrize(("at", "towards"), [("+28.0+179.5/", "+31.5-179.5/"), ("+28.0-179.5/", "+31.5+179.5/")])
def test_shapes_are_cut_at_the_180th_meridian(at, towards):
    found, uncut = shapes(w.typhoon(at=at, towards=towards)), shapes(w.typhoon())
    for kind in ("gale_area", "storm_area", "probability_circle", "typhoon_track"):
        for shape, whole in zip(found[kind], uncut[kind], strict=True):
            assert (shape.is_valid, len(shape.geoms), shape.bounds[0], shape.bounds[2]) == (True, 2, -180, 180)
            assert shape.area == pytest.approx(whole.area, rel=0.001)
    assert found["typhoon_track"][0].length < 4


def test_no_storm_area_is_drawn_for_a_storm_that_has_none():
    assert set(shapes(jma.weather("20240915072512_0_VPTW61_010000"))) >= {"typhoon", "probability_circle"}
    assert "storm_area" not in shapes(jma.weather("20240915072512_0_VPTW61_010000"))


def test_every_issued_typhoon_gives_valid_shapes():
    for path in jma.path("weather/issued").rglob("*VPTW*.xml"):
        assert all(shape.is_valid for each in shapes(path).values() for shape in each), path.name
