"""One text on its way to one destination."""

import json
import time
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from functools import cached_property
from typing import Self

from denbun.notify import words
from denbun.notify.claims import Claims, claims_of, saved_claims
from denbun.notify.destination import Destination
from denbun.notify.words import Delay
from denbun.places.place import Place
from denbun.state.news import Message
from denbun.state.situation import Situation
from denbun.state.topics import Topic
from denbun.values.severity import Severity
from denbun.values.terms import Language
from denbun.wording.describing import describe
from denbun_models import Status

LATE_AFTER = 10.0
"""The seconds that a text may wait before it has to say when it is from."""
_LEAST_ROOM = 40
_EARLY = (Topic.EARLY_WARNING, Topic.EARLY_FORECAST)
_PRESSING = (Topic.EARLY_WARNING, Topic.TSUNAMI)


@dataclass(frozen=True, kw_only=True)
class Notice:
    id: str
    """The same for the same news, in any run."""
    lang: Language
    text: str
    shorter: str
    """It leaves room for a note on its delay."""
    severity: str = Severity.INFORMATION.value
    is_drill: bool = False
    as_of: float
    late_at: float | None = None
    claims: Claims | None = None

    @cached_property
    def series(self) -> str:
        """The same for the news of one place, or for the notifier's own notices on one matter."""
        return f"{self.claims.place} {self.claims.status} {self.lang}" if self.claims else self.id.rpartition("-")[0]

    @cached_property
    def is_grave(self) -> bool:
        return Severity(self.severity) >= Severity.WARNING

    @cached_property
    def is_pressing(self) -> bool:
        """A warning that leaves people only minutes, and so goes before the earlier news of its place."""
        return self.is_grave and self.claims is not None and self.claims.leads_with(*_PRESSING)

    @cached_property
    def is_early(self) -> bool:
        """Every second counts, so it has no map, and nothing waits for a map or for the source while it is in line."""
        return self.claims is not None and self.claims.leads_with(*_EARLY)

    @cached_property
    def urgency(self) -> tuple[bool, bool, int]:
        return not self.is_drill, self.is_pressing, sorted(Severity).index(Severity(self.severity))

    @property
    def is_late(self) -> bool:
        return self.late_at is not None and time.time() >= self.late_at

    def delayed(self, delay: Delay, to: Destination) -> str:
        note = delay.note(self.lang, datetime.fromtimestamp(self.as_of, UTC))
        whole, shorter = (_opened_with(note, each, self.lang, self.is_drill) for each in (self.text, self.shorter))
        return whole if to.fits(whole) else shorter

    def to_json(self) -> bytes:
        return json.dumps(asdict(self)).encode()

    @classmethod
    def from_json(cls, data: bytes) -> Self:
        """Raises some `Exception` if it is damaged."""
        fields = json.loads(data)
        notice = cls(**fields | {"claims": fields["claims"] and saved_claims(fields["claims"])})
        # A value that failed only when its turn came would hold up the whole line.
        Severity(notice.severity), Delay.LATE.note(notice.lang, datetime.fromtimestamp(notice.as_of, UTC))
        if notice.claims:
            Place(notice.claims.place), Status(notice.claims.status), notice.claims.subjects()
        return notice


def _opened_with(opening: str, text: str, lang: Language, is_drill: bool) -> str:
    """Only the mark of a drill goes before the opening."""
    mark = words.drill_mark(lang) if is_drill else ""
    return mark + opening + text.removeprefix(mark)


def own_notice(id: str, lang: Language, text: str) -> Notice:
    """It tells its own time, so it is never late."""
    return Notice(id=id, lang=lang, text=text, shorter=text, as_of=time.time())


def notice_of(
    id: str,
    source: Message | Situation,
    lang: Language,
    to: Destination,
    late_at: float,
    opening: str = "",
    caveat: str = "",
) -> Notice:
    """Where there is no room for the `opening`, the `caveat` takes its place."""
    if isinstance(source, Message):
        as_of, status = source.telegram.sent_at, source.telegram.status
    else:
        as_of, status = source.at, Status.NORMAL if source.is_real else Status.DRILL

    def fitted(start: str, spare: int = 0) -> str:
        room = max(to.limit - to.measure(start) - spare, _LEAST_ROOM)
        body = describe(source, lang, limit=room, measure=to.measure)
        return _opened_with(start, body, lang, status == Status.DRILL) if start else body

    text = fitted(opening if to.limit - to.measure(opening) >= _LEAST_ROOM else caveat)
    longest_note = max(to.measure(each.note(lang, as_of)) for each in Delay)
    return Notice(
        id=id,
        lang=lang,
        text=text,
        shorter=text if to.measure(text) + longest_note <= to.limit else fitted(caveat, longest_note),
        severity=(source.severity or Severity.INFORMATION).value,
        is_drill=status == Status.DRILL,
        as_of=as_of.timestamp(),
        late_at=min(late_at, time.time() + LATE_AFTER),
        claims=claims_of(source, status.value) if isinstance(status, Status) else None,
    )
