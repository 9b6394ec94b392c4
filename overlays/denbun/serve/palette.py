"""JMA's colours as CSS classes, because the content security policy allows no style within the page."""

from denbun.maps import colours
from denbun.telegrams.ash import AshAmount
from denbun.telegrams.ash_warning import AshWarningLevel
from denbun.telegrams.volcano_parts import AlertLevel
from denbun.values.expected import Significancy
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.outlook import OutlookPeriod
from denbun.values.severity import Severity, severity_of_grade
from denbun.values.tsunami import TsunamiLevel
from denbun.values.weather import WarningGrade

_SCALES = (Intensity, LongPeriodClass, TsunamiLevel, AlertLevel, AshAmount, AshWarningLevel, WarningGrade)
_GRADES = {severity_of_grade(each): each for each in WarningGrade}
_PLAIN = colours.Swatch("#d9e2ec", "i")


def swatch_of_severity(severity: Severity) -> colours.Swatch:
    """With a sign that is no word, since a severity is not JMA's."""
    return colours.swatch_of("en", _GRADES[severity])._replace(sign="!") if severity in _GRADES else _PLAIN


def class_of(swatch: colours.Swatch) -> str:
    return f"colour-{swatch.colour[1:]}"


def class_of_period(period: OutlookPeriod) -> str:
    if not (period.value and period.is_raised):
        return ""
    if isinstance(period.value, Significancy) and period.value.name in WarningGrade.__members__:
        return class_of(colours.swatch_of("en", WarningGrade[period.value.name]))
    return f"chance-{period.value.name.lower()}"


def stylesheet() -> str:
    swatches = [
        _PLAIN,
        *colours.WITHOUT_LEVEL.values(),
        *(colours.swatch_of("en", level) for scale in _SCALES for level in scale),
    ]
    rules = {f".{class_of(each)} {{ background: {each.colour}; color: {each.ink}; }}\n" for each in swatches}
    return "".join(sorted(rules))
