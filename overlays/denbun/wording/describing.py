"""Text that a bot can post as it is."""

from dataclasses import replace
from datetime import datetime

from denbun.io.sources import Source
from denbun.places.concern import SHAKING_TOPICS, areas_here, names_places
from denbun.places.place import Place, as_place
from denbun.state.changes import Change, Topic
from denbun.state.event import Event
from denbun.state.tracker import Tracker
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.values.terms import Language, in_language
from denbun.wording.changes import change_facts, is_update
from denbun.wording.facts import Fact, compose
from denbun.wording.here import alert_facts, facts_here, place_name, shaking_facts_here
from denbun.wording.telegrams import event_facts, telegram_facts
from denbun_models import Status

_DAMAGED = ("この電文は一部を読み取れませんでした", "Part of this telegram could not be read")
# For these, a change names each place itself. For the others, its telegram says more of the place than it does.
_TOLD_BY_THE_CHANGE = (Topic.WEATHER, Topic.ASH_WARNING, Topic.TSUNAMI_OBSERVATION, Topic.TSUNAMI_HEIGHT)


def describe(
    source: Telegram | Event | Change | Source,
    lang: Language = "ja",
    place: Place | str | None = None,
    limit: int | None = None,
) -> str:
    """A telegram, an event or a change as text that can be posted unedited, in Japanese or in English (`"en"`).

    The gravest fact comes first, after the mark of any drill, test or cancellation. With `place`, the text is for the
    people there. With `limit`, it has at most that many characters: the least important facts go, and are counted.
    """
    in_language(lang, "", "")
    if limit is not None and limit < 1:
        raise ValueError(f"expected a limit of at least 1 character, found {limit}")
    subject = source if isinstance(source, Event | Change) else read(source)
    telegram = (
        subject.telegrams[-1]
        if isinstance(subject, Event)
        else subject.telegram
        if isinstance(subject, Change)
        else subject
    )
    opening = status_mark(lang, None if telegram.is_real else telegram.status)
    if not isinstance(subject, Event):
        opening += _kind_mark(lang, subject, telegram)
    facts = _general_facts(lang, subject)
    if place is not None and not telegram.is_cancelled:
        place = as_place(place)
        if here := _facts_here(lang, place, subject):
            opening, facts = opening + _address(lang, place), here
        elif names_places(telegram) and not place.concerns(subject):
            name = place_name(lang, place)
            facts.insert(
                1,
                Fact(
                    in_language(lang, f"{name}についての記載はありません", f"It does not mention {name}"), is_vital=True
                ),
            )
    if telegram.damage:
        facts.insert(1, Fact(in_language(lang, *_DAMAGED), is_vital=True))
    return compose(lang, opening, facts, limit)


def describe_standing(lang: Language, place: Place, tracker: Tracker, status: Status, now: datetime) -> str:
    facts = alert_facts(lang, place, place.alerts(tracker, status=status, now=now), is_dated=True)
    nothing = "これらの電文で発表中の情報はありません", "These telegrams leave nothing in force here"
    opening = status_mark(lang, None if status == Status.NORMAL else status) + _address(lang, place)
    return compose(lang, opening, facts or [Fact(in_language(lang, *nothing))], None)


def _general_facts(lang: Language, subject: Telegram | Event | Change) -> list[Fact]:
    if isinstance(subject, Change):
        return change_facts(lang, subject)
    return event_facts(lang, subject) if isinstance(subject, Event) else telegram_facts(lang, subject)


def _facts_here(lang: Language, place: Place, subject: Telegram | Event | Change) -> list[Fact]:
    if not isinstance(subject, Change):
        return facts_here(lang, place, subject)
    if not place.concerns(subject):
        return []
    if subject.topic in _TOLD_BY_THE_CHANGE:
        return change_facts(lang, replace(subject, areas=areas_here(place, subject)))
    if subject.topic in SHAKING_TOPICS and subject.event:
        return shaking_facts_here(lang, place, subject.event)
    told = facts_here(lang, place, subject.telegram)
    return told or change_facts(lang, replace(subject, areas=areas_here(place, subject)))


def _address(lang: Language, place: Place) -> str:
    return in_language(lang, f"【{place.name}】", f"[{place.name_en}] ")


def status_word(lang: Language, status: Status | str) -> str:
    if status == Status.DRILL:
        return in_language(lang, "訓練", "DRILL")
    return (
        in_language(lang, "試験", "TEST")
        if status == Status.TEST
        else in_language(lang, "実際の情報ではありません", "NOT REAL")
    )


def status_mark(lang: Language, status: Status | str | None) -> str:
    return _mark(lang, status_word(lang, status)) if status else ""


def _kind_mark(lang: Language, subject: Telegram | Change, telegram: Telegram) -> str:
    if telegram.is_cancelled:
        return _mark(lang, in_language(lang, "取消", "CANCELLED"))
    if telegram.info_type == InfoType.CORRECTION:
        return _mark(lang, in_language(lang, "訂正", "CORRECTION"))
    return (
        _mark(lang, in_language(lang, "続報", "UPDATE")) if isinstance(subject, Change) and is_update(subject) else ""
    )


def _mark(lang: Language, word: str) -> str:
    return in_language(lang, f"【{word}】", f"{word}: ")
