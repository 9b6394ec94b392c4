"""What JMA speaks of."""

from denbun.values.terms import Term


class Topic(Term):
    """What an `Alert` or a `Change` is about."""

    EARLY_FORECAST = "early_forecast", "early forecast", "緊急地震速報（予報）"
    """The first forecast of shaking, or a higher one than any before."""
    EARLY_WARNING = "early_warning", "early warning", "緊急地震速報（警報）"
    EARTHQUAKE = "earthquake", "earthquake", "地震"
    """The first report of it, or news of its place, its size or the chance of a tsunami."""
    INTENSITY = "intensity", "intensity", "震度"
    LONG_PERIOD = "long_period", "long-period ground motion", "長周期地震動"
    TSUNAMI = "tsunami", "tsunami", "津波"
    TSUNAMI_HEIGHT = "tsunami_height", "expected tsunami height", "予想される津波の高さ"
    TSUNAMI_ESTIMATE = "tsunami_estimate", "estimated tsunami", "推定される津波"
    """What JMA estimates for a coast from the waves that it has observed offshore."""
    TSUNAMI_OBSERVATION = "tsunami_observation", "tsunami observed", "津波の観測"
    MEGAQUAKE = "megaquake", "megaquake information", "巨大地震に関する情報"
    VOLCANO = "volcano", "volcano", "火山"
    ERUPTION = "eruption", "eruption", "噴火"
    ASH_FORECAST = "ash_forecast", "ash forecast", "降灰予報"
    ASH_WARNING = "ash_warning", "ash warning", "火山灰警報・注意報"
    WEATHER = "weather", "weather warning", "気象警報・注意報"
    """One `hazard` in some municipalities."""
    FLOOD = "flood", "river flood", "指定河川洪水予報"
    TORNADO = "tornado", "tornado advisory", "竜巻注意情報"
    """It is raised when a tornado is sighted, and revised when it is prolonged."""
    WEATHER_BULLETIN = "weather_bulletin", "weather bulletin", "気象防災速報"
    TYPHOON = "typhoon", "typhoon", "台風"
    """A new storm, a change of its strength, a remark such as its forming, or its end. Not each new position."""
    HEAT = "heat", "heat stroke alert", "熱中症警戒アラート"
