"""Rules for observed intensities (VXSE51 and VXSE53) and earthquake counts (VXSE60)."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import timedelta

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


def families(telegram: ObservedTelegram) -> Iterator[tuple[Parent, Sequence[Child]]]:
    """Each level of the observation, with the entries directly below it."""
    yield observation_of(telegram), observation_of(telegram).prefs
    for pref in observation_of(telegram).prefs:
        yield pref, pref.areas
        for area in pref.areas:
            yield area, [*area.cities, *area.intensity_stations]
            yield from ((city, city.intensity_stations) for city in area.cities)


def entries(telegram: ObservedTelegram) -> list[Child]:
    return [child for _, children in families(telegram) for child in children]


def intensity_field(entry: Parent | Child) -> str:
    return "int" if isinstance(entry, seis.IntensityStation) else "max_int"


def long_period_field(entry: Parent | Child) -> str:
    return "lg_int" if isinstance(entry, seis.IntensityStation) else "max_lg_int"


def intensity_of(entry: Parent | Child) -> Intensity | None:
    return read_term(Intensity, entry.int if isinstance(entry, seis.IntensityStation) else entry.max_int)


def highest(values: Iterable[ScaleT | None]) -> ScaleT | None:
    """The highest that was measured."""
    return max(
        (each for each in set(values) if each and each.is_known and each is not Intensity.UNREPORTED), default=None
    )


def expect_headline(telegram: Telegram, scope: str, wanted: Iterable[str]) -> Violations:
    """The headline's Information of that codeType lists exactly `wanted`, each as `kind:code`."""
    headline = telegram.report.head.headline
    listed = [
        f"{folded(kind.name)}:{(area.code or '').strip()}"
        for information in headline.informations
        for item in information.items
        if scope in item.areas.code_type
        for kind in item.kinds
        for area in item.areas.areas
    ]
    if not telegram.is_cancelled:
        yield from expect_listed(headline, "informations", listed, wanted)


def _headline_entry(intensity: Intensity, place: Division) -> str:
    return f"震度{intensity.label_ja}:{place.code.strip()}"


@rule("warning", ObservedTelegram, "p134, p150")
def unknown_intensity(telegram: ObservedTelegram) -> Violations:
    """Observed intensities and long-period classes are values of their scales."""
    scales: list[tuple[Callable[[Parent | Child], str], list[str]]]
    scales = [(intensity_field, list(map(str, Intensity))), (long_period_field, list(map(str, LongPeriodClass)))]
    everything: list[Parent | Child] = [observation_of(telegram), *entries(telegram)]
    for entry in everything:
        for field_of, scale in scales:
            if (text := getattr(entry, field_of(entry))) is not None and text.strip() not in scale:
                yield violation(entry, field_of(entry), "one of " + ", ".join(scale))


@rule("error", ShakingReport, "p124, p134-136")
def intensity_roll_up(telegram: ShakingReport) -> Violations:
    """MaxInt is the highest intensity of the entries below it. VXSE62 omits stations, so there it may be higher."""
    groups = list(families(telegram))
    # JMA splits a long city over several City elements, each with the maximum of the whole.
    whole_cities: dict[tuple[str, str], list[Child]] = {}
    for parent, children in groups:
        if isinstance(parent, seis.IntensityCity):
            whole_cities.setdefault((parent.code, parent.name), []).extend(children)
    for parent, children in groups:
        stated, below = intensity_of(parent), highest(map(intensity_of, children))
        if not children or stated == below or (stated and not stated.is_known):
            continue
        if isinstance(parent, seis.IntensityCity):
            below = highest(map(intensity_of, whole_cities[parent.code, parent.name]))
        has_unknown = any((each := intensity_of(child)) and not each.is_known for child in children)
        may_exceed = telegram.type_code == "VXSE62" or has_unknown
        if stated != below and not (may_exceed and stated and (below is None or stated > below)):
            yield violation(parent, "max_int", f"{shown(below)}, the highest below it")


@rule("error", ShakingReport, "p136")
def unreported_city(telegram: ShakingReport) -> Violations:
    """A city says 震度５弱以上未入電 exactly if one of its stations does and its MaxInt is absent or below 5 Lower."""
    for city, stations in families(telegram):
        if isinstance(city, seis.IntensityCity):
            measured = intensity_of(city)
            has_unreported = Intensity.UNREPORTED in map(intensity_of, stations)
            applies = has_unreported and (measured is None or measured < Intensity.FIVE_LOWER)
            yield from expect(
                city, "condition", Intensity.UNREPORTED if applies else None, because="given its stations"
            )


@rule("error", ShakingReport, "p124")
def flash_shape(telegram: ShakingReport) -> Violations:
    """An intensity flash lists only areas of intensity 3 or more, and has no cities and no hypocentre."""
    if telegram.type_code == "VXSE51":
        yield from expect_presence(seis_body(telegram), "earthquakes", False, "in VXSE51")
        for area in entries(telegram):
            if isinstance(area, seis.IntensityArea):
                yield from expect_presence(area, "cities", False, "in VXSE51")
                if (intensity := intensity_of(area)) is None or intensity < Intensity.THREE:
                    yield violation(area, "max_int", "3 or more in VXSE51")


@rule("warning", ShakingReport, "p134-137")
def repeated_code(telegram: ShakingReport) -> Violations:
    """No prefecture, area, city or station is listed twice. Reported once for each of these levels."""
    seen: set[tuple[type, str]] = set()
    reported: set[type] = set()
    for entry in entries(telegram):
        if (type(entry), entry.code) in seen and type(entry) not in reported:
            reported.add(type(entry))
            yield Violation(entry, "code", f"{shown(entry.code)} again", "each code once")
        seen.add((type(entry), entry.code))


@rule("error", ShakingReport, "p22")
def headline_areas(telegram: ShakingReport) -> Violations:
    """The headline lists the body's areas of intensity 3 or more, each under its intensity."""
    if telegram.type_code in ("VXSE51", "VXSE53"):
        areas = [(intensity_of(each), each) for each in entries(telegram) if isinstance(each, seis.IntensityArea)]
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
    cities = [each for each in entries(telegram) if isinstance(each, seis.IntensityCity)]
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
