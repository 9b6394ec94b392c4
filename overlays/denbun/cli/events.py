"""`denbun events`"""

import sys
import zlib
from argparse import Namespace
from datetime import datetime

from rich.text import Text

from denbun.cli.inputs import Inputs
from denbun.cli.page import BANNER, DIM, Page, colour
from denbun.cli.place_pages import place_line
from denbun.cli.summaries.earthquake import magnitude_cell
from denbun.cli.summaries.gist import gist
from denbun.cli.summaries.summary import status_mark
from denbun.cli.terminal import print_wrapped, use_colour
from denbun.io.sources import named
from denbun.places.place import Place
from denbun.state.series import Order, order_of
from denbun.state.tracker import Outcome, Tracker
from denbun.telegrams.reading import read
from denbun.wording.describing import describe
from denbun.wording.labels import outcome_label
from denbun.wording.names import place_name
from denbun.wording.quantities import timestamp
from denbun.wording.tsunami import history_text
from denbun_models import Status


def _ordered(data: bytes) -> tuple[Order, bool, bytes, str]:
    # Everything must be seen before it can be sorted, and compressed XML is the smallest way to hold it.
    telegram = read(data)
    return order_of(telegram), telegram.is_real, zlib.compress(data, 1), getattr(data, "name", "")


def run(options: Namespace) -> int:
    place = None if options.place is None else Place(options.place)
    inputs = Inputs(options.paths, _ordered)
    found = sorted(item for _, item in inputs)
    replayed = [(data, name) for _, is_real, data, name in found if is_real or options.drills]
    tracker, has_colour, elsewhere = Tracker(capacity=None), use_colour(options.color), 0
    if place:
        print_wrapped(place_line(place, options.lang), sys.stdout)
    for data, name in replayed:
        telegram = read(named(zlib.decompress(data), name))
        outcome = tracker.add(telegram)
        if place and not place.concerns(telegram):
            elsewhere += 1
            continue
        page = Page(options.lang, has_colour=has_colour)
        page.hanging(
            telegram.sent_at,
            page.cell(outcome_label(page.lang, outcome), BANNER if outcome == Outcome.CANCELLED else ""),
            _mark(page, telegram.key.status),
            f"{telegram.type_code or '-':6}",
            *telegram.event_ids,
            *gist(page, telegram),
        )
        print(page)

    page = Page(options.lang, has_colour=has_colour)
    if replayed and place:
        _tell_events(page, tracker, found[-1][0].sent_at, place)
    elif replayed:
        _list_events(page, tracker, found[-1][0].sent_at)
    if place and elsewhere:
        page.gap()
        page.line(page.say("{0} telegram(s) do not mention {1}", elsewhere, place_name(page.lang, place)))
    if drills := len(found) - len(replayed):
        page.gap()
        page.line(page.say("{} drill or test telegram(s) left out (--drills)", drills))
    if text := str(page):
        print(f"\n{text}" if len(replayed) > elsewhere else text)
    return inputs.status


def _mark(page: Page, status: Status | str) -> Text | None:
    return None if status == Status.NORMAL else page.cell(status_mark(page, status), BANNER)


def _tell_events(page: Page, tracker: Tracker, now: datetime, place: Place) -> None:
    for event in (each for status in Status for each in tracker.events(status=status, now=now)):
        if place.concerns(event):
            page.heading(event.event_id)
            page.indented(describe(event, page.lang, place))


def _list_events(page: Page, tracker: Tracker, now: datetime) -> None:
    page.table(
        ["Event ID", "", "Origin time", "Epicentre", "Magnitude", "Max intensity", "Long-period", "Tsunami"],
        [
            (
                event.event_id,
                _mark(page, status),
                event.origin_time,
                event.hypocenter and page.name("epicenter", event.hypocenter),
                magnitude_cell(page, event.magnitude),
                event.max_intensity,
                event.max_long_period,
                page.cell(
                    history_text(page.lang, event.highest_tsunami_level, event.tsunami_level),
                    colour(event.tsunami_level),
                ),
            )
            for status in Status
            for event in tracker.events(status=status, now=now)
        ],
        page.cell(page.say("As of {}", timestamp(now)), DIM),
    )
