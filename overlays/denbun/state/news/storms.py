"""News of typhoons and of weather bulletins."""

from collections.abc import Iterator

from denbun.state.changes import Change, ChangedArea, ChangeKind, Topic, change_of_areas
from denbun.state.news.step import Step
from denbun.telegrams.telegram import InfoType
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.typhoon import StormStrength, TyphoonReport
from denbun.values.terms import gravity


def bulletin_news(bulletin: WeatherBulletin, step: Step) -> Iterator[Change]:
    """Record rain comes as both VPBS50 and VPOA50."""
    told = [each.head for each in step.before]
    if not step.is_newest or any(each.info_type == bulletin.info_type or each.is_cancelled for each in told):
        return
    if bulletin.is_cancelled:
        yield from step.cancellation(Topic.WEATHER_BULLETIN)
    elif not told or bulletin.info_type == InfoType.CORRECTION:
        areas = [ChangedArea(code=each.code, name=each.name, level=None) for each in bulletin.areas]
        yield change_of_areas(
            Topic.WEATHER_BULLETIN, ChangeKind.REVISED if told else ChangeKind.ISSUED, bulletin, areas
        )


def typhoon_news(report: TyphoonReport, step: Step) -> Iterator[Change]:
    """A storm has come in several editions at once, so the newest of any counts as told."""
    newest = max(step.before, key=lambda each: each.order, default=None)
    if newest and newest.order > step.order:
        return
    told = newest.head if newest and isinstance(newest.head, TyphoonReport) and not newest.head.is_cancelled else None
    if report.is_cancelled:
        yield from step.cancellation(Topic.TYPHOON) if told or not newest else ()
    elif kind := _movement(told, report):
        previous = _strength(told) if told else None
        yield Change(topic=Topic.TYPHOON, kind=kind, telegram=report, level=_strength(report), previous_level=previous)


def _strength(report: TyphoonReport) -> StormStrength | None:
    return report.analysis.strength if report.analysis else None


def _movement(told: TyphoonReport | None, report: TyphoonReport) -> ChangeKind | None:
    if report.has_ended:
        return None if told and told.has_ended else ChangeKind.LIFTED
    if told is None or told.has_ended:
        return ChangeKind.ISSUED
    if _strength(report) != _strength(told) and report.analysis:
        return ChangeKind.RAISED if gravity(_strength(report)) > gravity(_strength(told)) else ChangeKind.LOWERED
    is_remarkable = report.remark not in (None, told.remark) and "発表間隔" not in (report.remark or "")
    return ChangeKind.REVISED if report.number != told.number or is_remarkable else None
