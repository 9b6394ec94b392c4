"""When a server may be asked again."""

import random
import time
from dataclasses import dataclass

from denbun.feed.atom import Entry
from denbun.feed.http import FeedError

_LONGEST_BACK_OFF = 5  # intervals


@dataclass
class Attempts:
    """A telegram that is yet to be downloaded."""

    entry: Entry
    failures: int = 0
    first_failure: float = 0
    not_before: float = 0

    def note_failure(self, pause: float) -> float:
        """Returns for how many seconds it has been failing."""
        now = time.monotonic()
        self.first_failure = self.first_failure if self.failures else now
        self.failures, self.not_before = self.failures + 1, now + pause
        return now - self.first_failure


class Pace:
    def __init__(self, interval: float) -> None:
        self.interval = interval
        self.next_poll = self.quiet_until = 0.0
        self._refusals = 0

    def seconds_to_wait(self) -> float:
        return max(0.0, max(self.next_poll, self.quiet_until) - time.monotonic())

    def is_quiet(self) -> bool:
        return time.monotonic() < self.quiet_until

    def back_off(self, failures: int) -> float:
        return self.interval * min(2.0 ** min(failures - 1, 10), _LONGEST_BACK_OFF)

    def heed(self, error: FeedError | None) -> None:
        """Go quiet if the whole server asks for it. One link's Retry-After must not stop the others."""
        self._refusals = self._refusals + 1 if error and error.retry_after else 0
        if error and (error.status == 429 or self._refusals >= 3):
            self.quiet_until = time.monotonic() + (error.retry_after or self.interval)


FIRST_WAIT, _LONGEST_WAIT = 0.5, 60.0


def back_off(failures: int) -> float:
    """With some chance in it, so that all who were dropped together do not come back together."""
    return min(FIRST_WAIT * 2.0 ** min(failures - 1, 20), _LONGEST_WAIT) * random.uniform(0.7, 1.0)
