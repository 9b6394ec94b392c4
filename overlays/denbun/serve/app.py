"""The way in. The web libraries load only when an app is made."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from denbun.errors import missing_extra
from denbun.places.place import Place, as_place
from denbun.serve.hub import Hub
from denbun.wording.advice import Advice, advice_table

if TYPE_CHECKING:
    from starlette.applications import Starlette

PACKAGES = "starlette uvicorn jinja2"
MOST_STREAMS = 800  # many systems let a process open only 1,024 files


def create_app(
    hub: Hub,
    place: Place | str | None = None,
    *,
    lang: str = "both",
    advice: Mapping[str, Advice] | None = None,
    most_streams: int = MOST_STREAMS,
) -> "Starlette":
    """The page and the API as an ASGI app, to run or to mount under any path. It needs no lifespan events.

    `place` and `lang` (`"ja"`, `"en"` or `"both"`) hold where a request names none. `advice` replaces lines of
    `ADVICE`. Beyond `most_streams` open pages and streams, a new one gets a 503.
    """
    try:
        from denbun.serve.routes import Site
    except ModuleNotFoundError:
        raise missing_extra("serve", PACKAGES) from None
    return Site(hub, None if place is None else as_place(place), lang, advice_table(advice), most_streams).app()
