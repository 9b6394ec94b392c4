"""A telegram in a few words, for one line of a timeline."""

from denbun.cli.page import Page, colour
from denbun.cli.summaries.earthquake import magnitude_cell
from denbun.cli.summaries.eew import level
from denbun.cli.summaries.tsunami import all_clear
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.located import LocatedTelegram
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.telegrams.observations import ObservedTelegram
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.wording.earthquake import intensity_text
from denbun.wording.names import product_name
from denbun.wording.volcano import kind_text


def gist(page: Page, telegram: Telegram) -> list[object]:
    words: list[object] = [product_name(page.lang, telegram)]
    if telegram.is_cancelled:
        return words
    if isinstance(telegram, LocatedTelegram):
        words += [
            telegram.hypocenter and page.name("epicenter", telegram.hypocenter),
            magnitude_cell(page, telegram.magnitude),
        ]
    if isinstance(telegram, EarlyWarning | ObservedTelegram) and telegram.max_intensity:
        strongest = telegram.max_intensity
        words.append(page.cell(intensity_text(page.lang, strongest), colour(getattr(strongest, "highest", strongest))))
    if isinstance(telegram, EarlyWarning):
        words += [
            level(page, True) if telegram.is_warning else None,
            page.say("PLUM only") if telegram.is_plum_only else "",
        ]
    elif isinstance(telegram, TsunamiReport):
        words.append(all_clear(page, telegram) or telegram.level)
    elif isinstance(telegram, NankaiTroughReport):
        words.append(telegram.keyword)
    elif isinstance(telegram, VolcanoReport) and telegram.volcano:
        words += [
            page.name("volcano", telegram.volcano),
            telegram.alert_level or kind_text(page.lang, telegram.volcano),
        ]
    return words
