"""What one telegram, event or change says of a place, without a tracker."""

from denbun.io.sources import Source
from denbun.places.locality import Locality
from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.moves import of_topic
from denbun.state.registry import FAMILIES, FAMILY_OF_TOPIC, RULES, family_of, gravest_first
from denbun.state.sheet import Sheet
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram


def stated(source: Telegram | Event, place: Locality | None) -> list[Alert]:
    if isinstance(source, Event):
        return [each for family in FAMILIES for each in Sheet.of(family, family.of_event(source)).at(place)]
    family = None if source.is_cancelled else family_of(source)
    return Sheet.of(family, family.stated(source)).at(place) if family else []


def endings(source: Telegram | Event, place: Locality | None) -> list[Alert]:
    """What it lifts or lowers there, each as the alert that it was."""
    telegram = source.tsunami if isinstance(source, Event) else source
    family = family_of(telegram) if telegram and not telegram.is_cancelled else None
    return Sheet.of(family, family.endings(telegram)).at(place) if family else []


def alerts_of(place: Locality, source: Telegram | Event | Source) -> list[Alert]:
    alerts = stated(source if isinstance(source, Event) else read(source), place)
    return gravest_first(each for each in alerts if not FAMILY_OF_TOPIC[each.topic].is_outlook)


def concerns(place: Locality, source: Telegram | Event | Change | Source) -> bool:
    if isinstance(source, Change):
        if source.alerts or source.previous_alerts:
            return RULES[source.topic].is_nationwide or any(change_here(place, source))
        source = source.telegram  # it was never heard, or it was stored without its alerts
    subject = source if isinstance(source, Event) else read(source)
    # What is withdrawn or unreadable cannot say whom it was for.
    if isinstance(subject, Telegram) and (subject.is_cancelled or subject.damage):
        return True
    alerts = [
        each for each in stated(subject, place) if not (each._is_quiet and FAMILY_OF_TOPIC[each.topic].is_outlook)
    ]
    return bool(alerts or endings(subject, place))


def change_here(place: Locality, change: Change) -> tuple[list[Alert], list[Alert]]:
    """What a change for the nation replaces at a place, and what it announces there."""
    family, rules = FAMILY_OF_TOPIC[change.topic], RULES[change.topic]
    old, new = (Sheet.of(family, side).at(place) for side in (change.previous_alerts, change.alerts))
    if not rules.is_told_by_maximum:
        return old, new
    # A new maximum, or a revised source, is news to all who feel it.
    topic = rules.adds_to or change.topic
    if change.kind is ChangeKind.CANCELLED:
        return old or of_topic(topic, alerts_of(place, change.event) if change.event else []), []
    if change.kind is ChangeKind.EXTENDED and not any(each.code in place.areas for each in change.alerts):
        return [], []
    return [], of_topic(
        topic, alerts_of(place, change.event if change.event and rules.is_observed else change.telegram)
    )
