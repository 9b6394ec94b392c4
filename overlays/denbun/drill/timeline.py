"""Which telegrams of a replay have been sent by now."""

import threading
import time
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from denbun.drill.shifting import shift
from denbun.io.documents import to_xml
from denbun.telegrams.telegram import Telegram

_FIRST_SLOTS = {"VPTWii": "VPTW60"}


def full_type_code(telegram: Telegram) -> str:
    """With digits where the XML does not tell them."""
    code = telegram.type_code or "VZZZ00"
    return _FIRST_SLOTS.get(code, code.replace("ii", "50"))


def file_name(telegram: Telegram, number: int) -> str:
    """In JMA's pattern. `number` keeps apart those of one second."""
    return f"{telegram.sent_at.astimezone(UTC):%Y%m%d%H%M%S}_{number}_{full_type_code(telegram)}_010000.xml"


class Sent(NamedTuple):
    telegram: Telegram
    data: bytes
    name: str
    seconds: float
    """After the start of the replay."""
    time: datetime
    """By the clock on the wall."""


class Timeline:
    def __init__(self, telegrams: Iterable[Telegram], speed: float) -> None:
        self._telegrams, self._speed = list(telegrams), speed
        self._lock = threading.Lock()
        self._began: float | None = None
        self.planned: list[Sent] = []

    def begin(self) -> None:
        """Only the first call counts. The telegrams move to that moment."""
        with self._lock:
            if self._began is None:
                moved = shift(self._telegrams, datetime.now(UTC))
                data, now = [to_xml(each.report) for each in moved], datetime.now(UTC)
                for number, each in enumerate(moved):
                    seconds = (each.sent_at - moved[0].sent_at).total_seconds() / self._speed
                    self.planned.append(
                        Sent(each, data[number], file_name(each, number), seconds, now + timedelta(seconds=seconds))
                    )
                self._began = time.monotonic()

    def elapsed(self) -> float:
        return -1 if self._began is None else time.monotonic() - self._began

    def sent(self) -> list[Sent]:
        elapsed = self.elapsed()
        return [each for each in self.planned if each.seconds <= elapsed]
