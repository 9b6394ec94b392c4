"""`denbun replay`"""

import time
from argparse import Namespace

from denbun.cli.page import Page
from denbun.cli.series import series_of
from denbun.cli.summaries.gist import gist
from denbun.drill import Replay
from denbun.drill.timeline import full_type_code
from denbun.feed.subscription import classification_of
from denbun_models import DenbunError


def run(options: Namespace) -> int:
    series = series_of(options.paths)
    try:
        replay = Replay(series, speed=options.speed, port=options.port)
    except ValueError as error:
        raise DenbunError(str(error)) from None
    with replay:
        print(f"Serving {len(series)} telegram(s) as a drill at {replay.url} until interrupted.")
        print(f"  JMA's feeds: {replay.url}/feed/eqvol.xml, and extra, regular, other")
        needed = ",".join(sorted({classification_of(full_type_code(each)) for each in series}))
        print(f"  DMDATA: DMDATA_API_KEY=any denbun watch dmdata --url {replay.url} \\")
        print(f"    --classification {needed}")
        print("The drill begins when the first receiver connects.", flush=True)
        told = 0
        while True:
            time.sleep(0.1)
            for telegram in replay.sent()[told:]:
                page, told = Page(), told + 1
                page.hanging(f"{told}/{len(series)}", telegram.type_code, *gist(page, telegram))
                print(page, flush=True)
