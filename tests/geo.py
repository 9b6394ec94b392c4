"""A tiny folder of shapes and positions, written for the tests: Kochi's three towns as boxes in a row."""

import json
import zipfile


def _box(west, south, east, north):
    return {
        "type": "Polygon",
        "coordinates": [[[west, south], [east, south], [east, north], [west, north], [west, south]]],
    }


def _features(key, shapes):
    return json.dumps({"features": [{"properties": {key: code}, "geometry": shape} for code, shape in shapes.items()]})


def write(folder):
    towns = {"3920100": _box(133.4, 33.5, 133.7, 33.7), "3920300": _box(133.8, 33.5, 134.0, 33.7), "3920200": _box(134.0, 33.25, 134.3, 33.5)}  # fmt: skip
    towns["4321400"] = _box(130.9, 32.8, 131.2, 33.1)
    shore = {"type": "LineString", "coordinates": [[133.0, 33.2], [133.5, 33.5], [134.2, 33.25]]}
    station = {"code": "3920200", "name": "室戸甲", "lat": "33.29", "lon": "134.15"}
    files = {
        "shapes/area_web.geojson": _features("code", {"630": _box(133.8, 33.25, 134.3, 33.8), "631": _box(133.2, 33.4, 133.8, 33.8), "0": None}),
        "shapes/tsunami_area_web.geojson": _features("code", {"610": shore}),
        "shapes/city_quake.geojson": _features("regioncode", {}),
        "shapes/city_weather.geojson": _features("regioncode", {}),
        "shapes/world_land.geojson": json.dumps({"features": [{"properties": {}, "geometry": _box(100, 20, 122, 45)}]}),
        "points/stations.json": json.dumps([station, station | {"code": "0000001", "name": "室戸乙", "lat": "33.45"}]),
        "points/stations_2021.json": "[]",
        "points/stations_2026-08.json": json.dumps([{"c": 3920100, "n": "高知甲", "y": 33.56, "x": 133.53}]),
        "points/tide_stations.json": json.dumps({"61001": {"name": "室戸市室戸岬", "lat": 33.27, "lng": 134.16}}),
        "points/volcanoes.json": "[]",
    }  # fmt: skip
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    (folder / "shapes/city_web").mkdir()
    for number in range(10):
        with zipfile.ZipFile(folder / f"shapes/city_web/{number}.json.zip", "w") as archive:
            archive.writestr("towns.json", _features("code", {} if number else towns))
    return folder
