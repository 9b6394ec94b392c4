"""Tells each destination once that the source cannot be heard, and once that it is back."""

import time
from datetime import UTC, datetime

from denbun.feed import Health
from denbun.notify import words
from denbun.notify.courier import Courier
from denbun.notify.notice import own_notice
from denbun.values.terms import Language

_PREFIX = "source-"


class Outage:
    def __init__(self, after: float, longest_quiet: float) -> None:
        """A source that seems reachable has stalled all the same if it was last heard `longest_quiet` seconds ago."""
        self._after, self._longest_quiet = after, longest_quiet
        self._heard_at = self._well_at = time.time()
        self._is_down: bool | None = None
        """`None` until this run knows."""

    def note(self, health: Health) -> None:
        now, last = time.time(), health.last_contact.timestamp() if health.last_contact else 0
        if health.is_reachable and not health.missing_classifications and now - last < self._longest_quiet:
            self._heard_at, self._well_at, self._is_down = last, now, False
        elif now - self._well_at >= self._after:
            self._is_down = True

    def note_end(self) -> None:
        self._is_down = True

    def tell(self, courier: Courier, lang: Language) -> None:
        """The notices are numbered, and an odd one is of an outage. So the last one tells a restart what was said."""
        told = courier.mailbox.ids(_PREFIX)
        number = int(told[-1].removeprefix(_PREFIX)) if told else 0
        if self._is_down is None or self._is_down == bool(number % 2):
            return
        if self._is_down:
            text = words.outage(lang, datetime.fromtimestamp(self._heard_at, UTC))
        else:
            text = words.recovery(lang, datetime.now(UTC))
        courier.post(own_notice(f"{_PREFIX}{number + 1:08}", lang, text))
        courier.mailbox.forget(told[:-1])
