"""Maps for the web: one is drawn at a time, away from the event loop, and the last few are kept."""

import asyncio
from collections.abc import Hashable
from concurrent.futures import Future, ThreadPoolExecutor

from denbun import maps
from denbun.errors import MissingGeodataError
from denbun.places import geodata
from denbun.state.situation import Situation
from denbun.values.terms import Language

MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png"}
MOST_WAITING = 4
_KEPT = 32


def has_shapes() -> bool:
    try:
        return (geodata.folder() / "shapes").is_dir()
    except MissingGeodataError:
        return False


def _draw(situation: Situation, lang: Language, suffix: str) -> bytes:
    picture = maps.draw(situation, lang=lang, layout="compact")
    return picture.png if suffix == "png" else picture.svg.encode()


class Pictures:
    def __init__(self) -> None:
        self._painter = ThreadPoolExecutor(1, "denbun maps")
        self._drawings: dict[Hashable, Future[bytes]] = {}

    async def get(self, situation: Situation, version: str, lang: Language, suffix: str) -> bytes | None:
        """`None` if too many others are waiting. Those who ask for the same map share one drawing."""
        key = situation.place, version, lang, suffix
        if (drawing := self._drawings.pop(key, None)) is None:
            if sum(not each.done() for each in self._drawings.values()) >= MOST_WAITING:
                return None
            drawing = self._painter.submit(_draw, situation, lang, suffix)
        self._drawings[key] = drawing
        for old in [each for each, kept in self._drawings.items() if kept.done()][:-_KEPT]:
            del self._drawings[old]
        try:
            return await asyncio.shield(asyncio.wrap_future(drawing))
        except Exception:
            self._drawings.pop(key, None)  # the shapes may be there next time
            raise
