"""The facts for one place."""

from dataclasses import replace

from denbun.places.concern import endings
from denbun.places.place import Place
from denbun.state.alert import Alert
from denbun.state.changes import Topic
from denbun.state.event import Event
from denbun.telegrams.earthquake import ShakingReport, TsunamiOutlook
from denbun.telegrams.eew import EarlyWarning, ForecastArea
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiArea, TsunamiObservation, TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.volcano_parts import VolcanicArea
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.covered import TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.values.terms import Language, in_language
from denbun.values.tsunami import TsunamiLevel
from denbun.values.weather import WeatherWarning
from denbun.wording import earthquake, storms, tsunami, volcano, weather
from denbun.wording.facts import Fact
from denbun.wording.names import name_in
from denbun.wording.quantities import aside, clock, time_text
from denbun.wording.telegrams import cause_facts, megaquake_facts


def place_name(lang: Language, place: Place) -> str:
    return in_language(lang, place.name, place.name_en)


def _where(lang: Language, place: Place, alert: Alert) -> str | None:
    """The area that JMA names, unless it is the place itself."""
    if alert.code in (None, place.code):
        return None
    return name_in(lang, "city" if len(alert.code or "") == 7 else "area", alert)


def _label(lang: Language, alert: Alert) -> str:
    """Of the alerts that need no more than a name."""
    report = alert.telegram
    if isinstance(alert.detail, WeatherWarning):
        return weather.warning_name(lang, alert.detail)
    if isinstance(report, TornadoAdvisory):
        return storms.tornado_label(lang, report)
    if alert.level is None:
        return volcano.lapilli_text(lang) if alert.topic == Topic.ASH_FORECAST else alert.topic.label(lang)
    if alert.topic == Topic.INTENSITY:
        return earthquake.intensity_text(lang, alert.level)
    return (
        earthquake.long_period_text(lang, alert.level) if alert.topic == Topic.LONG_PERIOD else alert.level.label(lang)
    )


def _early_warning(lang: Language, place: Place, alert: Alert) -> list[Fact]:
    is_warning, area = alert.topic == Topic.EARLY_WARNING, alert.detail
    expected = in_language(lang, "強い揺れ", "strong shaking")
    timing = None
    if isinstance(area, ForecastArea):
        if area.intensity and area.intensity.highest:
            expected = earthquake.intensity_text(lang, area.intensity)
        if area.is_plum:
            timing = in_language(
                lang, "PLUM法による予測のため到達時刻は不明", "forecast by PLUM, so with no arrival time"
            )
        elif area.has_arrived:
            timing = in_language(lang, "既に到達と推測", "presumed to have arrived")
        elif time := clock(area.arrival_time, seconds=True):
            timing = in_language(lang, f"{time}ごろ到達", f"arriving at about {time} JST")
    title, details = earthquake.early_title(lang, is_warning), aside(lang, _where(lang, place, alert), timing)
    brief = in_language(lang, f"{title}、予想は{expected}です", f"{title}: expect {expected}")
    fact = Fact(brief + details, brief=brief)
    return [fact, Fact(in_language(lang, *earthquake.PROTECT_YOURSELF), is_vital=True)] if is_warning else [fact]


def _coast(lang: Language, area: TsunamiArea) -> list[Fact]:
    arrival = area.arrival and area.arrival.label(lang)
    if area.arrival_time and not area.has_arrived:
        time = time_text(lang, area.arrival_time)
        arrival = arrival or in_language(lang, f"{time}に到達予想", f"first wave at {time}")
    height = None if area.level == TsunamiLevel.FORECAST else tsunami.expected_height(lang, area)
    details = aside(lang, name_in(lang, "tsunami_area", area), height, arrival)
    return [
        Fact(tsunami.level_name(lang, area.level) + details, brief=tsunami.level_name(lang, area.level)),
        *tsunami.advice(lang, area.level),
    ]


def _plain_fact(lang: Language, place: Place, alert: Alert, *, is_dated: bool) -> Fact:
    report, label, where = alert.telegram, _label(lang, alert), _where(lang, place, alert)
    if isinstance(report, ShakingReport):
        # The strongest shaking in an area must not pass for the town's own.
        if where:
            most = "最大" if alert.topic == Topic.INTENSITY else ""
            label = in_language(lang, f"{where}で{most}{label}", f"up to {label} in {where}")
        return Fact(
            label + aside(lang, time_text(lang, report.detected_at) if is_dated and report.detected_at else None)
        )
    if alert.topic == Topic.ASH_FORECAST:
        label = in_language(lang, f"{label}の予想", f"{label} is expected")
    return Fact(
        label + aside(lang, where, volcano.volcano_name(lang, report) if isinstance(report, VolcanoReport) else None)
    )


