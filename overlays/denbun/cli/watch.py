"""`denbun watch`"""

import logging
from argparse import Namespace

from denbun.cli.page import BANNER, Page
from denbun.cli.place_pages import tell
from denbun.cli.summaries.summary import summarise
from denbun.cli.terminal import complain, print_json, use_colour
from denbun.feed import DmdataClient, FeedClient
from denbun.feed.dmdata.clients import API, USUAL_CLASSIFICATIONS
from denbun.feed.problems import log
from denbun.places.place import Place
from denbun.state.tracker import Tracker
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError


class _Problems(logging.Handler):
    count = 0

    def emit(self, record: logging.LogRecord) -> None:
        self.count += 1
        complain(record.getMessage())


def _print(options: Namespace, place: Place | None, telegram: Telegram, *, is_outdated: bool) -> None:
    if options.format == "json":
        print_json(telegram.to_dict())
        return
    page = Page(options.lang, has_colour=use_colour(options.color))
    if is_outdated:
        page.line(page.cell(page.say("*** OUTDATED: a later telegram has replaced this one ***"), BANNER))
    if place:
        tell(page, place, telegram)
    else:
        summarise(page, telegram)
    print(f"{page}\n", flush=True)


def _listed(values: list[str]) -> list[str]:
    return [part for each in values for part in ([each] if "/" in each else each.split(","))]


def _client(options: Namespace) -> FeedClient | DmdataClient:
    shared = {"types": _listed(options.type), "save": options.save, "timeout": options.timeout}
    has_feed = not isinstance(options.feed, str)
    if options.source != "dmdata":
        if options.classification or options.url or options.sockets != 1 or options.drills:
            raise DenbunError("--classification, --url, --sockets and --drills are for `denbun watch dmdata`")
        named = _listed([options.source] if options.source else []) + (_listed(options.feed) if has_feed else [])
        return FeedClient(named or options.feed, interval=options.interval, **shared)
    if has_feed or options.once:
        raise DenbunError("--feed and --once are for JMA's feeds, not for dmdata")
    classifications = _listed(options.classification) or USUAL_CLASSIFICATIONS
    return DmdataClient(
        None,
        classifications,
        sockets=options.sockets,
        include_drills=options.drills,
        url=options.url or API,
        tracker=Tracker(),
        **shared,
    )


def run(options: Namespace) -> int:
    problems = _Problems(logging.WARNING)
    place = None if options.place is None else Place(options.place)
    log.addHandler(problems)
    try:
        with _client(options) as client:
            for delivery in client.poll() if options.once and isinstance(client, FeedClient) else client.watch():
                telegram = delivery.telegram or delivery.salvaged
                if delivery.error:
                    log.error("%s: %s", delivery.entry.url, delivery.error)
                if telegram and (place is None or place.concerns(telegram)):
                    _print(options, place, telegram, is_outdated=delivery.is_outdated)
    finally:
        log.removeHandler(problems)
    return 1 if problems.count else 0
