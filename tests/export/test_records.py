import csv
import io
import json
from itertools import pairwise

import pytest
import shapely

import denbun
from denbun import export
from denbun.export.columns import MEANINGS
from tests import jma, written as w
from tests.written import edit
from tests.xml_tools import tree

EVERYTHING = [denbun.read(xml) for xml in w.ALL.values()]


def test_an_earthquake():
    (record,) = export.earthquakes(denbun.read(w.intensities()))
    expected = {
        "event_id": w.EVENT, "sent_at": "2026-03-01T12:05:00+09:00", "latitude": 33.1, "depth_km": 30,
        "magnitude": 6.8, "max_intensity": "5+", "tsunami_outlook": "no_threat",
    }  # fmt: skip
    assert expected.items() <= record.items()


def test_stations_areas_and_coasts():
    *_, station = export.stations(EVERYTHING[:11])
    assert [station[name] for name in ("prefecture_code", "area_name", "city_name", "station_code")] == [
        "01",
        "石狩地方北部",
        "石狩市",
        "0123599",
    ]
    *_, plum = export.eew_areas(denbun.read(w.eew(plum=True)))
    assert (plum["is_plum"], plum["arrival_time"], plum["intensity_high"]) == (True, None, "4")
    coast = list(export.tsunami_areas(denbun.read(w.tsunami_warning())))[1]
    assert (coast["level"], coast["height_low_m"], coast["height_high_m"]) == ("大津波警報", 10, None)


def test_each_earthquake_of_a_tsunami_has_its_own_id():
    telegram = denbun.read(w.tsunami_warning(event=f"{w.EVENT} 20260301120200"))
    assert [each["event_id"] for each in export.earthquakes(telegram)] == [w.EVENT, "20260301120200"]


@pytest.mark.parametrize("function", [export.earthquakes, export.features])
def test_placeholders_never_and_drills_only_on_request(function):
    placeholders = [denbun.read(xml) for xml in (w.PLUM_ONLY, w.SINGLE_STATION, w.cancelled(w.eew()))]
    assert list(function(placeholders, include_drills=True)) == []
    drill = denbun.read(w.hypocenter(status="訓練"))
    assert [len(list(function(drill, include_drills=wanted))) for wanted in (False, True)] == [0, 1]


def test_an_early_warning_has_its_source_unless_that_is_a_placeholder():
    names = ["origin_time", "magnitude", "latitude", "depth_km", "epicenter_name"]
    located, *assumed = export.early_warnings(
        map(denbun.read, [w.eew(), w.PLUM_ONLY, w.SINGLE_STATION]), include_drills=True
    )
    stated = tree(w.eew().encode())
    assert located["origin_time"] == stated.findtext(".//{*}OriginTime")
    assert located["magnitude"] == float(stated.findtext(".//{*}Magnitude"))
    assert [[each[name] for name in names] for each in assumed] == [[None] * 5] * 2
    assert all(each["detected_at"] for each in assumed)


def test_added_columns_move_none_of_an_earlier_release():
    assert list(export.COLUMNS["early_warnings"]).index("max_intensity_rank") == 19
    assert list(export.COLUMNS["weather_warnings"]).index("grade_rank") == 18


def test_a_failed_file_is_not_skipped_in_silence():
    with pytest.raises(denbun.ParseError, match="empty"):
        list(export.earthquakes(denbun.read_all(w.hypocenter(), b"")))


@pytest.mark.parametrize("kind", export.COLUMNS)
def test_records_fit_their_columns(kind):
    columns = export.COLUMNS[kind]
    records = list(getattr(export, kind)(EVERYTHING, include_drills=True))
    assert records
    for record in records:
        assert list(record) == list(columns)
        assert all(value is None or type(value) is columns[name] for name, value in record.items())


@pytest.mark.heavy
@pytest.mark.parametrize("kind", export.COLUMNS)
def test_pandas_and_polars_take_the_records(kind):
    import pandas as pd
    import polars as pl

    columns = export.COLUMNS[kind]
    records = list(getattr(export, kind)(EVERYTHING, include_drills=True))
    assert pd.DataFrame(records).shape == (len(records), len(columns))
    assert pl.DataFrame(records, schema=columns).to_dicts() == records


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)", "＝1+1", '=A1,"x"\n=A2'])
def test_csv_text_cannot_become_a_formula_and_numbers_stay_numbers(name):
    telegram = denbun.read(edit(w.hypocenter(), "四国沖", name, "+33.1+134.2", "-33.1-072.6"))
    file = io.BytesIO()
    assert export.write_csv(export.earthquakes(telegram), file) == 1
    assert file.getvalue().startswith(b"\xef\xbb\xbfevent_id,")
    assert file.getvalue().endswith(b"\r\n")
    (row,) = csv.DictReader(io.StringIO(file.getvalue().decode("utf-8-sig"), newline=""))
    assert (row["epicenter_name"], row["latitude"], row["longitude"]) == (f"'{name}", "-33.1", "-72.6")


