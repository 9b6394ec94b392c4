"""What stands, as one card for each hazard. All its words come from `wording`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from denbun.maps import colours
from denbun.serve.palette import class_of, swatch_of_severity
from denbun.state.alert import Alert
from denbun.state.situation import Situation
from denbun.state.topics import Topic
from denbun.values.terms import Language
from denbun.wording.advice import Advice
from denbun.wording.facts import Fact, capitalised, sentence
from denbun.wording.registry import by_hazard, words_of
from denbun.wording.telling import Teller
from denbun.wording.words import Reader

Texts = dict[Language, str]


class Card(NamedTuple):
    title: Texts
    advice: Texts
    details: Texts
    sign: str
    colour: str
    is_early_warning: bool


def cards_of(situation: Situation, languages: Sequence[Language], advice: Mapping[str, Advice]) -> list[Card]:
    """The first fills the top of the page."""
    tellers = [Teller(Reader(lang, situation.place), advice) for lang in languages]
    return [_card(tellers, each) for each in by_hazard(situation.alerts)]


def _card(tellers: Sequence[Teller], alerts: Sequence[Alert]) -> Card:
    gravest, words = alerts[0], words_of(alerts[0].topic)
    is_early = gravest.topic in (Topic.EARLY_WARNING, Topic.EARLY_FORECAST)
    # The colour of a forecast intensity would make a warning look mild, and its sign would look observed.
    swatch = (
        swatch_of_severity(gravest.severity) if is_early else colours.swatch_of_alert(tellers[0].reader.lang, gravest)
    )
    card = Card({}, {}, {}, swatch.sign, class_of(swatch), is_early)
    for teller in tellers:
        lang = teller.reader.lang
        facts = words.levels(teller.reader, alerts)
        if gravest.topic in (Topic.INTENSITY, Topic.LONG_PERIOD):
            facts = _with_each_time_once(facts)
        heading = words.label(lang, gravest)
        if facts and facts[0].headed:
            heading, below = facts[0].headed
            facts[0] = replace(facts[0], text=below)
        card.title[lang] = capitalised(heading)
        card.advice[lang] = _paragraph(lang, teller.advice(alerts))
        card.details[lang] = _paragraph(lang, facts)
    return card


def _with_each_time_once(facts: list[Fact]) -> list[Fact]:
    """The second part of such a fact is its earthquake's time, which holds until another is given."""
    return facts[:1] + [
        replace(fact, text=fact.headed[0]) if fact.headed and last.headed and fact.headed[1] == last.headed[1] else fact
        for last, fact in pairwise(facts)
    ]


def _paragraph(lang: Language, facts: Sequence[Fact]) -> str:
    sentences = [sentence(lang, each) for each in facts if each.text or each.names]
    return (" " if lang == "en" else "").join(dict.fromkeys(sentences))
