"""`denbun show`"""

from argparse import Namespace

from denbun.cli.inputs import Inputs
from denbun.cli.page import DIM, Page
from denbun.cli.place_pages import place_line, sum_up, tell
from denbun.cli.summaries.summary import summarise, summarise_kana
from denbun.cli.terminal import use_colour
from denbun.errors import KanaInputError
from denbun.kana.codec import parse_all
from denbun.kana.telegram import KanaTelegram
from denbun.places.place import Place
from denbun.state.tracker import Tracker, last_situation
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun.wording.names import place_name


def _read_any(data: bytes) -> list[Telegram | KanaTelegram]:
    try:
        return [read(data, strict=False)]
    except KanaInputError:
        return list(parse_all(data))


def run(options: Namespace) -> int:
    if options.place is not None:
        return _show_place(options, Place(options.place))
    inputs = Inputs(options.paths, _read_any)
    separator = ""
    for name, telegrams in inputs:
        for telegram in telegrams:
            page = Page(options.lang, has_colour=use_colour(options.color), show_all=options.all)
            if options.paths not in ([name], ["-"]):
                page.line(page.cell(f"==> {name}", DIM))
            if isinstance(telegram, KanaTelegram):
                summarise_kana(page, telegram)
            else:
                summarise(page, telegram)
            print(f"{separator}{page}")
            separator = "\n"
            if isinstance(telegram, Telegram):
                inputs.report_damage(name, telegram)
    return inputs.status


def _show_place(options: Namespace, place: Place) -> int:
    inputs = Inputs(options.paths, lambda data: read(data, strict=False))
    tracker, told, others = Tracker(), [], 0
    for name, telegram in inputs:
        inputs.report_damage(name, telegram)
        tracker.add(telegram)
        if place.concerns(telegram):
            told.append(telegram)
        else:
            others += 1
    page = Page(options.lang, has_colour=use_colour(options.color))
    page.line(place_line(place, page.lang))
    for telegram in sorted(told, key=lambda each: each.sent_at):
        tell(page, place, telegram)
    if others:
        page.gap()
        page.line(page.say("{0} telegram(s) do not mention {1}", others, place_name(page.lang, place)))
    if told and len(told) + others > 1:
        sum_up(page, last_situation(tracker, place))
    print(page)
    return inputs.status
