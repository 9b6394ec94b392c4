"""Rules for weather warnings. They hold from the alert-level system of May 2026 on."""

from collections import Counter

from denbun import codes
from denbun.rules.outlook import expect_significancy
from denbun.rules.registry import (
    Violation,
    Violations,
    expect,
    expect_listed,
    expect_presence,
    listing,
    rule,
    violation,
)
from denbun.telegrams.weather.parts import significancy_holders
from denbun.telegrams.weather.report import MUNICIPAL, headline_items, mete_body, named, properties, warning_items
from denbun.telegrams.weather.warnings import (
    LIFTED,
    NOTHING,
    WeatherWarningReport,
    criteria_holders,
    is_lifted,
    warning_of,
)
from denbun.values.terms import gravest
from denbun.values.weather import KINDS, Hazard, WarningGrade

_WIDER_SCALES = {
    "（府県予報区等）": "warning_district",
    "（一次細分区域等）": "warning_subdivision",
    "（市町村等をまとめた地域等）": "warning_group",
}
_LOWERINGS = {f"{old}から{new}": new for old in WarningGrade for new in WarningGrade if new < old}


def _is_current(telegram: WeatherWarningReport) -> bool:
    return not telegram.is_legacy


@rule("error", WeatherWarningReport, "warning manual p4", edition=_is_current)
def weather_head(telegram: WeatherWarningReport) -> Violations:
    """A weather warning has no EventID, Serial or ValidDateTime. It is lifted by 発表, and never cancelled."""
    head = telegram.report.head
    yield from expect(head, "event_id", "")
    yield from expect(head, "serial", "")
    yield from expect(head, "info_type", "発表", "訂正")
    yield from expect_presence(head, "valid_date_time", False, "in a weather warning")


@rule("error", WeatherWarningReport, "warning manual p8, p12", edition=_is_current)
def weather_scales(telegram: WeatherWarningReport) -> Violations:
    """The body has the warnings at all four scales, and lists no area twice within one."""
    for scale in (*_WIDER_SCALES, MUNICIPAL):
        areas = [item.area for item in warning_items(telegram, scale) if item.area]
        if not areas:
            yield Violation(mete_body(telegram), None, f"no Warning of the type 気象警報・注意報{scale}", "one")
        counts = Counter(area.code for area in areas)
        yield from (violation(area, "code", "each area once") for area in areas if counts[area.code] > 1)


@rule("error", WeatherWarningReport, "warning manual annex 1, 3", edition=_is_current)
def weather_kind(telegram: WeatherWarningReport) -> Violations:
    """A kind's code is of a hazard that this type of telegram carries, and its name is the one for that code."""
    for kind in (kind for item in warning_items(telegram) for kind in item.kinds):
        code = (kind.code or "").strip()
        if (kind.status or "").strip() == NOTHING:
            yield from expect_presence(kind, "code", False, f"with {NOTHING}")
        elif code not in KINDS or KINDS[code][0] not in telegram.hazards:
            yield violation(kind, "code", f"the code of a hazard of {telegram.type_code}")
        elif entry := codes.table("weather_kind").get(code):
            yield from expect(kind, "name", entry.name.split("又は")[-1], because=f"for {code}")


@rule("error", WeatherWarningReport, "warning manual p9-13", edition=_is_current)
def weather_status(telegram: WeatherWarningReport) -> Violations:
    """Status is 発表, 継続, 解除 or 発表警報・注意報はなし, or else names a lowering to the kind's own grade."""
    for kind in (kind for item in warning_items(telegram) for kind in item.kinds):
        if (kind.status or "").strip() not in ("発表", "継続", LIFTED, NOTHING):
            _, grade = KINDS.get((kind.code or "").strip(), (None, None))
            lowerings = [status for status, lower in _LOWERINGS.items() if lower == grade]
            yield from expect(kind, "status", "発表", "継続", LIFTED, *lowerings)


@rule("error", WeatherWarningReport, "warning manual p14-16, annex 5", edition=_is_current)
def weather_class(telegram: WeatherWarningReport) -> Violations:
    """A Significancy has a code for its hazard, with its name. A CriteriaPeriod is of level 4 or 5, and has a Time."""
    for stated in (each for item in warning_items(telegram) for each in properties(item)):
        for _, holder in significancy_holders(stated):
            for each in holder.significancies:
                yield from expect_significancy(each)
        for period in criteria_holders(stated):
            if period.criteria_class:
                yield from expect(period.criteria_class, "code", "41", "51")
                yield from expect_presence(period, "time", True, "that says when the class is reached")


@rule("error", WeatherWarningReport, "warning manual p9", edition=_is_current)
def weather_roll_up(telegram: WeatherWarningReport) -> Violations:
    """A wider area has each hazard of its municipalities, at a grade no lower than the worst of them."""
    for scale, table in _WIDER_SCALES.items():
        worst: dict[str, dict[Hazard, WarningGrade | None]] = {}
        for area in telegram.areas:
            entry = codes.table("warning_area").get(area.code)
            if wider := entry and entry.ancestor(table):
                grades = worst.setdefault(wider.code, {})
                grades |= {each.hazard: gravest([each.grade, grades.get(each.hazard)]) for each in area.warnings}
        for item in warning_items(telegram, scale):
            stated = [
                each for kind in item.kinds if not is_lifted(kind) and (each := warning_of(kind, is_legacy=False))
            ]
            for hazard, grade in worst.get(named(item.area).code, {}).items() if item.area else ():
                found = gravest(each.grade for each in stated if each.hazard == hazard)
                if grade and (found is None or found < grade):
                    expected = f"{grade} for {hazard.label_ja}, the worst of its municipalities"
                    yield Violation(item, "kinds", found or "none", expected)


@rule("error", WeatherWarningReport, "warning manual p6-7", edition=_is_current)
def weather_headline(telegram: WeatherWarningReport) -> Violations:
    """The headline lists the same kinds for each municipality as are in force in the body."""
    listed = [
        listing(f"the kind {(kind.code or '').strip()}", named(area).code)
        for item in headline_items(telegram, MUNICIPAL)
        for area in item.areas.areas
        for kind in item.kinds
        if (kind.code or "").strip() != "00"
    ]
    in_force = [listing(f"the kind {warning.code}", area.code) for area in telegram.areas for warning in area.warnings]
    yield from expect_listed(telegram.report.head.headline, "informations", listed, in_force)


@rule("error", WeatherWarningReport, "warning manual p12", edition=_is_current)
def summary_time(telegram: WeatherWarningReport) -> Violations:
    """In the summary (VPWS50), each kind has the time at which its own telegram was issued."""
    for item in warning_items(telegram) if telegram.type_code == "VPWS50" else []:
        for kind in item.kinds:
            if kind.code:
                yield from expect_presence(kind, "date_time", True, "in VPWS50")
