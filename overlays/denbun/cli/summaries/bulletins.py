"""Telegrams that are mostly prose, and those without a view."""

from denbun.cli.page import Page
from denbun.telegrams.activity import ActivityReport, CountReport
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.telegrams.telegram import Telegram
from denbun.wording.quantities import clock


def summarise_nankai(page: Page, telegram: NankaiTroughReport) -> None:
    kind = page.say("regular") if telegram.is_regular else page.say("extra")
    number = None if telegram.number is None else page.say("Issue {}", telegram.number)
    page.field("Nankai Trough", telegram.keyword, f"({kind})", number)


def summarise_activity(page: Page, telegram: ActivityReport) -> None:
    page.field("Named", telegram.earthquake_name, telegram.earthquake_name_en)


def summarise_counts(page: Page, telegram: CountReport) -> None:
    rows = [("", each) for each in telegram.periods] + [(page.say("total"), each) for each in [telegram.total] if each]
    page.table(
        ["From", "To", "Count", "Felt", ""],
        [(clock(each.start), clock(each.end), each.count, each.felt_count, label) for label, each in rows],
    )


def summarise_headline(page: Page, telegram: Telegram) -> None:
    """The first list of the headline, which is its broadest."""
    if type(telegram) is Telegram:
        note = page.say("the body is left out: `denbun json` prints all of it")
        page.field("Note", note)
    informations = telegram.report.head.headline.informations
    for information in informations if page.show_all else informations[:1]:
        entries = [
            (kind.name, area.name) for item in information.items for kind in item.kinds for area in item.areas.areas
        ]
        page.groups("Applies to", entries)
