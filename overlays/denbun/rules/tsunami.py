"""Rules for tsunami telegrams."""

from denbun import codes
from denbun.rules.registry import (
    Violation,
    Violations,
    expect,
    expect_listed,
    expect_presence,
    rule,
    shown,
    violation,
)
from denbun.telegrams.bodies import (
    seis_body,
    tsunami_of,
)
from denbun.telegrams.tsunami import Arrival, TsunamiArea, TsunamiReport, is_before_2013, items_of
from denbun.values.tsunami import LEVELS, HeightWord, TsunamiLevel, read_height, read_level
from denbun_models import seis

_L = TsunamiLevel
_HEIGHTS = {_L.MAJOR_WARNING: (5, 10), _L.WARNING: (3,), _L.ADVISORY: (1,), _L.FORECAST: (0.2,)}
_WORDS = {_L.MAJOR_WARNING: HeightWord.HUGE, _L.WARNING: HeightWord.HIGH}
# Kind code -> the levels that it can follow.
_FOLLOWS = {
    "50": (_L.WARNING, _L.MAJOR_WARNING),
    "73": (_L.WARNING, _L.MAJOR_WARNING),
    "60": (_L.ADVISORY,),
    "72": (_L.ADVISORY,),
    "52": (_L.MAJOR_WARNING,),
    "53": (_L.NONE, _L.FORECAST, _L.ADVISORY, _L.WARNING),
}


def _is_since_2013(telegram: TsunamiReport) -> bool:
    return not is_before_2013(telegram)


def _forecasts(telegram: TsunamiReport) -> list[tuple[seis.TsunamiItem, TsunamiArea]]:
    items = items_of(tsunami_of(telegram).forecast)
    return list(zip(items, telegram.areas, strict=True))


def _observed(telegram: TsunamiReport) -> list[seis.TsunamiItem]:
    return items_of(tsunami_of(telegram).observation)


def _warning_levels(telegram: TsunamiReport) -> set[TsunamiLevel] | None:
    """The levels in a VTSE41, if all are known."""
    levels = {area.level for area in telegram.areas if area.level}
    return levels if telegram.type_code == "VTSE41" and levels and all(each.is_known for each in levels) else None


@rule("warning", TsunamiReport, "p64", edition=_is_since_2013)
def unknown_tsunami_kind(telegram: TsunamiReport) -> Violations:
    """Every forecast area has a kind, and its code is one that this release can rank."""
    known = sorted(LEVELS)
    for item, _ in _forecasts(telegram):
        yield from expect_presence(item, "category", True)
        if item.category:
            yield from expect(item.category.kind, "code", *known)


@rule("error", TsunamiReport, "p64", edition=_is_since_2013)
def tsunami_kind_name(telegram: TsunamiReport) -> Violations:
    """A kind's name belongs to its code. Views go by the code."""
    for item, _ in _forecasts(telegram):
        if item.category and (entry := codes.table("tsunami_kind").get(item.category.kind.code.strip())):
            yield from expect(item.category.kind, "name", entry.name, because=f"for {entry.code}")


@rule("error", TsunamiReport, "p8", edition=_is_since_2013)
def tsunami_title(telegram: TsunamiReport) -> Violations:
    """The title of VTSE41 lists the levels in force, or is 津波予報 if there is none."""
    if levels := _warning_levels(telegram):
        title = "・".join(sorted(levels - {_L.NONE}, reverse=True)) or str(_L.FORECAST)
        yield from expect(telegram.report.head, "title", title)


@rule("error", TsunamiReport, "p12", edition=_is_since_2013)
def tsunami_headline(telegram: TsunamiReport) -> Violations:
    """The headline of VTSE41 lists the warnings. It lists advisories only if there is, and was, no warning."""
    if not (levels := _warning_levels(telegram)):
        return
    headline = telegram.report.head.headline
    listed = {
        str(LEVELS.get((kind.code or "").strip(), kind.name))
        for information in headline.informations
        for item in information.items
        for kind in item.kinds
    }
    wanted = {level for level in levels if level >= _L.WARNING} or levels & {_L.ADVISORY}
    # Whether there has been a warning cannot be seen in one telegram, so advisories may be left out.
    if listed or wanted != {_L.ADVISORY}:
        yield from expect_listed(headline, "informations", listed, map(str, wanted))


@rule("error", TsunamiReport, "p13", edition=_is_since_2013)
def tsunami_headline_area(telegram: TsunamiReport) -> Violations:
    """A forecast area that the headline of VTSE41 names has the same level in the body."""
    levels = {area.code: area.level for area in telegram.areas} if _warning_levels(telegram) else {}
    for item in (item for information in telegram.report.head.headline.informations for item in information.items):
        stated = LEVELS.get((item.kinds[0].code or "").strip())
        for area in item.areas.areas:
            if stated and (level := levels.get((area.code or "").strip(), stated)) != stated:
                yield Violation(area, "code", f"{area.name} under {stated}", f"{level} as in the body")


@rule("error", TsunamiReport, "p9", edition=_is_since_2013)
def tsunami_expiry(telegram: TsunamiReport) -> Violations:
    """VTSE41 has ValidDateTime exactly if a forecast of slight change is all that remains."""
    if levels := _warning_levels(telegram):
        because = f"when the highest level is {max(levels)}"
        yield from expect_presence(telegram.report.head, "valid_date_time", max(levels) == _L.FORECAST, because)


