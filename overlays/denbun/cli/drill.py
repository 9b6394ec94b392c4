"""`denbun drill`"""

import sys
from argparse import Namespace
from pathlib import Path

from denbun.cli.series import series_of
from denbun.drill.shifting import shift
from denbun.drill.timeline import file_name
from denbun.export.formats import opened
from denbun.io.documents import to_xml
from denbun.wording.quantities import timestamp
from denbun_models import DenbunError


def run(options: Namespace) -> int:
    series = series_of(options.paths)
    try:
        moved = shift(series, options.at)
    except ValueError as error:
        raise DenbunError(str(error)) from None
    folder = Path(options.output)
    folder.mkdir(parents=True, exist_ok=True)
    files = {folder / file_name(telegram, number): to_xml(telegram.report) for number, telegram in enumerate(moved)}
    if taken := [path for path, data in files.items() if path.exists() and path.read_bytes() != data]:
        raise DenbunError(f"{str(taken[0])!r} holds another telegram, so nothing is written")
    for path, data in files.items():
        with opened(path) as file:
            file.write(data)
    print(
        f"{len(moved)} drill telegram(s), from {timestamp(moved[0].sent_at)} to {timestamp(moved[-1].sent_at)}",
        file=sys.stderr,
    )
    return 0
