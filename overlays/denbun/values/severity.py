"""One scale for all hazards."""

from denbun.values.terms import Scale
from denbun.values.weather import WarningGrade


class Severity(Scale):
    """How grave an alert is, on one scale for all hazards. It sorts and filters: never show it as JMA's word.

    It is JMA's own grade wherever JMA gives one, so a major tsunami warning, which is a 特別警報, is `EMERGENCY`.
    """

    INFORMATION = "information", "information", "情報"
    ADVISORY = "advisory", "advisory", "注意"
    WARNING = "warning", "warning", "警戒"
    DANGER = "danger", "danger", "危険"
    EMERGENCY = "emergency", "emergency", "緊急"


_OF_GRADE = dict(zip(WarningGrade, list(Severity)[1:], strict=True))


def severity_of_grade(grade: WarningGrade) -> Severity:
    """A grade that JMA adds later counts as a warning."""
    return _OF_GRADE.get(grade, Severity.WARNING)


def severity_by_steps(level: Scale | None, steps: dict[Severity, str]) -> Severity:
    """`steps` has the least level of each severity, gravest first."""
    if level is None:
        return Severity.INFORMATION
    if not level.is_known:
        return Severity.WARNING
    return next((severity for severity, least in steps.items() if level >= least), Severity.INFORMATION)
