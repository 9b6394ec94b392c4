"""Which part of the world a map shows, and where a point falls on the page."""

from math import cos, radians

from denbun.export.geodesy import Point
from denbun.maps.atlas import UNITS_IN_A_DEGREE, Box, Shape, projected, unprojected

JAPAN: list[Point] = [(123.0, 24.0), (146.0, 45.6)]
_LEAST_DEGREES = 1.5
_MARGIN = 0.09
_LABEL_MARGIN = 16
_KM_IN_A_DEGREE = 111.2


def around_the_pacific(point: Point) -> Point:
    """The map is cut in the Atlantic, so that America lies east of Japan."""
    return (point[0] + 360 if point[0] < -30 else point[0]), point[1]


class Frame:
    def __init__(
        self, focus: list[Point], page: Box, least_degrees: float = _LEAST_DEGREES, *, is_overview: bool = False
    ) -> None:
        self.is_overview = is_overview
        points = [around_the_pacific(each) for each in focus or JAPAN]
        xs, ys = zip(*map(projected, points), strict=True)
        self.page = left, top, right, bottom = page
        least = least_degrees * UNITS_IN_A_DEGREE
        fit = min((right - left) / max(max(xs) - min(xs), least), (bottom - top) / max(max(ys) - min(ys), least))
        self.scale = fit * (1 - 2 * _MARGIN)
        self._x = (left + right) / 2 - (min(xs) + max(xs)) / 2 * self.scale
        self._y = (top + bottom) / 2 - (min(ys) + max(ys)) / 2 * self.scale
        self.world: Box = self._unplaced(left, top) + self._unplaced(right, bottom)
        self.degrees_wide = (right - left) / self.scale / UNITS_IN_A_DEGREE
        latitude = (min(y for _, y in points) + max(y for _, y in points)) / 2
        self.km_in_a_pixel = _KM_IN_A_DEGREE * cos(radians(latitude)) / UNITS_IN_A_DEGREE / self.scale

    def _unplaced(self, x: float, y: float) -> tuple[float, float]:
        return (x - self._x) / self.scale, (y - self._y) / self.scale

    def placed(self, x: float, y: float) -> tuple[float, float]:
        return x * self.scale + self._x, y * self.scale + self._y

    def pixel(self, point: Point) -> tuple[float, float]:
        return self.placed(*projected(around_the_pacific(point)))

    def holds(self, x: float, y: float, margin: float = 0) -> bool:
        left, top, right, bottom = self.page
        return left + margin <= x <= right - margin and top + margin <= y <= bottom - margin

    def shows(self, box: Box, shift: float = 0) -> bool:
        left, top, right, bottom = self.world
        return box[0] + shift < right and box[2] + shift > left and box[1] < bottom and box[3] > top

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        (west, north), (east, south) = unprojected(*self.world[:2]), unprojected(*self.world[2:])
        return west, south, east, north

    def middle_of(self, shape: Shape) -> tuple[float, float] | None:
        """Where to label a shape: in its middle, or else in that of the part which shows."""
        if not self.shows(shape.box):
            return None
        if self.holds(*(pixel := self.pixel(shape.centre)), _LABEL_MARGIN):
            return pixel
        (left, top, right, bottom), margin = self.world, _LABEL_MARGIN / self.scale
        part = shape.within((left + margin, top + margin, right - margin, bottom - margin))
        return self.pixel(part.centre) if part else None

    def transform(self, shift: float = 0) -> str:
        x = self._x + shift * self.scale
        return f'transform="translate({x:.3f} {self._y:.3f}) scale({self.scale:.9f})"'
