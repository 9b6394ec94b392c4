"""The warnings that a message recalls, because they stand although its news is of something else."""

from collections.abc import Sequence

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.moves import WORSE
from denbun.state.registry import FAMILY_OF_TOPIC, RULES
from denbun.values.severity import Severity
from denbun.values.terms import Language
from denbun.wording.facts import Fact, Rank, grouped, joined, names_text
from denbun.wording.hazards import is_observed, words_of
from denbun.wording.quantities import aside
from denbun.wording.words import Reader

_RECALLED_NAMES = 3


def is_recalled(alert: Alert, changes: Sequence[Change]) -> bool:
    """Whether a message says that it still stands."""
    if alert.severity is Severity.INFORMATION or is_observed(alert):
        return False
    told = (each for change in changes if change.kind is not ChangeKind.CANCELLED for each in change.alerts)
    if any(each.code == alert.code and _recalled("ja", each) == _recalled("ja", alert) for each in told):
        return False
    family = FAMILY_OF_TOPIC[alert.topic]
    if RULES[alert.topic].is_told_by_maximum and changes[0].topic is alert.topic and changes[0].kind in WORSE:
        return False  # an early warning that grows ends nothing
    if alert.severity >= (Severity.WARNING if words_of(alert.topic).is_pressing else Severity.DANGER):
        return True
    is_akin = any(FAMILY_OF_TOPIC[each.topic] is family for each in changes)
    return changes[0].kind is ChangeKind.CANCELLED or (is_akin and alert.severity >= changes[0].severity)


def still_in_force(reader: Reader, alerts: Sequence[Alert], changes: Sequence[Change], rank: Rank) -> list[Fact]:
    """Without this, a lifting or a cancellation could read as the end of them too."""
    if not alerts:
        return []
    lang, words = reader.lang, words_of(alerts[0].topic)
    groups = grouped(alerts, lambda each: _recalled(lang, each))
    # The same level may have ended, or begun, in another part of the place.
    moved = {_recalled(lang, each) for change in changes for each in (*change.alerts, *change.previous_alerts)}
    labels = [
        key[0] + aside(lang, *key[1:], _where(reader, group) if key in moved or not reader.is_town else None)
        for key, group in groups.items()
    ]
    gravest, short = _recalled(lang, alerts[0])[0], words.short_label(lang, alerts[0])
    forms = joined(lang, labels), labels[0], labels[0] if next(iter(groups)) in moved else gravest, short
    text, *shorter = (reader.say(f"{each}が発表中です", f"Still in force: {each}") for each in forms)
    if rank is Rank.LEVEL:
        shorter[-1:] = [gravest, short]
    return [Fact(text, rank=rank, shorter=tuple(shorter))]


def _recalled(lang: Language, alert: Alert) -> tuple[str, ...]:
    return words_of(alert.topic).recalled(lang, alert)


def _where(reader: Reader, alerts: Sequence[Alert]) -> str | None:
    names = words_of(alerts[0].topic).areas(reader, alerts)
    return names_text(reader.lang, Fact("", names, min(len(names), _RECALLED_NAMES))) if names else None
