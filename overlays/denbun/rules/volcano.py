"""Rules for volcano telegrams."""

from collections.abc import Iterator
from datetime import timedelta

from denbun.rules.common import ERUPTION_REPORTS
from denbun.rules.registry import Violation, Violations, expect, expect_listed, listing, rule, shown, violation
from denbun.telegrams.bodies import (
    volc_body,
    volcano_observation_of,
)
from denbun.telegrams.telegram import InfoType
from denbun.telegrams.volcano import VolcanoReport, ash_infos_of, volcano_items
from denbun.telegrams.volcano_parts import WarningChange, alert_level, item_areas
from denbun.values.coordinate import read_points, read_position
from denbun.values.text import trimmed
from denbun.values.time import in_jst
from denbun_models import eb, ib, volc

_NATIONWIDE = "900"
# Type code -> (periods, hours of validity, kinds).
_ASH_PRODUCTS = {
    "VFVO53": (6, (18, 18), ("70", "75")),
    "VFVO54": (1, (1, 1), ("71", "72", "73", "75")),
    "VFVO55": (6, (5, 7), ("71", "72", "73")),
}


def _plume_heights(telegram: VolcanoReport) -> Iterator[eb.PlumeHeight]:
    for plume in filter(
        None, (volcano_observation_of(telegram).color_plume, volcano_observation_of(telegram).white_plume)
    ):
        yield from filter(None, (plume.plume_height_above_crater, plume.plume_height_above_sea_level))


def _entry(kind: ib.Kind | volc.Kind, area: ib.Area | volc.Area) -> str:
    return listing(f"the kind {trimmed(kind.code)}", area.code)


def _is_in_the_manual(telegram: VolcanoReport) -> bool:
    """The ash products of schema 1.4 are not. Their headlines have codes of their own, and their periods may differ."""
    return not telegram.info_kind.startswith("火山灰")


@rule("error", VolcanoReport, "p163", edition=_is_in_the_manual)
def volcano_headline(telegram: VolcanoReport) -> Violations:
    """A list in the headline has the same kinds and places as the body's list of the same type."""
    for information in telegram.report.head.headline.informations:
        infos = [info for info in volc_body(telegram).volcano_infos if info.type == information.type]
        if infos:
            listed = [
                _entry(kind, area) for item in information.items for kind in item.kinds for area in item.areas.areas
            ]
            wanted = [_entry(item.kind, area) for info in infos for item in info.items for area in item_areas(item)]
            yield from expect_listed(information, None, listed, wanted)


@rule("error", VolcanoReport, "p164")
def alert_level_change(telegram: VolcanoReport) -> Violations:
    """A volcano's Condition says 引上げ, 継続 or 引下げ as its alert level rose, stayed or fell."""
    for item in volcano_items(telegram, "火山名"):
        level = alert_level(trimmed(item.kind.code))
        last = alert_level(trimmed(item.last_kind.code)) if item.last_kind else None
        if level and last and level.is_known and last.is_known:
            change = WarningChange.RAISED if level > last else WarningChange.LOWERED
            because = f"from level {last} to {level}"
            yield from expect(
                item.kind, "condition", WarningChange.CONTINUED if level == last else change, because=because
            )


@rule("error", VolcanoReport, "p165")
def volcano_position(telegram: VolcanoReport) -> Violations:
    """The position of a volcano or crater is one ISO 6709 point."""
    for area in (area for item in volcano_items(telegram, "火山名") for area in item_areas(item)):
        for coordinate in filter(None, (area.coordinate, area.crater_coordinate)):
            if coordinate.value.strip() and read_position(coordinate) is None:
                yield violation(coordinate, "value", "a form like +3135.55+13039.40+1117/")


