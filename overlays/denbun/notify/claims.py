"""What a text says is in force, so that a late one can be held against what has happened since."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from denbun.state.alert import Alert
from denbun.state.changes import ChangeKind
from denbun.state.news import Message
from denbun.state.situation import Situation
from denbun.state.topics import Topic
from denbun.values.severity import Severity
from denbun.values.terms import term_of
from denbun.values.weather import Hazard

_EASINGS = (ChangeKind.LOWERED, ChangeKind.LIFTED, ChangeKind.CANCELLED)
_RANKS = {severity: rank for rank, severity in enumerate(sorted(Severity), 1)}
_ADVISORY, _WARNING = _RANKS[Severity.ADVISORY], _RANKS[Severity.WARNING]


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


class Since:
    """What has become of a place since a text was written: what stands now, and what the later texts say."""

    def __init__(self, now: Situation) -> None:
        self.now, self.stands = now, _ranks(now.alerts)
        self._lowest: dict[str, int] = {}
        self._highest: dict[str, int] = {}

    def add(self, later: "Claims") -> None:
        for key in later.eased:
            self._lowest[key] = min(self.lowest(key), _gravest(later.stood, key))
        for key, rank in later.announced.items():
            self._highest[key] = max(self.highest(key), rank)

    def lowest(self, key: str) -> int:
        return self._lowest.get(key, _gravest(self.stands, key))

    def highest(self, key: str) -> int:
        return self._highest.get(key, _gravest(self.stands, key))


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
    announced: dict[str, int]
    """The severity of each thing that it announces."""

    def leads_with(self, *topics: Topic) -> bool:
        return any(key.split()[0] in topics for key in self.leading)

    def subjects(self) -> list[Topic | Hazard]:
        fields = [key.split() for key in self.leading or self.eased]
        return [Topic(topic) if hazard == "None" else term_of(Hazard, hazard) for topic, hazard, *_ in fields]

    def is_outdated(self, since: Since) -> bool:
        """Whether its main news no longer holds. A warning that has been raised still does."""
        if any(since.highest(key) > _gravest(self.stood, key) for key in self.eased):
            return True
        # A lifting outlasts the information that came with it.
        main = [key for key in self.leading if self.announced[key] >= _ADVISORY or not self.eased]
        return bool(main) and all(since.lowest(key) < self.announced[key] for key in main)

    def is_surpassed(self, since: Since) -> bool:
        """Whether it tells nothing to someone who has had the later news."""
        raised = [since.highest(key) > self.announced[key] for key in self.leading]
        return bool(raised) and all(raised) and not self.eased

    def unchanged(self, since: Since) -> list[Alert]:
        """The advisories and warnings that it announces, and that still stand as it says."""
        ranks = {key: rank for key, rank in self.announced.items() if since.lowest(key) >= rank >= since.highest(key)}
        return [each for each in since.now.alerts if _ADVISORY <= _RANKS[each.severity] == ranks.get(_key(each))]

    def has_lost_a_warning(self, since: Since) -> bool:
        """Whether JMA has lifted or lowered one, which even a fresh text may name as still in force."""
        lasting = (key for key in self.stood if not key.endswith(" None"))
        return any(_WARNING <= _gravest(self.stood, key) > _gravest(since.stands, key) for key in lasting)

    def misses_a_warning(self, since: Since) -> bool:
        return any(_WARNING <= max(ranks) > _gravest(self.stood, key) for key, ranks in since.stands.items())

    def is_partly_outdated(self, since: Since) -> bool:
        return any(sum(since.stands.get(key, ())) < sum(ranks) for key, ranks in self.stood.items())


def claims_of(source: Message | Situation, status: str) -> Claims:
    if isinstance(source, Situation):
        situation, told, eased = source, list(source.alerts), []
    else:
        situation, told = source.situation, [each for change in source.changes for each in change.alerts]
        eased = [each for change in source.changes if change.kind in _EASINGS for each in change.previous_alerts]
    stood = _ranks(situation.alerts)
    announced = {key: min(max(ranks), _gravest(stood, key)) for key, ranks in _ranks(told).items() if key in stood}
    leading = {_key(each) for each in told if each.severity == source.severity} & stood.keys()
    return Claims(situation.place.code, status, stood, sorted(leading), sorted(map(_key, eased)), announced)


def saved_claims(fields: dict[str, Any]) -> Claims:
    """Earlier releases did not note what a text announces, so there it may be any warning that stood."""
    stood, leading = fields["stood"], fields["leading"]
    announced = {key: max(ranks) for key, ranks in stood.items() if key in leading or max(ranks) >= _WARNING}
    fields.setdefault("announced", announced)
    return Claims(**fields)
