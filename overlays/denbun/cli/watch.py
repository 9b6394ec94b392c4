"""`denbun watch`"""

from argparse import Namespace
from collections.abc import Sequence

from denbun.cli.page import BANNER, Page
from denbun.cli.place_pages import announce, tell
from denbun.cli.problems import Problems
from denbun.cli.sources import client_of, deliveries_of, listed
from denbun.cli.summaries.summary import summarise
from denbun.cli.terminal import print_json, use_colour
from denbun.feed import Delivery
from denbun.places.place import Place
from denbun.state.news import Message
from denbun.state.threshold import Least, threshold_of
from denbun.state.tracker import Tracker
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError


def _print(options: Namespace, source: Telegram | Message, *, is_outdated: bool) -> None:
    if options.format != "text":
        print_json(source.to_dict())
        return
    page = Page(options.lang, has_colour=use_colour(options.color))
    if is_outdated:
        page.line(page.cell(page.say("*** OUTDATED: a later telegram has replaced this one ***"), BANNER))
    if isinstance(source, Message):
        tell(page, source.place, source)
    else:
        summarise(page, source)
    print(f"{page}\n", flush=True)


def _what_to_print(
    options: Namespace, place: Place | None, least: Least, delivery: Delivery
) -> Telegram | Message | None:
    telegram = delivery.telegram or delivery.salvaged
    if place is None or telegram is None:
        return telegram
    if options.format == "json" and least is None:
        return telegram if place.concerns(telegram) else None
    message = delivery.news.message(place, least) if delivery.news else None
    return telegram if message and options.format == "json" else message


def least_of(values: list[str]) -> Least:
    """Each is a severity, or a topic with its own threshold, as in `intensity=4`."""
    pairs = [each.rpartition("=") for each in listed(values)]
    least = {topic or "default": level for topic, _, level in pairs} or None
    try:
        threshold_of(least)
    except ValueError as error:
        raise DenbunError(f"--least: {error}") from None
    return least


def _show(options: Namespace, places: Sequence[Place], least: Least, delivery: Delivery) -> None:
    sources = [_what_to_print(options, place, least, delivery) for place in places or (None,)]
    for source in {id(each): each for each in sources if each}.values():  # a telegram for two places is printed once
        _print(options, source, is_outdated=delivery.is_outdated)


def run(options: Namespace) -> int:
    if any("://" in each for each in (*(options.place or ()), *options.least)):  # it may be a secret
        raise DenbunError("--place and --least take no URL: each destination needs its own --to")
    places, least = list(dict.fromkeys(map(Place, options.place or ()))), least_of(options.least)
    if options.to or options.config:
        from denbun.cli.notifying import notify

        return notify(options, places, least)
    if options.test or options.no_map:
        raise DenbunError("--test and --no-map need --to or --config")
    if not places and (least or options.format == "messages"):
        raise DenbunError("--least and --format messages need a --place")
    with Problems() as problems, client_of(options, Tracker()) as client:
        for place in places:
            announce(place, options.lang)
        for delivery in deliveries_of(options, client):
            _show(options, places, least, delivery)
    return problems.status
