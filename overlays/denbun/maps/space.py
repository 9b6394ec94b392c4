"""The one way in which anything gets a place on a map, so that nothing hides anything else."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import cos, pi, sin
from typing import NamedTuple

from denbun.maps.atlas import Box

Pixel = tuple[float, float]

_CELL = 32
_EDGE = 2
_DIRECTIONS = [(cos(step * pi / 4), sin(step * pi / 4)) for step in (2, 6, 0, 4, 1, 3, 7, 5)]


class Spot(NamedTuple):
    centre: Pixel
    near: Pixel
    """The point of its edge that faces what it labels."""


class Space:
    """The boxes that are taken, by the cells of a grid. Whatever asks first gets the best spot."""

    def __init__(self, page: Box) -> None:
        self._page = page
        self._cells: dict[tuple[int, int], list[Box]] = {}

    def reserve(self, box: Box) -> None:
        """For what cannot move, such as the epicentre."""
        for cell in _cells_of(box):
            self._cells.setdefault(cell, []).append(box)

    def take(
        self,
        anchor: Pixel,
        width: float,
        height: float,
        distances: Sequence[float] = (0,),
        *,
        is_straight: bool = False,
    ) -> Spot | None:
        """The first free spot at one of the distances from the anchor. At 0 it is centred on it."""
        directions = _DIRECTIONS[:4] if is_straight else _DIRECTIONS
        for distance in distances:
            for dx, dy in directions if distance else [(0, 0)]:
                near = anchor[0] + dx * distance, anchor[1] + dy * distance
                centre = near[0] + round(dx) * width / 2, near[1] + round(dy) * height / 2
                if self.is_free(box := box_around(centre, width, height)):
                    self.reserve(box)
                    return Spot(centre, near)
        return None

    def is_free(self, box: Box) -> bool:
        (left, top, right, bottom), page = box, self._page
        if left < page[0] + _EDGE or top < page[1] + _EDGE or right > page[2] - _EDGE or bottom > page[3] - _EDGE:
            return False
        others = (other for cell in _cells_of(box) for other in self._cells.get(cell, ()))
        return not any(
            left < other[2] and right > other[0] and top < other[3] and bottom > other[1] for other in others
        )


def box_around(centre: Pixel, width: float, height: float) -> Box:
    return centre[0] - width / 2, centre[1] - height / 2, centre[0] + width / 2, centre[1] + height / 2


def _cells_of(box: Box) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = (int(each // _CELL) for each in box)
    return product(range(left, right + 1), range(top, bottom + 1))
