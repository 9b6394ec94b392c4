"""Sends one destination's notices in order, from a thread of its own, until each has arrived."""

import threading
import time
from collections import deque
from collections.abc import Callable

from denbun.feed import DmdataClient, FeedClient
from denbun.feed.pace import back_off
from denbun.notify.attempt import SendError
from denbun.notify.destination import Destination, Pictures
from denbun.notify.mailbox import Mailbox, log
from denbun.notify.notice import Notice
from denbun.notify.pictures import Picture
from denbun.notify.words import Delay
from denbun.state.tracker import Tracker
from denbun.values.severity import Severity
from denbun_models import Status

# While the source is catching up, the next telegram may be the lifting. These are the seconds to wait for it.
_PATIENCE_IF_FRESH, _PATIENCE_IF_LATE = 2.0, 15.0
_KEPT_PICTURES = 16


class Courier:
    def __init__(
        self, destination: Destination, mailbox: Mailbox, client: FeedClient | DmdataClient, tracker: Tracker
    ) -> None:
        self.destination, self.mailbox = destination, mailbox
        self._client, self._tracker = client, tracker
        self.failures = self._whole_pauses = 0
        self._pictures: deque[tuple[str, Picture]] = deque(maxlen=_KEPT_PICTURES)
        self._urgent_id, self._waiting_since = "", 0.0
        self._wake, self._is_stopping = threading.Event(), False
        self.thread = threading.Thread(target=self._run, name=f"denbun {destination.name}", daemon=True)

    def post(self, notice: Notice, picture: Picture | None = None, *, is_urgent: bool = False) -> None:
        """Nothing waits for a picture or for the source while an urgent one is in line."""
        if picture:
            self._pictures.append((notice.id, picture))
        if is_urgent:
            self._urgent_id = notice.id
        self.mailbox.put(notice)
        self._wake.set()

    def stop(self) -> None:
        """A send that has begun is finished and recorded."""
        self._is_stopping = True
        self._wake.set()

    def _run(self) -> None:
        while True:
            self._wake.clear()
            if self._is_stopping:
                break
            if not (notice := self.mailbox.first()):
                self._waiting_since = 0
                self._wake.wait()
                continue
            try:
                self._deliver(notice)
            except Exception as error:  # if the thread died, the destination would hear nothing more
                self._back_off(str(error) if isinstance(error, SendError) else repr(error))
        self.destination.close()

    def _deliver(self, notice: Notice) -> None:
        self._wait_for_source(notice)
        # It may have been the picture that failed, so a further try goes without.
        picture = None if self.failures else next((each for id, each in tuple(self._pictures) if id == notice.id), None)
        is_attached = self.destination.pictures is Pictures.WITH_WORDS
        if picture and is_attached:
            self._wait_while(picture.is_awaited)
        if self._is_stopping:
            return
        text = notice.delayed(delay) if (delay := self._delay_of(notice)) else notice.text
        picture = None if delay is Delay.OUTDATED else picture
        self.destination.send(
            text, self._severity(notice, delay), picture.if_ready() if picture and is_attached else None
        )
        self.mailbox.note_sent(notice.id)
        self.failures = self._whole_pauses = 0
        if self._urgent_id == notice.id:
            self._urgent_id = ""
        log.info("%s: %s", self.destination.name, text)
        if picture and not is_attached:
            self._follow_with(picture)

    @staticmethod
    def _severity(notice: Notice, delay: Delay | None) -> Severity:
        return Severity.INFORMATION if delay is Delay.OUTDATED else Severity(notice.severity)

    def _delay_of(self, notice: Notice) -> Delay | None:
        if claims := notice.claims:
            now = self._tracker.situation(claims.place, status=Status(claims.status))
            if claims.is_outdated(now):
                return Delay.OUTDATED
            if claims.has_lost_a_warning(now) or (notice.is_late and claims.is_partly_outdated(now)):
                return Delay.PARTLY_OUTDATED
        if not notice.is_late:
            return None
        return Delay.UNCONFIRMED if self._client.is_catching_up else Delay.LATE

    def _follow_with(self, picture: Picture) -> None:
        """Words that are waiting go first, and then it is too late for the picture."""
        self._wait_while(lambda: picture.is_awaited() and not len(self.mailbox))
        if (png := picture.if_ready()) and not len(self.mailbox):
            try:
                self.destination.send("", png=png)
            except SendError as error:
                log.warning("%s: the words arrived, but not their map: %s", self.destination.name, error)

    def _wait_for_source(self, notice: Notice) -> None:
        """All that is in line shares one wait."""
        if notice.claims:
            self._waiting_since = self._waiting_since or time.monotonic()
            deadline = self._waiting_since + (_PATIENCE_IF_LATE if notice.is_late else _PATIENCE_IF_FRESH)
            self._wait_while(lambda: self._client.is_catching_up and time.monotonic() < deadline)

    def _wait_while(self, condition: Callable[[], bool]) -> None:
        while not (self._is_stopping or self._urgent_id) and condition():
            time.sleep(0.005)

    def _back_off(self, reason: str) -> None:
        """A new notice ends the pause."""
        self.failures += 1
        if self.failures.bit_count() == 1:  # ever more rarely
            name, count = self.destination.name, len(self.mailbox)
            log.warning("%s: try %d has failed: %s; %d message(s) wait", name, self.failures, reason, count)
        if not self._wake.wait(back_off(self._whole_pauses + 1)):
            self._whole_pauses += 1
