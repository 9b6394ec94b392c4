"""What a text says is in force, so that a late one can be held against what stands by then."""

from collections.abc import Iterable
from dataclasses import dataclass

from denbun.state.alert import Alert
from denbun.state.changes import ChangeKind
from denbun.state.news import Message
from denbun.state.situation import Situation
from denbun.values.severity import Severity

_EASINGS = (ChangeKind.LOWERED, ChangeKind.LIFTED, ChangeKind.CANCELLED)
_RANKS = {severity: rank for rank, severity in enumerate(sorted(Severity), 1)}


def _key(alert: Alert) -> str:
    """An alert with an end of its own may be restated for a finer area, so its area does not tell it apart."""
    return f"{alert.topic.value} {alert.hazard and alert.hazard.value} {None if alert.until else alert.code}"


def _ranks(alerts: Iterable[Alert]) -> dict[str, list[int]]:
    ranks: dict[str, list[int]] = {}
    for each in alerts:
        ranks.setdefault(_key(each), []).append(_RANKS[each.severity])
    return ranks


def _gravest(ranks: dict[str, list[int]], key: str) -> int:
    return max(ranks.get(key, ()), default=0)


@dataclass(frozen=True)
class Claims:
    place: str
    status: str
    stood: dict[str, list[int]]
    """The severities of all that stood at the place."""
    leading: list[str]
    """The gravest that it announces."""
    eased: list[str]
    """What it says is lower or over."""

    def is_outdated(self, now: Situation) -> bool:
        """Whether its main news no longer holds. A warning that has been raised still does."""
        stands = _ranks(now.alerts)
        if any(_gravest(stands, key) > _gravest(self.stood, key) for key in self.eased):
            return True
        return bool(self.leading) and all(_gravest(stands, key) < _gravest(self.stood, key) for key in self.leading)

    def has_lost_a_warning(self, now: Situation) -> bool:
        """Whether JMA has lifted or lowered one, which even a fresh text may name as still in force."""
        stands = _ranks(now.alerts)
        lasting = (key for key in self.stood if not key.endswith(" None"))
        return any(_RANKS[Severity.WARNING] <= _gravest(self.stood, key) > _gravest(stands, key) for key in lasting)

    def is_partly_outdated(self, now: Situation) -> bool:
        stands = _ranks(now.alerts)
        return any(sum(stands.get(key, ())) < sum(ranks) for key, ranks in self.stood.items())


def claims_of(source: Message | Situation, status: str) -> Claims:
    if isinstance(source, Situation):
        situation, announced, eased = source, list(source.alerts), []
    else:
        situation, announced = source.situation, [each for change in source.changes for each in change.alerts]
        eased = [each for change in source.changes if change.kind in _EASINGS for each in change.previous_alerts]
    stood = _ranks(situation.alerts)
    leading = {_key(each) for each in announced if each.severity == source.severity}
    return Claims(situation.place.code, status, stood, sorted(leading & stood.keys()), sorted(map(_key, eased)))