def test_json_lines_across_batches(tmp_path):
    records = [{"n": number, "text": "a\u2028b"} for number in range(1200)]
    assert export.write_jsonl(iter(records), tmp_path / "out") == 1200
    assert list(map(json.loads, (tmp_path / "out").read_text(encoding="utf-8").splitlines())) == records


def test_a_failure_leaves_the_old_file(tmp_path):
    (target := tmp_path / "out.csv").write_text("old")
    with pytest.raises(denbun.ParseError):
        export.write_csv(export.earthquakes(denbun.read_all(w.hypocenter(), b"")), target)
    assert ([path.name for path in tmp_path.iterdir()], target.read_text()) == (["out.csv"], "old")


def collection(telegrams):
    export.write_geojson(export.features(telegrams), file := io.BytesIO())
    data = json.loads(file.getvalue())
    assert data["type"] == "FeatureCollection"
    return data["features"]


def test_geojson():
    epicentre, volcano, ash, *_ = collection(map(denbun.read, [w.hypocenter(), w.ASH]))
    assert (epicentre["geometry"], epicentre["properties"]["depth_km"]) == (
        {"type": "Point", "coordinates": [134.2, 33.1]},
        30,
    )
    assert (volcano["geometry"]["coordinates"], volcano["properties"]["name"]) == ([131.105, 32.885], "阿蘇山")
    assert ash["geometry"] == {
        "type": "Polygon",
        "coordinates": [[[131.1, 32.9], [131.2, 33.0], [131.1, 33.0], [131.1, 32.9]]],
    }
    assert collection([]) == collection(denbun.read(edit(w.hypocenter(), "+33.1+134.2-30000/", ""))) == []


def test_geojson_is_in_wgs_84():
    (feature,) = collection(denbun.read(edit(w.hypocenter(), "<eb:Coordinate ", '<eb:Coordinate datum="日本測地系" ')))
    longitude, latitude = feature["geometry"]["coordinates"]
    assert (0.002 < 134.2 - longitude < 0.004, 0.002 < latitude - 33.1 < 0.004) == (True, True)


def test_jmas_ash_rings_are_closed_and_anticlockwise():
    shapes = [
        each["geometry"]
        for each in collection(map(denbun.read, jma.telegrams("*VFVO5[345]")))
        if each["properties"]["feature"] == "ash"
    ]
    assert len(shapes) > 10
    for shape in shapes:
        for (ring,) in shape["coordinates"] if shape["type"] == "MultiPolygon" else [shape["coordinates"]]:
            assert ring[0] == ring[-1]
            assert sum((x2 - x1) * (y2 + y1) for (x1, y1), (x2, y2) in pairwise(ring)) < 0


@pytest.mark.heavy
def test_one_row_an_earthquake_however_many_there_are():
    template = w.hypocenter()
    telegrams = [denbun.read(template.replace(w.EVENT, f"{number:014}")) for number in range(3000)]
    assert len(list(export.events(telegrams * 2))) == 3000


def test_noto_is_one_row(run):
    (row,) = export.events(denbun.read_all(jma.noto()))
    assert [row[name] for name in ("magnitude", "max_intensity", "max_long_period", "highest_tsunami_level", "tsunami_level")] == [
        7.6, "7", "4", "大津波警報", "津波なし",
    ]  # fmt: skip
    assert json.loads(run("export", "events", *jma.noto())[1]) == row


