"""`denbun serve`"""

import sys
from argparse import Namespace
from collections.abc import Callable
from contextlib import ExitStack
from typing import TYPE_CHECKING

from denbun.cli.place_pages import place_line
from denbun.cli.problems import Problems
from denbun.cli.series import series_of
from denbun.cli.sources import client_of, names_source
from denbun.cli.terminal import complain
from denbun.errors import missing_extra
from denbun.places.place import Place
from denbun.serve.app import PACKAGES, create_app
from denbun.serve.hub import Hub
from denbun.serve.rehearsal import Rehearsal
from denbun_models import DenbunError

if TYPE_CHECKING:
    from starlette.types import ASGIApp, Receive, Scope, Send


def _beginning_on_request(app: "ASGIApp", begin: Callable[[], None]) -> "ASGIApp":
    """Otherwise the early warning would be over before anyone had opened the page."""

    async def app_of_drill(scope: "Scope", receive: "Receive", send: "Send") -> None:
        begin()
        await app(scope, receive, send)

    return app_of_drill


def _rehearsal(options: Namespace, place: Place) -> Rehearsal:
    if names_source(options) or options.save or options.url:
        raise DenbunError("--drill plays by itself, so it takes no source and no --save")
    if not (telegrams := series_of([options.drill])):
        raise DenbunError(f"there is no telegram in {options.drill!r}")
    if not any(place.concerns(each) for each in telegrams):
        complain(f"nothing in this drill concerns {place.name_en}. The ready scenarios are set in Kochi (高知市).")
    return Rehearsal(telegrams)


def run(options: Namespace) -> int:
    try:
        from denbun.serve.server import Server, listen, url_of
    except ModuleNotFoundError:
        raise missing_extra("serve", PACKAGES) from None
    place = Place(options.place)
    rehearsal = None if options.drill is None else _rehearsal(options, place)
    hub = rehearsal.hub if rehearsal else Hub()
    app: ASGIApp = create_app(hub, place, lang=options.lang)
    with ExitStack() as stack:
        stack.enter_context(Problems())
        listener = stack.enter_context(listen(options.host, options.port))
        if rehearsal:
            app = _beginning_on_request(app, rehearsal.begin)
        else:
            client = client_of(options, hub.tracker, says_what_stands=True)
            stack.enter_context(client)
            hub.follow(client)
        stack.callback(hub.close)
        print(f"Serving {place.name_en} at {url_of(listener)} until interrupted.")
        print(place_line(place, "ja" if options.lang == "ja" else "en"))
        if rehearsal:
            print("This is a drill. It begins when the page is first opened.")
        sys.stdout.flush()
        Server(app, hub).run([listener])
    return 0
