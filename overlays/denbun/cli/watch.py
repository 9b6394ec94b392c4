"""`denbun watch`"""

from argparse import Namespace

from denbun.cli.page import BANNER, Page
from denbun.cli.place_pages import tell
from denbun.cli.problems import Problems
from denbun.cli.summaries.summary import summarise
from denbun.cli.terminal import print_json, use_colour
from denbun.feed import Delivery, DmdataClient, FeedClient
from denbun.feed.dmdata.clients import API, USUAL_CLASSIFICATIONS
from denbun.feed.problems import log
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


def _listed(values: list[str]) -> list[str]:
    return [part for each in values for part in ([each] if "/" in each else each.split(","))]


def client_of(options: Namespace, tracker: Tracker) -> FeedClient | DmdataClient:
    shared = {"types": _listed(options.type), "save": options.save, "timeout": options.timeout}
    has_feed = not isinstance(options.feed, str)
    if options.source != "dmdata":
        if options.classification or options.url or options.sockets != 1 or options.drills:
            raise DenbunError("--classification, --url, --sockets and --drills are for `denbun watch dmdata`")
        named = _listed([options.source] if options.source else []) + (_listed(options.feed) if has_feed else [])
        return FeedClient(
            named or options.feed, interval=options.interval, tracker=tracker if options.place else None, **shared
        )
    if has_feed or options.once:
        raise DenbunError("--feed and --once are for JMA's feeds, not for dmdata")
    classifications = _listed(options.classification) or USUAL_CLASSIFICATIONS
    return DmdataClient(
        None,
        classifications,
        sockets=options.sockets,
        include_drills=options.drills,
        url=options.url or API,
        tracker=tracker,
        **shared,
    )


def least_of(values: list[str]) -> Least:
    """Each is a severity, or a topic with its own threshold, as in `intensity=4`."""
    pairs = [each.rpartition("=") for each in _listed(values)]
    least = {topic or "default": level for topic, _, level in pairs} or None
    try:
        threshold_of(least)
    except ValueError as error:
        raise DenbunError(f"--least: {error}") from None
    return least


def run(options: Namespace) -> int:
    place, least = None if options.place is None else Place(options.place), least_of(options.least)
    if place is None and (least or options.format == "messages"):
        raise DenbunError("--least and --format messages need a --place")
    with Problems() as problems, client_of(options, Tracker()) as client:
        for delivery in client.poll() if options.once and isinstance(client, FeedClient) else client.watch():
            if delivery.error:
                log.error("%s: %s", delivery.entry.url, delivery.error)
            if source := _what_to_print(options, place, least, delivery):
                _print(options, source, is_outdated=delivery.is_outdated)
    return problems.status
