"""DMDATA's limit on fetching telegrams. With a save folder, the count outlasts the process."""

import time
from collections import deque

from denbun.feed.store import Store


class Allowance:
    def __init__(self, most: int, seconds: float, store: Store | None) -> None:
        self._most, self._seconds, self._store = most, seconds, store
        # Only the saved times are by the clock on the wall, which may be set back.
        ages = [max(0.0, time.time() - each) for each in sorted(store.load_requests())] if store else []
        self._spent = deque((time.monotonic() - age for age in ages), maxlen=most)

    def seconds_to_wait(self, *, is_urgent: bool) -> float:
        """A tenth is kept for what is urgent."""
        most = self._most if is_urgent else self._most - self._most // 10
        return max(0.0, self._spent[-most] + self._seconds - time.monotonic()) if len(self._spent) >= most else 0.0

    def spend(self) -> None:
        self._spent.append(time.monotonic())
        if self._store:
            self._store.save_requests(time.time() - (time.monotonic() - each) for each in self._spent)
