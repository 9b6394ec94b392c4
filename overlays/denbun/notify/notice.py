"""One text on its way to one destination."""

import json
import time
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from typing import Self

from denbun.notify import words
from denbun.notify.claims import Claims, claims_of
from denbun.notify.destination import Destination
from denbun.notify.words import Delay
from denbun.state.news import Message
from denbun.state.situation import Situation
from denbun.values.severity import Severity
from denbun.values.terms import Language
from denbun.wording.describing import describe
from denbun_models import Status

LATE_AFTER = 10.0
"""The seconds that a text may wait before it has to say when it is from."""
_LEAST_ROOM = 60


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

    @property
    def is_late(self) -> bool:
        return self.late_at is not None and time.time() >= self.late_at

    def delayed(self, delay: Delay) -> str:
        note = delay.note(self.lang, datetime.fromtimestamp(self.as_of, UTC))
        return _opened_with(note, self.shorter, self.lang, is_drill=self.is_drill)

    def to_json(self) -> bytes:
        return json.dumps(asdict(self)).encode()

    @classmethod
    def from_json(cls, data: bytes) -> Self:
        """Raises `ValueError`, `LookupError` or `TypeError` if it is damaged."""
        fields = json.loads(data)
        return cls(**fields | {"claims": fields["claims"] and Claims(**fields["claims"])})


def _opened_with(opening: str, text: str, lang: Language, *, is_drill: bool) -> str:
    """Only the mark of a drill goes before the opening."""
    mark = words.drill_mark(lang) if is_drill else ""
    return mark + opening + text.removeprefix(mark)


def own_notice(id: str, lang: Language, text: str) -> Notice:
    """It tells its own time, so it is never late."""
    return Notice(id=id, lang=lang, text=text, shorter=text, as_of=time.time())


def notice_of(
    id: str, source: Message | Situation, lang: Language, to: Destination, late_at: float, opening: str = ""
) -> Notice:
    if isinstance(source, Message):
        as_of, status = source.telegram.sent_at, source.telegram.status
    else:
        as_of, status = source.at, Status.NORMAL if source.is_real else Status.DRILL
    room = to.limit - to.measure(opening)
    text = shorter = describe(source, lang, limit=max(room, _LEAST_ROOM), measure=to.measure)
    room = to.limit - max(to.measure(each.note(lang, as_of)) for each in Delay)
    if to.measure(text) > room:
        shorter = describe(source, lang, limit=max(room, _LEAST_ROOM), measure=to.measure)
    is_drill = status == Status.DRILL
    return Notice(
        id=id,
        lang=lang,
        text=_opened_with(opening, text, lang, is_drill=is_drill) if opening else text,
        shorter=shorter,
        severity=(source.severity or Severity.INFORMATION).value,
        is_drill=is_drill,
        as_of=as_of.timestamp(),
        late_at=min(late_at, time.time() + LATE_AFTER),
        claims=claims_of(source, status.value) if isinstance(status, Status) else None,
    )
