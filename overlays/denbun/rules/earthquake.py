"""Rules for observed intensities (VXSE51 and VXSE53) and earthquake counts (VXSE60)."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import timedelta
from functools import cache, lru_cache
from itertools import chain

from denbun.rules.registry import (
    Violation,
    Violations,
    expect,
    expect_listed,
    expect_presence,
    listing,
    rule,
    shown,
    violation,
)
from denbun.telegrams.activity import CountReport, is_total
from denbun.telegrams.bodies import (
    counts_of,
    observation_of,
    seis_body,
)
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.observations import Division, ObservedTelegram
from denbun.telegrams.telegram import Telegram
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.terms import ScaleT, read_term
from denbun.values.text import folded
from denbun_models import seis

Parent = seis.IntensityDetail | Division
Child = Division | seis.IntensityStation


def families(telegram: ObservedTelegram) -> list[tuple[Parent, Sequence[Child]]]:
    """Each level of the observation, with the entries directly below it."""
    found: list[tuple[Parent, Sequence[Child]]] = [(observation_of(telegram), observation_of(telegram).prefs)]
    for pref in observation_of(telegram).prefs:
        found.append((pref, pref.areas))
        for area in pref.areas:
            found.append((area, [*area.cities, *area.intensity_stations]))
            found += [(city, city.intensity_stations) for city in area.cities]
    return found


def entries(telegram: ObservedTelegram) -> list[Child]:
    return list(chain.from_iterable([children for _, children in families(telegram)]))


def areas_of(telegram: ObservedTelegram) -> list[seis.IntensityArea]:
    return [area for pref in observation_of(telegram).prefs for area in pref.areas]


def _cities(telegram: ObservedTelegram) -> list[seis.IntensityCity]:
    return [city for area in areas_of(telegram) for city in area.cities]


def long_period_field(entry: Parent | Child) -> str:
    return "lg_int" if isinstance(entry, seis.IntensityStation) else "max_lg_int"


def intensity_of(entry: Parent | Child) -> Intensity | None:
    return read_term(Intensity, entry.int if isinstance(entry, seis.IntensityStation) else entry.max_int)


def highest(values: Iterable[ScaleT | None]) -> ScaleT | None:
    """The highest that was measured."""
    return max(
        (each for each in set(values) if each and each.is_known and each is not Intensity.UNREPORTED), default=None
    )


def _highest_intensity(children: Sequence[Child]) -> Intensity | None:
    texts = [each.int if isinstance(each, seis.IntensityStation) else each.max_int for each in children]
    return _highest_of_texts(frozenset(texts))


@lru_cache(maxsize=256)  # thousands of cities share a few sets of readings
def _highest_of_texts(texts: frozenset[str | None]) -> Intensity | None:
    return highest(read_term(Intensity, text) for text in texts)


def expect_headline(telegram: Telegram, scope: str, wanted: Iterable[str]) -> Violations:
    """The headline's Information of that codeType lists exactly `wanted`, each as `listing` words it."""
    headline = telegram.report.head.headline
    listed = [
        listing(kind, area.code)
        for information in headline.informations
        for item in information.items
        if scope in item.areas.code_type
        for kind in [folded(each.name) for each in item.kinds]
        for area in item.areas.areas
    ]
    if not telegram.is_cancelled:
        yield from expect_listed(headline, "informations", listed, wanted)


def _headline_entry(intensity: Intensity, place: Division) -> str:
    return listing(f"震度{intensity.label_ja}", place.code)


@rule("warning", ObservedTelegram, "p134, p150")
def unknown_intensity(telegram: ObservedTelegram) -> Violations:
    """Observed intensities and long-period classes are values of their scales."""
    intensities, classes = dict.fromkeys(map(str, Intensity)), dict.fromkeys(map(str, LongPeriodClass))
    everything: list[Parent | Child] = [observation_of(telegram), *entries(telegram)]
    for entry in everything:
        if isinstance(entry, seis.IntensityStation):
            prefix, intensity, long_period = "", entry.int, entry.lg_int
        else:
            prefix, intensity, long_period = "max_", entry.max_int, entry.max_lg_int
        if intensity is not None and intensity.strip() not in intensities:
            yield violation(entry, f"{prefix}int", "one of " + ", ".join(intensities))
        if long_period is not None and long_period.strip() not in classes:
            yield violation(entry, f"{prefix}lg_int", "one of " + ", ".join(classes))


def _stations_by_city(telegram: ShakingReport) -> dict[tuple[str, str], list[Child]]:
    """JMA splits a long city over several City elements, each with the maximum of the whole."""
    stations: dict[tuple[str, str], list[Child]] = {}
    for city in _cities(telegram):
        stations.setdefault((city.code, city.name), []).extend(city.intensity_stations)
    return stations


@rule("error", ShakingReport, "p124, p134-136")
def intensity_roll_up(telegram: ShakingReport) -> Violations:
    """MaxInt is the highest intensity of the entries below it. VXSE62 omits stations, so there it may be higher."""
    whole_cities = cache(lambda: _stations_by_city(telegram))
    for parent, children in families(telegram):
        if not children:
            continue
        stated, below = read_term(Intensity, parent.max_int), _highest_intensity(children)
        if stated is below or (stated and not stated.is_known):
            continue
        if isinstance(parent, seis.IntensityCity):
            below = _highest_intensity(whole_cities()[parent.code, parent.name])
        has_unknown = any((each := intensity_of(child)) and not each.is_known for child in children)
        may_exceed = telegram.type_code == "VXSE62" or has_unknown
        if stated != below and not (may_exceed and stated and (below is None or stated > below)):
            yield violation(parent, "max_int", f"{shown(below)}, the highest below it")


