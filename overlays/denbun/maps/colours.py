"""JMA's colours (配色に関する設定指針), each with a sign that says the same, and the two themes."""

from typing import NamedTuple

from denbun.state.alert import Alert
from denbun.state.topics import Topic
from denbun.values.severity import Severity
from denbun.values.terms import Scale
from denbun.values.weather import LEVELS, WarningGrade, WeatherWarning


class Theme(NamedTuple):
    sea: str
    land: str
    abroad: str
    border: str
    shore: str
    panel: str
    ink: str
    faint: str


THEMES = {
    "light": Theme("#d6e6f2", "#fbfaf5", "#e9e8e2", "#d9d7cd", "#8f979e", "#ffffff", "#15191e", "#59636e"),
    "dark": Theme("#0e1824", "#323c48", "#1f2833", "#414d5b", "#7d8b9b", "#090f17", "#f2f5f8", "#a3b0bf"),
}


class Swatch(NamedTuple):
    colour: str
    sign: str

    @property
    def ink(self) -> str:
        red, green, blue = (int(self.colour[start : start + 2], 16) for start in (1, 3, 5))
        return "#000000" if 0.299 * red + 0.587 * green + 0.114 * blue > 125 else "#ffffff"


_BLUE, _YELLOW, _ORANGE, _RED, _CRIMSON, _MAGENTA = "#0041ff", "#faf500", "#ff9900", "#ff2800", "#a50021", "#b40068"
_ADVISORY, _DANGER, _EMERGENCY, GREY = "#f2e700", "#aa00aa", "#0c000c", "#9aa0a6"
# Each list follows its enum's order, with the sign in Japanese and in English.
# The guideline has none for long-period classes and ash, which take the top of its general scale.
_SWATCHES: dict[str, list[tuple[str, str, str]]] = {
    "Intensity": [
        (GREY, "0", "0"), ("#f2f2ff", "1", "1"), ("#00aaff", "2", "2"), (_BLUE, "3", "3"), ("#fae696", "4", "4"),
        ("#ffe600", "5-", "5-"), ("#ffe600", "5?", "5?"), (_ORANGE, "5+", "5+"), (_RED, "6-", "6-"),
        (_CRIMSON, "6+", "6+"), (_MAGENTA, "7", "7"),
    ],
    "LongPeriodClass": [
        (GREY, "0", "0"), (_YELLOW, "1", "1"), (_ORANGE, "2", "2"), (_RED, "3", "3"), (_MAGENTA, "4", "4"),
    ],
    "TsunamiLevel": [
        (GREY, "解", "-"), ("#00aaff", "予", "F"), (_YELLOW, "注", "A"), (_RED, "警", "W"), ("#c800ff", "大", "M"),
    ],
    "AlertLevel": [
        ("#ffffff", "1", "1"), (_YELLOW, "2", "2"), (_ORANGE, "3", "3"), (_RED, "4", "4"), ("#c800ff", "5", "5"),
    ],
    "AshAmount": [
        (GREY, "灰", "A"), ("#b9a58a", "少", "L"), (_YELLOW, "中", "M"), (_ORANGE, "多", "H"), (_ORANGE, "1", "1"),
        (_RED, "3", "3"), (_MAGENTA, "10", "10"), (_EMERGENCY, "30", "30"),
    ],
    "AshWarningLevel": [(GREY, "解", "-"), (_ADVISORY, "注", "A"), (_RED, "警", "W"), (_DANGER, "!", "!")],
    "WarningGrade": [(_ADVISORY, "注", "A"), (_RED, "警", "W"), (_DANGER, "危", "D"), (_EMERGENCY, "特", "E")],
    "Likelihood": [(GREY, "-", "-"), ("#ffc8c8", "中", "M"), ("#ff8080", "高", "H")],
}  # fmt: skip

COVERED, WARNED = Swatch(_ORANGE, "!"), Swatch(_RED, "!")
# Yellow, purple or black would pass for an alert level, which these alerts do not have.
WITHOUT_LEVEL = {
    Severity.INFORMATION: Swatch("#ffe0b0", "i"),
    Severity.ADVISORY: COVERED,
    Severity.WARNING: COVERED,
    Severity.DANGER: Swatch("#b85000", "!!"),
    Severity.EMERGENCY: WARNED,
}


def swatch_of(lang: str, level: Scale | None, *, is_levelled: bool = False) -> Swatch:
    """With `is_levelled`, a weather warning shows its alert level."""
    if level is None or not level.is_known:
        return Swatch(GREY, "?")
    colour, japanese, english = _SWATCHES[type(level).__name__][type(level)._member_names_.index(level.name)]
    if is_levelled and isinstance(level, WarningGrade):
        return Swatch(colour, str(LEVELS[level]))
    return Swatch(colour, japanese if lang == "ja" else english)


def lifted_swatch(lang: str) -> Swatch:
    return Swatch(GREY, "解" if lang == "ja" else "-")


def swatch_of_alert(lang: str, alert: Alert) -> Swatch:
    """That of its level if JMA has colours for its scale, and otherwise one that claims no level."""
    if type(alert.level).__name__ not in _SWATCHES:
        return WITHOUT_LEVEL[alert.severity]
    has_number = isinstance(alert.detail, WeatherWarning) and alert.detail.level is not None
    return swatch_of(lang, alert.level, is_levelled=has_number or alert.topic is Topic.FLOOD)
