"""Records of what is coming: likelihoods of warnings, the warning time series and heat alerts."""

from collections.abc import Iterator

from denbun.export.records import Record, Telegrams, cell, identity, record, selected
from denbun.telegrams.weather.heat import HeatAlert
from denbun.telegrams.weather.outlook import OutlookReport, WarningLikelihood
from denbun.values.outlook import OutlookArea


def _areas(telegrams: Telegrams, include_drills: bool) -> Iterator[tuple[Record, OutlookArea]]:
    for telegram in selected(telegrams, include_drills):
        if isinstance(telegram, OutlookReport):
            is_legacy = isinstance(telegram, WarningLikelihood) and telegram.is_legacy
            shared = identity(telegram) | {"reported_at": cell(telegram.reported_at), "is_legacy": is_legacy}
            yield from ((shared | {"area_code": area.code, "area_name": area.name}, area) for area in telegram.areas)


def outlooks(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each area, hazard and period, with its `likelihood` or its expected `significancy`.

    A record that has neither means "no forecast". Those of VPFD60 repeat VPFD61, and are `is_legacy`.
    """
    for shared, area in _areas(telegrams, include_drills):
        for period in area.periods:
            yield record(
                "outlooks",
                shared,
                part=period.part,
                period_start=period.start,
                period_end=period.end,
                hazard=period.hazard,
                includes_landslides=period.includes_landslides,
                likelihood=period.value if period.is_likelihood else None,
                significancy=None if period.is_likelihood else period.value,
                outlook_level=period.level,
            )


def outlook_amounts(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each figure that an outlook gives, such as the rain in an hour in one town and period."""
    for shared, area in _areas(telegrams, include_drills):
        for amount in area.amounts:
            yield record(
                "outlook_amounts",
                shared,
                part=amount.part,
                period_start=amount.start,
                period_end=amount.end,
                quantity=amount.quantity,
                low=amount.low,
                high=amount.high,
                unit=amount.unit,
                wind_direction=amount.direction,
                is_with_snow=amount.is_with_snow,
            )


def heat_alerts(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each station of a heat alert. An alert whose stations cannot be read has one without a station."""
    for telegram in selected(telegrams, include_drills):
        if isinstance(telegram, HeatAlert) and not telegram.is_cancelled:
            for station in telegram.stations or (None,):
                yield record(
                    "heat_alerts",
                    identity(telegram),
                    reported_at=telegram.reported_at,
                    area_name=telegram.area_name,
                    district_codes=" ".join(each.code for each in telegram.districts) or None,
                    day=telegram.day,
                    valid_until=telegram.valid_until,
                    station_name=station and station.name,
                    heat_index=station and station.heat_index,
                    max_temperature_c=station and station.max_temperature_c,
                )