@rule("error", TsunamiReport, "p66-67", edition=_is_since_2013)
def tsunami_height(telegram: TsunamiReport) -> Violations:
    """A forecast height belongs to its level's classes, and only a number under a major warning is 重要."""
    for item, area in _forecasts(telegram):
        if not (area.height and area.level in _HEIGHTS and item.max_height):
            continue
        if area.height.metres not in _HEIGHTS[area.level] and (area.height.word or "") != _WORDS.get(area.level):
            allowed = [f"{metres} m" for metres in _HEIGHTS[area.level]] + [_WORDS.get(area.level, "")]
            expected = " or ".join(filter(None, allowed))
            yield Violation(item.max_height, "tsunami_height", shown(area.height.text), f"{expected} for {area.level}")
        if area.level != _L.MAJOR_WARNING or area.height.metres is None:
            yield from expect_presence(
                item.max_height, "condition", False, "here, since only a major warning's number can be marked 重要"
            )


@rule("warning", TsunamiReport, "p65", edition=_is_since_2013)
def tsunami_arrival(telegram: TsunamiReport) -> Violations:
    """Areas under a warning or advisory, and only they, have FirstHeight. Its time goes once the wave is there."""
    for item, area in _forecasts(telegram):
        if area.level and area.level.is_known:
            yield from expect_presence(
                item, "first_height", area.level >= _L.ADVISORY, f"for an area under {area.level}"
            )
        if first := item.first_height:
            yield from expect(first, "condition", None, Arrival.IMMINENT, Arrival.ARRIVING, Arrival.CONFIRMED)
            if area.arrival is None or area.arrival.is_known:
                because = f"with the condition {area.arrival}" if area.arrival else "without a Condition"
                yield from expect_presence(first, "arrival_time", not area.has_arrived, because)


@rule("warning", TsunamiReport, "p64", edition=_is_since_2013)
def tsunami_transition(telegram: TsunamiReport) -> Violations:
    """Codes 50, 60, 72 and 73 follow the level that they lift. 53 starts a major warning, and 52 continues one."""
    for item, area in _forecasts(telegram):
        last = item.category.last_kind if item.category else None
        if last and area.kind_code in _FOLLOWS and read_level(last) not in _FOLLOWS[area.kind_code]:
            yield violation(last, "code", f"a code for {' or '.join(_FOLLOWS[area.kind_code])} before {area.kind_code}")


@rule("warning", TsunamiReport, "p68", edition=_is_since_2013)
def tsunami_earthquakes(telegram: TsunamiReport) -> Violations:
    """There is one Earthquake for each EventID."""
    if not telegram.is_cancelled and len(seis_body(telegram).earthquakes) != len(telegram.event_ids):
        yield violation(seis_body(telegram), "earthquakes", f"{len(telegram.event_ids)}, one for each EventID")


@rule("warning", TsunamiReport, "p74-75", edition=_is_since_2013)
def tsunami_observation(telegram: TsunamiReport) -> Violations:
    """A first wave has a time and a direction, or else a Condition. A withheld or slight peak has no number."""
    for item in _observed(telegram):
        for station in item.stations:
            for field in ("arrival_time", "initial"):
                is_clear = station.first_height.condition is None
                because = f"in a first wave {'without' if is_clear else 'with'} a Condition"
                yield from expect_presence(station.first_height, field, is_clear, because)
            height = read_height(station.max_height, is_class=False)
            if station.max_height and height and height.word:
                yield from expect_presence(station.max_height, "tsunami_height", False, f"beside {height.word}")
            elif station.max_height and height and height.metres is not None:
                yield from expect_presence(station.max_height, "date_time", True, "beside a height")


@rule("warning", TsunamiReport, "p75", edition=_is_since_2013)
def tsunami_disclosure(telegram: TsunamiReport) -> Violations:
    """Heights up to 1 m under a major warning, or below 0.2 m under a warning, are withheld. 重要 is above 3 m."""
    levels = {area.code: area.level for _, area in _forecasts(telegram)}
    for item in _observed(telegram):
        level = levels.get(item.area.code.strip())
        for peak in (station.max_height for station in item.stations if station.max_height and level):
            height = read_height(peak, is_class=False)
            if height is None or height.metres is None:
                continue
            if (level == _L.MAJOR_WARNING and height.metres <= 1) or (level == _L.WARNING and height.metres < 0.2):
                yield Violation(peak, "tsunami_height", f"{height.metres} m", f"観測中 under {level}")
            elif height.is_important and height.metres <= 3 and not height.is_lower_bound:
                yield Violation(peak, "condition", f"重要 at {height.metres} m", "it only above 3 m")


@rule("warning", TsunamiReport, "p88, p93-94", edition=_is_since_2013)
def offshore_shape(telegram: TsunamiReport) -> Violations:
    """Offshore stations belong to no area. A coastal estimate has a time and a height, unless it is 推定中."""
    for item in _observed(telegram) if telegram.type_code == "VTSE52" else []:
        yield from expect(item.area, "code", "", because="offshore")
    for item in items_of(tsunami_of(telegram).estimation):
        if peak := item.max_height:
            is_stated = HeightWord.ESTIMATING not in (peak.condition or "")
            for field in ("date_time", "tsunami_height"):
                yield from expect_presence(
                    peak, field, is_stated, f"in an estimate {'without' if is_stated else 'with'} the condition 推定中"
                )
