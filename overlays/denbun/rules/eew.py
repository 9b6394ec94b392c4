"""Rules for earthquake early warnings."""

from collections.abc import Iterator

from denbun.rules.registry import (
    Violation,
    Violations,
    expect,
    expect_presence,
    rule,
    shown,
    violation,
)
from denbun.telegrams.bodies import (
    accuracy_of,
    earthquake_of,
    forecast_of,
    seis_body,
)
from denbun.telegrams.eew import EarlyWarning, read_range
from denbun.telegrams.eew_quality import ChangeReason, LocationMethod, MagnitudeMethod, Trend
from denbun.telegrams.located import RapidTelegram
from denbun.telegrams.plum import (
    ARRIVED_KINDS,
    ASSUMED,
    FINAL_RANK2,
    FORECAST_KINDS,
    PENDING_KINDS,
    PLUM_KINDS,
    WARNING_KINDS,
    kind_code,
)
from denbun.values.coordinate import read_position
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.terms import Scale
from denbun.values.text import folded
from denbun_models import seis

_SCALES: dict[str, type[Scale]] = {"forecast_int": Intensity, "forecast_lg_int": LongPeriodClass}
_DEEPEST_FORECAST_KM = 150


def _areas(telegram: EarlyWarning) -> list[seis.IntensityArea]:
    return [area for pref in forecast_of(telegram).prefs for area in pref.areas]


def _top(place: seis.IntensityDetail | seis.IntensityArea, field: str) -> Scale | None:
    forecast = read_range(_SCALES[field], getattr(place, field))
    highest = forecast.highest if forecast else None
    return highest if highest and highest.is_known else None


def _least_listed(telegram: EarlyWarning, field: str) -> Scale:
    if field == "forecast_int":
        return Intensity.FOUR
    return LongPeriodClass.ONE if telegram.type_code == "VXSE45" else LongPeriodClass.THREE


def _placeholder_position(hypocenter: seis.Hypocenter, because: str) -> Iterator[Violation]:
    yield from expect_presence(hypocenter.area, "land_or_sea", False, because)
    for coordinate in hypocenter.area.coordinates:
        if (position := read_position(coordinate)) is None or position.elevation_m != -10_000:
            yield violation(coordinate, "value", f"a depth of 10 km {because}")


@rule("error", RapidTelegram, "p100-106")
def assumed_hypocenter(telegram: RapidTelegram) -> Violations:
    """An assumed hypocentre (仮定震源要素) is M1.0 at 10 km, has ranks 1, 1 and 8, and has no LandOrSea."""
    because = "for an assumed hypocentre"
    if not (telegram.is_plum_only and (earthquake := earthquake_of(telegram))):
        return
    yield from expect(earthquake.magnitudes[0], "value", 1.0, because=because)
    if earthquake.hypocenter:
        yield from _placeholder_position(earthquake.hypocenter, because)
        if accuracy := earthquake.hypocenter.accuracy:
            yield from expect(accuracy.epicenter, "rank", 1, because=because)
            yield from expect(accuracy.depth, "rank", 1, because=because)
            yield from expect(accuracy.magnitude_calculation, "rank", 8, because=because)


@rule("warning", RapidTelegram, "the PLUM notice of 2017")
def assumed_source(telegram: RapidTelegram) -> Violations:
    """An assumed hypocentre has an epicentre code from 100, rank2 1 (9 once final), and at most one station."""
    because = "for an assumed hypocentre"
    earthquake = earthquake_of(telegram)
    if not (telegram.is_plum_only and earthquake and earthquake.hypocenter):
        return
    if (code := earthquake.hypocenter.area.code).value.strip().zfill(3) < "100":
        yield violation(code, "value", f"100 or more {because}")
    if accuracy := earthquake.hypocenter.accuracy:
        yield from expect(accuracy.epicenter, "rank2", 1, FINAL_RANK2, because=because)
        # The notice says 1, and telegrams are seen with 0.
        yield from expect(accuracy, "number_of_magnitude_calculation", 0, 1, because=because)


