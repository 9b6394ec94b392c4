"""Earthquake early warnings."""

from collections.abc import Sequence
from dataclasses import replace

from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.hazards.eew import EarlyAlert, EarlyWarnings
from denbun.state.topics import Topic
from denbun.telegrams.eew import EarlyWarning, ForecastArea
from denbun.telegrams.located import RapidTelegram
from denbun.telegrams.telegram import Telegram
from denbun.values.severity import Severity
from denbun.values.terms import Language, in_language
from denbun.wording.earthquake import intensity_text, long_period_text, magnitude_text
from denbun.wording.facts import Fact, Rank, listing
from denbun.wording.names import name_in
from denbun.wording.quantities import aside, clock, in_a_row
from denbun.wording.words import Origin, Reader, Words, introduced, report_of


def early_title(lang: Language, is_warning: bool) -> str:
    if is_warning:
        return in_language(lang, "緊急地震速報（警報）", "earthquake early warning")
    return in_language(lang, "緊急地震速報（予報）", "earthquake shaking forecast")


def _short_title(lang: Language, is_warning: bool) -> str:
    return in_language(lang, *(("緊急地震速報", "quake warning") if is_warning else ("地震動予報", "quake forecast")))


def assumed_reason(lang: Language, telegram: RapidTelegram) -> str:
    if telegram.is_plum_only:
        return in_language(lang, "PLUM法のみによる予測", "PLUM only, forecast from observed shaking")
    return in_language(lang, "1観測点で非常に強い揺れを検知", "one station felt very strong shaking")


def _source_facts(lang: Language, telegram: EarlyWarning, *, is_warned: bool) -> list[Fact]:
    if telegram.assumed_hypocenter or telegram.hypocenter is None:
        reason = aside(lang, assumed_reason(lang, telegram) if telegram.assumed_hypocenter else None)
        return [
            Fact(in_language(lang, f"震源はまだ決まっていません{reason}", f"The epicentre is not yet known{reason}"))
        ]
    # A warning is shown without magnitude and depth, which are rough and would distract from taking cover.
    size = aside(lang, None if is_warned else magnitude_text(lang, telegram.magnitude))
    name = name_in(lang, "epicenter", telegram.hypocenter)
    return [Fact(in_language(lang, f"震源は{name}{size}と推定されます", f"Estimated epicentre: {name}{size}"))]


def _timing(lang: Language, area: ForecastArea) -> str | None:
    if area.is_plum:
        return in_language(lang, "PLUM法による予測のため到達時刻は不明", "forecast by PLUM, so with no arrival time")
    if area.has_arrived:
        return in_language(lang, "既に到達と推測", "presumed to have arrived")
    time = clock(area.arrival_time, seconds=True)
    return time and in_language(lang, f"{time}ごろ到達", f"arriving at about {time} JST")


def _expected(lang: Language, alert: EarlyAlert) -> str:
    forecast = alert.detail.intensity if alert.detail else None
    level = forecast if forecast and forecast.highest else alert.level
    return intensity_text(lang, level) if level else in_language(lang, "強い揺れ", "strong shaking")


class EarlyWarningWords(Words[EarlyAlert]):
    is_told_whole = is_urgent = True

    def label(self, lang: Language, alert: EarlyAlert) -> str:
        return early_title(lang, alert.topic is Topic.EARLY_WARNING)

    def short_label(self, lang: Language, alert: EarlyAlert) -> str:
        return _short_title(lang, alert.topic is Topic.EARLY_WARNING)

    def recalled(self, lang: Language, alert: EarlyAlert) -> tuple[str, ...]:
        return ("緊急地震速報", "警報") if lang == "ja" else super().recalled(lang, alert)

    def area(self, reader: Reader, alert: EarlyAlert) -> str:
        return name_in(reader.lang, "area", alert)

    def areas(self, reader: Reader, alerts: Sequence[EarlyAlert]) -> tuple[str, ...]:
        """The whole country is warned by prefecture, as on television."""
        if reader.place is None and alerts[0].code is None and (wide := alerts[0].telegram.warned_prefectures):
            return tuple(name_in(reader.lang, "eew_prefecture", each) for each in wide)
        return super().areas(reader, alerts)

    def levels(self, reader: Reader, alerts: Sequence[EarlyAlert], kind: ChangeKind | None = None) -> list[Fact]:
        # The alert of the whole country has JMA's own maximum.
        alerts = sorted(alerts, key=lambda each: each.code is not None)
        lang, alert = reader.lang, alerts[0]
        title, expected = self.label(lang, alert), _expected(lang, alert)
        short = self.short_label(lang, alert)
        level = intensity_text(lang, alert.level) if alert.level else None
        shorter = in_a_row(lang, title, level), in_a_row(lang, short, level)
        if not reader.is_town:
            names = self.areas(reader, [each for each in alerts if each.topic is alert.topic])
            below = reader.say(f"予想は最大で{expected}", f"strongest forecast: {expected}")
            text, is_warning = reader.say(f"{title}、{below}", f"{title} ({below})"), alert.topic is Topic.EARLY_WARNING
            return [listing(text, names, in_full=is_warning, shorter=shorter, last_resort=short, headed=(title, below))]
        area = alert.detail
        swaying = area and area.long_period and area.long_period.highest
        is_swaying = swaying and swaying.reaches("3") and alert.severity >= Severity.WARNING
        details = in_a_row(
            lang,
            long_period_text(lang, swaying) if swaying and is_swaying else None,
            _timing(lang, area) if area else None,
        )
        where, below = name_in(lang, "area", alert), reader.say(f"予想は{expected}です", f"expect {expected}")
        lead = Fact(
            reader.say(f"{title}、{below}", f"{title}: {below}"),
            shorter=shorter,
            last_resort=short,
            headed=(title, below),
        )
        return [
            lead,
            Fact(reader.say(f"対象は{where}です", f"This is for {where}") + aside(lang, details), rank=Rank.VITAL),
        ]

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        """An area that is added may expect less than the warning that stands, which is not thereby lowered."""
        if change.kind is not ChangeKind.EXTENDED:
            return super().changed(reader, change)
        added = self.own(change.alerts)
        lead = self.levels(reader, [replace(added[0], level=change.level, detail=None, code=None)])[0]
        wider = reader.say("警報の対象が広がりました", "The warning now covers more areas")
        facts = introduced(reader.lang, wider, reader.say("対象拡大", "wider"), [replace(lead, names=())])
        return [*facts, listing(reader.say("新たな対象", "Added"), self.areas(reader, added), in_full=True)]

    def title(self, lang: Language, telegram: Telegram) -> str:
        """The cancellation of a forecast may withdraw a warning too."""
        return in_language(lang, "緊急地震速報", "Earthquake early warning")

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        report = report_of(source)
        if isinstance(report, Event):
            report = next((each.telegram for each in EarlyWarnings.instance().of_event(report)), report)
        if not isinstance(report, EarlyWarning):
            return []
        # A later report need not repeat the warning that stands.
        is_warned = source.is_warned if isinstance(source, Event) else report.is_warning
        is_warned |= isinstance(source, Change) and source.topic is Topic.EARLY_WARNING
        return _source_facts(reader.lang, report, is_warned=is_warned)
