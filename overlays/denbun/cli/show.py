"""`denbun show`"""

from argparse import Namespace

from denbun.cli.inputs import Inputs
from denbun.cli.page import DIM, Page, Styled
from denbun.cli.summaries.summary import summarise, summarise_kana
from denbun.cli.terminal import use_colour
from denbun.errors import KanaInputError
from denbun.kana.codec import parse_all
from denbun.kana.telegram import KanaTelegram
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun_models import ParseError


def _read_any(data: bytes) -> list[Telegram | KanaTelegram]:
    try:
        return [read(data, strict=False)]
    except KanaInputError:
        return list(parse_all(data))


def run(options: Namespace) -> int:
    inputs = Inputs(options.paths, _read_any)
    separator = ""
    for name, telegrams in inputs:
        for telegram in telegrams:
            page = Page(options.lang, colour=use_colour(options.color), show_all=options.all)
            if options.paths not in ([name], ["-"]):
                page.line(Styled(f"==> {name}", DIM))
            if isinstance(telegram, KanaTelegram):
                summarise_kana(page, telegram)
            else:
                summarise(page, telegram)
            print(f"{separator}{page}")
            separator = "\n"
            for finding in telegram.damage if isinstance(telegram, Telegram) else ():
                inputs.report(name, str(ParseError(finding.message, finding.path, finding.line)))
    return inputs.status
