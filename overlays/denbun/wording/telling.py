"""The facts of a message, a situation, a change, a telegram or an event, in the order in which they are told."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import filterfalse
from typing import NamedTuple

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.hazards.coasts import is_warned
from denbun.state.hazards.tsunami import highest_first
from denbun.state.moves import WORSE
from denbun.state.news import Message
from denbun.state.registry import family_of, gravest_first
from denbun.state.topics import Topic
from denbun.state.untracked import alerts_of, changes_in, endings, stated
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.volcano import VolcanoReport
from denbun.values.terms import Language, in_language
from denbun.values.weather import HAZARDS_OF_TYPE, Hazard
from denbun.wording import earthquake, tsunami, volcano
from denbun.wording.advice import ADVICE, Advice, advice_fact, advice_for
from denbun.wording.facts import Fact, Rank, joined
from denbun.wording.hazards import WORDS, by_hazard, is_observed, leading_change_first, words_of
from denbun.wording.names import headline_facts, product_name
from denbun.wording.still_in_force import is_recalled, still_in_force
from denbun.wording.withdrawals import cancellation_facts, withdrawal_facts
from denbun.wording.words import Reader

Passage = tuple[list[Fact], Iterable[Alert]]
"""Facts, and the alerts in them that people should act on."""


class Teller(NamedTuple):
    reader: Reader
    table: Mapping[str, Advice] = ADVICE

    def _lines(self, alerts: Iterable[Alert]) -> dict[str, Advice]:
        """One line for each hazard, for its gravest level here. The whole country gets only that for the gravest."""
        lines: dict[str, Advice] = {}
        for each in gravest_first(alerts):
            subjects = words_of(each.topic).advice_subjects(each)
            line = advice_for(subjects, each.severity, self.table)
            if line and (self.reader.place or not lines):
                lines.setdefault(subjects[0], line)
        return lines

    def advice(self, alerts: Iterable[Alert]) -> list[Fact]:
        return [advice_fact(self.reader.lang, each) for each in dict.fromkeys(self._lines(alerts).values())]

    def _advised(self, *passages: Passage) -> list[Fact]:
        """Advice follows the level that it is for. A limit drops facts from the end, so it never outlasts that."""
        told: list[Fact] = []
        given: dict[str, Advice] = {}
        for facts, alerts in passages:
            lines = {subject: line for subject, line in self._lines(alerts).items() if subject not in given}
            new = [each for each in dict.fromkeys(lines.values()) if each not in given.values()]
            given |= lines
            advice = [advice_fact(self.reader.lang, each) for each in new]
            if advice and facts:
                rank = Rank.ACTION if not told or facts[0].rank >= Rank.ACTION else Rank.VITAL
                facts = [replace(facts[0], rank=max(facts[0].rank, Rank.VITAL)), *facts[1:]]
                advice[0] = replace(advice[0], rank=rank)
            told += [*facts[:1], *advice[:1], *facts[1:], *advice[1:]]
        return told

    def standing(self, alerts: Sequence[Alert]) -> list[Fact]:
        groups = by_hazard(alerts)
        return self._advised(*((words_of(each[0].topic).standing(self.reader, each), each) for each in groups))

    def situation(self, alerts: Sequence[Alert], unheard: Sequence[Hazard]) -> list[Fact]:
        reader = self.reader
        quiet = Fact(
            reader.say("受信した警報や注意報はありません", "No warning has been received"),
            shorter=(reader.say("警報の受信なし", "No warning received"),),
        )
        return (self.standing(alerts) or [quiet]) + unheard_facts(reader.lang, unheard)

    def message(self, message: Message) -> list[Fact]:
        reader, changes = self.reader, leading_change_first(message.changes)
        recalled = [each for each in message.situation.alerts if is_recalled(each, changes)]
        (news, alerts), *others = ((self._news(each, recalled), _to_act_on(each)) for each in changes)
        told = [each for each in changes if each.kind is not ChangeKind.CANCELLED]
        context = [fact for each in told for fact in words_of(each.topic).context(reader, each)]
        if recalled and self._matters_more(recalled[0], changes[0]):
            # A bare level would read as the one that is cancelled, so there it does not stand alone.
            rank = Rank.ACTION if changes[0].kind is ChangeKind.CANCELLED else Rank.LEVEL
            standing = still_in_force(reader, recalled, changes, rank)
            facts = self._advised((news[:1], ()), (standing, recalled[:1]), ([], alerts), (news[1:], ()), *others)
        else:
            rank = Rank.VITAL if changes[0].alerts else Rank.ACTION
            facts = self._advised((news, alerts), *others) + still_in_force(reader, recalled, changes, rank)
        if any(each.topic is Topic.TSUNAMI for each in recalled):  # its own warning says more than JMA's comment
            context = [each for each in context if each != earthquake.warned_somewhere(reader.lang)]
        return facts + context

    def _matters_more(self, standing: Alert, change: Change) -> bool:
        """Whether to act on what still stands, before the news."""
        if not self._lines([standing]):
            return False
        if not self._lines(_to_act_on(change)):
            return True
        is_other = all(each.topic is not standing.topic for each in change.alerts)
        is_pressing = is_other and words_of(standing.topic).is_pressing
        return standing.severity > change.severity or (standing.severity is change.severity and is_pressing)

    def _news(self, change: Change, recalled: Sequence[Alert] = ()) -> list[Fact]:
        reader, words = self.reader, words_of(change.topic)
        if change.kind is not ChangeKind.CANCELLED:
            return words.changed(reader, change) or self.telegram(change.telegram)
        left = [each for each in change.alerts if each not in recalled]
        return withdrawal_facts(reader, change) + (words.standing(reader, left) if left else [])

    def change(self, change: Change) -> list[Fact]:
        # A new maximum for the whole country may come with no area.
        has_areas = change.alerts or (change.previous_alerts and change.kind not in WORSE)
        if change.telegram.is_cancelled or not has_areas:
            return self.telegram(change.telegram)
        alerts = _to_act_on(change) if self.reader.place else filterfalse(is_observed, change.alerts)
        facts = self._advised((self._news(change), alerts))
        return facts + words_of(change.topic).context(self.reader, change)

    def telegram_here(self, telegram: Telegram) -> list[Fact]:
        """Empty if it says nothing of the place."""
        alerts = stated(telegram, self.reader.place)
        if not (changes := leading_change_first(changes_in(telegram, self.reader.place))):
            return self.standing(alerts)
        words = words_of(changes[0].topic)
        return self._advised((words.in_telegram(self.reader, changes), alerts)) + words.context(self.reader, telegram)

    def telegram(self, telegram: Telegram) -> list[Fact]:
        """For the whole country."""
        lang, family = self.reader.lang, family_of(telegram)
        if telegram.is_cancelled:
            return cancellation_facts(lang, telegram)
        if family and (facts := WORDS[family].telegram(lang, telegram)):
            nation = Teller(Reader(lang), self.table)
            alerts = filterfalse(is_observed, stated(telegram, None))
            return nation._advised((facts, alerts)) + WORDS[family].context(nation.reader, telegram)
        if isinstance(telegram, VolcanoReport):
            return volcano.volcano_facts(lang, telegram) + volcano.plume_facts(lang, telegram)
        # What else there is, JMA says only in Japanese.
        title = product_name(lang, telegram)
        if headline := headline_facts(lang, telegram):
            return [Fact(f"【{title}】"), *headline]
        return [Fact(in_language(lang, f"{title}が発表されました", f"JMA has issued: {title}"), shorter=(title,))]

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
            quake = earthquake.quake_facts(lang, event, has_outlook=False)
            return self._advised((coasts, stated(event.tsunami, None))) + quake + shaking
        history = tsunami.history_text(lang, event.highest_tsunami_level, event.tsunami_level)
        past = [Fact(history, rank=Rank.VITAL)] if history else []
        waves = tsunami.observation_facts(lang, highest_first(event.tsunami_observations))[:1]
        return earthquake.quake_facts(lang, event) + past + shaking + waves


def _is_only_forecast(event: Event) -> bool:
    return event.early_warning is not None and not any(isinstance(each, ShakingReport) for each in event.telegrams)


def _to_act_on(change: Change) -> Sequence[Alert]:
    """What is over, such as shaking, gets its advice once."""
    if change.kind is ChangeKind.CANCELLED:
        return ()
    return [each for each in change.alerts if change.kind in WORSE or not is_observed(each)]


def unheard_facts(lang: Language, unheard: Sequence[Hazard]) -> list[Fact]:
    if all(hazard in unheard for hazards in HAZARDS_OF_TYPE.values() for hazard in hazards):
        texts = "気象警報・注意報の電文はまだ受信していません", "Nothing has been heard of weather warnings"
        return [Fact(in_language(lang, *texts), rank=Rank.VITAL)]
    others = HAZARDS_OF_TYPE["VPWW61"]
    names = [each.label(lang) for each in unheard if each not in others]
    if set(others) & set(unheard):
        names.append(in_language(lang, "雷などその他の注意報", "other advisories such as thunderstorm"))
    what = joined(lang, names)
    texts = f"{what}の電文はまだ受信していません", f"Nothing has been heard of these hazards: {what}"
    return [Fact(in_language(lang, *texts), rank=Rank.VITAL)] if names else []
