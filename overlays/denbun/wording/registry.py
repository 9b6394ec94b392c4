"""The words of each family, and which of them goes first."""

from collections.abc import Iterable
from typing import Any

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.family import AnyFamily
from denbun.state.registry import FAMILY_OF_TOPIC, RULES, family_of, gravest_first
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.values.severity import Severity
from denbun.values.terms import gravity
from denbun.wording.ash import AshForecastWords, AshWarningWords
from denbun.wording.bulletin import BulletinWords
from denbun.wording.earthquake import EarthquakeWords
from denbun.wording.eew import EarlyWarningWords
from denbun.wording.facts import grouped
from denbun.wording.flood import FloodWords
from denbun.wording.heat import HeatWords
from denbun.wording.nankai import MegaquakeWords
from denbun.wording.outlook import OutlookWords
from denbun.wording.tornado import TornadoWords
from denbun.wording.tsunami import TsunamiWords
from denbun.wording.typhoon import TyphoonWords
from denbun.wording.volcano import EruptionWords, VolcanicWarningWords
from denbun.wording.weather import WarningWords
from denbun.wording.words import Words

WORDS: dict[AnyFamily, Words[Any]] = {
    FAMILY_OF_TOPIC[Topic.EARLY_WARNING]: EarlyWarningWords(),
    FAMILY_OF_TOPIC[Topic.TSUNAMI]: TsunamiWords(),
    FAMILY_OF_TOPIC[Topic.ERUPTION]: EruptionWords(),
    FAMILY_OF_TOPIC[Topic.VOLCANO]: VolcanicWarningWords(),
    FAMILY_OF_TOPIC[Topic.MEGAQUAKE]: MegaquakeWords(),
    FAMILY_OF_TOPIC[Topic.WEATHER]: WarningWords(),
    FAMILY_OF_TOPIC[Topic.FLOOD]: FloodWords(),
    FAMILY_OF_TOPIC[Topic.WEATHER_BULLETIN]: BulletinWords(),
    FAMILY_OF_TOPIC[Topic.TORNADO]: TornadoWords(),
    FAMILY_OF_TOPIC[Topic.ASH_WARNING]: AshWarningWords(),
    FAMILY_OF_TOPIC[Topic.ASH_FORECAST]: AshForecastWords(),
    FAMILY_OF_TOPIC[Topic.HEAT]: HeatWords(),
    FAMILY_OF_TOPIC[Topic.TYPHOON]: TyphoonWords(),
    FAMILY_OF_TOPIC[Topic.EARTHQUAKE]: EarthquakeWords(),
    FAMILY_OF_TOPIC[Topic.LIKELIHOOD]: OutlookWords(),
    FAMILY_OF_TOPIC[Topic.TIME_SERIES]: OutlookWords(),
}


def words_of(topic: Topic) -> Words[Any]:
    return WORDS[FAMILY_OF_TOPIC[topic]]


def words_for(telegram: Telegram) -> Words[Any] | None:
    """Its family's, or those of a family that shares its view."""
    family = family_of(telegram) or next((each for each in WORDS if isinstance(telegram, each.views)), None)
    return WORDS[family] if family else None


def is_observed(alert: Alert) -> bool:
    return RULES[alert.topic].is_observed


def most_pressing_first(alerts: Iterable[Alert]) -> list[Alert]:
    """Gravest first, except that shaking, which is over, does not hide a tsunami advisory."""
    ordered = gravest_first(alerts)
    start = next((index for index, each in enumerate(ordered) if is_observed(each)), len(ordered))
    return ordered[:start] + sorted(ordered[start:], key=_is_pressing, reverse=True)


def by_hazard(alerts: Iterable[Alert], *, by_level: bool = False) -> list[list[Alert]]:
    """What is told together, the most pressing first. `by_level` keeps an advisory behind another hazard's warning."""

    def key(each: Alert) -> tuple[object, ...]:
        return FAMILY_OF_TOPIC[each.topic], each.hazard, by_level and each.hazard and each.level

    return list(grouped(most_pressing_first(alerts), key).values())


def _is_pressing(alert: Alert) -> bool:
    return words_of(alert.topic).is_pressing and alert.severity is not Severity.INFORMATION


def leading_change_first(changes: Iterable[Change]) -> list[Change]:
    return sorted(changes, key=lambda each: (each.kind is not ChangeKind.CANCELLED, -gravity(each.severity)))
