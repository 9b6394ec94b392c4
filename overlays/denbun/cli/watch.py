"""`denbun watch`"""

import logging
from argparse import Namespace

from denbun.cli.here import tell
from denbun.cli.page import Page
from denbun.cli.summaries.summary import summarise
from denbun.cli.terminal import complain, print_json, use_colour
from denbun.feed import FeedClient
from denbun.feed.problems import log
from denbun.places.place import Place
from denbun.telegrams.telegram import Telegram


class _Problems(logging.Handler):
    count = 0

    def emit(self, record: logging.LogRecord) -> None:
        self.count += 1
        complain(record.getMessage())


def _print(options: Namespace, place: Place | None, telegram: Telegram) -> None:
    if options.format == "json":
        print_json(telegram.to_dict())
        return
    page = Page(options.lang, has_colour=use_colour(options.color))
    if place:
        tell(page, place, telegram)
    else:
        summarise(page, telegram)
    print(f"{page}\n", flush=True)


def run(options: Namespace) -> int:
    problems = _Problems(logging.WARNING)
    types = [code for codes in options.type for code in codes.split(",")]
    stated = [options.feed] if isinstance(options.feed, str) else options.feed
    feeds = [name for each in stated for name in ([each] if "/" in each else each.split(","))]
    place = None if options.place is None else Place(options.place)
    log.addHandler(problems)
    try:
        with FeedClient(
            feeds, types=types, save=options.save, interval=options.interval, timeout=options.timeout
        ) as client:
            for delivery in client.poll() if options.once else client.watch():
                telegram = delivery.telegram or delivery.salvaged
                if delivery.error:
                    log.error("%s: %s", delivery.entry.url, delivery.error)
                if telegram and (place is None or place.concerns(telegram)):
                    _print(options, place, telegram)
    finally:
        log.removeHandler(problems)
    return 1 if problems.count else 0
