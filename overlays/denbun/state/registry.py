"""All the families, and the order among their alerts."""

from collections.abc import Iterable

from denbun.state.alert import Alert
from denbun.state.family import AnyFamily
from denbun.state.hazards import (
    ash,
    bulletin,
    earthquake,
    eew,
    flood,
    heat,
    nankai,
    outlook,
    tornado,
    tsunami,
    typhoon,
    volcano,
    weather,
)
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import gravity
from denbun.values.weather import Hazard

# At one severity, this is also their order: what people can still escape goes before shaking that is over.
FAMILIES: tuple[AnyFamily, ...] = (
    eew.EarlyWarnings.instance(),
    tsunami.Tsunamis.instance(),
    volcano.Eruptions.instance(),
    volcano.VolcanicWarnings.instance(),
    nankai.Megaquakes.instance(),
    weather.WeatherWarnings.instance(),
    flood.Floods.instance(),
    bulletin.Bulletins.instance(),
    tornado.Tornadoes.instance(),
    ash.AshWarnings.instance(),
    ash.AshForecasts.instance(),
    heat.HeatAlerts.instance(),
    typhoon.Typhoons.instance(),
    earthquake.Earthquakes.instance(),
    outlook.Likelihoods.instance(),
    outlook.TimeSeries.instance(),
)
FAMILY_OF_TOPIC = {each.topic: family for family in FAMILIES for each in family.topics}
RULES = {each.topic: each for family in FAMILIES for each in family.topics}
_POSITIONS: dict[object, int] = {each: index for index, each in enumerate([*FAMILY_OF_TOPIC, *Hazard])}


def family_of(telegram: Telegram) -> AnyFamily | None:
    return next((family for family in FAMILIES if family.owns(telegram)), None)


def gravest_first(alerts: Iterable[Alert]) -> list[Alert]:
    def key(each: Alert) -> tuple[float, ...]:
        return -gravity(each.severity), _POSITIONS[each.topic], -gravity(each.level), _POSITIONS.get(each.hazard, 0)

    return sorted(alerts, key=key)
