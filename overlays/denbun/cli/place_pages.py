"""What the commands print for a place."""

import sys

from denbun.cli.outlook_table import outlook_table
from denbun.cli.page import BOLD, DIM, Page
from denbun.cli.terminal import print_wrapped
from denbun.places.place import Place
from denbun.state.news import Message
from denbun.state.situation import Situation
from denbun.telegrams.telegram import Telegram
from denbun.values.outlook import OutlookPeriod
from denbun.values.terms import Language
from denbun.wording.describing import describe
from denbun.wording.labels import label
from denbun.wording.names import product_name


def place_line(place: Place, lang: Language) -> str:
    """Which place a name was taken for. Many names recur across Japan, so this has the prefecture and the code."""
    prefecture = None if place.is_prefecture else place.prefecture
    if lang == "ja":
        name = (prefecture.name if prefecture else "") + place.name
    else:
        name = f"{place.name_en}, {prefecture.name_en}" if prefecture else place.name_en
    return f"{label(lang, 'Place')}: {name} ({place.code})"


def announce(place: Place, lang: Language) -> None:
    """For a command whose own output is JSON, a file or a stream."""
    print_wrapped(place_line(place, lang), sys.stderr)


def tell(page: Page, place: Place, source: Telegram | Message) -> None:
    telegram = source.telegram if isinstance(source, Message) else source
    page.gap()
    page.hanging(page.cell(telegram.sent_at, DIM), page.cell(product_name(page.lang, telegram), BOLD))
    page.indented(describe(source, page.lang, place))


def sum_up(page: Page, situation: Situation) -> None:
    page.heading(page.say("As of {}", page.cell(situation.at).plain))
    page.indented(describe(situation, page.lang))
    periods = [each.detail for each in situation.outlook if isinstance(each.detail, OutlookPeriod)]
    if any(each.is_raised for each in periods):
        page.heading(page.say("Outlook"))
        outlook_table(page, periods)
