"""Holds the waiting notices against what stands now, and words each as it may still be sent."""

import re
from dataclasses import astuple, replace
from datetime import UTC, datetime
from typing import NamedTuple

from denbun.notify import words
from denbun.notify.claims import Claims, Since
from denbun.notify.destination import Destination
from denbun.notify.mailbox import GREETING, Mailbox
from denbun.notify.notice import Notice, notice_of
from denbun.notify.words import Delay
from denbun.places.place import Place
from denbun.state.situation import Situation
from denbun.state.tracker import Tracker
from denbun.values.terms import Language, in_language
from denbun.wording.advice import ADVICE
from denbun.wording.describing import describe
from denbun_models import Status


class Wording(NamedTuple):
    text: str
    may_have_map: bool


class Triage:
    def __init__(self, mailbox: Mailbox, tracker: Tracker, to: Destination) -> None:
        self._mailbox, self._to = mailbox, to
        self._since: dict[str, Since] = {}
        self.current: list[Notice] = []
        self.outdated: list[Notice] = []
        self.restated: list[Notice] = []
        """What the outdated ones announce that still stands, and would else go untold."""
        for notice in reversed(mailbox.waiting()):
            is_overtaken = mailbox.is_overtaken(notice)
            if claims := notice.claims:
                if notice.series not in self._since:
                    self._since[notice.series] = Since(tracker.situation(claims.place, status=Status(claims.status)))
                since = self._since[notice.series]
                is_outdated = claims.is_outdated(since) or (is_overtaken and _adds_nothing(notice, claims, since))
                if is_outdated and (alerts := claims.unchanged(since)):
                    self.restated.append(self._restating(notice, replace(since.now, alerts=tuple(alerts), unheard=())))
                since.add(claims)
            else:
                is_outdated = is_overtaken
            (self.outdated if is_outdated else self.current).append(notice)
        for each in (self.current, self.outdated, self.restated):
            each.reverse()

    def _restating(self, notice: Notice, left: Situation) -> Notice:
        opening = words.in_force(notice.lang, left.at)
        return notice_of(f"{notice.id}+", left, notice.lang, self._to, float("inf"), opening)

    def summary(self) -> tuple[Notice, list[Notice]]:
        """One line for the outdated notices of one language, and those that it stands for."""
        lang, is_drill = self.outdated[0].lang, self.outdated[0].is_drill
        notices = [each for each in self.outdated if (each.lang, each.is_drill) == (lang, is_drill)]
        subjects: dict[Place, list[str]] = {}
        for each in notices:
            if each.claims:
                place = self._since[each.series].now.place
                subjects.setdefault(place, []).extend(subject.label(lang) for subject in each.claims.subjects())
        as_of = max(each.as_of for each in notices)
        brief = words.drill_mark(lang) * is_drill + words.left_out(
            lang, datetime.fromtimestamp(as_of, UTC), len(notices)
        )
        whole = brief + words.subjects(lang, subjects)
        text = whole if self._to.fits(whole) else brief
        id = f"outdated-{lang}-{is_drill}"
        return Notice(id=id, lang=lang, text=text, shorter=text, is_drill=is_drill, as_of=as_of), notices

    def wording(self, notice: Notice, *, is_catching_up: bool) -> Wording:
        delay = (Delay.UNCONFIRMED if is_catching_up else Delay.LATE) if notice.is_late else None
        if not (claims := notice.claims):
            return Wording(notice.delayed(delay, self._to) if delay else notice.text, may_have_map=True)
        since = self._since[notice.series]
        has_changed = claims.is_partly_outdated(since)
        if self._mailbox.is_overtaken(notice) and claims.misses_a_warning(since):
            delay = Delay.OVERTAKEN
        elif claims.has_lost_a_warning(since) or (notice.is_late and has_changed):
            delay = Delay.PARTLY_OUTDATED
        text = notice.delayed(delay, self._to) if delay else notice.text
        if has_changed:
            text = _without_stale_advice(text, since.now, notice.lang)
        return Wording(text, may_have_map=delay not in (Delay.OVERTAKEN, Delay.PARTLY_OUTDATED))


def _adds_nothing(notice: Notice, claims: Claims, since: Since) -> bool:
    """A greeting that knows of no warning must never follow one."""
    return claims.is_surpassed(since) or (notice.id.startswith(GREETING) and not claims.announced)


def _without_stale_advice(text: str, now: Situation, lang: Language) -> str:
    """A saved text cannot be composed anew, since its telegram may be gone. But advice is in sentences of its own."""
    said_now = describe(now, lang) + "".join(describe(each, lang) for each in now.alerts)
    stale, valid = set[str](), set[str]()
    for line in ADVICE.values():
        (valid if in_language(lang, line.ja, line.en) in said_now else stale).update(filter(None, astuple(line)))
    for form in sorted(stale - valid, key=len, reverse=True):
        text = re.sub(rf"(?<=。){re.escape(form)}。|(?<=\.) {re.escape(form)}\.", "", text)
    return text
