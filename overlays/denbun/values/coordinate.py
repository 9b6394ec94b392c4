"""Positions in ISO 6709, as telegrams write them."""

import re
from dataclasses import dataclass

from denbun.values.terms import Term, read_term
from denbun.values.value import Value
from denbun_models import ParseError, eb

_POINT = r"([+-][0-9]{1,6}(?:\.[0-9]+)?)([+-][0-9]{1,7}(?:\.[0-9]+)?)([+-][0-9]{1,8}(?:\.[0-9]+)?)?"


class Datum(Term):
    """The geodetic datum of a position. Older domestic telegrams use Tokyo's, some 450 m from the world's."""

    WORLD = "世界測地系", "world geodetic system"
    TOKYO = "日本測地系", "Tokyo datum"


@dataclass(frozen=True, kw_only=True)
class Position(Value):
    """A point on the earth in decimal degrees, north and east positive."""

    latitude: float
    """Degrees north in `datum`, negative in the south."""
    longitude: float
    """Degrees east in `datum`, negative in the west."""
    elevation_m: float | None
    """Metres above sea level, negative below it. `None` if the telegram gives none."""
    datum: Datum
    """The geodetic datum of the numbers, which are not converted. `WORLD` unless the telegram names another."""


def points(coordinate: eb.Coordinate | str | None) -> tuple[Position, ...]:
    """The positions of a Coordinate, Line, Polygon or BasePoint, in order. An empty or absent one has none.

    It reads degrees (`+34.8+138.5/`), degrees and minutes (`+3135.55+13039.40/`) and those with seconds, each with or
    without a height or depth in metres. A polygon's last point repeats its first, as in the telegram. Raises
    `ParseError` if any point is not valid, because the rest would give another shape.
    """
    if coordinate is None or isinstance(coordinate, str):
        coordinate = eb.Coordinate(value=coordinate or "")
    if not isinstance(coordinate, eb.Coordinate):
        raise TypeError(f"expected one eb.Coordinate or its text, found {type(coordinate).__name__}")
    datum = read_term(Datum, coordinate.datum) or Datum.WORLD
    # Some marine warnings put the slash before each point.
    text = "".join(coordinate.value.split()).removeprefix("/").removesuffix("/")
    return tuple(_position(each, datum) for each in text.split("/")) if text else ()


def read_points(coordinate: eb.Coordinate | None) -> tuple[Position, ...]:
    """For the views, which state nothing in place of what is not valid."""
    try:
        return points(coordinate)
    except ParseError:
        return ()


def read_position(coordinate: eb.Coordinate | None) -> Position | None:
    """`None` if the coordinate is empty (震源要素不明) or is not one valid point."""
    found = read_points(coordinate)
    return found[0] if len(found) == 1 else None


def _position(text: str, datum: Datum) -> Position:
    if match := re.fullmatch(_POINT, text):
        latitude, longitude = _degrees(match[1], width=2), _degrees(match[2], width=3)
        if latitude is not None and longitude is not None and abs(latitude) <= 90 and abs(longitude) <= 180:
            elevation = float(match[3]) + 0.0 if match[3] else None  # + 0.0 turns -0 into 0
            return Position(latitude=latitude, longitude=longitude, elevation_m=elevation, datum=datum)
    raise ParseError(f"found {text[:60]!r}, expected a point on the earth such as +34.8+138.5 or +3448+13830")


def _degrees(text: str, width: int) -> float | None:
    """The count of digits tells degrees from degrees and minutes: `+3447.1` is 34.785 (manual p145)."""
    extra_digits = len(text[1:].partition(".")[0]) - width
    if extra_digits <= 0:
        return float(text)
    degrees, rest = int(text[1 : 1 + width]), text[1 + width :]
    if extra_digits not in (2, 4):
        return None
    minutes, seconds = (float(rest), 0.0) if extra_digits == 2 else (float(rest[:2]), float(rest[2:]))
    if minutes >= 60 or seconds >= 60:
        return None
    return round(degrees + minutes / 60 + seconds / 3600, 6) * (-1 if text[0] == "-" else 1)


def to_world(latitude: float, longitude: float, datum: Datum | None) -> tuple[float, float]:
    """Latitude and longitude in WGS 84, by the usual linear approximation for Japan."""
    if datum != Datum.TOKYO:
        return latitude, longitude
    return (
        round(latitude - 0.00010695 * latitude + 0.000017464 * longitude + 0.0046017, 4),
        round(longitude - 0.000046038 * latitude - 0.000083043 * longitude + 0.010040, 4),
    )
