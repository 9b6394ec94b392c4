"""Earthquake early warnings."""

from collections.abc import Sequence

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.topics import Topic
from denbun.telegrams.eew import EarlyWarning, ForecastArea
from denbun.telegrams.located import RapidTelegram
from denbun.telegrams.telegram import Telegram
from denbun.values.severity import Severity
from denbun.values.terms import Language, in_language
from denbun.wording.earthquake import intensity_text, long_period_text, magnitude_text
from denbun.wording.facts import Fact, listing
from denbun.wording.names import name_in
from denbun.wording.quantities import aside, clock
from denbun.wording.words import Origin, Reader, Words, report_of


def early_title(lang: Language, is_warning: bool) -> str:
    if is_warning:
        return in_language(lang, "緊急地震速報（警報）", "earthquake early warning")
    return in_language(lang, "緊急地震速報（予報）", "earthquake early forecast")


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


def _expected(lang: Language, alert: Alert) -> str:
    forecast = alert.detail.intensity if isinstance(alert.detail, ForecastArea) else None
    level = forecast if forecast and forecast.highest else alert.level
    return intensity_text(lang, level) if level else in_language(lang, "強い揺れ", "strong shaking")


class EarlyWarningWords(Words):
    def label(self, lang: Language, alert: Alert) -> str:
        return early_title(lang, alert.topic is Topic.EARLY_WARNING)

    def short_label(self, lang: Language, alert: Alert) -> str:
        return _short_title(lang, alert.topic is Topic.EARLY_WARNING)

    def recalled(self, lang: Language, alert: Alert) -> tuple[str, ...]:
        return ("緊急地震速報", "警報") if lang == "ja" else super().recalled(lang, alert)

    def area(self, reader: Reader, alert: Alert) -> str:
        return name_in(reader.lang, "area", alert)

    def standing(self, reader: Reader, alerts: Sequence[Alert], kind: ChangeKind | None = None) -> list[Fact]:
        lang, alert = reader.lang, alerts[0]
        title, expected = self.label(lang, alert), _expected(lang, alert)
        text = reader.say(f"{title}、予想は{expected}です", f"{title}: expect {expected}")
        shorter = text, title, self.short_label(lang, alert)
        if not reader.is_town:
            names = self.areas(reader, [each for each in alerts if each.topic is alert.topic])
            text = reader.say(f"{title}、予想は最大で{expected}", f"{title} (strongest forecast: {expected})")
            below = reader.say(f"予想は最大で{expected}", f"strongest forecast: {expected}")
            return [listing(text, names, in_full=True, shorter=shorter[1:], headed=(title, below))]
        area = alert.detail if isinstance(alert.detail, ForecastArea) else None
        swaying = area and area.long_period and area.long_period.highest
        is_swaying = swaying and swaying.reaches("3") and alert.severity >= Severity.WARNING
        details = [
            name_in(lang, "area", alert),
            long_period_text(lang, swaying) if swaying and is_swaying else None,
            _timing(lang, area) if area else None,
        ]
        below = reader.say(f"予想は{expected}です", f"expect {expected}") + aside(lang, *details)
        return [Fact(text + aside(lang, *details), shorter=shorter, headed=(title, below))]

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        return super().changed(reader, change) if reader.place else self.telegram(reader.lang, change.telegram)

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        report = source.early_warning if isinstance(source, Event) else report_of(source)
        if not isinstance(report, EarlyWarning):
            return []
        # A later report need not repeat the warning that stands.
        is_warned = source.is_warned if isinstance(source, Event) else report.is_warning
        is_warned |= isinstance(source, Change) and source.topic is Topic.EARLY_WARNING
        return _source_facts(reader.lang, report, is_warned=is_warned)

    def telegram(self, lang: Language, telegram: Telegram) -> list[Fact]:
        assert isinstance(telegram, EarlyWarning)
        title, forecast = early_title(lang, telegram.is_warning), telegram.max_intensity
        shorter = title, _short_title(lang, telegram.is_warning)
        strongest = intensity_text(lang, forecast) if forecast and forecast.highest else None
        expected = strongest and in_language(
            lang, f"最大{strongest}の揺れが予想されます", f"the strongest shaking expected is {strongest}"
        )
        if not telegram.is_warning:
            news = expected or in_language(lang, "地震を検知しました", "an earthquake has been detected")
            return [Fact(in_language(lang, f"【{title}】{news}", f"{title}: {news}"), shorter=shorter)]
        table = "eew_prefecture" if telegram.warned_prefectures else "area"
        names = [name_in(lang, table, each) for each in telegram.warned_prefectures or telegram.warned_areas]
        label = in_language(lang, f"【{title}】強い揺れに警戒", f"{title} of strong shaking")
        return [listing(label, names, in_full=True, shorter=shorter), *([Fact(expected)] if expected else [])]
