"""Records of volcanic ash."""

from collections.abc import Iterator

from denbun.export.records import Record, Telegrams, cell, identity, record, selected
from denbun.telegrams.volcano import VolcanoReport


def ash(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each municipality in an ash forecast or warning. VFVO53 `is_conditional` on an eruption."""
    for telegram in selected(telegrams, include_drills):
        if not isinstance(telegram, VolcanoReport):
            continue
        shared = identity(telegram) | {
            "volcano_name": " ".join(each.name for each in telegram.volcanoes) or None,
            "is_conditional": telegram.type_code == "VFVO53",
            "valid_until": cell(telegram.valid_until),
        }
        for town in telegram.ash_municipalities:
            yield record(
                "ash",
                shared,
                city_code=town.code,
                city_name=town.name,
                amount=town.amount,
                least_mm=town.amount and town.amount.least_mm,
                has_lapilli=town.has_lapilli,
            )
        for warned in (*telegram.ash_warnings, *telegram.lifted_ash_warnings):
            yield record("ash", shared, city_code=warned.code, city_name=warned.name, ash_warning_level=warned.level)
