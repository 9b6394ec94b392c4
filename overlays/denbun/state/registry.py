"""All the families, and the order among their alerts."""

from collections.abc import Iterable
from typing import Any

from denbun.state.alert import Alert
from denbun.state.family import Family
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
FAMILIES: tuple[type[Family[Any]], ...] = (
    eew.EarlyWarnings,
    tsunami.Tsunamis,
    volcano.Eruptions,
    volcano.VolcanicWarnings,
    nankai.Megaquakes,
    weather.WeatherWarnings,
    flood.Floods,
    bulletin.Bulletins,
    tornado.Tornadoes,
    ash.AshWarnings,
    ash.AshForecasts,
    heat.HeatAlerts,
    typhoon.Typhoons,
    earthquake.Earthquakes,
    outlook.Likelihoods,
    outlook.TimeSeries,
)
FAMILY_OF_TOPIC = {topic: family for family in FAMILIES for topic in family.topics}
_POSITIONS: dict[object, int] = {each: index for index, each in enumerate([*FAMILY_OF_TOPIC, *Hazard])}


def family_of(telegram: Telegram) -> type[Family[Any]] | None:
    return next((family for family in FAMILIES if family.owns(telegram)), None)


def gravest_first(alerts: Iterable[Alert]) -> list[Alert]:
    def key(each: Alert) -> tuple[float, ...]:
        return -gravity(each.severity), _POSITIONS[each.topic], -gravity(each.level), _POSITIONS.get(each.hazard, 0)

    return sorted(alerts, key=key)
