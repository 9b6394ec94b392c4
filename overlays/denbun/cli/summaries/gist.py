"""A telegram in a few words, for one line of a timeline."""

from denbun.cli.page import Page
from denbun.cli.summaries.earthquake import magnitude_text
from denbun.cli.summaries.eew import level
from denbun.cli.summaries.tsunami import all_clear
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.located import LocatedTelegram
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.telegrams.observations import ObservedTelegram
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport


def gist(page: Page, telegram: Telegram) -> list[object]:
    words: list[object] = [telegram.title]
    if telegram.is_cancelled:
        return words
    if isinstance(telegram, LocatedTelegram):
        words += [telegram.hypocenter and telegram.hypocenter.name, magnitude_text(page, telegram.magnitude)]
    if isinstance(telegram, EarlyWarning | ObservedTelegram) and telegram.max_intensity:
        cell = page.cell(telegram.max_intensity)
        words.append(cell._replace(text=page.t("震度", "intensity ") + cell.text))
    if isinstance(telegram, EarlyWarning):
        words += [
            level(page, True) if telegram.is_warning else None,
            page.t("PLUM法のみ", "PLUM only") if telegram.is_plum_only else "",
        ]
    elif isinstance(telegram, TsunamiReport):
        words.append(all_clear(page, telegram) or telegram.level)
    elif isinstance(telegram, NankaiTroughReport):
        words.append(telegram.keyword)
    elif isinstance(telegram, VolcanoReport) and telegram.volcano:
        words += [telegram.volcano.name, telegram.alert_level or telegram.volcano.kind]
    return words
