"""What is coming: the likelihood of warnings (VPFD61, VPFD60, VPFW60) and the warning time series (VPWP50)."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.districts import warning_areas_in
from denbun.telegrams.weather.parts import amounts_of, notes_of, significancy_holders
from denbun.telegrams.weather.report import NamedArea, WeatherTelegram, infos_of, mete_body, named, properties
from denbun.timeseries import Period, Periods, end_of, periods_of
from denbun.towns import overlap
from denbun.values.expected import ExpectedAmount, Likelihood, read_significancy
from denbun.values.outlook import OutlookArea, OutlookPeriod
from denbun.values.terms import term_of
from denbun.values.text import prose
from denbun.values.weather import Hazard

if TYPE_CHECKING:
    from denbun_models import eb, mete

_V = TypeVar("_V")

_HAZARDS = {each.label_ja: each for each in Hazard} | {
    "雨": Hazard.HEAVY_RAIN,
    "大雨浸水": Hazard.HEAVY_RAIN,
    "雪": Hazard.SNOW,
    "風": Hazard.WIND,
    "風（風雪）": Hazard.WIND,
    "波": Hazard.WAVES,
    "潮位": Hazard.STORM_SURGE,
}


def hazard_of(kind: str) -> Hazard:
    """For a type such as 風危険度 or 雨の警報級の可能性."""
    stem = kind.strip().removesuffix("危険度").removesuffix("の警報級の可能性")
    return _HAZARDS.get(stem) or term_of(Hazard, stem or "不明")


def series_of(telegram: Telegram) -> list[mete.TimeSeriesInfo]:
    return [series for infos in mete_body(telegram).meteorological_infos for series in infos.time_series_infos]


def prefectures_of(telegram: Telegram) -> set[str]:
    return {(item.area.code or "").strip()[:2] for series in series_of(telegram) for item in series.items if item.area}


def ranks_of(stated: mete.Property) -> list[eb.PossibilityRankOfWarning]:
    part = stated.possibility_rank_of_warning_part
    return part.possibility_rank_of_warnings if part else []


def _likelihood(rank: eb.PossibilityRankOfWarning) -> Likelihood | None:
    """Both なし and 値なし say that it is neither medium nor high (early notice manual p28)."""
    if text := rank.value.strip():
        return term_of(Likelihood, text)
    return Likelihood.NONE if (rank.condition or "").strip() == "値なし" else None


def _periods(stated: mete.Property, spans: Periods) -> Iterator[OutlookPeriod]:
    for rank in ranks_of(stated):
        if span := spans.get(rank.ref_id):
            kind = rank.type.strip() or stated.type.strip()
            yield OutlookPeriod(
                hazard=hazard_of(kind),
                start=span.start,
                end=span.end,
                value=_likelihood(rank),
                is_likelihood=True,
                includes_landslides=kind == "雨の警報級の可能性",
            )
    for part, holder in significancy_holders(stated):
        notes = notes_of(holder)
        for each in holder.significancies:
            if span := spans.get(each.ref_id):
                yield OutlookPeriod(
                    hazard=hazard_of(each.type.strip() or stated.type),
                    part=part,
                    start=span.start,
                    end=span.end,
                    value=read_significancy(each.code, each.name),
                    is_likelihood=False,
                    notes=notes,
                )


def _read_area(area: NamedArea, items: list[tuple[mete.Item, Periods]], shared: dict[Any, Any]) -> OutlookArea:
    def once(value: _V) -> _V:
        """The towns of an office mostly have equal values, so one object serves them all."""
        kept: _V = shared.setdefault(value, value)
        return kept

    periods: list[OutlookPeriod] = []
    amounts: list[ExpectedAmount] = []
    texts: list[str | None] = []
    for item, spans in items:
        for stated in properties(item):
            periods += map(once, _periods(stated, spans))
            amounts += map(once, amounts_of(stated, spans))
            texts += (prose(each.value) for each in stated.texts)
    text = "\n".join(dict.fromkeys(filter(None, texts))) or None
    return OutlookArea(code=area.code, name=area.name, periods=once(tuple(periods)), amounts=tuple(amounts), text=text)


class OutlookReport(WeatherTelegram):
    """A forecast of hazards by period. Nothing in it is in force, and a warning may come that it does not foresee."""

    @cached_property
    def areas(self) -> tuple[OutlookArea, ...]:
        """Every area, quiet ones too. They do not refer to the telegram, so keeping them does not keep it."""
        shared: dict[Any, Any] = {}
        return tuple(_read_area(area, items, shared) for area, items in self._items_by_area().items())

    def areas_for(self, town_code: str) -> tuple[OutlookArea, ...]:
        """Those that a municipality lies in, by its seven-digit code. Only these are read, which is much faster."""
        return tuple(
            _read_area(area, items, {})
            for area, items in self._items_by_area().items()
            if any(overlap(town_code, each) for each in warning_areas_in(area.code))
        )

    def _items_by_area(self) -> dict[NamedArea, list[tuple[mete.Item, Periods]]]:
        blocks: list[tuple[list[mete.Item], Periods]] = [(each.items, periods_of(each)) for each in series_of(self)]
        for info in infos_of(self):  # VPFD60 has its 24-hour amounts here, with one period and no refID
            start = info.date_time.value
            blocks.append((info.items, {None: Period(start, end_of(start, info.duration))}))
        found: dict[NamedArea, list[tuple[mete.Item, Periods]]] = {}
        for items, spans in blocks:
            for item in items:
                if item.area:
                    found.setdefault(named(item.area), []).append((item, spans))
        return found


class WarningLikelihood(OutlookReport):
    """The likelihood of warnings (早期注意情報), for areas as wide as a prefecture or a part of one.

    VPFD61 reaches to the day after tomorrow. VPFW60 starts with that day, for which JMA says to prefer VPFD61.
    """

    @cached_property
    def is_legacy(self) -> bool:
        """True for VPFD60, which repeats VPFD61 in longer periods and only until tomorrow."""
        return self.type_code == "VPFD60"


class WarningTimeSeries(OutlookReport):
    """The expected class of each hazard in each municipality (気象警報・注意報時系列情報), VPWP50.

    Most hazards come in periods of three hours until the end of tomorrow. Dry air, avalanches, cold and frost come
    by the day. JMA need not revise it when it issues a warning.
    """
