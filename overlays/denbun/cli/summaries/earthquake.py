"""Hypocentres and observed shaking."""

from collections.abc import Iterable
from itertools import groupby

from rich.text import Text

from denbun.cli.page import ALERT, Page
from denbun.telegrams.earthquake import ShakingReport, TsunamiOutlook
from denbun.telegrams.located import LocatedTelegram, RapidTelegram, estimate_of
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import ObservedTelegram, Region, Station
from denbun.values.coordinate import Datum
from denbun.values.hypocenter import Earthquake, Magnitude
from denbun.values.intensity import Intensity
from denbun.values.terms import Scale, gravity
from denbun.wording import earthquake as words
from denbun.wording.eew import assumed_reason
from denbun.wording.quantities import aside, position_text

_LONG_LIST = 30


def magnitude_cell(page: Page, magnitude: Magnitude | None) -> Text | None:
    if magnitude is None:
        return None
    return page.cell(
        words.magnitude_text(page.lang, magnitude) or page.say("M unknown"), ALERT if magnitude.exceeds_8 else ""
    )


def show_earthquake(page: Page, earthquake: Earthquake) -> None:
    page.field("Origin time", earthquake.origin_time)
    if hypocenter := earthquake.hypocenter:
        datum = (
            f"({hypocenter.datum.label(page.lang)})"
            if hypocenter.datum not in (None, Datum.WORLD) and hypocenter.datum
            else None
        )
        position = position_text(page.lang, hypocenter.latitude, hypocenter.longitude)
        page.field(
            "Hypocentre",
            page.name("epicenter", hypocenter),
            hypocenter.detailed_name,
            position,
            datum,
            words.depth_text(page.lang, hypocenter) or page.say("depth unknown"),
        )
        page.field("Located by", hypocenter.source)
    page.field("Magnitude", magnitude_cell(page, earthquake.magnitude))


def show_source(page: Page, telegram: LocatedTelegram) -> None:
    if isinstance(telegram, RapidTelegram) and (assumed := telegram.assumed_hypocenter):
        page.field("Hypocentre", page.say("not determined ({})", assumed_reason(page.lang, telegram)))
        page.field("First detected", telegram.detected_at, page.name("epicenter", assumed))
    else:
        show_earthquake(page, estimate_of(telegram))
        if isinstance(telegram, RapidTelegram) and telegram.is_single_station:
            page.field("Note", page.say("this estimate rests on one station"))


def _name(page: Page, table: str, entry: Region | Station) -> str:
    return page.name(table, entry) + aside(page.lang, entry.revision and entry.revision.label(page.lang))


def _ranked(page: Page, title: str, entries: Iterable[tuple[Scale | None, str]]) -> None:
    """Strongest first. In a long list, the weak classes are only counted."""
    ranked = sorted((entry for entry in entries if entry[0]), key=lambda entry: -gravity(entry[0]))
    listed: list[tuple[Scale | None, str]] = []
    is_folding = False
    for level, group in groupby(ranked, key=lambda entry: entry[0]):
        names = list(group)
        is_weak = isinstance(level, Intensity) and level < Intensity.FIVE_LOWER
        is_folding |= is_weak and bool(listed) and len(listed) + len(names) > _LONG_LIST and not page.show_all
        listed += [(level, page.say("{} listed with --all", len(names)))] if is_folding else names
    page.groups(title, listed)


def summarise(page: Page, telegram: ObservedTelegram) -> None:
    show_source(page, telegram)
    unreported = page.say("(some stations presumed 5 Lower or more have not reported)")
    if isinstance(telegram, RapidTelegram):
        page.field("Note", page.say("intensities are for bedrock, not the surface"))
    page.field("Max intensity", telegram.max_intensity, unreported if telegram.has_unreported else None)
    if telegram.measured_intensity != telegram.max_intensity:
        page.field("Max measured", telegram.measured_intensity)
    if isinstance(telegram, ShakingReport):
        page.field("Detected", None if telegram.origin_time else telegram.detected_at)
        page.field("Tsunami", telegram.tsunami_outlook)
        if telegram.is_tsunami_possible_abroad and telegram.tsunami_outlook != TsunamiOutlook.POSSIBLE_ABROAD:
            page.field("Tsunami", TsunamiOutlook.POSSIBLE_ABROAD)
        eruption = page.say("this may be an eruption: see the comments")
        page.field("Note", page.cell(eruption if telegram.mentions_eruption else "", ALERT))
    if isinstance(telegram, LongPeriodReport):
        page.field("Max long-period", telegram.max_long_period)
        page.field("Category", telegram.category)
        page.field("Details", telegram.uri)
        _ranked(
            page,
            "Long-period class by area",
            ((area.long_period, _name(page, "area", area)) for area in telegram.areas),
        )
    _ranked(page, "Intensity by area", ((each.intensity, _name(page, "area", each)) for each in telegram.areas))
    _ranked(page, "Intensity by city", ((each.intensity, _name(page, "city", each)) for each in telegram.cities))
    if page.show_all or isinstance(telegram, RapidTelegram):
        _ranked(
            page, "Intensity by station", ((each.intensity, _name(page, "station", each)) for each in telegram.stations)
        )
    if isinstance(telegram, LongPeriodReport):
        stations = sorted(telegram.stations, key=lambda each: -gravity(each.long_period))
        shown = stations if page.show_all else stations[:_LONG_LIST]
        page.table(
            ["Station", "Intensity", "Long-period", "Sva (cm/s)"],
            [(_name(page, "station", each), each.intensity, each.long_period, each.sva) for each in shown],
        )
        if len(shown) < len(stations):
            page.line(page.say("{} listed with --all", f"+{len(stations) - len(shown)}"))
