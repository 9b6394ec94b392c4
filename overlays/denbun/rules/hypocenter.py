"""Rules for the Earthquake element, wherever it occurs."""

import re
from collections.abc import Iterator

from denbun import codes
from denbun.rules.registry import Violation, Violations, expect, rule, shown, violation
from denbun.telegrams.bodies import seis_body
from denbun.telegrams.plum import is_assumed
from denbun.telegrams.telegram import Telegram
from denbun.values.coordinate import Position, read_position
from denbun.values.hypocenter import DEGREES_AND_MINUTES
from denbun.values.text import finite, folded
from denbun_models import eb, seis

_ANGLE = r"([0-9]{1,3}(?:\.[0-9]+)?)度(?:([0-9]{1,2}(?:\.[0-9]+)?)分)?"


def _areas(telegram: Telegram) -> list[seis.HypoArea]:
    return [each.hypocenter.area for each in seis_body(telegram).earthquakes if each.hypocenter]


def _positions(telegram: Telegram) -> Iterator[tuple[eb.Coordinate, Position]]:
    for area in _areas(telegram):
        for coordinate in area.coordinates:
            if position := read_position(coordinate):
                yield coordinate, position


@rule("error", Telegram, "p69")
def coordinate_format(telegram: Telegram) -> Violations:
    """A hypocentre is one ISO 6709 point with its depth in negative metres, or is empty (震源要素不明)."""
    for area in _areas(telegram):
        for coordinate in area.coordinates:
            position = read_position(coordinate)
            if coordinate.value.strip() and (position is None or (position.elevation_m or 0) > 0):
                yield violation(coordinate, "value", "a form like +39.0+140.9-10000/")


@rule("error", Telegram, "p69, p145")
def coordinate_description(telegram: Telegram) -> Violations:
    """A hypocentre's description gives the same position and depth as its value."""
    for coordinate, position in _positions(telegram):
        if coordinate.description is None:
            continue
        text = folded(coordinate.description)
        kilometres = re.search(r"深さは?([0-9]{1,4})km", text)
        depth = 0 if "ごく浅い" in text else int(kilometres[1]) if kilometres else None
        stated_depth = None if position.elevation_m is None else -position.elevation_m / 1000
        if not (
            _agrees(text, "北緯", "南緯", position.latitude)
            and _agrees(text, "東経", "西経", position.longitude)
            and (
                depth == stated_depth
                or (depth is not None and stated_depth is not None and depth == round(stated_depth, -1))
            )
        ):
            yield violation(coordinate, "description", f"the position {coordinate.value.strip()}")


def _agrees(text: str, positive: str, negative: str, degrees: float) -> bool:
    match = re.search(f"({positive}|{negative}){_ANGLE}", text)
    if not match:
        return False
    described = (float(match[2]) + float(match[3] or 0) / 60) * (1 if match[1] == positive else -1)
    return abs(described - degrees) < 1e-4


@rule("warning", Telegram, "p69, p145")
def depth_step(telegram: Telegram) -> Violations:
    """Depth comes in steps of 10 km, or of 1 km beside degrees and minutes."""
    for coordinate, position in _positions(telegram):
        step = 1000 if coordinate.type == DEGREES_AND_MINUTES else 10_000
        if (position.elevation_m or 0) % step:
            yield violation(coordinate, "value", f"a depth that is a multiple of {step} m")


@rule("error", Telegram, "p144-145")
def coordinates_agree(telegram: Telegram) -> Violations:
    """The two positions of a hypocentre update agree, within rounding and the shift between datums."""
    for area in _areas(telegram):
        first, *others = [read_position(coordinate) for coordinate in area.coordinates]
        for coordinate, other in zip(area.coordinates[1:], others, strict=True):
            if first and other:
                degrees = max(abs(first.latitude - other.latitude), abs(first.longitude - other.longitude))
                if degrees > 0.06 or abs((first.elevation_m or 0) - (other.elevation_m or 0)) > 5000:
                    yield violation(coordinate, "value", f"a position that rounds to {area.coordinates[0].value}")


@rule("error", Telegram, "p71")
def magnitude(telegram: Telegram) -> Violations:
    """A magnitude is NaN exactly if its condition is 不明, and its description gives the same number."""
    for earthquake in seis_body(telegram).earthquakes:
        for each in earthquake.magnitudes:
            value = finite(each.value)
            yield from expect(
                each,
                "condition",
                None if value is not None else "不明",
                because="for a magnitude that is NaN" if value is None else "beside a number",
            )
            allowed = ("M不明", "M8を超える巨大地震") if value is None else (f"M{value:.1f}",)
            if each.description is not None and folded(each.description) not in allowed:
                yield violation(each, "description", " or ".join(allowed))


@rule("warning", Telegram, "p68")
def time_order(telegram: Telegram) -> Violations:
    """An earthquake occurs, is then detected, and is then reported."""
    for earthquake in seis_body(telegram).earthquakes:
        # An assumed origin time is a placeholder, worked back from a later trigger (manual p101).
        if earthquake.origin_time and earthquake.origin_time > earthquake.arrival_time and not is_assumed(earthquake):
            yield violation(earthquake, "origin_time", f"no later than ArrivalTime, {shown(earthquake.arrival_time)}")
        if earthquake.arrival_time > telegram.sent_at:
            yield violation(earthquake, "arrival_time", f"no later than Control/DateTime, {shown(telegram.sent_at)}")


@rule("warning", Telegram, "p70")
def landmark(telegram: Telegram) -> Violations:
    """NameFromMark gives the same direction and distance as Direction and Distance."""
    for area in _areas(telegram):
        if area.name_from_mark and area.direction and area.distance:
            expected = f"の{area.direction.strip()}{area.distance.value}km"
            if expected not in folded(area.name_from_mark):
                yield Violation(area, "name_from_mark", shown(area.name_from_mark), f"it to hold {expected}")


@rule("warning", Telegram, "p69")
def epicenter_name(telegram: Telegram) -> Violations:
    """An epicentre's name is the one that the code table gives for its code, if it has that code."""
    for area in _areas(telegram):
        entry = codes.table("epicenter").get(area.code.value.strip())
        if entry and folded(entry.name) != folded(area.name):
            yield violation(area, "name", f"{entry.name} for {entry.code}")
