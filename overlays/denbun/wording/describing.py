"""Text for people."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from denbun import codes
from denbun.io.sources import Source
from denbun.places.place import Place, as_place
from denbun.state.alert import Alert
from denbun.state.area_warnings import AreaWarnings, alerts_in
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.moves import WORSE
from denbun.state.news import Message
from denbun.state.registry import RULES, family_of
from denbun.state.situation import Situation
from denbun.state.untracked import change_here, endings, stated
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.values.severity import Severity
from denbun.values.terms import Language, in_language
from denbun.values.time import in_jst
from denbun.wording.advice import Advice, advice_table
from denbun.wording.composing import Mark, Measure, Stamp, compose
from denbun.wording.facts import Fact, Rank, joined
from denbun.wording.names import place_name, prefecture_name
from denbun.wording.registry import WORDS, leading_change_first, words_of
from denbun.wording.telling import Teller
from denbun.wording.words import Reader
from denbun_models import Status

_DAMAGED = ("この情報は一部を読み取れませんでした", "Part of this report could not be read")
_INCOMPLETE = ("一部欠落", "Incomplete")
_KIND_OF_PLACE = re.compile(" (City|Town|Village|Prefecture)$")
_MOST_PREFECTURES = 3


class Text(NamedTuple):
    marks: list[Mark]
    facts: list[Fact]


def describe(
    source: Message | Situation | Alert | AreaWarnings | Telegram | Event | Change | Source,
    lang: Language = "ja",
    place: Place | str | None = None,
    limit: int | None = None,
    *,
    measure: Measure = len,
    advice: Mapping[str, Advice] | None = None,
) -> str:
    """A message, a situation, an alert, a telegram, an event or a change as text, in Japanese or English (`"en"`).

    With `place`, the text is for the people there. A message and a situation have their own place.
    With `limit`, `measure` of the text is at most that. The mark of a drill or a cancellation survives longest, then
    the place, the gravest warning, what to do, and the news. `advice` replaces lines of `ADVICE`.
    """
    in_language(lang, "", "")
    if limit is not None and limit < 1:
        raise ValueError(f"expected a limit of at least 1 character, found {limit}")
    text = text_of(source, lang, None if place is None else as_place(place), advice)
    stamp = _stamp(lang, source) if limit and isinstance(source, Message) else None
    return compose(lang, text.marks, text.facts, limit, measure, stamp)


def _stamp(lang: Language, message: Message) -> Stamp:
    """It is not needed if a warning has moved, and no other here has its short label."""
    lead = leading_change_first(message.changes)[0]
    told, label = lead.alerts or lead.previous_alerts, words_of(lead.topic).short_label
    others = [each for each in (*message.situation.alerts, *lead.previous_alerts) if each not in told]
    has_moved = lead.kind in (*WORSE, ChangeKind.LOWERED, ChangeKind.LIFTED)
    labels = {label(lang, each) for each in told[:1] if has_moved and each.severity is not Severity.INFORMATION}
    labels -= {label(lang, each) for each in others if told and each.topic is told[0].topic}
    return Stamp(f"{in_jst(message.telegram.sent_at):%H:%M}", is_needed=not labels)


def text_of(
    source: Message | Situation | Alert | AreaWarnings | Telegram | Event | Change | Source,
    lang: Language,
    place: Place | None = None,
    advice: Mapping[str, Advice] | None = None,
) -> Text:
    if isinstance(source, Message | Situation):
        if place not in (None, source.place):
            raise ValueError(
                f"this {type(source).__name__.lower()} is for {source.place.name}, so it takes no other place"
            )
        place = source.place
    elif isinstance(source, AreaWarnings) and source.code in codes.table("city"):
        place = Place(source.code)
    teller = Teller(Reader(lang, place), advice_table(advice))
    if isinstance(source, Situation | AreaWarnings | Alert):
        return _of_standing(teller, source)
    subject = source if isinstance(source, Message | Event | Change) else read(source)
    if isinstance(subject, Event):
        telegram, kinds = subject.telegrams[-1], []
    else:
        telegram = subject if isinstance(subject, Telegram) else subject.telegram
        kinds = _kind_marks(lang, subject, telegram)
    marks, facts = _of_news(teller, subject, telegram)
    if isinstance(subject, Message) and telegram.is_cancelled and facts[0].rank is Rank.LEVEL:
        kinds = []  # the mark would seem to cancel the warning that opens the text
    if telegram.damage:
        damaged = Fact(in_language(lang, *_DAMAGED), rank=Rank.ACTION, shorter=(in_language(lang, *_INCOMPLETE),))
        facts.insert(1 + sum(each.rank >= Rank.ACTION for each in facts[1:]), damaged)
    return Text([*status_marks(lang, None if telegram.is_real else telegram.status), *kinds, *marks], facts)


def _of_standing(teller: Teller, source: Situation | AreaWarnings | Alert) -> Text:
    lang, place = teller.reader
    status = source.telegram.status if isinstance(source, Alert) and source.telegram else Status.DRILL
    marks = status_marks(lang, None if source.is_real else status) + ([address(lang, place)] if place else [])
    if isinstance(source, Alert):
        return Text(marks, teller.alerts([source]))
    alerts = source.alerts if isinstance(source, Situation) else alerts_in(source)
    return Text(marks, teller.situation(alerts, source.unheard))


def _of_news(teller: Teller, subject: Message | Event | Change | Telegram, telegram: Telegram) -> Text:
    lang, place = teller.reader
    if isinstance(subject, Message):
        return Text([address(lang, subject.place)], teller.message(subject))
    if place and not telegram.is_cancelled and (facts := _facts_here(teller, place, subject)):
        return Text([address(lang, place)], facts)
    nation = teller._replace(reader=Reader(lang), table=teller.table if place is None else {})
    marks = [] if isinstance(subject, Event) else _prefecture_marks(lang, subject, telegram)
    facts = nation.change(subject) if isinstance(subject, Change) else nation.telegram(subject)
    family = family_of(telegram)
    if place and family and WORDS[family].names_towns and not (place.concerns(subject) or place.concerns(telegram)):
        name = place_name(lang, place)
        text = in_language(lang, f"{name}についての記載はありません", f"It does not mention {name}")
        facts.insert(1, Fact(text, rank=Rank.ACTION))
    return Text(marks, facts)


def _facts_here(teller: Teller, place: Place, subject: Event | Change | Telegram) -> list[Fact]:
    if not (isinstance(subject, Change) and (subject.alerts or subject.previous_alerts)):
        return teller.telegram(subject.telegram if isinstance(subject, Change) else subject)
    old, new = change_here(place, subject)
    if not (old or new):
        return []
    # The nation's maximum may have moved while this place's level has not.
    kind = ChangeKind.ISSUED if RULES[subject.topic].is_told_by_maximum else subject.kind
    return teller.change(replace(subject, kind=kind, alerts=tuple(new), previous_alerts=tuple(old)))


def _prefecture_marks(lang: Language, subject: Change | Telegram, telegram: Telegram) -> list[Mark]:
    family = family_of(telegram)
    if not (family and WORDS[family].names_prefecture):
        return []
    named: Iterable[Alert] = (
        (*subject.alerts, *subject.previous_alerts)
        if isinstance(subject, Change)
        else (*stated(telegram, None), *endings(telegram, None))
    )
    areas = [each.code or "" for each in named] or [each.code for each in getattr(telegram, "districts", ())]
    names = dict.fromkeys(filter(None, (prefecture_name(lang, each) for each in areas if len(each) in (6, 7))))
    if len(names) > _MOST_PREFECTURES:
        return [_place_mark(lang, in_language(lang, "全国", "Japan"))]
    return [_place_mark(lang, *names)] if names else []


def address(lang: Language, place: Place) -> Mark:
    return _place_mark(lang, place_name(lang, place))


def _place_mark(lang: Language, *names: str) -> Mark:
    whole, short = joined(lang, names), joined(lang, (_KIND_OF_PLACE.sub("", each) for each in names))
    text = in_language(lang, f"【{whole}】", f"[{whole}]")
    return Mark(text, short_place=in_language(lang, text, f"{short}:"))


def status_word(lang: Language, status: Status | str) -> str:
    if status == Status.DRILL:
        return in_language(lang, "訓練", "DRILL")
    return in_language(lang, *(("試験", "TEST") if status == Status.TEST else ("実際の情報ではありません", "NOT REAL")))


def status_marks(lang: Language, status: Status | str | None) -> list[Mark]:
    return [_mark(lang, status_word(lang, status))] if status else []


def _kind_marks(lang: Language, subject: Message | Change | Telegram, telegram: Telegram) -> list[Mark]:
    if telegram.is_cancelled:
        return [_mark(lang, in_language(lang, "取消", "CANCELLED"))]
    if telegram.info_type == InfoType.CORRECTION:
        return [_mark(lang, in_language(lang, "訂正", "CORRECTION"))]
    change = subject.changes[0] if isinstance(subject, Message) else subject
    is_update = isinstance(change, Change) and words_of(change.topic).is_update(change)
    return [_mark(lang, in_language(lang, "続報", "UPDATE"), is_vital=False)] if is_update else []


def _mark(lang: Language, word: str, *, is_vital: bool = True) -> Mark:
    return Mark(in_language(lang, f"【{word}】", f"{word}:"), is_vital)
