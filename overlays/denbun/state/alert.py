"""One thing that concerns a place, and how grave it is beside the others."""

from dataclasses import dataclass

from denbun.state.topics import Topic
from denbun.telegrams.ash import AshMunicipality
from denbun.telegrams.eew import ForecastArea
from denbun.telegrams.observations import Region
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiArea, TsunamiObservation
from denbun.telegrams.volcano_parts import VolcanicArea
from denbun.values.terms import Scale, gravity
from denbun.values.value import Value
from denbun.values.weather import WeatherWarning

Detail = ForecastArea | Region | TsunamiArea | TsunamiObservation | VolcanicArea | AshMunicipality | WeatherWarning


@dataclass(frozen=True, kw_only=True)
class Alert(Value):
    """One thing that JMA says of a place."""

    topic: Topic
    """The kind of hazard or information."""
    level: Scale | None = None
    """On the topic's scale, such as a `TsunamiLevel`, an `Intensity` or a `WarningGrade`."""
    code: str | None = None
    """Of what JMA names: the place, a part of it, or an area or coast that it is in. `None` for the whole country."""
    name: str | None = None
    """The name that goes with `code`."""
    detail: Detail | None = None
    """The part of the view that says it, with such things as a wave's height or the arrival of shaking."""
    telegram: Telegram | None = None
    """`None` for a weather warning from a tracker, which merges many."""
    is_real: bool = True
    """False for a drill or a test."""

    def __repr__(self) -> str:
        what = self.detail.name if isinstance(self.detail, WeatherWarning) else self.level
        facts = [None if self.is_real else "drill", self.topic, what, self.name]
        return f"<Alert {' '.join(str(fact) for fact in facts if fact)!r}>"


# On a common scale like the alert levels: the weight of a topic's lowest level, and what each step adds.
# What people can still escape outweighs shaking that is over.
_WEIGHTS = {
    Topic.EARLY_WARNING: (5.1, 0.01),
    Topic.EARLY_FORECAST: (2.0, 0.2),
    Topic.INTENSITY: (1.0, 0.35),
    Topic.LONG_PERIOD: (1.0, 0.5),
    Topic.TSUNAMI: (0.0, 1.6),
    Topic.TSUNAMI_OBSERVATION: (3.1, 0.0),
    Topic.MEGAQUAKE: (3.0, 0.0),
    Topic.VOLCANO: (2.5, 0.6),
    Topic.ERUPTION: (3.5, 0.0),
    Topic.ASH_FORECAST: (1.5, 0.3),
    Topic.ASH_WARNING: (1.0, 1.0),
    Topic.WEATHER: (2.0, 1.0),
    Topic.FLOOD: (2.0, 1.0),
    Topic.TORNADO: (2.6, 0.0),
    Topic.WEATHER_BULLETIN: (3.8, 0.0),
}


def weight(alert: Alert) -> float:
    least, step = _WEIGHTS[alert.topic]
    return least + step * max(gravity(alert.level), 0)
