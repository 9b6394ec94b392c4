"""One destination's courier without a source, so that a test decides what waits when it begins."""

import math
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import denbun
from denbun.feed.disk import Disk
from denbun.notify.courier import Courier
from denbun.notify.destination import Destination
from denbun.notify.greeting import greeting_of
from denbun.notify.mailbox import Mailbox
from denbun.notify.notice import notice_of
from tests import written
from tests.notify.support import traces, wait_until

MUROTO = "3920200"


class Desk:
    def __init__(self, folder, url, lang="en"):
        self.folder, self.lang, self.tracker, self.texts = folder / "home", lang, denbun.Tracker(), []
        self.folder.mkdir(exist_ok=True)
        self._disk, self.client = Disk(folder / "notifier"), SimpleNamespace(is_catching_up=False)
        self.mailbox, self.to = Mailbox(self.folder, self._disk), Destination(url, "home")
        self.courier = Courier(self.to, self.mailbox, self.client, self.tracker, lambda: None)
        self._sent_at = datetime.now(UTC).replace(microsecond=0)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.courier.stop()
        if self.courier.thread.is_alive():
            self.courier.thread.join()
        self._disk.close()

    def hear(self, xml, *places, picture=None):
        """As if it had just been sent. Returns the last text."""
        report, self._sent_at = denbun.parse(xml), self._sent_at + timedelta(seconds=1)
        news = self.tracker.hear(replace(report, control=replace(report.control, date_time=self._sent_at)))
        for message in filter(None, map(news.message, places or [MUROTO])):
            notice = notice_of(f"news-{len(self.texts)}", message, self.lang, self.to, math.inf)
            self.texts.append(notice.text)
            self.courier.post(notice, picture)
        return self.texts[-1] if self.texts else None

    def rain(self, kinds, town=MUROTO, type_code="VPWW55"):
        time = f"{12 + len(self.texts) // 60}:{len(self.texts) % 60:02}:00"
        return self.hear(written.weather_warnings(type_code, {town: kinds}, time), town)

    def greet(self, *leasts, is_whole=True):
        situation = self.tracker.situation(MUROTO)
        notice, _ = greeting_of("greeting-0", situation, leasts or [None], self.lang, self.to, is_whole=is_whole)
        self.courier.post(notice)
        return notice

    def start(self):
        if not self.courier.thread.is_alive():
            self.courier.thread.start()

    def finish(self, *, left=0):
        self.start()
        wait_until(lambda: len(self.mailbox) == left)

    def traces(self, why):
        return traces(self.folder, why)


def fifteen_waiting(desk):
    """Nine that are outdated, among six that stand. Returns the texts of those six, and of the nine."""
    desk.hear(written.tsunami_warning("10:00:00"))
    for kinds in ("03", "43", "33", "43", "03", "43"):
        desk.rain(kinds)
    stand = [desk.rain("10")]
    desk.rain("09", type_code="VPWW56")
    stand += [desk.rain("29", type_code="VPWW56"), desk.rain("05", type_code="VPWW58")]
    stand += [desk.rain("07", type_code="VPWW59"), desk.rain("14", type_code="VPWW61")]
    desk.hear(written.tsunami_lifted("11:00:00"))  # it is outdated by the next warning
    stand.append(desk.rain("06", type_code="VPWW60"))
    assert len(desk.mailbox) == 15
    return stand, [each for each in desk.texts if each not in stand]
