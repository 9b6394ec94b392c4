"""The least that a subscriber wants to be told."""

from collections.abc import Mapping
from functools import lru_cache

from denbun.state.alert import Alert
from denbun.state.registry import RULES
from denbun.state.topics import Topic
from denbun.values.severity import Severity, severity_by_steps
from denbun.values.terms import Scale
from denbun.values.weather import LEVELS, WarningGrade

Least = str | Mapping[str, str | int] | Mapping[Topic, str | int] | None
"""A severity or its name, or one for each topic."""

OFF, DEFAULT = "off", "default"
_GRADES = {str(level): grade for grade, level in LEVELS.items()}


class Threshold:
    def __init__(self, bounds: tuple[tuple[str, object], ...]) -> None:
        stated = dict(bounds)
        self._default = _bound(None, stated.pop(DEFAULT, Severity.INFORMATION))
        self._bounds = {(topic := _topic(name)): _bound(topic, value) for name, value in stated.items()}

    def _of(self, *topics: Topic | None) -> tuple[Topic | None, Scale | None]:
        return next(((each, self._bounds[each]) for each in topics if each in self._bounds), (None, self._default))

    def wants(self, topic: Topic) -> bool:
        """False if it is turned off."""
        return self._of(topic, RULES[topic].adds_to)[1] is not None

    def is_reached(self, alert: Alert, topic: Topic | None = None) -> bool:
        """`topic` is that of the news, if it is not the alert's own."""
        owner, bound = self._of(topic, alert.topic, RULES[alert.topic].adds_to)
        if bound is None or isinstance(bound, Severity):
            return bound is not None and alert.severity.reaches(bound)
        if isinstance(alert.level, type(bound)):
            return alert.level.reaches(bound)
        # A wave has no level of its own, but the severity of its coast. In any other doubt, tell.
        steps = RULES[owner].steps if owner and owner is not alert.topic else None
        return steps is None or alert.severity.reaches(severity_by_steps(bound, steps))


def threshold_of(least: Least) -> Threshold | None:
    """Raises `ValueError` for an unknown topic or level, since a mistyped threshold might never fire."""
    if least is None:
        return None
    return _cached(tuple(least.items()) if isinstance(least, Mapping) else ((DEFAULT, least),))


@lru_cache(maxsize=256)
def _cached(bounds: tuple[tuple[str, object], ...]) -> Threshold:
    return Threshold(bounds)


def _topic(name: str) -> Topic:
    if name not in list(Topic):
        raise ValueError(f"found the topic {name!r} in `least`, expected one of {', '.join([*Topic, DEFAULT])}")
    return Topic(name)


def _bound(topic: Topic | None, value: object) -> Scale | None:
    """`None` if it is turned off."""
    if value is False or value == OFF:
        return None
    own = RULES[topic].scale if topic else None
    if isinstance(value, Severity) or (own and isinstance(value, own)):
        return value
    if isinstance(value, str | int) and not isinstance(value, Scale | bool):
        text = str(value)
        if text.lower() in list(Severity):
            return Severity(text.lower())
        if own is WarningGrade and text in _GRADES:
            return _GRADES[text]
        for each in own or ():
            if text in (each.value, each.name, each.name.lower(), each.label_ja, each.label_en):
                return each
    expected = ", ".join([*Severity, *(own or ()), OFF])
    raise ValueError(f"found {value!r} as the least{f' for {topic}' if topic else ''}, expected one of {expected}")
