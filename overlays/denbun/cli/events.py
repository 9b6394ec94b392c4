"""`denbun events`"""

import zlib
from argparse import Namespace

from denbun.cli.inputs import Inputs
from denbun.cli.page import BANNER, Page, Styled, timestamp
from denbun.cli.summaries.earthquake import magnitude_text
from denbun.cli.summaries.gist import gist
from denbun.cli.summaries.summary import status_mark
from denbun.cli.terminal import use_colour
from denbun.io.sources import named
from denbun.state.event import Event
from denbun.state.series import Order, order_of
from denbun.state.tracker import Outcome, Tracker
from denbun.telegrams.reading import read
from denbun.values.tsunami import TsunamiLevel
from denbun_models import Status

_OUTCOMES_JA = {
    Outcome.NEW: "新規　",
    Outcome.UPDATED: "更新　",
    Outcome.CANCELLED: "取消　",
    Outcome.DUPLICATE: "重複　",
    Outcome.STALE: "旧報　",
}


def _ordered(data: bytes) -> tuple[Order, bool, bytes, str]:
    # Everything must be seen before it can be sorted, and compressed XML is the smallest way to hold it.
    telegram = read(data)
    return order_of(telegram), telegram.is_real, zlib.compress(data, 1), getattr(data, "name", "")


def run(options: Namespace) -> int:
    inputs = Inputs(options.paths, _ordered)
    found = sorted(item for _, item in inputs)
    replayed = [(data, name) for _, is_real, data, name in found if is_real or options.drills]
    tracker = Tracker(capacity=None)
    colour = use_colour(options.color)
    for data, name in replayed:
        telegram = read(named(zlib.decompress(data), name))
        outcome = tracker.add(telegram)
        page = Page(options.lang, colour=colour)
        page.line(
            telegram.sent_at,
            Styled(page.t(_OUTCOMES_JA[outcome], f"{outcome:9}"), BANNER if outcome == Outcome.CANCELLED else ""),
            _mark(page, telegram.key.status),
            f"{telegram.type_code or '-':6}",
            " ".join(telegram.event_ids),
            *gist(page, telegram),
        )
        print(page)

    page = Page(options.lang, colour=colour)
    if replayed:
        _list_events(page, tracker, found[-1][0])
    if drills := len(found) - len(replayed):
        page.gap()
        page.line(
            page.t(
                f"訓練・試験の電文 {drills} 通を除きました（--drills）",
                f"{drills} drill or test telegram(s) left out (--drills)",
            )
        )
    if text := str(page):
        print(f"\n{text}" if replayed else text)
    return inputs.status


def _mark(page: Page, status: Status | str) -> Styled | None:
    return None if status == Status.NORMAL else Styled(status_mark(page, status), BANNER)


def _tsunami(page: Page, event: Event) -> Styled | None:
    """The highest level, and what has become of it."""
    highest, level = event.highest_tsunami_level, event.tsunami_level
    if highest is None or level is None or highest == level:
        return page.cell(level)
    if level.reaches(TsunamiLevel.ADVISORY):
        since = page.t(f"（現在は{level.label_ja}）", f" (now {level.label_en.lower()})")
    elif highest.reaches(TsunamiLevel.ADVISORY):
        since = page.t("（解除済み）", " (lifted)")
    else:
        since = page.t("（終了）", " (ended)")
    return Styled(highest.label(page.lang) + since)


def _list_events(page: Page, tracker: Tracker, last: Order) -> None:
    merged = [(event, status) for status in Status for event in tracker.events(status=status, now=last.sent_at)]
    page.table(
        [
            ("識別情報", "Event ID"),
            ("", ""),
            ("発生時刻", "Origin time"),
            ("震央", "Epicentre"),
            ("規模", "Magnitude"),
            ("最大震度", "Max intensity"),
            ("長周期", "Long-period"),
            (f"津波（{timestamp(last.sent_at)} 時点）", f"Tsunami at {timestamp(last.sent_at)}"),
        ],
        [
            (
                event.event_id,
                _mark(page, status),
                event.origin_time,
                event.hypocenter and event.hypocenter.name,
                magnitude_text(page, event.magnitude),
                event.max_intensity,
                event.max_long_period,
                _tsunami(page, event),
            )
            for event, status in merged
        ],
    )
