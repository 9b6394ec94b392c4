import re
import unicodedata

import pytest

import denbun
from denbun.values.coordinate import points
from denbun_models import eb
from tests import jma


def pairs(coordinate):
    return [(each.latitude, each.longitude) for each in points(coordinate)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("+20.0+132.8/", [(20, 132.8)]),
        ("+2000+13245/", [(20, 132.75)]),
        ("+9.2+153.5/", [(9.2, 153.5)]),
        ("+35+138/+35+141/\n +39-179/", [(35, 138), (35, 141), (39, -179)]),
        ("/+44+180/+44-178", [(44, 180), (44, -178)]),
        ("+90-180/", [(90, -180)]),
        ("", []),
        (" \n", []),
    ],
)
def test_each_notation(text, expected):
    assert pairs(eb.Coordinate(value=text)) == pairs(text) == expected


def test_height_depth_and_datum():
    (summit,) = points(eb.Coordinate(value="+3130.00+13045.00+1117/", datum="日本測地系"))
    assert summit == denbun.Position(latitude=31.5, longitude=130.75, elevation_m=1117, datum=denbun.Datum.TOKYO)
    assert [each.elevation_m for each in points("+34.8+138.5-10000/+34.8+138.5/")] == [-10000, None]


@pytest.mark.parametrize("bad", ["+90.1+140", "+35+180.1", "+3560+14000", "35,140", "", "+３５+１４０"])
def test_one_bad_point_refuses_the_whole_line_and_is_named(bad):
    with pytest.raises(denbun.ParseError, match=re.escape(f"found {bad!r}")):
        points(f"+35+138/{bad}/+36+139/")


def test_an_absent_coordinate_has_no_points_and_a_list_is_refused():
    assert points(None) == ()
    with pytest.raises(TypeError, match="found list"):
        points([eb.Coordinate(value="+35+138/")])


@pytest.mark.heavy
def test_jmas_coordinates_are_all_read_and_agree_with_their_descriptions():
    angle = r"([北南東西])[緯経] *([0-9.]+)度(?: *([0-9.]+)分)?"
    compared, differing = 0, set()
    for path in jma.telegrams():
        for coordinate in denbun.parse(path).find_all(eb.Coordinate):
            found = [number for pair in pairs(coordinate) for number in pair]
            assert len(found) == 2 * len([each for each in coordinate.value.split("/") if each.strip()])
            words = re.findall(angle, unicodedata.normalize("NFKC", coordinate.description or ""))
            said = [
                (float(whole) + float(minutes or 0) / 60) * (-1 if side in "南西" else 1)
                for side, whole, minutes in words
            ]
            if said:
                compared += 1
                if found != pytest.approx(said, abs=1e-5):
                    differing.add(coordinate.value)
    assert compared > 1000
    # In these samples the description names another place, such as 北緯２３．５度 for +23.2.
    assert differing == {"+23.2+128.1/", "+2310+12805/", "+2100+11100/"}
