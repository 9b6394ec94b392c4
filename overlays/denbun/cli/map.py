"""`denbun map`"""

import sys
from argparse import Namespace

from denbun import maps
from denbun.cli.inputs import Inputs
from denbun.cli.place_pages import announce
from denbun.cli.terminal import inert
from denbun.places.place import Place
from denbun.state.tracker import Tracker
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError


def run(options: Namespace) -> int:
    if options.download:
        folder = maps.download(options.mirror) if options.mirror else maps.download()
        print(inert(f"The shapes and positions are in {folder}"), file=sys.stderr)
        if not (options.paths or options.output):
            return 0
    if not (options.paths and (options.output or "").lower().endswith((".png", ".svg"))):
        raise DenbunError("name the telegrams to draw, and a .png or .svg file with -o (see `denbun map --help`)")
    place = None if options.place is None else Place(options.place)
    if place:
        announce(place, options.lang)
    inputs, tracker = Inputs(options.paths, lambda data: read(data, strict=False)), Tracker()
    telegrams: list[Telegram] = []
    for name, telegram in inputs:
        inputs.report_damage(name, telegram)
        tracker.add(telegram)
        telegrams = [*telegrams[:1], telegram]
    if not telegrams:
        raise DenbunError(f"no telegram could be read, so {options.output!r} is left as it was")
    source = telegrams[0] if len(telegrams) == 1 else tracker
    picture = maps.draw(
        source, kind=options.kind, lang=options.lang, theme=options.theme, place=place, layout=options.layout
    )
    picture.save(options.output)
    return inputs.status
