"""What may come: the likelihood of warnings, and the warning time series."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from denbun.state.changes import ChangeKind
from denbun.state.hazards.outlook import PeriodAlert, period_alert
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.outlook import OutlookReport, WarningLikelihood
from denbun.values.terms import Language, gravity, in_language
from denbun.values.time import in_jst
from denbun.wording.facts import Fact, Rank, grouped, joined, listing
from denbun.wording.names import wider_name
from denbun.wording.quantities import aside, day_text, span_text
from denbun.wording.words import Origin, Reader, Words

_UNLIKELY = ("警報級の可能性が「中」や「高」の期間はありません", "No period has a medium or high chance of a warning")
_CALM = ("時系列情報に、注意報級以上の予想はありません", "The time series forecasts nothing of advisory class")
_JOINT = {"ja": ("大雨や土砂災害", "大雨等"), "en": ("heavy rain or landslide", "rain")}
_MOST_SPANS = 3


def _spans(alerts: Iterable[PeriodAlert]) -> list[tuple[datetime, datetime]]:
    """Periods that touch are one."""
    spans: list[tuple[datetime, datetime]] = []
    for start, end in sorted((each.since, each.until) for each in alerts if each.since and each.until):
        if spans and start <= spans[-1][1]:
            spans[-1] = spans[-1][0], max(end, spans[-1][1])
        else:
            spans.append((start, end))
    return spans


class OutlookWords(Words[PeriodAlert]):
    def label(self, lang: Language, alert: PeriodAlert) -> str:
        period = alert.detail
        hazard = _JOINT[lang][0] if period.includes_landslides else period.hazard.label(lang)
        if period.value is None:
            return in_language(lang, f"{hazard}の予報なし", f"no {hazard} forecast")
        value = period.value.label(lang)
        if period.is_likelihood:
            return in_language(lang, f"{hazard}の警報級の可能性は「{value}」", f"{value} chance of a {hazard} warning")
        if period.level:
            return in_language(
                lang, f"{hazard}はレベル{period.level}相当の予想", f"{hazard} forecast at level {period.level}"
            )
        return in_language(lang, f"{hazard}は{value}の予想", f"{hazard} forecast at {value}")

    def short_label(self, lang: Language, alert: PeriodAlert) -> str:
        return self.label(lang, alert).replace(*_JOINT[lang])

    def area(self, reader: Reader, alert: PeriodAlert) -> str:
        return super().area(reader, alert) if len(alert.code or "") == 7 else wider_name(reader.lang, alert)

    def levels(self, reader: Reader, alerts: Sequence[PeriodAlert], kind: ChangeKind | None = None) -> list[Fact]:
        lang, facts = reader.lang, []
        raised = sorted((each for each in alerts if each.detail.is_raised), key=lambda each: -gravity(each.level))
        for label, group in grouped(raised, lambda each: self.label(lang, each)).items():
            spans = _spans(group)
            spans = spans if len(spans) <= _MOST_SPANS else [(spans[0][0], spans[-1][1])]
            text = label + aside(lang, joined(lang, (span_text(lang, *each) for each in spans)))
            names = () if reader.is_town else self.areas(reader, group)
            days = [day_text(lang, in_jst(start)) for start, _ in spans[:1]]
            when = aside(lang, *(reader.say(f"{day}から", f"from {day}") for day in days))
            shorter = label + when, self.short_label(lang, group[0]) + when
            last = reader.say("警報の見通し", "Warning outlook") + when
            facts.append(listing(text, names, shorter=shorter, last_resort=last))
        return facts

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        caveat = reader.say("これは見通しで、警報ではありません", "This is an outlook, and not a warning")
        return [Fact(caveat, rank=Rank.VITAL)]

    def without_alerts(self, reader: Reader, telegram: Telegram) -> list[Fact]:
        """A time series states its periods only to a place."""
        areas = telegram.areas if isinstance(telegram, OutlookReport) else ()
        periods = [period_alert(Topic.TIME_SERIES, telegram, area, each) for area in areas for each in area.periods]
        calm = Fact(reader.say(*(_UNLIKELY if isinstance(telegram, WarningLikelihood) else _CALM)))
        return (self.levels(reader, [] if reader.place else periods) or [calm]) if periods else []
