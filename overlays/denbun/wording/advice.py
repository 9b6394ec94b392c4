"""What to do, for each hazard and severity. Only a municipality orders an evacuation, so no line here does."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from types import MappingProxyType

from denbun.values.severity import Severity
from denbun.values.terms import Language, in_language
from denbun.values.value import Value
from denbun.wording.facts import Fact


@dataclass(frozen=True)
class Advice(Value):
    """One line on what to do."""

    ja: str
    """In Japanese."""
    en: str
    """In English."""
    short_ja: str | None = None
    """For a text with a tight limit. Without it, the line is left out of a text that it does not fit."""
    short_en: str | None = None
    """The same in English."""
    shortest_en: str | None = None
    """English needs twice the room, so this has about ten letters, for a limit that even `short_en` does not fit."""


_LEAVE = "危険な場所から離れて", "Get to safety", "Move away"
_PROTECT = "ただちに命を守る行動を", "Protect your life", "Act now"
_PREPARE = "市町村の避難情報を確認", "Heed local advice", "Get ready"
_STAY_IN = "外出は控えて", "Stay indoors", "Stay in"


def _levels(hazard: str, ja: str, en: str, refuge_ja: str, refuge_en: str) -> dict[str, Advice]:
    """Alert levels 3 to 5, with the places that are in danger and the last resort."""
    return {
        f"{hazard}.warning": Advice(
            f"{ja}にいる高齢の方など移動に時間がかかる方は、市町村の避難情報を確認し、早めに行動してください",
            f"If you are {en} and need time to move, check your municipality's evacuation information and act early",
            *_PREPARE,
        ),
        f"{hazard}.danger": Advice(
            f"警戒レベル4相当のため、市町村の避難情報を確認し、{ja}から離れてください",
            f"This is equivalent to alert level 4: check your municipality's evacuation information, "
            f"and do not stay {en}",
            *_LEAVE,
        ),
        f"{hazard}.emergency": Advice(
            f"警戒レベル5相当で、すでに災害が起きているおそれがあるため、{refuge_ja}など、ただちに命を守ってください",
            f"This is equivalent to alert level 5, and a disaster may have begun: protect your life now, {refuge_en}",
            *_PROTECT,
        ),
    }


_UPSTAIRS = "建物の上の階へ移る", "for instance on an upper floor"
_DEEP_ASH = Advice(
    "外出と運転を控え、市町村からの情報を確認してください",
    "Stay indoors, do not drive, and check what your municipality announces",
    *_STAY_IN,
)

ADVICE: Mapping[str, Advice] = MappingProxyType(
    {
        "early_warning.warning": Advice("ただちに身を守ってください", "Take cover now", "身を守って", "Take cover"),
        "tsunami.advisory": Advice(
            "海から上がり、海岸から離れてください",
            "Get out of the sea and keep away from the shore",
            "海から離れて",
            "Leave the shore",
            "Keep away",
        ),
        "tsunami.warning": Advice(
            "海岸や川沿いの人はただちに高い所へ避難してください",
            "Leave the coast and rivers for high ground now",
            "すぐ高い所へ",
            "Seek high ground",
            "Go uphill",
        ),
        "intensity.warning": Advice(
            "傷んだ建物や崖に近づかず、続く揺れに備えてください",
            "Keep away from damaged buildings and cliffs, and be ready for more shaking",
            "続く揺れに注意",
            "Expect more quakes",
            "Take care",
        ),
        "long_period.warning": Advice(
            "高い建物では、倒れたり動いたりした家具に注意してください",
            "In tall buildings, beware of furniture that has moved or fallen",
            "高層階は家具に注意",
            "Beware of furniture",
            "Take care",
        ),
        "megaquake.advisory": Advice(
            "対象の地域では、地震への備えを確かめ、すぐ逃げられるようにしてください",
            "In the regions concerned, check your earthquake supplies and be ready to leave at once",
            "地震への備えを確認",
            "Be prepared",
        ),
        "megaquake.warning": Advice(
            "対象の地域では、すぐ逃げられるようにし、事前の避難について市町村の呼びかけを確認してください",
            "In the regions concerned, be ready to leave at once, and ask your municipality about leaving early",
            *_PREPARE,
        ),
        "eruption.warning": Advice(
            "山の中や近くにいる人は、ただちに火口から離れ、頑丈な建物や岩の陰で頭を守ってください",
            "On or near the mountain, move away from the crater now, and shelter in a strong building or behind a rock",
            "火口から離れて",
            "Get off the volcano",
            "Get away",
        ),
        "volcano.warning": Advice(
            "規制されている範囲に入らないでください",
            "Keep out of the restricted area",
            "規制範囲に入らない",
            "Keep out",
        ),
        "volcano.emergency": Advice(
            "人が住む地域に危険が及ぶおそれがあります。市町村の避難情報に従ってください",
            "Places where people live may be in danger: follow your municipality's evacuation information",
            *_PREPARE,
        ),
        "ash_forecast.advisory": Advice(
            "灰や小さな噴石が降る間は屋内に入り、外ではマスクを着け、運転は控えるか徐行してください",
            "While ash or small stones fall, go indoors, wear a mask outside, and drive slowly if at all",
            *_STAY_IN,
        ),
        "ash_forecast.warning": _DEEP_ASH,
        "ash_warning.warning": _DEEP_ASH,
        **_levels("heavy_rain", "低い土地や川の近く", "on low ground or near a river", *_UPSTAIRS),
        **_levels("flood", "浸水のおそれがある場所", "where the river could flood", *_UPSTAIRS),
        **_levels(
            "storm_surge", "海岸や河口の近くの低い土地", "on low ground near the shore or a river mouth", *_UPSTAIRS
        ),
        **_levels(
            "landslide",
            "崖や沢の近く",
            "near a steep slope or a mountain stream",
            "崖から離れた上の階の部屋へ移る",
            "for instance upstairs on the side away from the slope",
        ),
        "wind.warning": Advice(
            "外出を控え、頑丈な建物の中で窓から離れてください",
            "Stay inside a strong building, away from the windows",
            *_STAY_IN,
        ),
        "wind_and_snow.warning": Advice(
            "吹雪で見通しがきかなくなります。外出と運転を控えてください",
            "Blowing snow can hide the road: stay indoors and do not drive",
            *_STAY_IN,
        ),
        "waves.warning": Advice(
            "海岸や防波堤に近づかないでください",
            "Keep away from the shore and from breakwaters",
            "海に近づかない",
            "Avoid the shore",
            "Keep away",
        ),
        "snow.warning": Advice(
            "不要な外出と運転を控え、屋根からの落雪に注意してください",
            "Avoid needless trips and driving, and beware of snow falling from roofs",
            *_STAY_IN,
        ),
        "weather.warning": Advice(
            "市町村の避難情報と最新の気象情報を確認し、危険な場所に近づかないでください",
            "Check your municipality's evacuation information and the latest forecast, and avoid dangerous places",
            *_PREPARE,
        ),
        "weather.emergency": Advice(
            "重大な災害のおそれが著しく高まっています。ただちに命を守る行動をとってください",
            "A serious disaster is very likely: protect your life now",
            *_PROTECT,
        ),
        "weather_bulletin.warning": Advice(
            "災害の危険が急に高まるおそれがあります。市町村の避難情報を確認し、危険な場所に近づかないでください",
            "The danger can grow quickly: check your municipality's evacuation information, and avoid dangerous places",
            *_PREPARE,
        ),
        "heat.advisory": Advice(
            "涼しい場所で過ごし、こまめに水分と塩分をとってください",
            "Stay somewhere cool, and take water and salt often",
            "涼しい場所で過ごして",
            "Stay cool",
        ),
        "tornado.advisory": Advice(
            "空の様子に注意し、雷や急な風の変化があれば頑丈な建物に入ってください",
            "Watch the sky, and go into a strong building if there is thunder or the wind changes suddenly",
            "頑丈な建物へ",
            "Stay near shelter",
        ),
    }
)
"""The advice that denbun gives, by a hazard or topic and a severity, as in `"tsunami.warning"`.

