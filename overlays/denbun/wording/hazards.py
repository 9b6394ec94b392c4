"""The words of each family."""

from denbun.state.hazards import (
    FAMILY_OF_TOPIC,
    ash,
    bulletin,
    early_warning,
    earthquake,
    flood,
    heat,
    likelihood,
    megaquake,
    time_series,
    tornado,
    tsunami,
    typhoon,
    volcano,
    weather,
)
from denbun.state.topics import Topic
from denbun.wording.ash import AshForecastWords, AshWarningWords
from denbun.wording.bulletin import BulletinWords
from denbun.wording.early_warning import EarlyWarningWords
from denbun.wording.earthquake import Shaking
from denbun.wording.flood import FloodWords
from denbun.wording.heat import HeatWords
from denbun.wording.megaquake import MegaquakeWords
from denbun.wording.outlook import OutlookWords
from denbun.wording.tornado import TornadoWords
from denbun.wording.tsunami import TsunamiWords
from denbun.wording.typhoon import TyphoonWords
from denbun.wording.volcano import EruptionWords, VolcanicWarningWords
from denbun.wording.weather import WarningWords
from denbun.wording.words import Words

WORDS: dict[type, Words] = {
    early_warning.EarlyWarnings: EarlyWarningWords(),
    tsunami.Tsunamis: TsunamiWords(),
    volcano.Eruptions: EruptionWords(),
    volcano.VolcanicWarnings: VolcanicWarningWords(),
    megaquake.Megaquakes: MegaquakeWords(),
    weather.WeatherWarnings: WarningWords(),
    flood.Floods: FloodWords(),
    bulletin.Bulletins: BulletinWords(),
    tornado.Tornadoes: TornadoWords(),
    ash.AshWarnings: AshWarningWords(),
    ash.AshForecasts: AshForecastWords(),
    heat.HeatAlerts: HeatWords(),
    typhoon.Typhoons: TyphoonWords(),
    earthquake.Earthquakes: Shaking(),
    likelihood.Likelihoods: OutlookWords(),
    time_series.TimeSeries: OutlookWords(),
}


def words_of(topic: Topic) -> Words:
    return WORDS[FAMILY_OF_TOPIC[topic]]
