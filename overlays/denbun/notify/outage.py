"""Tells each destination once that the source or another destination has failed, and once that it is back."""

import math
import time
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from denbun.feed import Health, SourceState
from denbun.notify import words
from denbun.notify.courier import Courier
from denbun.notify.notice import own_notice
from denbun.values.terms import Language


def _tell(courier: Courier, lang: Language, prefix: str, text: str, *, is_down: bool) -> None:
    """The notices are numbered, and an odd one is of an outage. So the last one tells a restart what was said."""
    told = courier.mailbox.ids(prefix)
    number = int(told[-1].removeprefix(prefix)) if told else 0
    if is_down != bool(number % 2):
        courier.post(own_notice(f"{prefix}{number + 1:08}", lang, text))
        courier.mailbox.forget(told[:-1])


def _at(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, UTC)


class Outages:
    """A method that tells returns the seconds until it may have more to tell, if nothing changes meanwhile."""

    def __init__(self, after: float, languages: Mapping[Courier, Language], mark: Path) -> None:
        self._after, self._languages, self._mark = after, languages, mark
        self._is_marked = False
        self._not_live_since: float | None = None
        self._heard_at = time.time()

    def tell_of_source(self, health: Health) -> float:
        if health.is_live:
            self._not_live_since, self._is_marked = None, False
            with suppress(OSError):
                self._mark.unlink()
            for courier, lang in self._languages.items():
                _tell(courier, lang, "source-", words.recovery(lang, datetime.now(UTC)), is_down=False)
            return math.inf
        if self._not_live_since is None:
            self._not_live_since = time.monotonic()
            self._heard_at = health.last_contact.timestamp() if health.last_contact else time.time()
        if not self._is_marked and health.state is not SourceState.STARTING:
            self._is_marked = True
            if (earlier := self._earlier_failure()) is not None:
                self._not_live_since = min(self._not_live_since, time.monotonic() - (time.time() - earlier))
                self._heard_at = min(self._heard_at, earlier)
        if (left := self._not_live_since + self._after - time.monotonic()) > 0:
            return left
        self.tell_of_end()
        return math.inf

    def _earlier_failure(self) -> float | None:
        """An outage outlasts a restart, or runs that are each short would never tell of it."""
        with suppress(OSError):
            if self._mark.exists():
                return self._mark.stat().st_mtime
            self._mark.touch()
        return None

    def tell_of_end(self) -> None:
        since = _at(time.time() if self._not_live_since is None else self._heard_at)
        for courier, lang in self._languages.items():
            _tell(courier, lang, "source-", words.outage(lang, since), is_down=True)

    def tell_of_destinations(self) -> float:
        return min(map(self._tell_of, self._languages), default=math.inf)

    def _tell_of(self, subject: Courier) -> float:
        name, since = subject.destination.name, subject.mailbox.failing_since
        if since is not None:
            if not subject.has_failed:  # that was an earlier run, and it may be back by now
                return math.inf
            if (left := since + self._after - time.time()) > 0:
                return left
        for courier, lang in self._languages.items():
            if courier is not subject and courier.mailbox.failing_since is None:
                if since is None:
                    text = words.delivering_again(lang, name, datetime.now(UTC))
                else:
                    text = words.not_delivering(lang, name, _at(since))
                _tell(courier, lang, f"destination({name})-", text, is_down=since is not None)
        return math.inf
