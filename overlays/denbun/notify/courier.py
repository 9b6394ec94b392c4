"""Sends one destination's notices, from a thread of its own, until each has arrived or is set aside."""

import threading
import time
from collections import deque
from collections.abc import Callable

from denbun.feed import DmdataClient, FeedClient
from denbun.notify.attempt import SendError
from denbun.notify.destination import Destination, Pictures
from denbun.notify.line import Line, Turn
from denbun.notify.mailbox import Mailbox, log
from denbun.notify.notice import Notice
from denbun.notify.pictures import Picture
from denbun.notify.triage import Triage
from denbun.state.tracker import Tracker
from denbun.values.severity import Severity

# While the source is catching up, the next telegram may be the lifting. These are the seconds to wait for it.
_PATIENCE_IF_FRESH, _PATIENCE_IF_LATE = 2.0, 15.0
_KEPT_PICTURES = 16
_PAUSE_AFTER_A_FAULT = 5.0


class Courier:
    def __init__(
        self,
        destination: Destination,
        mailbox: Mailbox,
        client: FeedClient | DmdataClient,
        tracker: Tracker,
        on_change: Callable[[], None],
    ) -> None:
        """`on_change` is called when the destination has failed, or is back."""
        self.destination, self.mailbox = destination, mailbox
        self._client, self._tracker, self._on_change = client, tracker, on_change
        self._line, self._waiting_since = Line(), 0.0
        self._pictures: deque[tuple[str, Picture]] = deque(maxlen=_KEPT_PICTURES)
        self._wake, self._has_arrival, self._is_stopping = threading.Event(), False, False
        self.has_failed = self.is_stuck = False
        self.thread = threading.Thread(target=self._run, name=f"denbun {destination.name}", daemon=True)

    def post(self, notice: Notice, picture: Picture | None = None) -> None:
        if picture:
            self._pictures.append((notice.id, picture))
            picture.png.add_done_callback(lambda _: self.wake())
        self.mailbox.put(notice)
        self._has_arrival, self.is_stuck = True, False
        self.wake()

    def wake(self) -> None:
        self._wake.set()

    def stop(self) -> None:
        """A send that has begun is finished and recorded, and its map follows."""
        self._is_stopping = True
        self.wake()

    def _run(self) -> None:
        while True:
            self._wake.clear()
            if self._is_stopping:
                break
            try:
                seconds = self._step()
            except Exception as error:  # if the thread died, the destination would hear nothing more
                log.error("%s: its messages could not be prepared: %r", self.destination.name, error)
                self._note_failing()
                seconds, self.is_stuck = _PAUSE_AFTER_A_FAULT, True
            self._wake.wait(seconds)
        self.destination.close()

    def _step(self) -> float | None:
        """Sends a notice, or says how long to wait. After any wait it chooses anew, as a graver one may have come."""
        if self._has_arrival:
            self._has_arrival = False
            self._line.note_arrival()
        triage = Triage(self.mailbox, self._tracker, self.destination)
        if restated := [each for each in triage.restated if each.id not in self.mailbox]:
            for each in restated:
                self.mailbox.put(each)
            return 0
        summary, outdated = triage.summary() if triage.outdated else (None, [])
        if not (turn := self._line.next(triage.current, summary)):
            self._line.end_round()
            if triage.current or summary:
                return 0
            self._waiting_since = 0
            return None
        if (seconds := self._line.seconds_to_wait(turn)) > 0:
            self.is_stuck = self._line.is_stuck
            return seconds
        outdated = outdated if turn.notice is summary else []
        is_early = any(each.is_early for each in triage.current)
        if not is_early and (seconds := self._patience(outdated[0] if outdated else turn.notice)) > 0:
            return seconds
        self._send(turn, triage, outdated)
        return 0

    def _patience(self, notice: Notice) -> float:
        """The seconds to wait for the source or for a map. All that is in line shares one wait for the source."""
        picture, seconds = self._picture_of(notice), 0.0
        if not self._client.is_catching_up:
            self._waiting_since = 0
        elif notice.claims:
            self._waiting_since = self._waiting_since or time.monotonic()
            patience = _PATIENCE_IF_LATE if notice.is_late else _PATIENCE_IF_FRESH
            seconds = self._waiting_since + patience - time.monotonic()
        is_attached = self.destination.pictures is Pictures.WITH_WORDS
        return max(seconds, picture.seconds_to_wait() if picture and is_attached else 0)

    def _picture_of(self, notice: Notice) -> Picture | None:
        """It may have been the picture that failed, so a further try goes without."""
        return (
            None if self._line.failures else next((each for id, each in tuple(self._pictures) if id == notice.id), None)
        )

    def _send(self, turn: Turn, triage: Triage, outdated: list[Notice]) -> None:
        """`outdated` are the notices that it stands for, if it is their summary."""
        notice, name = turn.notice, self.destination.name
        text, may_have_map = triage.wording(notice, is_catching_up=self._client.is_catching_up)
        picture = self._picture_of(notice) if may_have_map else None
        is_attached = self.destination.pictures is Pictures.WITH_WORDS
        try:
            png = picture.if_ready() if picture and is_attached else None
            pace = self.destination.send(text, Severity(notice.severity), png)
        except SendError as error:
            self._fail(notice, error, outdated)
            return
        log.info("%s: %s", name, text)
        self._line.note_success(turn, pace)
        self.is_stuck = False
        if self.mailbox.failing_since is not None:
            self.mailbox.note_success()
            self._on_change()
        if outdated:
            self._leave_out(outdated)
        else:
            self.mailbox.note_sent(notice.id)
        if picture and not is_attached:
            self._follow_with(picture)

    def _leave_out(self, outdated: list[Notice]) -> None:
        for each in outdated:
            log.info("%s: not sent, because it is outdated: %s", self.destination.name, each.text)
            self.mailbox.set_aside(each.id, "outdated")

    def _fail(self, notice: Notice, error: SendError, outdated: list[Notice]) -> None:
        name, line = self.destination.name, self._line
        is_its_text = line.is_refused_for_its_text(notice, error)
        if is_its_text and not notice.is_grave:
            log.error("%s: given up, because %s, though it takes others: %s", name, error, notice.text)
            line.forget(notice)
            if outdated:
                self._leave_out(outdated)
            else:
                self.mailbox.set_aside(notice.id, "refused")
            return
        line.note_failure(notice, error)
        self._note_failing()
        if line.failures.bit_count() == 1:  # ever more rarely
            count = len(self.mailbox)
            log.warning("%s: try %d has failed: %s; %d message(s) wait", name, line.failures, error, count)
        if is_its_text and line.failures == 1:
            log.warning("%s: it refuses this warning, which is tried for as long as it stands: %s", name, notice.text)

    def _note_failing(self) -> None:
        self.mailbox.note_failure()
        self.has_failed = True
        self._on_change()

    def _follow_with(self, picture: Picture) -> None:
        """Words that are waiting go first, and then it is too late for the picture."""
        while True:
            self._wake.clear()
            if len(self.mailbox) or (seconds := picture.seconds_to_wait()) <= 0:
                break
            self._wake.wait(seconds)
        if (png := picture.if_ready()) and not len(self.mailbox):
            try:
                self.destination.send("", png=png)
            except SendError as error:
                self._line.heed(error)
                log.warning("%s: the words arrived, but not their map: %s", self.destination.name, error)