@rule("warning", RapidTelegram, "p101")
def hypocenter_condition(telegram: RapidTelegram) -> Violations:
    """The only Condition of an Earthquake is 仮定震源要素. Any other is not understood."""
    if earthquake := earthquake_of(telegram):
        yield from expect(earthquake, "condition", None, ASSUMED)


@rule("error", EarlyWarning, "p117")
def plum_area(telegram: EarlyWarning) -> Violations:
    """An area forecast by PLUM (09, 19) has an ArrivalTime and no Condition. Under an assumed hypocentre all are."""
    for area in _areas(telegram):
        if kind_code(area) in PLUM_KINDS:
            yield from expect_presence(area, "arrival_time", True, "under PLUM")
            yield from expect_presence(area, "condition", False, "under PLUM")
        elif telegram.is_plum_only and area.category:
            yield from expect(area.category.kind, "code", *PLUM_KINDS, because="under an assumed hypocentre")


@rule("error", EarlyWarning, "p112-117")
def area_kind(telegram: EarlyWarning) -> Violations:
    """An area's kind has the name of its code. 01 and 11 come with Condition, and 00 and 10 with ArrivalTime."""
    for area in _areas(telegram):
        code = kind_code(area)
        yield from expect_presence(area, "category", True)
        if area.category and code in WARNING_KINDS + FORECAST_KINDS:
            name = "緊急地震速報（警報）" if code in WARNING_KINDS else "緊急地震速報（予報）"
            if area.category.kind.name != name and folded(area.category.kind.name) != folded(name):
                yield violation(area.category.kind, "name", f"{name} for {code}")
        if code in ARRIVED_KINDS + PENDING_KINDS:
            yield from expect_presence(area, "condition", code in ARRIVED_KINDS, f"for the kind {code}")
            yield from expect_presence(area, "arrival_time", code in PENDING_KINDS, f"for the kind {code}")


@rule("warning", EarlyWarning, "p117")
def area_arrival_time(telegram: EarlyWarning) -> Violations:
    """ArrivalTime is in the past under PLUM, and in the future while the main shaking is awaited."""
    for area in _areas(telegram):
        if area.arrival_time is None:
            continue
        if kind_code(area) in PLUM_KINDS and area.arrival_time > telegram.reported_at:
            yield violation(area, "arrival_time", f"no later than {shown(telegram.reported_at)} under PLUM")
        elif kind_code(area) in PENDING_KINDS and area.arrival_time < telegram.reported_at:
            yield violation(area, "arrival_time", f"no earlier than {shown(telegram.reported_at)}")


@rule("error", EarlyWarning, "p108, p114")
def forecast_range(telegram: EarlyWarning) -> Violations:
    """From is at most To. The overall forecast is one value, or "or more", and is the highest of the areas'."""
    forecast = forecast_of(telegram)
    for field, scale in _SCALES.items():
        places: list[seis.IntensityDetail | seis.IntensityArea] = [forecast, *_areas(telegram)]
        for place in places:
            stated = read_range(scale, source := getattr(place, field))
            is_overall = place is forecast
            if (
                stated
                and stated.low
                and stated.high
                and (stated.low > stated.high or (is_overall and stated.low < stated.high))
            ):
                yield violation(
                    source, "to", f"{shown(stated.low)} or 'over'" if is_overall else f"at least {stated.low}"
                )
        overall = _top(forecast, field)
        below = max(filter(None, (_top(area, field) for area in _areas(telegram))), default=None)
        # Below the threshold for listing, the highest area may be one that is not listed.
        if overall and below and overall != below and (overall < below or overall >= _least_listed(telegram, field)):
            yield Violation(forecast, field, shown(overall), f"{shown(below)}, the highest of the areas")


@rule("warning", EarlyWarning, "p111-112")
def listed_areas(telegram: EarlyWarning) -> Violations:
    """Each Pref holds one Area, which reaches intensity 4 or long-period class 3 (1 in VXSE45)."""
    least = _least_listed(telegram, "forecast_lg_int")
    for pref in forecast_of(telegram).prefs:
        if len(pref.areas) != 1:
            yield violation(pref, "areas", "1")
        for area in pref.areas:
            intensity, long_period = _top(area, "forecast_int"), _top(area, "forecast_lg_int")
            if intensity and intensity < Intensity.FOUR and not (long_period and long_period >= least):
                yield Violation(area, "forecast_int", shown(intensity), f"4 or more, or long-period class {least}")


