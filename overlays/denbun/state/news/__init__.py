"""Finds the news in a telegram, by comparing what stood before it with what stands after. One module a family."""

from denbun.state.changes import Change
from denbun.state.news import bulletins, early_warning, earthquake, storms, tsunami, volcano
from denbun.state.news.step import Step
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.nankai import MegaquakeBulletin
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.typhoon import TyphoonReport


def news_of(step: Step) -> list[Change]:
    telegram = step.telegram
    if isinstance(telegram, EarlyWarning):
        return step.with_event(early_warning.news(telegram, step))
    if isinstance(telegram, ShakingReport):
        return step.with_event(earthquake.news(telegram, step))
    if isinstance(telegram, TsunamiReport):
        return step.with_event([*tsunami.news(telegram, step), *earthquake.revisions(step)])
    if isinstance(telegram, MegaquakeBulletin):
        return list(bulletins.news(telegram, step))
    if isinstance(telegram, VolcanoReport):
        return list(volcano.news(telegram, step))
    if isinstance(telegram, WeatherBulletin):
        return list(storms.bulletin_news(telegram, step))
    if isinstance(telegram, TyphoonReport):
        return list(storms.typhoon_news(telegram, step))
    return []
