"""Hypocentres and observed shaking."""

from collections.abc import Iterable
from typing import TypeVar

from denbun.cli.page import ALERT, Page, Styled
from denbun.telegrams.earthquake import ShakingReport, TsunamiOutlook
from denbun.telegrams.located import LocatedTelegram, RapidTelegram, estimate_of
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import ObservedTelegram, Region, Station
from denbun.values.coordinate import Datum
from denbun.values.hypocenter import Earthquake, Hypocenter, Magnitude
from denbun.values.terms import Scale
from denbun.wording.quantities import position_text

_S = TypeVar("_S", bound=Scale)


def _depth(page: Page, hypocenter: Hypocenter) -> str:
    if hypocenter.depth_km is None:
        return page.t("深さ不明", "depth unknown")
    if hypocenter.is_very_shallow:
        return page.t("ごく浅い", "very shallow")
    text = page.t(f"深さ{hypocenter.depth_km:g}km", f"depth {hypocenter.depth_km:g} km")
    return text + page.t("以上", " or more") if hypocenter.is_700_km_or_more else text


def magnitude_text(page: Page, magnitude: Magnitude | None) -> Styled | str | None:
    if magnitude is None or magnitude.value is not None:
        return str(magnitude) if magnitude else None
    return (
        Styled(page.t("M8を超える巨大地震", "above M8"), ALERT) if magnitude.exceeds_8 else page.t("M不明", "M unknown")
    )


def show_earthquake(page: Page, earthquake: Earthquake) -> None:
    page.field("発生時刻", "Origin time", earthquake.origin_time)
    if hypocenter := earthquake.hypocenter:
        datum = (
            f"({hypocenter.datum.label(page.lang)})"
            if hypocenter.datum not in (None, Datum.WORLD) and hypocenter.datum
            else None
        )
        position = position_text(page.lang, hypocenter.latitude, hypocenter.longitude)
        page.field(
            "震源",
            "Hypocentre",
            hypocenter.name,
            hypocenter.detailed_name,
            position,
            datum,
            _depth(page, hypocenter),
        )
        page.field("震源決定機関", "Located by", hypocenter.source)
    page.field("規模", "Magnitude", magnitude_text(page, earthquake.magnitude))


def show_source(page: Page, telegram: LocatedTelegram) -> None:
    if isinstance(telegram, RapidTelegram) and (assumed := telegram.assumed_hypocenter):
        reason = page.t("1観測点で非常に強い揺れを検知", "one station felt very strong shaking")
        if telegram.is_plum_only:
            reason = page.t("PLUM法のみによる予測", "PLUM only, forecast from observed shaking")
        page.field("震源", "Hypocentre", page.t(f"未決定（{reason}）", f"not determined ({reason})"))
        page.field("最初の検知", "First detected", telegram.detected_at, assumed.name)
    else:
        show_earthquake(page, estimate_of(telegram))
        if isinstance(telegram, RapidTelegram) and telegram.is_single_station:
            page.field("注意", "Note", page.t("1観測点のみによる推定です", "this estimate rests on one station"))


def _strongest_first(entries: Iterable[tuple[_S | None, str]]) -> list[tuple[_S, str]]:
    stated = [(value, name) for value, name in entries if value]
    ranked = sorted((entry for entry in stated if entry[0].is_known), key=lambda entry: entry[0], reverse=True)
    return [entry for entry in stated if not entry[0].is_known] + ranked


def _name(page: Page, entry: Region | Station) -> str:
    return f"{entry.name}({entry.revision.label(page.lang)})" if entry.revision else entry.name


def summarise(page: Page, telegram: ObservedTelegram) -> None:
    show_source(page, telegram)
    unreported = page.t("（震度5弱以上未入電の地点あり）", "(some stations presumed 5 Lower or more have not reported)")
    if isinstance(telegram, RapidTelegram):
        page.field("注意", "Note", page.t("工学的基盤面の値です", "intensities are for bedrock, not the surface"))
    page.field("最大震度", "Max intensity", telegram.max_intensity, unreported if telegram.has_unreported else None)
    if telegram.measured_intensity != telegram.max_intensity:
        page.field("入電済みの最大", "Max measured", telegram.measured_intensity)
    if isinstance(telegram, ShakingReport):
        page.field("検知時刻", "Detected", None if telegram.origin_time else telegram.detected_at)
        page.field("津波", "Tsunami", telegram.tsunami_outlook)
        if telegram.is_tsunami_possible_abroad and telegram.tsunami_outlook != TsunamiOutlook.POSSIBLE_ABROAD:
            page.field("津波", "Tsunami", TsunamiOutlook.POSSIBLE_ABROAD)
        eruption = page.t("噴火による可能性があります（付加文を参照）", "this may be an eruption: see the comments")
        page.field("注意", "Note", Styled(eruption if telegram.mentions_eruption else "", ALERT))
    if isinstance(telegram, LongPeriodReport):
        page.field("長周期地震動", "Max long-period", telegram.max_long_period)
        page.field("分類", "Category", telegram.category)
        page.field("詳細", "Details", telegram.uri)
        classes = _strongest_first((area.long_period, _name(page, area)) for area in telegram.areas)
        page.groups("長周期地震動階級（地域）", "Long-period class by area", classes)

    levels: list[tuple[str, str, Iterable[Region | Station]]] = [
        ("震度（地域）", "Intensity by area", telegram.areas),
        ("震度（市町村）", "Intensity by city", telegram.cities),
    ]
    if page.show_all or isinstance(telegram, RapidTelegram):
        levels.append(("震度（観測点）", "Intensity by station", telegram.stations))
    for japanese, english, entries in levels:
        page.groups(japanese, english, _strongest_first((each.intensity, _name(page, each)) for each in entries))
    if isinstance(telegram, LongPeriodReport):
        page.table(
            [
                ("観測点", "Station"),
                ("震度", "Intensity"),
                ("長周期", "Long-period"),
                ("Sva (cm/s)", "Sva (cm/s)"),
            ],
            [(_name(page, each), each.intensity, each.long_period, each.sva) for each in telegram.stations],
        )
