"""The facts of a change: only what is new."""

from itertools import groupby

from denbun.state.changes import Change, ChangeKind, Topic, alert_level_of
from denbun.state.coasts import is_warned
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.weather.covered import TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.values.terms import Language, Scale, in_language
from denbun.wording import earthquake, storms, tsunami, weather
from denbun.wording.facts import Fact, listing
from denbun.wording.names import name_in
from denbun.wording.telegrams import cause_facts, telegram_facts

_VERBS = {ChangeKind.RAISED: ("に引き上げ", " (raised)"), ChangeKind.LOWERED: ("に引き下げ", " (lowered)")}
_STILL_WARNED = ("ほかの沿岸では警報や注意報が続いています", "Warnings or advisories continue on other coasts")


def change_facts(lang: Language, change: Change) -> list[Fact]:
    """For the other topics, the telegram itself is the news."""
    telegram = change.telegram
    if change.kind == ChangeKind.CANCELLED:
        return telegram_facts(lang, telegram)
    if isinstance(telegram, TsunamiReport) and change.topic != Topic.EARTHQUAKE:
        return _tsunami(lang, change, telegram) or telegram_facts(lang, telegram)
    if change.event and change.topic in (Topic.EARTHQUAKE, Topic.INTENSITY):
        return earthquake.quake_facts(lang, change.event) + earthquake.intensity_facts(lang, change.event)
    if change.event and change.topic == Topic.LONG_PERIOD:
        quake = earthquake.quake_facts(lang, change.event, is_lead=False)
        return earthquake.long_period_facts(lang, change.event) + quake
    if change.topic in (Topic.WEATHER, Topic.ASH_WARNING):
        return _towns(lang, change)
    if isinstance(telegram, FloodReport) and change.kind == ChangeKind.LIFTED and telegram.grade:
        river = storms.river_name(lang, telegram)
        label = in_language(lang, f"{river}の浸水想定地域から外れました", f"No longer listed for a flood of {river}")
        return listing(label, (name_in(lang, "city", each) for each in change.areas))
    if isinstance(telegram, TornadoAdvisory):
        return listing(storms.tornado_label(lang, telegram), (name_in(lang, "city", each) for each in change.areas))
    return telegram_facts(lang, telegram)


def is_update(change: Change) -> bool:
    """Whether its text would otherwise read as a second earthquake."""
    return change.topic in (Topic.EARTHQUAKE, Topic.INTENSITY) and change.kind not in (
        ChangeKind.ISSUED,
        ChangeKind.CANCELLED,
    )


def _verb(lang: Language, change: Change) -> str:
    return in_language(lang, *_VERBS.get(change.kind, ("", "")))


def _tsunami(lang: Language, change: Change, report: TsunamiReport) -> list[Fact]:
    changed = {area.code for area in change.areas}
    if change.topic == Topic.TSUNAMI_OBSERVATION:
        seen = tsunami.observation_facts(lang, (each for each in report.observations if each.code in changed))
        return seen and seen + tsunami.advice(lang, change.event.tsunami_level if change.event else report.level)
    coasts = [area for area in report.areas if area.code in changed]
    if change.kind != ChangeKind.LIFTED:
        verb = (
            _verb(lang, change)
            if change.topic == Topic.TSUNAMI
            else in_language(lang, "の高さを引き上げ", " (higher waves)")
        )
        facts = tsunami.coast_facts(lang, coasts, verb)
        return facts and facts + (cause_facts(lang, report) if change.kind == ChangeKind.ISSUED else [])
    if report.is_all_clear:
        return tsunami.tsunami_facts(lang, report, coasts, ())
    facts = []
    for level, group in groupby(change.areas, key=lambda area: area.previous_level):
        names = [name_in(lang, "tsunami_area", area) for area in group]
        facts += listing(tsunami.lifted_label(lang, tsunami.level_name(lang, level)), names, in_full=True)
    return [*facts, Fact(in_language(lang, *_STILL_WARNED), is_vital=True)] if is_warned(report.level) else facts


def _towns(lang: Language, change: Change) -> list[Fact]:
    def name_of(level: Scale | None) -> str:
        if level and change.hazard:
            return weather.hazard_name(lang, change.hazard, level, alert_level_of(change, level))
        return level.label(lang) if level else change.topic.label(lang)

    facts: list[Fact] = []
    for (level, ended), group in groupby(
        change.areas, lambda each: (each.level, None if each.level else each.previous_level)
    ):
        label = name_of(level) + _verb(lang, change) if level else tsunami.lifted_label(lang, name_of(ended))
        facts += listing(label, (name_in(lang, "city", area) for area in group))
    if change.kind == ChangeKind.LOWERED and change.level is None:
        facts.append(Fact(in_language(lang, *storms.NO_ALL_CLEAR), is_vital=True))
    return facts