A line also serves the graver severities that have none of their own. Pass changed lines to `describe` as `advice`.
"""


def advice_table(changed: Mapping[str, Advice] | None) -> Mapping[str, Advice]:
    if not changed:
        return ADVICE
    subjects = {key.partition(".")[0] for key in ADVICE}
    for key, line in changed.items():
        subject, _, severity = key.partition(".")
        if subject not in subjects or severity not in list(Severity):
            raise ValueError(f"found the advice {key!r}, expected a key of denbun.ADVICE, or one with another severity")
        if not isinstance(line, Advice):
            raise TypeError(f"expected a denbun.Advice for {key!r}, found {type(line).__name__}")
    return {**ADVICE, **changed}


def advice_for(subjects: Iterable[str], severity: Severity, table: Mapping[str, Advice] = ADVICE) -> Advice | None:
    """The line for the severity or the next one below. At one severity, the first subject that has a line wins."""
    keys = [f"{subject}.{each}" for each in reversed(Severity) if each <= severity for subject in subjects]
    return next((table[key] for key in keys if key in table), None)


def advice_fact(lang: Language, advice: Advice) -> Fact:
    text, short = in_language(lang, advice.ja, advice.en), advice.short_ja if lang == "ja" else advice.short_en
    shortest = advice.shortest_en if lang == "en" else None
    return Fact(text, shorter=(short,) if short else (), last_resort=shortest, is_advice=True)