def alert_facts(lang: Language, place: Place, alerts: list[Alert], *, is_dated: bool = False) -> list[Fact]:
    facts: list[Fact] = []
    stations = [each.detail for each in alerts if isinstance(each.detail, TsunamiObservation)]
    for alert in alerts:
        report, detail = alert.telegram, alert.detail
        if isinstance(report, EarlyWarning):
            facts += _early_warning(lang, place, alert)
        elif isinstance(detail, TsunamiArea):
            facts += _coast(lang, detail)
        elif isinstance(detail, TsunamiObservation):
            facts += tsunami.observation_facts(lang, stations)
        elif isinstance(report, VolcanoReport) and isinstance(detail, VolcanicArea):
            facts.append(volcano.state_fact(lang, report))
        elif isinstance(report, FloodReport):
            facts.append(storms.flood_fact(lang, report))
        elif isinstance(report, WeatherBulletin):
            facts += storms.bulletin_facts(lang, report)[:2]
        elif report and alert.topic == Topic.MEGAQUAKE:
            facts += megaquake_facts(lang, report)
        else:
            facts.append(_plain_fact(lang, place, alert, is_dated=is_dated))
    unique = list(dict.fromkeys(facts))
    # A place may lie on several coasts. The advice for the gravest is enough.
    advice = [tsunami.advice(lang, level)[0] for level in (TsunamiLevel.WARNING, TsunamiLevel.ADVISORY)]
    return [fact for fact in unique if not (fact == advice[1] and advice[0] in unique)]


def _ending(lang: Language, place: Place, alert: Alert) -> Fact:
    if isinstance(alert.telegram, FloodReport):
        return storms.flood_fact(lang, alert.telegram)
    if isinstance(alert.telegram, VolcanoReport) and isinstance(alert.detail, VolcanicArea):
        lifted = volcano.change_text(lang, alert.detail) or ""
        return Fact(lifted + aside(lang, volcano.volcano_name(lang, alert.telegram)))
    return Fact(tsunami.lifted_label(lang, _label(lang, alert)) + aside(lang, _where(lang, place, alert)))


def _context(lang: Language, source: Telegram | Event) -> list[Fact]:
    if (
        isinstance(source, Event)
        and source.early_warning
        and not any(isinstance(each, ShakingReport) for each in source.telegrams)
    ):
        source = source.early_warning
    if isinstance(source, EarlyWarning):
        return earthquake.early_source_facts(lang, source)
    if isinstance(source, ShakingReport | Event):
        return earthquake.quake_facts(lang, source, is_lead=False)
    return cause_facts(lang, source) if isinstance(source, TsunamiReport) else []


def shaking_facts_here(lang: Language, place: Place, event: Event) -> list[Fact]:
    """For news of the shaking. A tsunami has news of its own, so here it is only recalled."""
    facts = facts_here(lang, place, replace(event, tsunami=None))
    is_warned = any(each.topic == Topic.TSUNAMI and tsunami.advice(lang, each.level) for each in place.alerts(event))
    return (
        facts[:1] + earthquake.outlook_facts(lang, TsunamiOutlook.WARNING_IN_FORCE if is_warned else None) + facts[1:]
    )


def facts_here(lang: Language, place: Place, source: Telegram | Event) -> list[Fact]:
    """Empty if it says nothing of the place."""
    alerts = place.alerts(source)
    # Forty wards at the same intensity need not be named.
    strongest = [each for each in alerts if each.topic == Topic.INTENSITY][1:]
    alerts = [each for each in alerts if each not in strongest]
    grave = [each for each in alerts if each.level is not TsunamiLevel.FORECAST]
    ended = list(endings(place, source))
    coasts = [each.detail for each in ended if isinstance(each.detail, TsunamiArea)]
    lifted = tsunami.lifting_facts(lang, coasts) + [
        _ending(lang, place, each) for each in ended if each.topic != Topic.TSUNAMI
    ]
    slight = tsunami.coast_facts(
        lang, (each.detail for each in alerts if each not in grave and isinstance(each.detail, TsunamiArea))
    )
    facts = alert_facts(lang, place, grave) + lifted + slight
    return facts and facts + _context(lang, source)
