import pytest

import denbun
from denbun.values.coordinate import read_position, to_world
from denbun_models import eb
from tests import jma, written


def located(value, attributes=""):
    return denbun.read(
        written.hypocenter(quake=written.earthquake(f"<eb:Coordinate {attributes}>{value}</eb:Coordinate>"))
    ).hypocenter


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("+39.0+140.9-10000/", (39.0, 140.9, -10000)),
        ("-17.2-072.6/", (-17.2, -72.6, None)),
        ("+3447.1+13829.9-23000/", (34.785, 138.498333, -23000)),
        ("+2417.08+14128.87-29/", (24.284667, 141.481167, -29)),
        ("-0030.0-00030.0+5", (-0.5, -0.5, 5)),
        ("+344706+1382954/", (34.785, 138.498333, None)),
    ],
)
def test_iso_6709(text, expected):
    position = read_position(eb.Coordinate(value=text))
    assert (position.latitude, position.longitude, position.elevation_m) == expected


@pytest.mark.parametrize("text", ["", "39.0,140.9", "+91.0+140.9/", "+3461.0+13829.9/", "+344.7+138.5/", "+1+1/+2+2/"])
def test_an_invalid_position_is_not_guessed(text):
    assert read_position(eb.Coordinate(value=text)) is None


@pytest.mark.parametrize(
    ("depth", "expected"),
    [
        ("+0", (0, True, False)),
        ("-700000", (700, False, True)),
        ("", (None, False, False)),
        ("-10000", (10, False, False)),
    ],
)
def test_the_kinds_of_depth_are_told_apart(depth, expected):
    hypocenter = located(f"+37.5+138.6{depth}/")
    assert (hypocenter.depth_km, hypocenter.is_very_shallow, hypocenter.is_700_km_or_more) == expected


def test_an_unknown_hypocentre_keeps_its_name():
    hypocenter = located("", 'description="震源要素不明"')
    assert (hypocenter.name, hypocenter.latitude, hypocenter.depth_km, hypocenter.datum) == ("四国沖", None, None, None)


def test_the_datum_is_read_from_the_attribute():
    assert located("+37.5+138.6/", 'datum="日本測地系"').datum is denbun.Datum.TOKYO
    assert located("+37.5+138.6/").datum is denbun.Datum.WORLD


def test_the_tokyo_datum_shifts_as_its_origin_did():
    # Japan's geodetic origin: 35°39'17.5148" 139°44'40.5020" before 2002, 35°39'29.1572" 139°44'28.8759" after.
    assert to_world(35.654865, 139.744584, denbun.Datum.TOKYO) == pytest.approx((35.658099, 139.741354), abs=2e-4)


@pytest.mark.parametrize(("description", "exceeds_8"), [("Ｍ不明", False), ("Ｍ８を超える巨大地震", True)])
def test_nan_is_no_magnitude(description, exceeds_8):
    stated = f'<eb:Magnitude type="Mj" condition="不明" description="{description}">NaN</eb:Magnitude>'
    magnitude = denbun.read(written.hypocenter(quake=written.earthquake(magnitude=stated))).magnitude
    assert (magnitude.value, magnitude.exceeds_8, magnitude.type) == (None, exceeds_8, "Mj")


def test_an_update_uses_degrees_and_minutes():
    hypocenter = denbun.read(written.update()).hypocenter
    assert (hypocenter.latitude, hypocenter.longitude, hypocenter.depth_km) == (33.125, 134.2, 33)


def test_jmas_telegrams():
    def read(name):
        return denbun.read(jma.telegram(name))

    assert read("20260425124448_0_VXSE53_010000").hypocenter.is_very_shallow
    assert read("32-39_05_04_100831_VXSE53").hypocenter.depth_km is None
    assert read("32-39_11_02_250206_VTSE41").earthquakes[0].magnitude.exceeds_8
    assert not read("20231009064018_06274659_VTSE41").earthquakes[0].magnitude.exceeds_8
    for name in ("32-35_03_02_240613_VXSE61", "32-35_03_02_100514_VXSE61"):
        hypocenter = read(name).hypocenter
        assert (hypocenter.latitude, hypocenter.depth_km, hypocenter.datum) == (34.785, 23, denbun.Datum.WORLD)
