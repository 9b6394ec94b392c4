"""The facts of a message, a situation, a change, a telegram or an event, in the order in which they are told."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.coasts import is_warned
from denbun.state.concern import alerts_of, changes_in, endings, stated
from denbun.state.event import Event
from denbun.state.family import WORSE
from denbun.state.hazards import FAMILY_OF_TOPIC, family_of, gravest_first
from denbun.state.hazards.tsunami import highest_first
from denbun.state.news import Message
from denbun.state.topics import Topic
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.volcano import VolcanoReport
from denbun.values.severity import Severity
from denbun.values.terms import Language, in_language
from denbun.values.weather import HAZARDS_OF_TYPE, Hazard
from denbun.wording import earthquake, tsunami, volcano
from denbun.wording.advice import ADVICE, Advice, advice_fact, advice_for
from denbun.wording.facts import Fact, Rank, joined
from denbun.wording.hazards import WORDS, words_of
from denbun.wording.names import headline_facts, product_name
from denbun.wording.words import Reader


def _is_observed(alert: Alert) -> bool:
    return alert.topic in FAMILY_OF_TOPIC[alert.topic].observed


def _by_family(alerts: Iterable[Alert]) -> list[list[Alert]]:
    groups: dict[type, list[Alert]] = {}
    for each in gravest_first(alerts):
        groups.setdefault(FAMILY_OF_TOPIC[each.topic], []).append(each)
    return list(groups.values())


class Teller(NamedTuple):
    reader: Reader
    table: Mapping[str, Advice] = ADVICE

    def advice(self, alerts: Iterable[Alert]) -> list[Fact]:
        """One line for each hazard, for its gravest level here. The whole country gets only that for the gravest."""
        lines: dict[str, Advice] = {}
        for each in gravest_first(alerts):
            subjects = words_of(each.topic).advice_subjects(each)
            line = advice_for(subjects, each.severity, self.table)
            if line and (self.reader.place or not _is_observed(each)):
                lines.setdefault(subjects[0], line)
        unique = list(dict.fromkeys(lines.values()))[: None if self.reader.is_town else 1]
        return [
            advice_fact(self.reader.lang, each, Rank.VITAL if index else Rank.ACTION)
            for index, each in enumerate(unique)
        ]

    def _advised(self, facts: list[Fact], alerts: Iterable[Alert]) -> list[Fact]:
        """The first line of advice follows the first fact, which is the level that it is for."""
        advice = self.advice(alerts)
        return facts and [facts[0], *advice[:1], *facts[1:], *advice[1:]]

    def standing(self, alerts: Sequence[Alert]) -> list[Fact]:
        facts: list[Fact] = []
        for group in _by_family(alerts):
            own = self._advised(words_of(group[0].topic).standing(self.reader, group), group)
            facts += [replace(each, rank=min(each.rank, Rank.VITAL)) for each in own] if facts else own
        return facts

    def situation(self, alerts: Sequence[Alert], unheard: Sequence[Hazard]) -> list[Fact]:
        reader = self.reader
        quiet = Fact(
            reader.say("受信した警報や注意報はありません", "No warning has been received"),
            shorter=(reader.say("警報の受信なし", "No warning received"),),
        )
        return (self.standing(alerts) or [quiet]) + unheard_facts(reader.lang, unheard)

    def message(self, message: Message) -> list[Fact]:
        reader, changes = self.reader, message.changes
        recalled = [each for each in message.situation.alerts if _is_recalled(each, changes)]
        lead, *news = (fact for change in changes for fact in self._news(change))
        advice = self.advice([*(each for change in changes for each in _to_act_on(change)), *recalled])
        told = [each for each in changes if each.kind is not ChangeKind.CANCELLED]
        context = [fact for each in told for fact in words_of(each.topic).context(reader, each)]
        facts = [lead, *_still_in_force(reader, recalled), *advice[:1], *news, *advice[1:], *context]
        if any(each.topic is Topic.TSUNAMI for each in recalled):  # its own warning says more than JMA's comment
            return [each for each in facts if each is lead or each != earthquake.warned_somewhere(reader.lang)]
        return facts

    def _news(self, change: Change) -> list[Fact]:
        reader, words = self.reader, words_of(change.topic)
        if change.kind is not ChangeKind.CANCELLED:
            return words.changed(reader, change) or self.telegram(change.telegram)
        facts = cancellation_facts(reader.lang, change.telegram)
        if not change.previous_alerts:
            unheard = (
                "取り消された電文は受信しておらず、この地域が対象だったかは分かりません",
                "That telegram was not received, so it may not have been for this place",
            )
            return [*facts, Fact(reader.say(*unheard), rank=Rank.VITAL)] if reader.place else facts
        return facts + (words.standing(reader, change.alerts) if change.alerts else [])

    def change(self, change: Change) -> list[Fact]:
        if change.kind is ChangeKind.CANCELLED or not (change.alerts or change.previous_alerts):
            return Teller(Reader(self.reader.lang), self.table).telegram(change.telegram)
        facts = self._advised(self._news(change), _to_act_on(change))
        return facts + words_of(change.topic).context(self.reader, change)

    def telegram_here(self, telegram: Telegram) -> list[Fact]:
        """Empty if it says nothing of the place."""
        if not (changes := changes_in(telegram, self.reader.place)):
            return self.standing(stated(telegram, self.reader.place))
        words = words_of(changes[0].topic)
        facts = self._advised(words.in_telegram(self.reader, changes), stated(telegram, self.reader.place))
        return facts + words.context(self.reader, telegram)

    def telegram(self, telegram: Telegram) -> list[Fact]:
        """For the whole country."""
        lang, family = self.reader.lang, family_of(telegram)
        if telegram.is_cancelled:
            return cancellation_facts(lang, telegram)
        if family and (facts := WORDS[family].telegram(lang, telegram)):
            nation = Teller(Reader(lang), self.table)
            return nation._advised(facts, stated(telegram, None)) + WORDS[family].context(nation.reader, telegram)
        if isinstance(telegram, VolcanoReport):
            return volcano.volcano_facts(lang, telegram)
        # What else there is, JMA says only in Japanese.
        title, headline = product_name(lang, telegram), headline_facts(lang, telegram)
        return (
            [Fact(f"【{title}】"), *headline]
            if headline
            else [Fact(in_language(lang, f"{title}が発表されました", f"JMA has issued: {title}"))]
        )

    def event_here(self, event: Event) -> list[Fact]:
        """Empty if it says nothing of the place."""
        reader = self.reader
        assert reader.place
        lifted = endings(event, reader.place)
        facts = self.standing(alerts_of(reader.place, event))
        facts += words_of(Topic.TSUNAMI).standing(reader, lifted, ChangeKind.LIFTED)
        topic = Topic.EARLY_WARNING if _is_only_forecast(event) else Topic.INTENSITY
        return facts and facts + words_of(topic).context(reader, event)

    def event(self, event: Event) -> list[Fact]:
        lang = self.reader.lang
        if event.early_warning and not event.tsunami and _is_only_forecast(event):
            return self.telegram(event.early_warning)
        shaking = earthquake.intensity_facts(lang, event) + earthquake.long_period_facts(lang, event)[:1]
        if event.tsunami and is_warned(event.tsunami_level):
            coasts = tsunami.tsunami_facts(lang, event.tsunami, event.tsunami_areas, event.tsunami_observations)
            quake = [
                each
                for each in earthquake.quake_facts(lang, event)
                if each not in earthquake.outlook_facts(lang, event)
            ]
            return self._advised(coasts, stated(event.tsunami, None)) + quake + shaking
        history = tsunami.history_text(lang, event.highest_tsunami_level, event.tsunami_level)
        past = [Fact(history, rank=Rank.VITAL)] if history else []
        waves = tsunami.observation_facts(lang, highest_first(event.tsunami_observations))[:1]
        return earthquake.quake_facts(lang, event) + past + shaking + waves


def _is_only_forecast(event: Event) -> bool:
    return event.early_warning is not None and not any(isinstance(each, ShakingReport) for each in event.telegrams)


def _to_act_on(change: Change) -> Sequence[Alert]:
    """What is over, such as shaking, gets its advice once."""
    return [each for each in change.alerts if change.kind in WORSE or not _is_observed(each)]


def _still_in_force(reader: Reader, alerts: Sequence[Alert]) -> list[Fact]:
    """Without this, a lifting or a cancellation could read as the end of them too."""
    if not alerts:
        return []
    labels = joined(reader.lang, dict.fromkeys(words_of(each.topic).label(reader.lang, each) for each in alerts))
    words = words_of(alerts[0].topic)
    forms = labels, words.label(reader.lang, alerts[0]), words.short_label(reader.lang, alerts[0])
    text, *shorter = (reader.say(f"{each}が発表中です", f"Still in force: {each}") for each in forms)
    return [Fact(text, rank=Rank.ACTION, shorter=tuple(shorter))]


def _is_recalled(alert: Alert, changes: Sequence[Change]) -> bool:
    """Whether a message says that it still stands."""
    if alert.severity is Severity.INFORMATION or _is_observed(alert):
        return False
    if any(alert == each for change in changes for each in change.alerts):
        return False
    if alert.severity >= (Severity.WARNING if words_of(alert.topic).is_pressing else Severity.DANGER):
        return True
    family = FAMILY_OF_TOPIC[alert.topic]
    return any(
        each.kind is ChangeKind.CANCELLED or (FAMILY_OF_TOPIC[each.topic] is family and alert.severity >= each.severity)
        for each in changes
    )


def cancellation_facts(lang: Language, telegram: Telegram) -> list[Fact]:
    title = product_name(lang, telegram)
    if isinstance(telegram, EarlyWarning):  # a forecast's title may withdraw a warning too
        title = in_language(lang, "緊急地震速報", "Earthquake early warning")
    text = in_language(lang, f"先ほどの{title}は取り消されました", f"JMA has withdrawn its earlier report: {title}")
    topic = next(iter(family.topics)).label(lang) if (family := family_of(telegram)) else title
    return [Fact(text, shorter=(title, min(title, topic, key=len)))]


def unheard_facts(lang: Language, unheard: Sequence[Hazard]) -> list[Fact]:
    if all(hazard in unheard for hazards in HAZARDS_OF_TYPE.values() for hazard in hazards):
        texts = "気象警報・注意報の電文はまだ受信していません", "Nothing has been heard of weather warnings"
        return [Fact(in_language(lang, *texts), rank=Rank.VITAL)]
    others = HAZARDS_OF_TYPE["VPWW61"]
    names = [each.label(lang) for each in unheard if each not in others]
    names += (
        [in_language(lang, "雷などその他の注意報", "other advisories such as thunderstorm")]
        if set(others) & set(unheard)
        else []
    )
    text = in_language(
        lang,
        f"{joined(lang, names)}の電文はまだ受信していません",
        f"Nothing has been heard of these hazards: {joined(lang, names)}",
    )
    return [Fact(text, rank=Rank.VITAL)] if names else []
