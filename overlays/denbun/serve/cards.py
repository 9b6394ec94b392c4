"""What stands, as one card for each hazard. All its words come from `wording`."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from denbun.maps.colours import swatch_of_alert
from denbun.serve.palette import class_of, swatch_of_severity
from denbun.state.alert import Alert
from denbun.state.hazards import FAMILY_OF_TOPIC
from denbun.state.situation import Situation
from denbun.state.topics import Topic
from denbun.values.terms import Language
from denbun.wording.advice import Advice
from denbun.wording.facts import Fact, capitalised, sentence
from denbun.wording.hazards import words_of
from denbun.wording.telling import Teller
from denbun.wording.words import Reader

Texts = dict[Language, str]

_WITHIN_BRACKETS = r"(?:[^（()）]|[（(][^（()）]*[）)])*"


class Card(NamedTuple):
    title: Texts
    advice: Texts
    details: Texts
    sign: str
    colour: str
    is_early_warning: bool


def cards_of(situation: Situation, languages: Sequence[Language], advice: Mapping[str, Advice]) -> list[Card]:
    """Gravest first."""
    groups: dict[object, list[Alert]] = {}
    for each in situation.alerts:
        groups.setdefault((FAMILY_OF_TOPIC[each.topic], each.hazard), []).append(each)
    tellers = [Teller(Reader(lang, situation.place), advice) for lang in languages]
    return [_card(tellers, each) for each in groups.values()]


def _card(tellers: Sequence[Teller], alerts: Sequence[Alert]) -> Card:
    gravest, words = alerts[0], words_of(alerts[0].topic)
    is_early = gravest.topic in (Topic.EARLY_WARNING, Topic.EARLY_FORECAST)
    # The colour of a forecast intensity would make a warning look mild, and its sign would look observed.
    swatch = swatch_of_severity(gravest.severity) if is_early else swatch_of_alert(tellers[0].reader.lang, gravest)
    card = Card({}, {}, {}, swatch.sign, class_of(swatch), is_early)
    for teller in tellers:
        lang = teller.reader.lang
        facts = words.standing(teller.reader, alerts)
        card.title[lang] = _title(words.label(lang, gravest), facts)
        card.advice[lang] = _paragraph(lang, [sentence(lang, each) for each in teller.advice(alerts)])
        told = [sentence(lang, each) for each in facts]
        card.details[lang] = _paragraph(lang, [*(_below(card.title[lang], each) for each in told[:1]), *told[1:]])
    return card


def _title(label: str, facts: Sequence[Fact]) -> str:
    """Where the words qualify a level, as in "up to intensity 4 in Noto", the bare label would claim too much."""
    short_forms = [each for fact in facts[:1] for each in fact.shorter[:1] if label in each]
    return capitalised(short_forms[0] if short_forms and not facts[0].text.startswith(label) else label)


def _paragraph(lang: Language, sentences: Sequence[str]) -> str:
    return (" " if lang == "en" else "").join(dict.fromkeys(filter(None, sentences)))


def _below(title: str, text: str) -> str:
    """A sentence need not repeat the heading above it, if what follows can stand alone."""
    match = re.fullmatch(rf"{re.escape(title)}(?: ?[（(]({_WITHIN_BRACKETS})[）)]|(?:[、：]|: )(.*))?([。.])", text)
    if match is None:
        return text
    rest = match[1] or match[2]
    return capitalised(rest) + match[3] if rest else ""
