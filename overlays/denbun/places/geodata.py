"""The shapes and station positions. They are not in the package, and nothing downloads them unless asked to."""

import io
import json
import os
import tomllib
import zipfile
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from denbun.errors import MissingGeodataError, missing_extra

MIRROR = "https://raw.githubusercontent.com"
_ADVICE = "run `denbun map --download` once, or set DENBUN_GEO to a folder that has the shapes"
_LAYERS = {
    "area": (["shapes/area_web.geojson"], "code"),
    "coast": (["shapes/tsunami_area_web.geojson"], "code"),
    "town": ([f"shapes/city_web/{number}.json.zip" for number in range(10)], "code"),
    "ward": (["shapes/city_quake.geojson"], "regioncode"),
    "older town": (["shapes/city_weather.geojson"], "regioncode"),
    "world": (["shapes/world_land.geojson"], ""),
}


def pinned_files() -> list[dict[str, str]]:
    return list(tomllib.loads((files("denbun.places") / "geodata.toml").read_text(encoding="utf-8"))["file"])


def cache_folder() -> Path:
    import platformdirs

    return platformdirs.user_cache_path("denbun", appauthor=False) / "geo"


def folder() -> Path:
    if stated := os.environ.get("DENBUN_GEO"):
        return Path(stated)
    try:
        return cache_folder()
    except ImportError:
        raise MissingGeodataError(f"this needs the shapes of Japan: install the extra 'maps', then {_ADVICE}") from None


def download(mirror: str = MIRROR) -> Path:
    """Get the shapes and positions (13 MB) into the user's cache, verify them, and return that folder.

    What is there and sound is not fetched again. `mirror` may name a server that has the same paths.
    """
    try:
        import pooch
    except ImportError:
        raise missing_extra("maps", "pooch") from None
    pooch.get_logger().setLevel("WARNING")
    for each in pinned_files():
        target, url = cache_folder() / each["name"], f"{mirror.rstrip('/')}/{each['address']}"
        try:
            pooch.retrieve(url, f"sha256:{each['sha256']}", target.name, target.parent)
        except (OSError, ValueError) as error:
            raise MissingGeodataError(f"cannot get {each['name']} from {url}: {error}") from None
    return cache_folder()


def load(root: Path, name: str) -> Any:
    try:
        data = (root / name).read_bytes()
        if name.endswith(".zip"):
            archive = zipfile.ZipFile(io.BytesIO(data))
            data = archive.read(archive.namelist()[0])
        return json.loads(data)
    except FileNotFoundError:
        raise MissingGeodataError(f"{str(root / name)!r} is missing: {_ADVICE}") from None
    except (OSError, ValueError, IndexError, zipfile.BadZipFile) as error:
        raise MissingGeodataError(f"{str(root / name)!r} cannot be read ({error}): {_ADVICE}") from None


@cache
def shapes(root: Path, layer: str) -> dict[str, Any]:
    """Shapely geometries by code. Land without a code, such as a disputed island, is under a made-up key."""
    import shapely

    names, key = _LAYERS[layer]
    found: dict[str, Any] = {}
    try:
        for number, feature in enumerate(each for name in names for each in load(root, name)["features"]):
            if feature["geometry"]:
                code = feature["properties"].get(key) or ""
                shape = shapely.from_geojson(json.dumps(feature["geometry"]), on_invalid="ignore")
                code = code if len(code) > 1 else f"#{number}"
                if shape is not None:
                    found[code] = shapely.GeometryCollection([found[code], shape]) if code in found else shape
    except (KeyError, TypeError) as error:
        raise MissingGeodataError(
            f"{str(root / names[0])!r} is not the expected GeoJSON ({error!r}): {_ADVICE}"
        ) from None
    return found
