"""Rules for observed long-period ground motion (VXSE62)."""

from bisect import bisect_right

from denbun.rules.earthquake import (
    Child,
    Parent,
    areas_of,
    entries,
    expect_headline,
    families,
    highest,
    intensity_of,
    long_period_field,
)
from denbun.rules.registry import Violation, Violations, expect, listing, rule, shown
from denbun.telegrams.bodies import (
    observation_of,
)
from denbun.telegrams.long_period import LongPeriodReport
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.terms import read_term
from denbun.values.text import finite
from denbun_models import seis

# The Sva in cm/s at which classes 1 to 4 begin.
_SVA_THRESHOLDS = (5, 15, 50, 100)


def _class_of(entry: Parent | Child) -> LongPeriodClass | None:
    return read_term(LongPeriodClass, getattr(entry, long_period_field(entry)))


def _stations(telegram: LongPeriodReport) -> list[seis.IntensityStation]:
    return [each for each in entries(telegram) if isinstance(each, seis.IntensityStation)]


@rule("error", LongPeriodReport, "p150-153")
def long_period_roll_up(telegram: LongPeriodReport) -> Violations:
    """A long-period class is the highest of the entries, or period bands, below it."""
    for parent, children in families(telegram):
        if below := highest(map(_class_of, children)):
            yield from expect(parent, "max_lg_int", below, because="as the highest below it")
    for station in _stations(telegram):
        if below := highest(read_term(LongPeriodClass, band.value) for band in station.lg_int_per_periods):
            yield from expect(station, "lg_int", below, because="as the highest of its bands")


@rule("warning", LongPeriodReport, "p153")
def sva_maximum(telegram: LongPeriodReport) -> Violations:
    """A station's Sva is the highest of its period bands."""
    for station in _stations(telegram):
        if station.sva and station.sva_per_periods:
            most = max(band.value for band in station.sva_per_periods)
            yield from expect(station.sva, "value", most, because="as the highest of its bands")


@rule("warning", LongPeriodReport, "p153")
def sva_class(telegram: LongPeriodReport) -> Violations:
    """A station's class follows from its Sva: classes 1 to 4 begin at 5, 15, 50 and 100 cm/s."""
    for station in _stations(telegram):
        if station.sva and (sva := finite(station.sva.value)) is not None:
            expected = str(bisect_right(_SVA_THRESHOLDS, sva))
            yield from expect(station, "lg_int", expected, because=f"for an Sva of {sva}")


@rule("error", LongPeriodReport, "p150-151")
def long_period_category(telegram: LongPeriodReport) -> Violations:
    """LgCategory is 1, or 3 from class 3 up; plus 1 if an area that swayed so had intensity 4 or less."""
    if not (telegram.max_long_period and telegram.max_long_period.is_known):
        return
    is_severe = telegram.max_long_period >= LongPeriodClass.THREE
    least = LongPeriodClass.THREE if is_severe else LongPeriodClass.ONE
    swayed = [area for area in areas_of(telegram) if (_class_of(area) or LongPeriodClass.ZERO) >= least]
    has_low_intensity = any((level := intensity_of(area)) and level <= Intensity.FOUR for area in swayed)
    expected = str(1 + 2 * is_severe + has_low_intensity)
    if telegram.category != expected:
        yield Violation(
            observation_of(telegram), "lg_category", shown(telegram.category), f"{expected!r} from the areas"
        )


@rule("error", LongPeriodReport, "p22")
def long_period_headline(telegram: LongPeriodReport) -> Violations:
    """The headline lists the body's areas, each under its long-period class."""
    classes = [(_class_of(area), area.code.strip()) for area in areas_of(telegram)]
    wanted = [
        listing(f"長周期地震動階級{level}", code) for level, code in classes if level and level >= LongPeriodClass.ONE
    ]
    yield from expect_headline(telegram, "細分区域", wanted)
