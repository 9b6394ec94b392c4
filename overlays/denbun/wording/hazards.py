"""The words of each family."""

from denbun.state.hazards import FAMILY_OF_TOPIC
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
    FAMILY_OF_TOPIC[Topic.EARTHQUAKE]: Shaking(),
    FAMILY_OF_TOPIC[Topic.LIKELIHOOD]: OutlookWords(),
    FAMILY_OF_TOPIC[Topic.TIME_SERIES]: OutlookWords(),
}


def words_of(topic: Topic) -> Words:
    return WORDS[FAMILY_OF_TOPIC[topic]]