@rule("warning", VolcanoReport, "p10")
def volcano_event_id(telegram: VolcanoReport) -> Violations:
    """EventID names the volcano, or is 900 for all. In a first eruption report it starts with the time."""
    time, _, number = telegram.report.head.event_id.strip().rpartition("_")
    if telegram.volcano and number and number not in (telegram.volcano.code, _NATIONWIDE):
        yield violation(
            telegram.report.head,
            "event_id",
            f"the number of {telegram.volcano.name}, {telegram.volcano.code}",
        )
    if telegram.type_code in ERUPTION_REPORTS and telegram.info_type == InfoType.ISSUED:
        reported = f"{in_jst(telegram.reported_at):%Y%m%d%H%M%S}"
        if time != reported:
            yield violation(telegram.report.head, "event_id", f"it to start with ReportDateTime, {reported}")


@rule("error", VolcanoReport, "p9, p166")
def eruption_time(telegram: VolcanoReport) -> Violations:
    """An eruption's time, its twin in UTC and, in eruption reports, TargetDateTime are the same moment."""
    for times in [
        *(item.event_time for item in volcano_items(telegram, "火山名")),
        volcano_observation_of(telegram).event_time,
    ]:
        if times and times.event_date_time:
            moment = times.event_date_time.value
            if times.event_date_time_utc:
                yield from expect(times.event_date_time_utc, "value", moment, because="as in EventDateTime")
            if telegram.type_code in ERUPTION_REPORTS:
                yield from expect(telegram.report.head, "target_date_time", moment, because="as in EventDateTime")


@rule("error", VolcanoReport, "p167-168")
def plume_height(telegram: VolcanoReport) -> Violations:
    """A plume's height is empty exactly if its condition is 不明 or 噴煙なし."""
    for height in _plume_heights(telegram):
        is_absent = trimmed(height.condition) in ("不明", "噴煙なし")
        if is_absent != (height.value is None):
            yield violation(
                height,
                "value",
                f"{'nothing' if is_absent else 'a number'} with the condition {shown(height.condition)}",
            )


@rule("warning", VolcanoReport, "p167-168")
def plume_type(telegram: VolcanoReport) -> Violations:
    """A plume's height is in metres above the crater or the sea's surface, or in feet above sea level."""
    # The manual, the dictionary and the samples each spell the first in their own way.
    metric_types = ("火口上噴煙高度", "火口縁上噴煙高度", "火口（縁）上噴煙高度", "海面上噴煙高度")
    for height in _plume_heights(telegram):
        yield from expect(height, "type", *metric_types, "海抜噴煙高度")
        yield from expect(height, "unit", *(("m", "ｍ") if height.type in metric_types else ("FT",)))


@rule("warning", VolcanoReport, "p10, p171-172", edition=_is_in_the_manual)
def ash_forecast(telegram: VolcanoReport) -> Violations:
    """An ash fall forecast has its product's number of periods, time of validity and kinds."""
    if telegram.type_code not in _ASH_PRODUCTS or (ash := volc_body(telegram).ash_infos) is None:
        return
    periods, (least, most), kinds = _ASH_PRODUCTS[telegram.type_code]
    head = telegram.report.head
    if len(ash.ash_infos) != periods:
        yield violation(ash, "ash_infos", f"{periods} in {telegram.type_code}")
    validity = head.valid_date_time - head.target_date_time if head.valid_date_time and head.target_date_time else None
    if validity is None or not timedelta(hours=least) <= validity <= timedelta(hours=most):
        yield violation(head, "valid_date_time", f"about {(least + most) // 2} h after TargetDateTime")
    for item in (item for info in ash.ash_infos for item in info.items):
        yield from expect(item.kind, "code", *kinds, because=f"in {telegram.type_code}")


@rule("error", VolcanoReport, "p173")
def ash_polygon(telegram: VolcanoReport) -> Violations:
    """An ash polygon has at least three corners, and ends where it starts."""
    for info in ash_infos_of(telegram):
        for polygon in (each for item in info.items if item.kind.property for each in item.kind.property.polygons):
            points = read_points(polygon)
            if len(points) < 4 or points[0] != points[-1]:
                yield Violation(polygon, None, shown(polygon.value), "a closed ring of ISO 6709 points")
