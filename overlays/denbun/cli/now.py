"""`denbun now`"""

from argparse import Namespace
from collections.abc import Iterator

from denbun.cli.inputs import Inputs
from denbun.cli.page import DIM, Page
from denbun.cli.place_pages import announce, place_line, sum_up
from denbun.cli.problems import Problems
from denbun.cli.terminal import print_json, use_colour
from denbun.places.place import Place
from denbun.state.tracker import Outcome, Tracker, leading_status
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError


def _from_feeds(feeds: list[str]) -> Iterator[Telegram]:
    from denbun.cli.sources import FEEDS_OF_A_PLACE
    from denbun.feed import FeedClient

    with FeedClient(feeds or FEEDS_OF_A_PLACE, skip_forecasts=True, look_back=True) as client:
        yield from filter(None, (each.telegram or each.salvaged for each in client.poll()))


def _from_files(inputs: Inputs[Telegram]) -> Iterator[Telegram]:
    for name, telegram in inputs:
        inputs.report_damage(name, telegram)
        yield telegram


def run(options: Namespace) -> int:
    if options.paths and options.feed:
        raise DenbunError("give either telegrams or --feed, not both")
    place, tracker = Place(options.place), Tracker(until=options.at)
    inputs = Inputs(options.paths, lambda data: read(data, strict=False))
    with Problems() as problems:
        telegrams = _from_files(inputs) if options.paths else _from_feeds(options.feed)
        newest = max((each.sent_at for each in telegrams if tracker.add(each) != Outcome.LATER), default=None)
    situation = tracker.situation(place, status=leading_status(tracker))
    if options.format == "json":
        announce(place, options.lang)
        print_json(situation.to_dict())
    else:
        page = Page(options.lang, has_colour=use_colour(options.color))
        page.line(place_line(place, page.lang))
        sum_up(page, situation)
        page.gap()
        heard = (
            page.say("Newest telegram: {}", page.cell(newest).plain) if newest else page.say("No telegram was heard")
        )
        page.line(page.cell(heard, DIM))
        print(page)
    return inputs.status or problems.status
