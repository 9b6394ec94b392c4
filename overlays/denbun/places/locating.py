"""From a point to a municipality."""

from math import cos, radians
from typing import Any

import shapely
from shapely.affinity import scale

from denbun import codes
from denbun.errors import UnknownNameError
from denbun.places import geodata

_KM_IN_A_DEGREE = 111.2
_FARTHEST_KM = 5  # the shapes are coarse, so a point on the shore can fall in the sea


def code_at(latitude: float, longitude: float) -> str:
    if not (-90 <= latitude <= 90 and -180 <= longitude <= 180):
        raise ValueError(f"found ({latitude}, {longitude}), expected a latitude and then a longitude, in degrees")
    root, point = geodata.folder(), shapely.Point(longitude, latitude)
    km, code = _nearest(point, geodata.shapes(root, "town"))
    if km > _FARTHEST_KM:
        raise UnknownNameError(
            f"there is no municipality of Japan within {_FARTHEST_KM} km of ({latitude}, {longitude})"
        )
    # Only these shapes have every island, and only the others have the wards.
    town = codes.municipality_of(code)
    wards = {
        each.code for each in codes.table("city_part").values() if each.parent_code == town and each.code[5:] == "00"
    }
    if wards and (drawn := {code: shape for code, shape in geodata.shapes(root, "ward").items() if code in wards}):
        return _nearest(point, drawn)[1]
    return town


def _nearest(point: Any, shapes: dict[str, Any]) -> tuple[float, str]:
    known = [code for code in shapes if codes.municipality_of(code) in codes.table("city")]
    close = sorted(zip(shapely.distance(point, [shapes[code] for code in known]), known, strict=True))[:5]
    squeeze = cos(radians(point.y))
    distances = [
        (scale(shapes[code], squeeze, 1, origin=point).distance(point) * _KM_IN_A_DEGREE, code) for _, code in close
    ]
    return min(distances, default=(float("inf"), ""))
