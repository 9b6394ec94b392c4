"""Records of early warnings."""

from collections.abc import Iterator

from denbun.export.columns import COLUMNS
from denbun.export.earthquake import source_values
from denbun.export.records import Record, Telegrams, identity, record, selected, yes_or_no
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.located import estimate_of
from denbun.values.intensity import ForecastRange
from denbun.values.terms import ScaleT


def _range(name: str, forecast: ForecastRange[ScaleT] | None) -> Record:
    if forecast is None:
        return {}
    return {f"{name}_low": forecast.low, f"{name}_high": forecast.high, f"{name}_or_more": forecast.or_more}


def _overall(telegram: EarlyWarning) -> Record:
    if telegram.is_cancelled:  # it says nothing of the forecast or its method
        return {"is_special_warning": False}
    return {
        **_range("max_intensity", telegram.max_intensity),
        **_range("max_long_period", telegram.max_long_period),
        "is_special_warning": telegram.is_special_warning,
        "is_plum_only": telegram.is_plum_only,
        "is_single_station": telegram.is_single_station,
        "is_hypocenter_final": yes_or_no(telegram.is_hypocenter_final, can_deny=telegram.accuracy is not None),
        "is_final": telegram.is_final,
    }


def early_warnings(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each early warning, with its overall forecast, even if it has no hypocentre and no areas.

    Origin time, hypocentre and magnitude are `None` where the telegram has only placeholders, as under PLUM.
    """
    for telegram in selected(telegrams, include_drills):
        if isinstance(telegram, EarlyWarning):
            source = source_values(estimate_of(telegram))
            yield record(
                "early_warnings",
                identity(telegram),
                is_warning=telegram.is_warning,
                max_intensity=telegram.max_intensity and telegram.max_intensity.highest,
                detected_at=telegram.detected_at,
                **_overall(telegram),
                **{name: value for name, value in source.items() if name in COLUMNS["early_warnings"]},
            )


def eew_areas(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each forecast area in each early warning. `intensity` is the highest that its range names."""
    for telegram in selected(telegrams, include_drills):
        if not isinstance(telegram, EarlyWarning):
            continue
        shared = record("eew_areas", identity(telegram), **_overall(telegram))
        for area in telegram.areas:
            yield record(
                "eew_areas",
                shared,
                eew_prefecture_code=area.eew_prefecture_code,
                eew_prefecture_name=area.eew_prefecture_name,
                area_code=area.code,
                area_name=area.name,
                arrival_time=area.arrival_time,
                plum_forecast_time=area.plum_forecast_time,
                is_warning=area.is_warning,
                is_plum=area.is_plum,
                has_arrived=area.has_arrived,
                intensity=area.intensity and area.intensity.highest,
                long_period=area.long_period and area.long_period.highest,
                **_range("intensity", area.intensity),
                **_range("long_period", area.long_period),
            )