@rule("warning", EarlyWarning, "p121")
def warning_comment(telegram: EarlyWarning) -> Violations:
    """Comment 0201 is there exactly if an area is warned."""
    is_warned = any(kind_code(area) in WARNING_KINDS for area in _areas(telegram))
    if is_warned != any(comment.code == "0201" for comment in telegram.comments):
        found = "warned areas and no comment 0201" if is_warned else "comment 0201 and no warned area"
        yield Violation(seis_body(telegram), "comments", found, "both or neither")


@rule("error", EarlyWarning, "p17")
def warning_headline(telegram: EarlyWarning) -> Violations:
    """The headline lists every warned area, and may keep earlier ones. VXSE41 and VXSE44 have no such list."""
    headline = telegram.report.head.headline
    if telegram.type_code in ("VXSE41", "VXSE42", "VXSE44"):
        yield from expect_presence(headline, "informations", False, f"in {telegram.type_code}")
    elif unlisted := {area.code for area in telegram.warned_areas if area.is_new is None}:
        yield Violation(
            headline, "informations", f"no entry for the area {shown(unlisted)}", "one for every warned area"
        )


@rule("warning", EarlyWarning, "p109-111")
def long_period_forecast(telegram: EarlyWarning) -> Violations:
    """There is no long-period forecast for an earthquake deeper than 150 km, and no change without a forecast."""
    forecast = forecast_of(telegram)
    if telegram.hypocenter and (telegram.hypocenter.depth_km or 0) > _DEEPEST_FORECAST_KM:
        yield from expect_presence(forecast, "forecast_lg_int", False, "for an earthquake deeper than 150 km")
    if forecast.appendix and not forecast.forecast_lg_int and telegram.version >= "1.2_0":
        yield from expect_presence(forecast.appendix, "max_lg_int_change", False, "without ForecastLgInt")


@rule("warning", EarlyWarning, "p103-116")
def unknown_forecast_value(telegram: EarlyWarning) -> Violations:
    """Accuracy ranks, changes, kinds and forecast values are among those that the manual lists."""
    if accuracy := accuracy_of(telegram):
        yield from expect(accuracy.epicenter, "rank", *map(int, LocationMethod))
        yield from expect(accuracy.epicenter, "rank2", 0, 1, 2, 3, 4, FINAL_RANK2)
        yield from expect(accuracy.depth, "rank", *map(int, LocationMethod))
        yield from expect(accuracy.magnitude_calculation, "rank", *map(int, MagnitudeMethod))
        yield from expect(accuracy, "number_of_magnitude_calculation", *range(6))
    if appendix := forecast_of(telegram).appendix:
        yield from expect(appendix, "max_int_change", *map(int, Trend))
        yield from expect(appendix, "max_lg_int_change", None, *map(int, Trend))
        yield from expect(appendix, "max_int_change_reason", *map(int, ChangeReason))
    for area in _areas(telegram):
        if area.category:
            yield from expect(area.category.kind, "code", *FORECAST_KINDS, *WARNING_KINDS)
    for field, scale in _SCALES.items():
        values = [*(str(each) for each in scale if each is not Intensity.UNREPORTED), "不明"]
        for source in filter(None, (getattr(place, field) for place in [forecast_of(telegram), *_areas(telegram)])):
            if source.from_ not in values or source.to not in values:
                yield from expect(source, "from_", *values)
                yield from expect(source, "to", *values, "over")


@rule("warning", EarlyWarning, "p101-120")
def single_station_shape(telegram: EarlyWarning) -> Violations:
    """A report without OriginTime is at 10 km and has Text, but no areas and no LandOrSea."""
    because = "in a report without OriginTime"
    earthquake = earthquake_of(telegram)
    if earthquake and earthquake.origin_time is None and earthquake.hypocenter:
        yield from _placeholder_position(earthquake.hypocenter, because)
        yield from expect_presence(seis_body(telegram), "text", True, because)
        yield from expect_presence(forecast_of(telegram), "prefs", False, because)
