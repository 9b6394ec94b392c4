"""The facts of a message, a situation, a change, a telegram or an event, in the order in which they are told."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from denbun.state.alert import Alert, identity
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.moves import ENDING, WORSE
from denbun.state.news import Message
from denbun.state.registry import FAMILY_OF_TOPIC, gravest_first
from denbun.state.untracked import endings, stated
from denbun.telegrams.telegram import Telegram
from denbun.values.severity import Severity
from denbun.values.weather import Hazard
from denbun.wording.advice import ADVICE, Advice, advice_fact, advice_for
from denbun.wording.facts import Fact, Rank, grouped, ranked
from denbun.wording.names import title_facts
from denbun.wording.registry import WORDS, by_hazard, is_observed, leading_change_first, words_for, words_of
from denbun.wording.still_in_force import gravest_apart, is_recalled, still_in_force
from denbun.wording.unheard import unheard_facts
from denbun.wording.withdrawals import cancellation_facts, withdrawal_facts
from denbun.wording.words import Reader

Passage = tuple[list[Fact], Iterable[Alert]]
"""Facts, and the alerts in them that people should act on."""


class Teller(NamedTuple):
    reader: Reader
    table: Mapping[str, Advice] = ADVICE

    def _lines(self, alerts: Iterable[Alert]) -> dict[str, Advice]:
        """One line for each hazard, for its gravest level here. The whole country gets only the first."""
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
        """Advice follows the level that it is for. Only the first gets room before further news."""
        told: list[Fact] = []
        given: dict[str, Advice] = {}
        for facts, alerts in passages:
            lines = self._lines(alerts) if self.reader.place or not given else {}
            lines = {subject: line for subject, line in lines.items() if subject not in given}
            new = [each for each in dict.fromkeys(lines.values()) if each not in given.values()]
            given |= lines
            advice = [advice_fact(self.reader.lang, each) for each in new]
            if advice and facts:
                facts = ranked(facts, Rank.VITAL)
                rank = min(facts[0].rank, Rank.MORE) if told else Rank.ACTION
                advice = ranked(advice, Rank.LEVEL if facts[0].rank is Rank.LEVEL else rank)
            told += [*facts[:1], *advice[:1], *facts[1:], *advice[1:]]
        return told

    def alerts(self, alerts: Sequence[Alert]) -> list[Fact]:
        groups = by_hazard(alerts, by_level=True)
        return self._advised(*((words_of(each[0].topic).levels(self.reader, each), each) for each in groups))

    def situation(self, alerts: Sequence[Alert], unheard: Sequence[Hazard]) -> list[Fact]:
        say = self.reader.say
        short = say("警報の受信なし", "No warning received")
        quiet = Fact(say("受信した警報や注意報はありません", "No warning has been received"), shorter=(short,))
        return (self.alerts(alerts) or [quiet]) + unheard_facts(self.reader.lang, unheard, alerts)

    def message(self, message: Message) -> list[Fact]:
        reader, changes = self.reader, leading_change_first(message.changes)
        lead, recalled = changes[0], [each for each in message.situation.alerts if is_recalled(each, changes)]
        gravest, rest = gravest_apart(recalled)
        if not (gravest and (_is_mistakable(lead, recalled) or self._matters_more(gravest[0], lead))):
            gravest, rest = [], recalled
        leads = bool(gravest) and not _keeps_the_lead(lead, gravest[0])
        passages: list[Passage] = []
        for each in changes:
            facts = _without_vaguer(self._news(each, recalled, has_mark=not leads), recalled)
            passages.append((ranked(facts, Rank.NEWS if each is lead else Rank.MORE), _to_act_on(each)))
        standing = ranked(still_in_force(reader, gravest, changes, leads=leads), Rank.LEVEL), gravest[:1]
        (news, alerts), *others = passages
        passages = [standing, *passages] if leads else [(news[:1], alerts), standing, (news[1:], ()), *others]
        told = [each for each in changes if each.kind is not ChangeKind.CANCELLED]
        context = [fact for each in told for fact in words_of(each.topic).context(reader, each)]
        # After an ending, what else stands is part of the news, unless a graver warning is recalled already.
        is_news = lead.kind in ENDING and not gravest
        also = ranked(still_in_force(reader, rest, changes), Rank.ACTION if is_news else Rank.VITAL)
        return self._advised(*passages) + also + _without_vaguer(context, recalled)

    def _matters_more(self, standing: Alert, change: Change) -> bool:
        """Whether to act on what still stands, before the news."""
        is_pressing = words_of(standing.topic).is_pressing
        if not (self._lines([standing]) and (is_pressing or standing.severity >= Severity.WARNING)):
            return False
        if is_pressing and all(each.topic is not standing.topic for each in change.alerts):
            return standing.severity >= change.severity or all(map(is_observed, change.alerts))
        return standing.severity > change.severity or not self._lines(_to_act_on(change))

    def _news(self, change: Change, recalled: Sequence[Alert] = (), *, has_mark: bool = True) -> list[Fact]:
        reader, words = self.reader, words_of(change.topic)
        if change.kind is not ChangeKind.CANCELLED:
            return words.changed(reader, change) or self._nation().telegram(change.telegram)
        left = [each for each in change.alerts if each not in recalled]
        facts = withdrawal_facts(reader, change, has_mark=has_mark, is_other=_is_mistakable(change, recalled))
        return facts + (words.levels(reader, left) if left else [])

    def change(self, change: Change) -> list[Fact]:
        # A new maximum for the whole country may come with no area.
        has_areas = change.alerts or (change.previous_alerts and change.kind not in WORSE)
        words = words_of(change.topic)
        if change.telegram.is_cancelled or not has_areas or (words.is_told_whole and self.reader.place is None):
            return self._nation().telegram(change.telegram)
        alerts = self._pressing(_to_act_on(change) if self.reader.place else change.alerts)
        return self._advised((self._news(change), alerts)) + words.context(self.reader, change)

    def telegram(self, source: Telegram | Event) -> list[Fact]:
        """A telegram, or all those of an event. Empty if it says nothing of the reader's place."""
        reader, report = self.reader, source if isinstance(source, Telegram) else source.tsunami or source.telegrams[-1]
        if report.is_cancelled:
            return cancellation_facts(reader.lang, report)
        alerts, words = stated(source, reader.place), words_for(report)
        facts = self._stated(alerts, endings(source, reader.place), report)
        if reader.place and not (facts or alerts):
            return []
        if not (facts := facts or (words.without_alerts(reader, report) if words else [])):
            return title_facts(reader.lang, report)
        behind = [words] if source is report else [WORDS[each] for each in WORDS if each.is_of_an_event]
        context = [fact for each in behind if each for fact in each.context(reader, source)]
        return _without_vaguer(facts + context, alerts)

    def _stated(self, alerts: Sequence[Alert], ended: Sequence[Alert], report: Telegram) -> list[Fact]:
        """The warnings go first, then the liftings, and then mere information, such as what a lifting leaves."""
        warned = {identity(each) for each in alerts if each.severity is not Severity.INFORMATION}
        lowered = {identity(each) for each in ended} & warned
        lifted = gravest_first(each for each in ended if identity(each) not in warned)
        passages: dict[bool, list[Passage]] = {True: [], False: []}
        for group in by_hazard(alerts, by_level=True):
            for is_lowered, own in grouped(group, lambda each: identity(each) in lowered).items():
                kind = ChangeKind.LOWERED if is_lowered else ChangeKind.ISSUED
                facts = words_of(own[0].topic).levels(self.reader, own, kind)
                passages[identity(own[0]) in warned].append((facts, self._pressing(own)))
        lifting = words_of(lifted[0].topic).lifted(self.reader, lifted, report) if lifted else []
        return self._advised(*passages[True], (lifting, ()), *passages[False])

    def _pressing(self, alerts: Sequence[Alert]) -> list[Alert]:
        """The whole country gets no advice on what is over."""
        return [each for each in alerts if self.reader.place or not is_observed(each)]

    def _nation(self) -> "Teller":
        return Teller(Reader(self.reader.lang), self.table)


def _is_mistakable(change: Change, standing: Sequence[Alert]) -> bool:
    """Whether people could take a cancellation for that of something that stands."""
    family = FAMILY_OF_TOPIC[change.topic]
    return change.kind is ChangeKind.CANCELLED and any(FAMILY_OF_TOPIC[each.topic] is family for each in standing)


def _keeps_the_lead(change: Change, standing: Alert) -> bool:
    """A warning that cannot wait opens its message, and so does the lifting of one as grave as what stands."""
    if change.kind is ChangeKind.LIFTED:
        return any(each.severity >= standing.severity for each in change.previous_alerts)
    return words_of(change.topic).is_urgent and change.severity >= Severity.WARNING


def _without_vaguer(facts: list[Fact], alerts: Iterable[Alert]) -> list[Fact]:
    warned = {each.topic for each in alerts if each.severity is not Severity.INFORMATION}
    return [each for each in facts if each.unless not in warned]


def _to_act_on(change: Change) -> Sequence[Alert]:
    """What is over, such as shaking, gets its advice once."""
    if change.kind is ChangeKind.CANCELLED:
        return ()
    return [each for each in change.alerts if change.kind in WORSE or not is_observed(each)]
