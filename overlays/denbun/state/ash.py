"""The ash warnings in force."""

from collections.abc import Iterable

from denbun.telegrams.ash_warning import AshWarning
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.volcano import VolcanoReport


def ash_warnings_of(telegrams: Iterable[Telegram]) -> dict[str, AshWarning]:
    """By municipality. Each VFVO70 is the whole country's state, but a damaged one lifts only what it says."""
    warnings: dict[str, AshWarning] = {}
    for report in telegrams:
        if isinstance(report, VolcanoReport) and report.type_code == "VFVO70":
            if not report.damage or report.is_cancelled:
                warnings = {}
            warnings |= {each.code: each for each in (*report.lifted_ash_warnings, *report.ash_warnings)}
    return {code: each for code, each in warnings.items() if each.is_in_force}
