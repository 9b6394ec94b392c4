"""The frame of every summary: banners, title, times, text and comments."""

from collections.abc import Callable
from typing import Any

from denbun import catalog
from denbun.cli.page import BANNER, BOLD, Page
from denbun.cli.summaries import bulletins, earthquake, eew, outlook, tsunami, volcano, weather
from denbun.kana.telegram import KanaTelegram
from denbun.telegrams.activity import ActivityReport, CountReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.nankai import MegaquakeBulletin, NankaiTroughReport
from denbun.telegrams.observations import ObservedTelegram
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.heat import HeatAlert
from denbun.telegrams.weather.outlook import OutlookReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun_models import Status

_BODIES: dict[type[Telegram], Callable[[Page, Any], None]] = {
    EarlyWarning: eew.summarise,
    ObservedTelegram: earthquake.summarise,
    TsunamiReport: tsunami.summarise,
    VolcanoReport: volcano.summarise,
    NankaiTroughReport: bulletins.summarise_nankai,
    ActivityReport: bulletins.summarise_activity,
    CountReport: bulletins.summarise_counts,
    WeatherWarningReport: weather.summarise_warnings,
    FloodReport: weather.summarise_flood,
    LandslideReport: weather.summarise_landslide,
    TornadoAdvisory: weather.summarise_tornado,
    WeatherBulletin: weather.summarise_bulletin,
    TyphoonReport: weather.summarise_typhoon,
    HeatAlert: outlook.summarise_heat,
    OutlookReport: outlook.summarise_outlook,
    Telegram: bulletins.summarise_headline,
}


def status_mark(page: Page, status: Status | str) -> str:
    if status == Status.DRILL:
        return page.say("DRILL (訓練)")
    return page.say("TEST (試験)") if status == Status.TEST else page.say("UNKNOWN STATUS") + f" {status}"


def _banners(page: Page, status: Status | str | None, is_cancelled: bool) -> None:
    """`status` is `None` for a real telegram."""
    if status is not None:
        warning = page.say("not a real event")
        page.line(page.cell(f"*** {status_mark(page, status)}: {warning} ***", BANNER))
    if is_cancelled:
        text = page.say("CANCELLED (取消): this series of telegrams is withdrawn")
        page.line(page.cell(f"*** {text} ***", BANNER))


def summarise(page: Page, telegram: Telegram) -> None:
    status = None if telegram.is_real else telegram.status
    _banners(page, status, telegram.is_cancelled)
    if telegram.damage:
        text = page.say("DAMAGED: part of this telegram could not be read")
        page.line(page.cell(f"*** {text} ***", BANNER))
    english = next((product.name_en for product in catalog.products(telegram.title)), None)
    page.line(
        page.cell(telegram.head_title or telegram.title, BOLD),
        english if page.lang == "en" else None,
        telegram.type_code,
        None if telegram.serial is None else page.say("No. {}", telegram.serial),
        None if telegram.info_type == InfoType.ISSUED else page.cell(f"[{telegram.info_type.label(page.lang)}]", BOLD),
    )
    page.field("Sent", telegram.sent_at, telegram.office)
    page.field("Event ID", *telegram.event_ids)
    page.field("Valid until", telegram.valid_until)
    if not telegram.is_cancelled:
        next(body for view, body in _BODIES.items() if isinstance(telegram, view))(page, telegram)
        page.prose(telegram.headline, "Headline")
    page.prose(telegram.text)
    if isinstance(telegram, MegaquakeBulletin | CountReport | VolcanoReport):
        page.prose(getattr(telegram, "next_advisory", None), "Next report")
        page.prose(getattr(telegram, "appendix", None) if page.show_all else None, "Appendix")
    comments = [comment.text for comment in telegram.comments] + [telegram.free_comment or ""]
    page.prose("\n".join(filter(None, comments)), "Comments")
    # Again at the end, where a long summary leaves the reader.
    if status is not None:
        page.gap()
        _banners(page, status, is_cancelled=False)


def summarise_kana(page: Page, telegram: KanaTelegram) -> None:
    statuses = {"01": Status.DRILL, "11": Status.DRILL, "20": Status.TEST, "30": Status.TEST}
    status = statuses.get(str(telegram.kind), telegram.kind) if telegram.is_real is False else None
    _banners(page, status, telegram.is_cancelled)
    page.line(page.cell(page.say("Kana-kanji code telegram"), BOLD), telegram.heading)
    page.field("Type", telegram.type)
    page.field("Sent", telegram.sent_at)
    if not telegram.is_complete:
        page.field("Note", page.say("some of it may be missing"))
    if (other := telegram.other_information) and other.nankai:
        page.field("Nankai Trough", other.nankai.text, other.nankai.keyword)
    page.prose(telegram.text)
    if page.show_all or not telegram.text:
        page.prose("\n".join(part.groups for part in telegram.parts).strip(), "Code groups")