def test_observed_areas_tsunami_observations_early_warnings_and_ash():
    def rows(function, xml, *names):
        return [tuple(row[name] for name in names) for row in function(denbun.read(xml), include_drills=True)]

    assert rows(export.areas, w.intensities(), "area_code", "intensity_rank", "measured_intensity") == [
        ("630", 5.5, "5+"), ("631", 5.1, "4"), ("100", 1, "1"),
    ]  # fmt: skip
    assert rows(export.tsunami_observations, w.tsunami_observed(), "station_code", "height_low_m", "height_high_m") == [
        ("61001", 8.5, None)
    ]
    assert rows(
        export.early_warnings, w.SINGLE_STATION, "max_intensity", "max_intensity_or_more", "is_single_station"
    ) == [("5-", True, True)]
    assert rows(export.eew_areas, w.eew(), "intensity", "max_intensity_high_rank", "is_special_warning") == [
        ("5-", 6, True),
        ("6-", 6, True),
    ]
    assert rows(export.ash, w.ASH_BY_DEPTH, "city_code", "least_mm", "has_lapilli") == [("4321400", 100, True)]
    assert rows(export.ash, w.ALL["VFVO70"], "ash_warning_level") == [("火山灰警報",), ("なし",)]


def test_a_column_has_one_meaning():
    meanings = {pair for columns in MEANINGS.values() for pair in columns.items()}
    assert len(meanings) == len(dict(meanings))


@pytest.mark.heavy
def test_pandas_compares_intensities_by_their_scale():
    path = max(
        jma.telegrams("32-35_07_*VXSE53") + jma.telegrams("32-39_11_*VXSE53"), key=lambda each: each.stat().st_size
    )
    stated = [each.text for each in tree(path.read_bytes()).iterfind(".//{*}IntensityStation/{*}Int")]
    frame = export.to_pandas(export.stations(denbun.read(path), include_drills=True))
    strong = sum(each not in ("1", "2", "3", "4") for each in stated)
    assert (frame.intensity >= "5-").sum() == (frame.intensity_rank >= 5).sum() == strong > stated.count("5+") > 0


@pytest.mark.heavy
def test_a_frame_has_real_types():
    later = denbun.read(edit(w.intensities(), "<Int>1<", "<Int>6<"))
    frame = export.to_pandas(export.stations(later))
    assert frame[frame.intensity >= "5-"].intensity.tolist() == ["5+", w.UNREPORTED, "6"]
    assert (frame.sent_at - frame.origin_time).max().total_seconds() == 305
    assert (frame.sent_at[0].hour, frame.city_code.iloc[-1], frame.sva.dtype) == (12, "0123500", "float64")


@pytest.mark.heavy
@pytest.mark.parametrize("kind", export.COLUMNS)
def test_every_kind_makes_a_frame_and_so_does_nothing(kind):
    frame = export.to_pandas(getattr(export, kind)(EVERYTHING, include_drills=True))
    empty = export.to_pandas([], columns=export.COLUMNS[kind])
    assert list(frame) == list(empty) == list(export.COLUMNS[kind])
    assert empty.sent_at.dt.hour.tolist() == []


@pytest.mark.heavy
def test_all_geometry_of_jmas_telegrams_is_valid():
    telegrams = denbun.read_all(jma.telegrams("*_VF*"), jma.case("vfvo54-2026-title"))
    shapes = [shapely.geometry.shape(each["geometry"]) for each in export.features(telegrams, include_drills=True)]
    assert len(shapes) > 30
    assert [shapely.is_valid_reason(each) for each in shapes if not each.is_valid] == []


SQUARE = "+30+130/+30+134/+34+134/+34+130/+30+130/"


@pytest.mark.parametrize(
    ("rings", "area"),
    [
        ([SQUARE, "+31+131/+31+132/+32+132/+31+131/"], 16),
        ([SQUARE, "+32+132/+32+136/+36+136/+36+132/+32+132/"], 28),
        ([SQUARE, SQUARE], 16),
        (["+30+130/+32+132/+30+132/+32+130/+30+130/"], 2),
        (["+30+130/+30+132/+30+135/+30+132/+32+132/+30+130/"], 2),
        (["+30+130/+31+131/+32+132/+30+130/"], None),
    ],
    ids=["nested", "overlapping", "repeated", "crossing itself", "with a spike", "a line"],
)
def test_any_rings_give_a_valid_zone_that_covers_them(rings, area):
    ring = "+32.9+131.1/+33.0+131.1/+33.0+131.2/+32.9+131.1/"
    zone = collection(denbun.read(edit(w.ASH, ring, "</eb:Polygon><eb:Polygon>".join(rings))))[1]
    shape = shapely.geometry.shape(zone["geometry"])
    assert (shape.is_valid, shape.area if zone["properties"]["kind"] == "やや多量の降灰" else None) == (True, area)
