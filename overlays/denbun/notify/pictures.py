"""Draws maps beside the sending, which waits for them only briefly."""

import time
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple

from denbun import maps
from denbun.errors import MissingExtraError, MissingGeodataError, NothingToDrawError
from denbun.notify.mailbox import log
from denbun.state.news import Message
from denbun.state.situation import Situation
from denbun.values.terms import Language

PATIENCE = 3.0


class Picture(NamedTuple):
    png: Future[bytes | None]
    deadline: float

    def seconds_to_wait(self) -> float:
        return 0 if self.png.done() else self.deadline - time.monotonic()

    def if_ready(self) -> bytes | None:
        return self.png.result() if self.png.done() and not self.png.cancelled() else None


class Painter:
    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1, "denbun maps")
        self._is_able = True

    def draw(self, source: Message | Situation, lang: Language) -> Picture | None:
        if not self._is_able:
            return None
        deadline = time.monotonic() + PATIENCE
        return Picture(self._thread.submit(self._png, source, lang, deadline), deadline)

    def close(self) -> None:
        self._thread.shutdown(wait=False, cancel_futures=True)

    def _png(self, source: Message | Situation, lang: Language, deadline: float) -> bytes | None:
        try:
            return maps.draw(source, lang=lang).png if self._is_able and time.monotonic() < deadline else None
        except NothingToDrawError:
            pass
        except (MissingExtraError, MissingGeodataError) as error:
            self._is_able = False
            log.info("Messages go without maps: %s", error)
        except Exception as error:
            log.warning("a map could not be drawn, so its message goes without: %r", error)
        return None