@rule("error", ShakingReport, "p136")
def unreported_city(telegram: ShakingReport) -> Violations:
    """A city says 震度５弱以上未入電 exactly if one of its stations does and its MaxInt is absent or below 5 Lower."""
    for city in _cities(telegram):
        has_unreported = Intensity.UNREPORTED.value in [(each.int or "").strip() for each in city.intensity_stations]
        if has_unreported or city.condition is not None:
            measured = intensity_of(city)
            applies = has_unreported and (measured is None or measured < Intensity.FIVE_LOWER)
            yield from expect(
                city,
                "condition",
                Intensity.UNREPORTED if applies else None,
                because="from the intensities of its stations",
            )


@rule("error", ShakingReport, "p124")
def flash_shape(telegram: ShakingReport) -> Violations:
    """An intensity flash lists only areas of intensity 3 or more, and has no cities and no hypocentre."""
    if telegram.type_code == "VXSE51":
        yield from expect_presence(seis_body(telegram), "earthquakes", False, "in VXSE51")
        for area in areas_of(telegram):
            yield from expect_presence(area, "cities", False, "in VXSE51")
            if (intensity := intensity_of(area)) is None or intensity < Intensity.THREE:
                yield violation(area, "max_int", "3 or more in VXSE51")


@rule("warning", ShakingReport, "p134-137")
def repeated_code(telegram: ShakingReport) -> Violations:
    """No prefecture, area, city or station is listed twice. Reported once for each of these levels."""
    seen: defaultdict[type, set[str]] = defaultdict(set)
    reported: set[type] = set()
    for entry in entries(telegram):
        codes = seen[type(entry)]
        if entry.code in codes and type(entry) not in reported:
            reported.add(type(entry))
            yield Violation(entry, "code", f"{shown(entry.code)} again", "each code once")
        codes.add(entry.code)


@rule("error", ShakingReport, "p22")
def headline_areas(telegram: ShakingReport) -> Violations:
    """The headline lists the body's areas of intensity 3 or more, each under its intensity."""
    if telegram.type_code in ("VXSE51", "VXSE53"):
        areas = [(intensity_of(each), each) for each in areas_of(telegram)]
        wanted = [_headline_entry(level, area) for level, area in areas if level and level >= Intensity.THREE]
        yield from expect_headline(telegram, "細分区域", wanted)


@rule("warning", ShakingReport, "p22")
def headline_cities(telegram: ShakingReport) -> Violations:
    """The headline lists unreported cities, and those from intensity 3, 4 or 5 Lower as the maximum rises."""
    if telegram.type_code != "VXSE53":
        return
    maximum = intensity_of(observation_of(telegram)) or Intensity.ZERO
    least = Intensity.THREE
    if maximum >= Intensity.FIVE_LOWER:
        least = Intensity.FIVE_LOWER if maximum >= Intensity.SIX_LOWER else Intensity.FOUR
    cities = _cities(telegram)
    wanted = [_headline_entry(level, city) for city in cities if (level := intensity_of(city)) and level >= least]
    wanted += [_headline_entry(Intensity.UNREPORTED, city) for city in cities if city.condition]
    yield from expect_headline(telegram, "市町村", wanted)


@rule("warning", ShakingReport, "p135")
def revise_in_first_report(telegram: ShakingReport) -> Violations:
    """Revise occurs only in follow-ups."""
    if telegram.serial == 1 and (revised := next((each for each in entries(telegram) if each.revise), None)):
        yield violation(revised, "revise", "nothing in the first report")


@rule("warning", ShakingReport, "p139")
def asterisk_comment(telegram: ShakingReport) -> Violations:
    """In VXSE53, the comment that explains ＊ is there exactly if a station's name has one."""
    if telegram.type_code == "VXSE53":
        is_marked = any(each.name.rstrip().endswith("＊") for each in entries(telegram))
        # Samples of version 1.0_0 give this comment the code 0210.
        if is_marked != any(comment.code in ("0262", "0210") for comment in telegram.comments):
            found = "stations with ＊ and no comment 0262" if is_marked else "comment 0262 and no station with ＊"
            yield Violation(seis_body(telegram), "comments", found, "both or neither")


@rule("warning", CountReport, "p142")
def earthquake_counts(telegram: CountReport) -> Violations:
    """Felt earthquakes are among all earthquakes, an hourly row spans an hour, and the total is the rows' sum."""
    rows = [item for item in counts_of(telegram) if not is_total(item)]
    for item in counts_of(telegram):
        if 0 <= item.number < item.felt_number:
            yield violation(item, "felt_number", f"at most Number, {item.number}")
        if folded(item.type) == "1時間地震回数" and item.end_time - item.start_time != timedelta(hours=1):
            yield violation(item, "end_time", f"one hour after {shown(item.start_time)}")
    for total in list(filter(is_total, counts_of(telegram)))[:1]:
        for field in ("number", "felt_number"):
            counts = [getattr(row, field) for row in rows]
            if counts and min(*counts, getattr(total, field)) >= 0:
                yield from expect(total, field, sum(counts), because="as the sum of the rows")
