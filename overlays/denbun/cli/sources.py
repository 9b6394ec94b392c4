"""The source that the options of `watch` and `serve` name."""

import re
from argparse import Namespace
from collections.abc import Iterator

from denbun.feed import Delivery, DmdataClient, FeedClient
from denbun.feed.dmdata.clients import API, USUAL_CLASSIFICATIONS
from denbun.feed.problems import log
from denbun.state.tracker import Tracker
from denbun_models import DenbunError

# The first holds the folder's list of what is due, as it does when it is followed alone.
FEEDS_OF_A_PLACE = ["eqvol", "extra", "regular"]


def listed(values: list[str]) -> list[str]:
    return [part for each in values for part in ([each] if "/" in each else each.split(","))]


def names_source(options: Namespace) -> bool:
    return bool(options.source) or not isinstance(options.feed, str)


def _named_feeds(options: Namespace) -> list[str]:
    sources = [options.source] if options.source else []
    return listed(sources + ([] if isinstance(options.feed, str) else options.feed))


def _classifications(options: Namespace) -> list[str]:
    return listed(options.classification) or list(USUAL_CLASSIFICATIONS)


def source_name(options: Namespace) -> str:
    """The same for options that follow the same telegrams."""
    classifications = _classifications(options) if options.source == "dmdata" else []
    return " ".join(sorted({*(_named_feeds(options) or FEEDS_OF_A_PLACE), *classifications, *listed(options.type)}))


def client_of(options: Namespace, tracker: Tracker, *, says_what_stands: bool = False) -> FeedClient | DmdataClient:
    """A command that `says_what_stands` needs older telegrams at its first start than one that shows what is new."""
    if options.keep_days is not None and not (options.save and 0 < options.keep_days <= 36500):
        raise DenbunError("--keep-days needs --save, and a positive number of days up to 36500")
    types = listed(options.type)
    shared = {"types": types, "save": options.save, "timeout": options.timeout, "keep_days": options.keep_days}
    if options.source == "dmdata":
        if not isinstance(options.feed, str) or options.once:
            raise DenbunError("--feed and --once are for JMA's feeds, not for dmdata")
        return DmdataClient(
            None,
            _classifications(options),
            sockets=options.sockets,
            include_drills=options.drills,
            url=options.url or API,
            tracker=tracker,
            look_back=says_what_stands,
            **shared,
        )
    if options.classification or options.url or options.sockets != 1:
        raise DenbunError("--classification, --url and --sockets are for the source dmdata")
    named, has_place = _named_feeds(options), says_what_stands or bool(options.place)
    if any(re.match("(?!https?:).*://", each) for each in named):  # it may be a secret, so it is not repeated
        raise DenbunError("a source is dmdata, a feed's name or an http(s) URL; each destination needs its own --to")
    return FeedClient(
        named or (FEEDS_OF_A_PLACE if has_place else options.feed),
        interval=options.interval,
        tracker=tracker if has_place else None,
        skip_forecasts=not types and (says_what_stands or (has_place and not named)),
        look_back=says_what_stands,
        **shared,
    )


def deliveries_of(options: Namespace, client: FeedClient | DmdataClient) -> Iterator[Delivery]:
    for delivery in client.poll() if options.once and isinstance(client, FeedClient) else client.watch():
        if delivery.error:
            log.error("%s: %s", delivery.entry.url, delivery.error)
        yield delivery
