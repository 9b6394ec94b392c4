"""A drill on a clock of its own, which hurries through the long gaps. What lapses follows the same clock."""

import threading
import time
from bisect import bisect_right
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta

from denbun.drill import shift
from denbun.feed import Health
from denbun.serve.hub import Hub
from denbun.telegrams.telegram import Telegram

LONGEST_PAUSE = 6.0
_AFTERMATH, _PAUSES_OF_AFTERMATH = timedelta(hours=25), 5


class Rehearsal:
    """No gap takes longer than `longest_pause` seconds. After the last telegram, a day passes in five such pauses."""

    def __init__(self, telegrams: Sequence[Telegram], longest_pause: float = LONGEST_PAUSE) -> None:
        self._telegrams, self._longest_pause = telegrams, longest_pause
        self._began: float | None = None
        self._stops: list[tuple[float, datetime]] = []
        """The seconds since the beginning, each with the drill's time."""
        self.hub = Hub(clock=self.now, health=lambda: Health(is_reachable=True, last_contact=self.now()))

    def begin(self) -> None:
        """Only the first call counts. The first telegram has been heard when it returns."""
        if self._began is not None:
            return
        telegrams = shift(self._telegrams, datetime.now(UTC))
        seconds, last = 0.0, telegrams[0].sent_at
        for each in telegrams:
            seconds, last = seconds + min((each.sent_at - last).total_seconds(), self._longest_pause), each.sent_at
            self._stops.append((seconds, last))
        self._stops.append((seconds + _PAUSES_OF_AFTERMATH * self._longest_pause, last + _AFTERMATH))
        self._began = time.monotonic()
        self.hub.hear(telegrams[0])
        threading.Thread(target=self._play, args=(telegrams, self._began), name="denbun drill", daemon=True).start()

    def now(self) -> datetime:
        if self._began is None:
            return datetime.now(UTC)
        elapsed = time.monotonic() - self._began
        (start, since), *ahead = self._stops[bisect_right(self._stops, elapsed, key=lambda each: each[0]) - 1 :]
        if not ahead:
            return since + timedelta(seconds=elapsed - start)
        end, until = ahead[0]
        return since + (until - since) * ((elapsed - start) / (end - start))

    def _play(self, telegrams: Sequence[Telegram], began: float) -> None:
        for telegram, (seconds, _) in zip(telegrams[1:], self._stops[1:], strict=False):
            while self.now() < telegram.sent_at:
                if self.hub._closed.wait(began + seconds - time.monotonic()):
                    return
            self.hub.hear(telegram)
