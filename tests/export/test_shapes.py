import json

import pytest
import shapely

import denbun
from denbun import export
from denbun_models import eb
from tests import jma, written as w
from tests.written import edit

CHART = (w.EXAMPLES / "weather-chart.xml").read_text(encoding="utf-8")
WARNING = (w.EXAMPLES / "marine-warning.xml").read_text(encoding="utf-8")


def features(xml):
    return list(export.features(denbun.read(xml), include_drills=True))


def in_area(element, text, attributes=""):
    """The feature of a shape in the first area of the marine warning's body."""
    head, body = WARNING.split("<Body")
    body = edit(body, "</Area>", f"<jmx_eb:{element}{attributes}>{text}</jmx_eb:{element}></Area>")
    (feature,) = features(f"{head}<Body{body}")
    return feature


def test_a_chart_says_what_each_shape_is():
    isobar, low, cold, _ = found = features(CHART)
    assert [[each["properties"][name] for name in ("feature", "type", "pressure_hpa")] for each in found] == [
        ["line", "等圧線", 996], ["point", "低気圧", 992], ["line", "寒冷前線", None], ["line", "温暖前線", None],
    ]  # fmt: skip
    assert low["geometry"] == {"type": "Point", "coordinates": [172, 45]}
    assert cold["geometry"] == {"type": "LineString", "coordinates": [[172, 45], [168, 39.5], [160.5, 35]]}
    assert (isobar["properties"]["time"], isobar["properties"]["status"]) == ("2026-03-01T15:00:00+09:00", "訓練")


def test_a_shape_in_an_area_has_the_areas_name_and_the_items_kind():
    feature = in_area("Polygon", "+30+130/+32+130/+32+134/+30+130/")
    assert feature["geometry"] == {"type": "Polygon", "coordinates": [[[130, 30], [134, 32], [130, 32], [130, 30]]]}
    assert [feature["properties"][name] for name in ("kind", "name", "code", "path")] == [
        "海上強風警報", "四国沖南部", "4030", "/Report/Body/Warning/Item[1]/Area/Polygon",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("+43+178/+41-178/", [[[178, 43], [180, 42]], [[-180, 42], [-178, 41]]]),
        ("+41-177.7/+43+177.7/", [[[-177.7, 41], [-180, 42]], [[180, 42], [177.7, 43]]]),
        ("+42+180/+40-179/+38+179/", [[[-180, 42], [-179, 40], [-180, 39]], [[180, 39], [179, 38]]]),
        ("+42+179/+42+180/+40+180/", [[[179, 42], [180, 42], [180, 40]]]),
        ("+42-170/+40-175/", [[[-170, 42], [-175, 40]]]),
        ("+50+001/+50-001/", [[[1, 50], [-1, 50]]]),
    ],
)
def test_a_line_is_cut_at_the_antimeridian_and_keeps_its_direction(text, lines):
    expected = ("MultiLineString", lines) if len(lines) > 1 else ("LineString", lines[0])
    assert tuple(in_area("Line", text)["geometry"].values()) == expected


@pytest.mark.parametrize(
    ("text", "boxes"),
    [
        ("+30+170/+40+170/+40-175/+30-175/+30+170/", [(-180, 30, -175, 40), (170, 30, 180, 40)]),
        ("+30-175/+40-175/+40+170/+30+170/", [(-180, 30, -175, 40), (170, 30, 180, 40)]),
        ("+30+170/+40+170/+40+180/+30+180/+30+170/", [(170, 30, 180, 40)]),
        ("+30+180/+40+180/+40-170/+30-170/+30+180/", [(-180, 30, -170, 40)]),
        ("+80-180/+80-060/+80+060/+80-180/", [(-180, 80, 180, 90)]),
    ],
)
def test_a_polygon_is_cut_at_the_antimeridian(text, boxes):
    pieces = shapely.get_parts(shapely.geometry.shape(in_area("Polygon", text)["geometry"]))
    assert sorted(each.bounds for each in pieces) == boxes
    assert all(each.is_valid and each.exterior.is_ccw and each.area == each.envelope.area for each in pieces)


@pytest.mark.parametrize(
    ("element", "text", "kind"),
    [
        ("Coordinate", "+60+154/+60+155/", "MultiPoint"),
        ("Line", "+60+154/", "Point"),
        ("Polygon", "+60+154/+60+155/+60+154/", "LineString"),
    ],
)
def test_no_shape_is_lost_for_its_number_of_points(element, text, kind):
    assert in_area(element, text)["geometry"]["type"] == kind


def test_the_tokyo_datum_is_shifted():
    point = in_area("Coordinate", "+35.654865+139.744584/", ' datum="日本測地系"')["geometry"]["coordinates"]
    assert point == pytest.approx([139.741354, 35.658099], abs=2e-4)


def test_a_shape_that_cannot_be_read_says_why():
    feature = in_area("Line", "+35+138/+95+140/")
    assert (feature["geometry"], feature["properties"]["problem"][:16]) == (None, "found '+95+140',")


def test_withdrawn_shapes_and_placeholders_are_never_given():
    assert features(edit(CHART, "<InfoType>発表", "<InfoType>取消")) == []
    real, assumed = (
        xml.replace("緊急地震速報", "新しい速報") for xml in (w.eew(), w.PLUM_ONLY)
    )  # products without a view
    assert type(denbun.read(assumed)) is denbun.Telegram
    assert ([each["properties"]["name"] for each in features(real)], features(assumed)) == (["四国沖"], [])


def test_the_command_writes_a_chart(run):
    status, output, _ = run("export", "geojson", w.EXAMPLES / "weather-chart.xml", "--drills")
    assert (status, len(json.loads(output)["features"])) == (0, 4)


@pytest.mark.heavy
def test_each_coordinate_of_jmas_charts_and_marine_warnings_is_a_valid_shape_in_one_hemisphere():
    crossing = 0
    for path in (*jma.telegrams("*VZS[AF]*"), *jma.telegrams("*VPZU*")):
        found = features(path)
        assert len(found) == len([each for each in denbun.parse(path).find_all(eb.Coordinate) if each.value.strip()])
        for shape in (shapely.geometry.shape(each["geometry"]) for each in found):
            assert shape.is_valid
            crossing += shape.bounds[0] == -180 and shape.bounds[2] == 180
            for piece in shapely.get_parts(shape):
                assert -180 <= piece.bounds[0] <= piece.bounds[2] <= min(180, piece.bounds[0] + 180)
    assert crossing > 10
