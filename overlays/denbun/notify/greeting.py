"""The first text that a destination gets for a place. It says what stands."""

import math
from collections.abc import Sequence
from dataclasses import replace

from denbun.notify import words
from denbun.notify.destination import Destination
from denbun.notify.notice import Notice, notice_of
from denbun.state.situation import Situation
from denbun.state.threshold import Least, threshold_of
from denbun.values.terms import Language


def greeting_of(
    id: str, situation: Situation, leasts: Sequence[Least], lang: Language, to: Destination, *, is_whole: bool
) -> tuple[Notice, Situation]:
    """With what it tells of. It names nothing below every threshold, since the lifting of that would never come."""
    thresholds = [threshold_of(each) for each in leasts]
    alerts = [alert for alert in situation.alerts if any(not each or each.is_reached(alert) for each in thresholds)]
    told = replace(situation, alerts=tuple(alerts))
    opening, caveat = words.greeting(lang, situation.at, is_whole=is_whole), "" if is_whole else words.caveat(lang)
    notice = notice_of(id, told, lang, to, math.inf, opening, caveat)
    if len(alerts) == len(situation.alerts):
        return notice, told
    if alerts:
        text = notice.text + words.others_left_out(lang)
        return replace(notice, text=text if to.fits(text) else notice.text), told
    mark = words.drill_mark(lang) * notice.is_drill
    shorter = mark + caveat + words.nothing_wanted(lang, situation.place, has_unheard=False)
    text = mark + opening + words.nothing_wanted(lang, situation.place, has_unheard=bool(situation.unheard))
    return replace(notice, text=text if to.fits(text) else shorter, shorter=shorter), told
