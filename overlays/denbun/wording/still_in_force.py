"""The warnings that a message recalls, because they stand although its news is of something else."""

from collections.abc import Sequence

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.moves import ENDING, WORSE
from denbun.state.registry import FAMILY_OF_TOPIC, RULES
from denbun.values.severity import Severity
from denbun.values.terms import Language
from denbun.wording.facts import Fact, grouped, joined, names_text
from denbun.wording.quantities import aside
from denbun.wording.registry import is_observed, words_of
from denbun.wording.words import Reader

_RECALLED_NAMES = 3
_GROWING = (*WORSE, ChangeKind.EXTENDED)


def is_recalled(alert: Alert, changes: Sequence[Change]) -> bool:
    """Whether a message says that it still stands."""
    if alert.severity is Severity.INFORMATION or is_observed(alert):
        return False
    told = (each for change in changes if change.kind is not ChangeKind.CANCELLED for each in change.alerts)
    if any(each.code == alert.code and _recalled("ja", each) == _recalled("ja", alert) for each in told):
        return False
    family = FAMILY_OF_TOPIC[alert.topic]
    if RULES[alert.topic].is_told_by_maximum and changes[0].topic is alert.topic and changes[0].kind in _GROWING:
        return False  # an early warning that grows ends nothing
    words, lead = words_of(alert.topic), changes[0]
    if words.is_pressing or alert.severity >= Severity.DANGER or lead.kind is ChangeKind.CANCELLED:
        return True
    if any(FAMILY_OF_TOPIC[each.topic] is family for each in changes):
        return alert.severity >= lead.severity
    return alert.severity >= Severity.WARNING and alert.severity > lead.severity and not words.is_lasting


def gravest_apart(alerts: Sequence[Alert]) -> tuple[list[Alert], list[Alert]]:
    """Those with the label of the first, and the rest."""
    first, *rest = list(grouped(alerts, lambda each: _recalled("ja", each)).values()) or [[]]
    return first, [each for group in rest for each in group]


def still_in_force(
    reader: Reader, alerts: Sequence[Alert], changes: Sequence[Change], *, leads: bool = False
) -> list[Fact]:
    """Without this, a lifting or a cancellation could read as the end of them too."""
    if not alerts:
        return []
    lang, groups = reader.lang, grouped(alerts, lambda each: _recalled(reader.lang, each))
    # The same level may have ended, or begun, in another part of the place.
    moved = {_recalled(lang, each) for change in changes for each in (*change.alerts, *change.previous_alerts)}
    labels = [
        key[0] + aside(lang, *key[1:], _where(reader, group) if key in moved or not reader.is_town else None)
        for key, group in groups.items()
    ]
    first, short = next(iter(groups)), words_of(alerts[0].topic).short_label(lang, alerts[0])
    briefs = [short + aside(lang, _where(reader, groups[first]))] if first in moved else [first[0]]
    forms = joined(lang, labels), labels[0], *briefs, *([] if first in moved else [short])
    text, *shorter = (reader.say(f"{each}が発表中です", f"Still in force: {each}") for each in forms)
    last = reader.say(f"一部で{short}は継続", f"{short} stays in part") if first in moved else None
    if leads and first not in moved and changes[0].kind not in ENDING:
        shorter[-1:], last = [first[0], short], short  # beside an ending, a bare level would read as what has ended
    return [Fact(text, shorter=tuple(shorter), last_resort=last)]


def _recalled(lang: Language, alert: Alert) -> tuple[str, ...]:
    return words_of(alert.topic).recalled(lang, alert)


def _where(reader: Reader, alerts: Sequence[Alert]) -> str | None:
    names = words_of(alerts[0].topic).areas(reader, alerts)
    return names_text(reader.lang, Fact("", names, min(len(names), _RECALLED_NAMES))) if names else None
