"""Telegrams that are mostly prose, and those without a view."""

from denbun.cli.page import Page, clock
from denbun.telegrams.activity import ActivityReport, CountReport
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.telegrams.telegram import Telegram


def summarise_nankai(page: Page, telegram: NankaiTroughReport) -> None:
    kind = page.t("定例", "regular") if telegram.is_regular else page.t("臨時", "extra")
    number = None if telegram.number is None else page.t(f"第{telegram.number}号", f"No. {telegram.number}")
    page.field("南海トラフ", "Nankai Trough", telegram.keyword, f"({kind})", number)


def summarise_activity(page: Page, telegram: ActivityReport) -> None:
    page.field("命名", "Named", telegram.earthquake_name, telegram.earthquake_name_en)


def summarise_counts(page: Page, telegram: CountReport) -> None:
    rows = [("", each) for each in telegram.periods] + [
        (page.t("累積", "total"), each) for each in [telegram.total] if each
    ]
    page.table(
        [("開始", "From"), ("終了", "To"), ("回数", "Count"), ("有感", "Felt"), ("", "")],
        [(clock(each.start), clock(each.end), each.count, each.felt_count, label) for label, each in rows],
    )


def summarise_headline(page: Page, telegram: Telegram) -> None:
    """The first list of the headline, which is its broadest."""
    if type(telegram) is Telegram:
        note = page.t("本文は省略（denbun json で全体を表示）", "the body is left out: `denbun json` prints all of it")
        page.field("注意", "Note", note)
    informations = telegram.report.head.headline.informations
    for information in informations if page.show_all else informations[:1]:
        entries = [
            (kind.name, area.name) for item in information.items for kind in item.kinds for area in item.areas.areas
        ]
        page.groups("対象", "Applies to", entries)
