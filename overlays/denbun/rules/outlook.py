"""Rules for the likelihood of warnings, the warning time series and heat alerts."""

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from denbun.rules.registry import Violation, Violations, expect, expect_presence, rule, violation
from denbun.telegrams.weather.heat import HeatAlert
from denbun.telegrams.weather.outlook import (
    OutlookReport,
    WarningLikelihood,
    WarningTimeSeries,
    hazard_of,
    ranks_of,
    series_of,
)
from denbun.telegrams.weather.parts import figures_of, significancy_holders
from denbun.telegrams.weather.report import mete_body, properties
from denbun.values.expected import NO_FORECAST, SIGNIFICANCIES, Likelihood
from denbun.values.weather import LEVELLED_HAZARDS

if TYPE_CHECKING:
    from denbun_models import mete

_WITH_LEVELS = (NO_FORECAST, "11", "21", "22", "31", "41", "51")
_WITHOUT_LEVELS = (NO_FORECAST, "01", "10", "20", "30", "50")


def _properties(*blocks: "mete.TimeSeriesInfo") -> Iterator["mete.Property"]:
    return (each for series in blocks for item in series.items for each in properties(item))


def _rows(stated: "mete.Property") -> list[list[Any]]:
    """The values of one hazard in one part of an area, which run through the periods."""
    rows: list[list[Any]] = [ranks_of(stated), *(holder.significancies for _, holder in significancy_holders(stated))]
    return [row for row in rows if row]


def expect_significancy(stated: "mete.Significancy") -> Violations:
    code, hazard = stated.code.strip(), hazard_of(stated.type)
    allowed = _WITH_LEVELS if hazard in LEVELLED_HAZARDS else _WITHOUT_LEVELS
    if code not in (allowed if hazard.is_known else SIGNIFICANCIES):
        yield from expect(stated, "code", *allowed, because=f"for {stated.type}")
    else:
        yield from expect(stated, "name", SIGNIFICANCIES[code][0], because=f"for {code}")


@rule("error", OutlookReport, "early notice manual p3, time series manual p4")
def outlook_head(telegram: OutlookReport) -> Violations:
    """A likelihood of warnings or a warning time series has no EventID or Serial, and is never cancelled."""
    head = telegram.report.head
    yield from expect(head, "event_id", "")
    yield from expect(head, "serial", "")
    delayed = ["遅延"] if isinstance(telegram, WarningLikelihood) else []
    yield from expect(head, "info_type", "発表", "訂正", *delayed)


@rule("error", OutlookReport, "early notice manual p24, time series manual p5-6")
def outlook_periods(telegram: OutlookReport) -> Violations:
    """The body has a time series. Each period has a Duration, and a timeId that no other in its block has."""
    if not (series_of(telegram) or telegram.is_cancelled):
        yield Violation(mete_body(telegram), None, "no TimeSeriesInfo", "at least one")
    for series in series_of(telegram):
        counts = Counter(each.time_id for each in series.time_defines.time_defines)
        for define in series.time_defines.time_defines:
            yield from expect_presence(define, "duration", True, "in every period")
            if counts[define.time_id] > 1:
                yield violation(define, "time_id", "each timeId once in its block")


@rule("error", OutlookReport, "early notice manual p24-25, time series manual p6, p9")
def outlook_references(telegram: OutlookReport) -> Violations:
    """Each value refers to a period of its own block, and no hazard has two values for one period."""
    for series in series_of(telegram):
        times = {each.time_id for each in series.time_defines.time_defines}
        for stated in _properties(series):
            for figure in figures_of(stated):
                if figure.ref_id not in times:
                    yield violation(figure.element, "ref_id", "a timeId of its block")
            for row in _rows(stated):
                unused = set(times)
                for value in row:
                    if value.ref_id not in unused:
                        yield violation(value, "ref_id", "a timeId of its block, once for each hazard")
                    unused.discard(value.ref_id)


@rule("warning", OutlookReport, "early notice manual p25, time series manual annex 2")
def outlook_hazard(telegram: OutlookReport) -> Violations:
    """A value is of a hazard that the manual lists, and of the same one as its Property."""
    for stated in _properties(*series_of(telegram)):
        for row in _rows(stated):
            if not hazard_of(stated.type).is_known:
                yield violation(stated, "type", "a hazard that the manual lists")
            for value in row:
                yield from expect(value, "type", stated.type.strip(), because="as the type of its Property")


@rule("error", WarningLikelihood, "early notice manual p28-31")
def likelihood_rank(telegram: WarningLikelihood) -> Violations:
    """A likelihood is 高, 中 or なし, or else it is empty and has the condition 値なし."""
    for rank in (rank for stated in _properties(*series_of(telegram)) for rank in ranks_of(stated)):
        if rank.value.strip():
            yield from expect(rank, "value", *map(str, Likelihood))
            yield from expect_presence(rank, "condition", False, "beside a value")
        else:
            yield from expect(rank, "condition", "値なし", because="without a value")


@rule("error", WarningTimeSeries, "time series manual annex 4")
def time_series_class(telegram: WarningTimeSeries) -> Violations:
    """A class has a code of the manual's, with its name. Only rain, landslides and surges have alert levels."""
    for stated in _properties(*series_of(telegram)):
        for _, holder in significancy_holders(stated):
            for each in holder.significancies:
                yield from expect_significancy(each)


@rule("error", HeatAlert, "general text manual p5-6")
def heat_text(telegram: HeatAlert) -> Violations:
    """A heat alert has an EventID and a text."""
    if not telegram.event_ids:
        yield violation(telegram.report.head, "event_id", "an identifier")
    if not (telegram.text or telegram.is_cancelled):
        yield Violation(mete_body(telegram), "comment", "no text", "a Comment with the alert's text")


@rule("warning", HeatAlert, "general text manual p5")
def heat_area(telegram: HeatAlert) -> Violations:
    """The title or the text of a heat alert names a forecast district. Otherwise the alert concerns no town."""
    if not (telegram.districts or telegram.is_cancelled):
        yield violation(telegram.report.head, "title", "the name of a forecast district before 熱中症警戒アラート")
