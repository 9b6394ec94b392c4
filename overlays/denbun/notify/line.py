"""Which of a destination's notices leaves next, and how long it has to wait."""

import time
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from denbun.feed.pace import back_off
from denbun.notify.attempt import SendError
from denbun.notify.notice import Notice

TRIES = 3
"""After so many refusals in a row, later notices pass a refused one. After so many failures, graver ones pass."""
_LONGEST_YIELD = 5.0
"""The seconds for which a warning lets the earlier, lesser news of its place go first."""
_LONGEST_WAIT_AT_THE_END = 10.0


class Turn(NamedTuple):
    notice: Notice
    is_hurried: bool
    """It is grave itself, or a grave one waits behind it."""


class Line:
    """A round tries each notice that may go at most once. It ends with a success, or else with a pause.

    So when a destination comes back, it is the first in line that finds that out, and the order is kept.
    """

    def __init__(self) -> None:
        self.failures = self._refusals = self._whole_pauses = 0
        self._round: list[tuple[Notice, SendError]] = []
        self._refused = Counter[str]()
        """How often each has been, since the last success."""
        self._passed: set[str] = set()
        """Refused just before another was taken, so the text is the likely cause."""
        self._unwanted: set[str] = set()
        """Refused once more after that. They go last."""
        self._hurried_since: float | None = None
        self._quiet_until = self._paced_until = self._paused_until = 0.0

    def next(self, current: Sequence[Notice], summary: Notice | None) -> Turn | None:
        """`None` if the round is over."""
        wanted = [each for each in current if each.id not in self._unwanted]
        if not any(each.is_grave for each in wanted):
            self._hurried_since = None
        for group in (wanted, [summary] if summary else [], current):
            if notices := list(filter(self._may_go, group)):
                return self._first_of(notices)
        return None

    def _may_go(self, notice: Notice) -> bool:
        for tried, error in self._round:
            is_passable = error.is_refusal and (self._refusals >= TRIES or tried.id in self._passed)
            is_graver = (
                self.failures >= TRIES
                and not (error.is_rate_limit or error.retry_after)
                and notice.urgency > tried.urgency
            )
            if notice.id == tried.id or not (is_passable or is_graver):
                return False
        # A service that refuses everything is not asked for each of a long line in each round.
        return not self._round or notice.is_grave or self._refused[notice.id] < TRIES

    def _first_of(self, notices: list[Notice]) -> Turn:
        gravest = max(notices, key=lambda each: each.urgency)
        place = [each for each in notices if each.series == gravest.series]
        if self._hurried_since is not None and time.monotonic() - self._hurried_since > _LONGEST_YIELD:
            first = gravest
        elif gravest.is_pressing:
            first = next(each for each in place if each.is_pressing)
        else:
            first = place[0]
        return Turn(first, is_hurried=gravest.is_grave or any(each.is_early for each in place))

    def seconds_to_wait(self, turn: Turn) -> float:
        until = max(self._quiet_until, self._paused_until, 0 if turn.is_hurried else self._paced_until)
        return until - time.monotonic()

    def note_success(self, turn: Turn, pace: float) -> None:
        self._passed |= {each.id for each, error in self._round if error.is_refusal}
        self.forget(turn.notice)
        self._round, self._refused = [], Counter()
        self.failures = self._refusals = self._whole_pauses = 0
        self._paced_until = time.monotonic() + pace
        if turn.is_hurried and self._hurried_since is None:
            self._hurried_since = time.monotonic()

    def note_failure(self, notice: Notice, error: SendError) -> None:
        self._round.append((notice, error))
        self.failures += 1
        self._refusals = self._refusals + 1 if error.is_refusal else 0
        self._refused[notice.id] += error.is_refusal
        if self.is_refused_for_its_text(notice, error):
            self._unwanted.add(notice.id)
        self.heed(error)

    def is_refused_for_its_text(self, notice: Notice, error: SendError) -> bool:
        return error.is_refusal and notice.id in self._passed

    def forget(self, notice: Notice) -> None:
        self._passed.discard(notice.id)
        self._unwanted.discard(notice.id)

    def heed(self, error: SendError) -> None:
        """Not even a warning goes before the time that the service has named."""
        self._quiet_until = time.monotonic() + error.retry_after
        if error.is_rate_limit and not error.retry_after:
            self._paced_until = time.monotonic() + back_off(self.failures)

    def end_round(self) -> None:
        if not self._round:
            return
        is_counting_refusals = 0 < self._refusals < TRIES
        self._round, self._whole_pauses = [], self._whole_pauses + 1
        self._paused_until = time.monotonic() + back_off(self._refusals if is_counting_refusals else self._whole_pauses)

    def note_arrival(self) -> None:
        """A new notice ends a pause of our own, since the destination may be back."""
        if self._paused_until > time.monotonic():
            self._paused_until, self._whole_pauses = 0.0, max(self._whole_pauses - 1, 0)

    @property
    def is_stuck(self) -> bool:
        """Whether a command that is ending should leave the rest to its next run."""
        is_between_rounds = not self._round and not 0 < self._refusals < TRIES
        is_told_to_wait = self._quiet_until - time.monotonic() > _LONGEST_WAIT_AT_THE_END
        return is_told_to_wait or (is_between_rounds and self.failures >= TRIES)
