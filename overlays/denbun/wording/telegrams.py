"""The facts of any telegram or event, gravest first."""

from collections.abc import Callable
from typing import Any

from denbun.state.coasts import is_warned
from denbun.state.event import Event
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.nankai import MegaquakeBulletin, NankaiTroughReport, SubsequentEarthquakeAdvisory
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.values.nankai import NankaiKeyword
from denbun.values.terms import Language, in_language
from denbun.wording import earthquake, storms, tsunami, volcano
from denbun.wording.facts import Fact
from denbun.wording.names import product_name
from denbun.wording.quantities import aside

_RAISED_CHANCE = ("大規模地震の可能性が平常時より高まっています", "A great earthquake is more likely than usual")
_STAGES = {
    NankaiKeyword.INVESTIGATING: (
        "南海トラフ地震との関連を調査しています",
        "JMA is analysing whether the chance of a great earthquake has risen",
    ),
    NankaiKeyword.MEGAQUAKE_WARNING: _RAISED_CHANCE,
    NankaiKeyword.MEGAQUAKE_CAUTION: _RAISED_CHANCE,
}
_FAMILIES: dict[type, Callable[[Language, Any], list[Fact]]] = {
    EarlyWarning: earthquake.early_warning_facts,
    VolcanoReport: volcano.volcano_facts,
    WeatherWarningReport: storms.warning_facts,
    LandslideReport: storms.landslide_facts,
    FloodReport: storms.flood_facts,
    TornadoAdvisory: storms.tornado_facts,
    WeatherBulletin: storms.bulletin_facts,
    TyphoonReport: storms.typhoon_facts,
}


def telegram_facts(lang: Language, telegram: Telegram) -> list[Fact]:
    title = product_name(lang, telegram)
    if telegram.is_cancelled:
        if isinstance(telegram, EarlyWarning):  # a forecast's title may withdraw a warning too
            title = in_language(lang, "緊急地震速報", "Earthquake early warning")
        return [
            Fact(
                in_language(
                    lang, f"先ほどの{title}は取り消されました", f"JMA has withdrawn its earlier telegram ({title})"
                )
            )
        ]
    if facts := _family_facts(lang, telegram):
        return facts
    # What else there is, JMA says only in Japanese.
    if lang == "en":
        return [Fact(f"JMA has issued: {title}")]
    return [Fact(f"【{title}】"), Fact(telegram.headline)] if telegram.headline else [Fact(f"{title}が発表されました")]


def _family_facts(lang: Language, telegram: Telegram) -> list[Fact]:
    if isinstance(telegram, LongPeriodReport) and (classes := earthquake.long_period_facts(lang, telegram)):
        return classes + earthquake.quake_facts(lang, telegram, is_lead=False)
    if isinstance(telegram, ShakingReport) and telegram.type_code == "VXSE61":
        revised = in_language(lang, "【震源要素の更新】", "The hypocentre has been revised")
        return [Fact(revised), *earthquake.source_facts(lang, telegram.hypocenter, telegram.magnitude)]
    if isinstance(telegram, ShakingReport):
        return earthquake.quake_facts(lang, telegram) + earthquake.intensity_facts(lang, telegram)
    if isinstance(telegram, TsunamiReport):
        facts = tsunami.tsunami_facts(lang, telegram, telegram.areas, telegram.observations)
        return facts and facts + cause_facts(lang, telegram)
    if isinstance(telegram, MegaquakeBulletin):
        return megaquake_facts(lang, telegram)
    family = _FAMILIES.get(type(telegram))
    return family(lang, telegram) if family and telegram.type_code != "VXSE42" else []


def cause_facts(lang: Language, report: TsunamiReport) -> list[Fact]:
    sources = [earthquake.source_facts(lang, each.hypocenter, each.magnitude) for each in report.earthquakes[:1]]
    return [Fact(fact.text) for facts in sources for fact in facts]


def megaquake_facts(lang: Language, telegram: Telegram) -> list[Fact]:
    if isinstance(telegram, SubsequentEarthquakeAdvisory):
        title = in_language(
            lang, "【北海道・三陸沖後発地震注意情報】", "Subsequent earthquake advisory off Hokkaido and Sanriku. "
        )
        return [Fact(title + in_language(lang, *_RAISED_CHANCE))]
    if not (isinstance(telegram, NankaiTroughReport) and telegram.stage):
        return []
    title = in_language(lang, "南海トラフ地震臨時情報", "Nankai Trough Earthquake Extra Information") + aside(
        lang, telegram.stage.label(lang)
    )
    meaning = [Fact(in_language(lang, *_STAGES[telegram.stage]))] if telegram.stage in _STAGES else []
    return [Fact(in_language(lang, f"【{title}】", title)), *meaning]


def event_facts(lang: Language, event: Event) -> list[Fact]:
    if (
        event.early_warning
        and not event.tsunami
        and not any(isinstance(each, ShakingReport) for each in event.telegrams)
    ):
        return earthquake.early_warning_facts(lang, event.early_warning)
    quake = earthquake.quake_facts(lang, event)
    shaking = earthquake.intensity_facts(lang, event) + earthquake.long_period_facts(lang, event)[:1]
    if event.tsunami and is_warned(event.tsunami_level):
        return (
            tsunami.tsunami_facts(lang, event.tsunami, event.tsunami_areas, event.tsunami_observations)
            + quake
            + shaking
        )
    history = tsunami.history_text(lang, event.highest_tsunami_level, event.tsunami_level)
    past = [Fact(history, is_vital=True)] if history else []
    return quake + past + shaking + tsunami.observation_facts(lang, event.tsunami_observations)[:1]
