"""What must hold for the words of any story, at any limit. The words that are looked for are written here."""

import re
from functools import cache
from itertools import product

import pytest
from hypothesis import given, settings, strategies as st

import denbun
from denbun import ADVICE, Severity, Tracker, describe
from tests import jma
from tests.state.test_message_properties import PLACES, POOL
from tools import answers

ROOM = {"ja": 40, "en": 70}
"""What the manual says to allow for the place, the level and the action. A warning that stands needs 30 more."""
NAMES = {
    "early_warning": "緊急地震速報|quake (early )?warning|early warning",
    "early_forecast": "緊急地震速報|地震動予報|(quake|shaking) forecast|early (forecast|warning)",
    "earthquake": "震|津波|海面|quake|intensit|[ie]centre|hypocentre|tsunami|sea.level|watch",
    "intensity": "震|intensit|quake|no reading",
    "long_period": "長周期|long-period",
    "tsunami": "津波|tsunami",
    "tsunami_height": "津波|tsunami",
    "tsunami_estimate": "推定|estimate",
    "tsunami_observation": "観測|これまでに|津波|observ|so far|tsunami",
    "megaquake": "南海トラフ|三陸|巨大地震|nankai|sanriku|megaquake",
    "volcano": "噴火|火口|火山|volcan|crater",
    "eruption": "噴火|爆発|erupt|explosion",
    "ash_forecast": "灰|噴石|ash|stones",
    "ash_warning": "灰|ash",
    "weather": "警報|注意報|レベル|警戒|warning|advisory|level|emergency|alert",
    "flood": "氾濫|洪水|浸水|flood",
    "tornado": "竜巻|tornado",
    "weather_bulletin": "線状降水帯|大雨|大雪|速報|情報|rain|snow|bulletin",
    "typhoon": "台風|低気圧|typhoon|depression",
    "heat": "熱中症|heat",
    "likelihood": "可能性|見通し|chance|outlook",
}
DETAILS = "地震がありました|全国で最も|の中心は|中心気圧|噴煙の高さ|と推定されます|occurred|anywhere|centre was|pressure|plume"
DETAILS += "|Estimated epicentre|暑さ指数|heat index"
ENDED = "解除|引き下げ|下がりました|外れ|の外に|対象外|lifted|lower(ed| waves)|now outside|left typhoon|no longer"
WITHDRAWN = "取り?消|誤り|cancelled|withdrawn|error"
ACTIONS = "|".join(re.escape(text) for line in ADVICE.values() for text in line.to_dict().values() if text)


def found(pattern, text):
    return re.search(pattern, text, re.IGNORECASE)


def gravest_danger(message):
    """The words for it, or for another that is as grave: a tsunami warning, or anything from level 4 up."""
    warnings = [each for each in message.situation.alerts if not each.topic.startswith("tsunami_")]
    dangers = [
        each for each in warnings if each.severity >= Severity("warning" if each.topic == "tsunami" else "danger")
    ]
    return "|".join(NAMES[each.topic] for each in dangers if each.severity is dangers[0].severity)


def false_comfort(message, text):
    kinds, danger = {each.kind for each in message.changes}, gravest_danger(message)
    is_storm_moving = any(each.topic == "typhoon" and each.kind == "revised" for each in message.changes)
    if found(ENDED, text) and not (kinds & {"lifted", "lowered", "cancelled"} or is_storm_moving):
        yield "something seems to have ended"
    if found(WITHDRAWN, text) and "cancelled" not in kinds:
        yield "something seems to be withdrawn"
    if danger and found(f"{ENDED}|{WITHDRAWN}", text):
        rest = [each for each in re.split(r"。|\. ", text) if not found("解除|lifted|取り?消され|withdrawn", each)]
        if not found(danger, " ".join(rest)):
            yield "an ending hides a danger that stands"


def misplaced(message, text):
    danger = gravest_danger(message)
    if detail := found(DETAILS, text):
        if not all(found(NAMES[each.topic], text) for each in message.changes):
            yield "a detail outlasts the news"
        if danger and not found(danger, text):
            yield "a detail outlasts the gravest danger"
        if danger and not found(ACTIONS, text[: detail.start()]):
            yield "a detail comes before what to do"


def lacking(message, text, *, is_crowded):
    is_early = any(each.topic == "early_warning" and each.kind != "cancelled" for each in message.changes)
    if (danger := gravest_danger(message)) and not (found(danger, text) or (is_early and is_crowded)):
        yield "the gravest danger is missing"
    if not (is_crowded or any(found(f"{NAMES[each.topic]}|{WITHDRAWN}", text) for each in message.changes)):
        yield "the news is missing"


def faults(story, limits):
    for lang, limit in product(ROOM, limits):
        last = None, None
        for message in story:
            whole, text = describe(message, lang), describe(message, lang, limit=limit)
            problems = [*false_comfort(message, text), *misplaced(message, text)]
            if limit is None or limit >= ROOM[lang]:
                is_crowded = limit is not None and limit < ROOM[lang] + 30 and bool(found("発表中|in force", whole))
                problems += lacking(message, text, is_crowded=is_crowded)
                problems += ["two messages shrink to the same"] * (
                    last[0] != whole and last[1] == text and not is_crowded
                )
            yield from ((each, limit, text) for each in problems)
            last = whole, text


def story_of(news, place):
    return [message for each in news if (message := each.message(place))]


@cache
def all_series():
    return answers.all_series(jma.path(""))


@pytest.mark.heavy
@pytest.mark.parametrize("part", range(4))
def test_jmas_series(part):
    told, wrong = 0, []
    for name, series in list(all_series().items())[part::4]:
        tracker = Tracker()
        news = [tracker.hear(each) for each in series]
        for place in answers.places_for(series):
            story = story_of(news, place)
            told += len(story)
            wrong += [(name, *each) for each in faults(story, (None, 140, 100, 70, 40, 25))]
    assert told > 50
    assert wrong == []


@settings(max_examples=60)
@given(
    st.lists(st.sampled_from(POOL), min_size=2, max_size=8, unique=True), st.sampled_from(PLACES), st.integers(1, 200)
)
def test_any_mix_of_hazards_at_any_limit(telegrams, place, limit):
    tracker = Tracker()
    news = [tracker.hear(each) for each in sorted(telegrams, key=lambda each: each.sent_at)]
    assert list(faults(story_of(news, denbun.Place(place)), (None, limit))) == []


@pytest.mark.heavy
def test_no_town_that_is_told_it_has_left_a_typhoon_is_reached_by_it_later():
    tracker, left = Tracker(), 0
    news = [tracker.hear(each) for each in all_series()["typhoon-2024"]]
    towns = [code for prefecture in denbun.codes.table("prefecture") for code in denbun.Place(prefecture).towns]
    for town in {*towns[::20], *(each for each in towns if each.startswith(("134", "465", "47")))}:  # with the islands
        outside = set()
        for message in story_of(news, town):
            storm, is_leaving = message.telegram.event_ids, "outside" in describe(message, "en")
            assert is_leaving or storm not in outside or not message.changes[0].alerts, describe(message)
            outside |= {storm} if is_leaving else set()
        left += len(outside)
    assert left > 0
