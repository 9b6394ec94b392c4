"""Writes the table of advice in docs/advice.md, with the guidance that each line rests on."""

from pathlib import Path
from typing import NamedTuple

from denbun import ADVICE

PAGE = Path(__file__).parent.parent / "docs/advice.md"
_MARK = "<!-- The rest of this page is written by `make advice-doc`. -->\n"
_COMMENTS = "codes/2026-07/AdditionalCommentEarthquake.csv"


class Guidance(NamedTuple):
    note: str
    file: str | None = None
    """A pattern under JMA_DATA."""
    words: tuple[str, ...] = ()
    """What a test looks for in that file."""


def _comment(code: str, note: str, *words: str) -> Guidance:
    return Guidance(f"Fixed comment {code} {note}", _COMMENTS, (code, *words))


def _sample(number: str, note: str, *words: str) -> Guidance:
    return Guidance(f"Sample `{number}` {note}", f"samples/current/{number}_*.xml", words)


_LEVEL_3 = _sample(
    "16_10_01", "makes level 3 the guide for when older people should leave.", "レベル３相当", "高齢者等避難"
)
_LEVEL_5 = _sample(
    "16_11_01",
    "says of level 5 that a disaster may have begun, and to get safe. The upper floor is denbun's example.",
    "災害が発生しているおそれ",
    "安全確保",
)
GUIDANCE = {
    "early_warning.warning": _comment(
        "0201", "says to beware of strong shaking. Taking cover is denbun's own.", "強い揺れに警戒"
    ),
    "tsunami.advisory": _comment("0123", "says to leave the sea and the shore.", "海から上がって", "海岸から離れて"),
    "tsunami.warning": _comment("0122", "sends people on coasts and by rivers to high ground.", "川沿い", "高台"),
    "intensity.warning": Guidance("This line is denbun's own."),
    "long_period.warning": Guidance(
        "Technical notice 573 says that furniture moves or falls from class 3.",
        "documents/notice-573-*",
        ("家具が移動",),
    ),
    "megaquake.advisory": _sample(
        "80_01_01", "says to check preparations and to be ready to leave.", "備えの再確認", "すぐ避難できる"
    ),
    "megaquake.warning": _sample(
        "74_01_04", "says to follow the calls of the government and municipalities.", "自治体", "呼びかけ"
    ),
    "eruption.warning": _sample(
        "66_01_02", "says to shelter from stones under a strong roof. The rest is denbun's own.", "頑丈な屋根"
    ),
    "volcano.warning": _sample("45_01_01", "says not to enter the dangerous area.", "立ち入らない"),
    "volcano.emergency": _sample(
        "45_02_01", "tells residents to follow their municipality.", "居住地域", "市町村の指示"
    ),
    "ash_forecast.advisory": _sample(
        "66_01_02", "advises shelter from stones, a mask and slow driving.", "屋内", "マスク", "徐行"
    ),
    "ash_forecast.warning": Guidance("This line is denbun's own."),
    "ash_warning.warning": Guidance("This line is denbun's own."),
    **{f"{hazard}.warning": _LEVEL_3 for hazard in ("heavy_rain", "flood", "storm_surge", "landslide")},
    **{f"{hazard}.emergency": _LEVEL_5 for hazard in ("heavy_rain", "flood", "storm_surge", "landslide")},
    "heavy_rain.danger": _sample(
        "15_16_03", "warns of flooding on low ground and of rising rivers.", "低い土地", "川の増水"
    ),
    "flood.danger": _sample(
        "16_10_01", "says to check the municipality's information and to get safe.", "避難情報を確認", "安全確保"
    ),
    "storm_surge.danger": _sample(
        "83_02_02", "warns of flooding by a surge, and points to the municipality.", "高潮", "避難情報"
    ),
    "landslide.danger": _sample(
        "15_16_01", "tells people near cliffs and valleys to heed the municipality and move.", "崖の近く", "市町村"
    ),
    "wind.warning": _sample("83_02_02", "advises a strong building, away from windows.", "頑丈な建物", "窓から離れる"),
    "wind_and_snow.warning": Guidance("This line is denbun's own."),
    "waves.warning": _sample("15_16_05", "says to beware of high waves. The rest is denbun's own.", "高波に警戒"),
    "snow.warning": _sample("84_01_01", "warns of disrupted traffic. The rest is denbun's own.", "交通障害"),
    "weather.warning": _sample(
        "83_02_02", "points to the municipality's and the local office's information.", "避難情報", "防災気象情報"
    ),
    "weather.emergency": _sample(
        "83_02_02", "calls for the utmost caution, and for getting safe early.", "最大級の警戒", "身の安全"
    ),
    "weather_bulletin.warning": _sample("82_03_01", "says that the danger to life can grow quickly.", "急激に高まる"),
    "heat.advisory": _sample("57_03_01", "advises a cool place, water and salt.", "涼しい環境", "塩分補給"),
    "tornado.advisory": _sample(
        "19_01_01", "advises a strong building at thunder or a change of wind.", "風が急変", "頑丈な建物"
    ),
}


def page_text() -> str:
    introduction = PAGE.read_text(encoding="utf-8").partition(_MARK)[0]
    rows = [
        f"| `{key}` | {line.ja}<br>{line.en} | "
        f"{'<br>'.join(filter(None, [line.short_ja, line.short_en, line.shortest_en]))} | {GUIDANCE[key].note} |"
        for key, line in ADVICE.items()
    ]
    return "\n".join([introduction + _MARK, "| Key | Line | Short forms | Rests on |", "|---|---|---|---|", *rows, ""])


if __name__ == "__main__":
    PAGE.write_text(page_text(), encoding="utf-8")
