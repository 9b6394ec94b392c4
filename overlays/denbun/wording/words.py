"""What a hazard supplies to be put into words, and the sentences that all hazards share."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Generic, NamedTuple, TypeVar, cast

from denbun import towns
from denbun.places.place import Place
from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.registry import RULES, gravest_first
from denbun.telegrams.telegram import Telegram
from denbun.values.severity import Severity
from denbun.values.terms import Language, in_language
from denbun.wording.facts import Fact, capitalised, grouped, listing
from denbun.wording.names import name_in, place_name, product_name
from denbun.wording.quantities import aside, in_a_row

Own = TypeVar("Own", bound=Alert)


class Reader(NamedTuple):
    lang: Language
    place: Place | None = None
    """`None` if the text is for the whole country."""

    @property
    def is_town(self) -> bool:
        """A town needs no list of places: it is told its own level."""
        return self.place is not None and not self.place.is_prefecture

    def say(self, japanese: str, english: str) -> str:
        return in_language(self.lang, japanese, english)


def lifted_label(lang: Language, what: str) -> str:
    return in_language(lang, f"{what}を解除", f"{what} lifted")


def moved_label(lang: Language, kind: ChangeKind | None, what: str) -> str:
    if kind is ChangeKind.RAISED:
        return in_language(lang, f"{what}に引き上げ", f"raised to {what}")
    if kind is ChangeKind.LOWERED:
        return in_language(lang, f"{what}に引き下げ", f"lowered to {what}")
    return lifted_label(lang, what) if kind is ChangeKind.LIFTED else what


def introduced(lang: Language, news: str, short: str, facts: list[Fact]) -> list[Fact]:
    """What has changed goes before the level, and stays with it within a limit."""
    lead = facts[0]
    forms = [lead.text, *lead.shorter]
    text, *shorter = (
        in_language(lang, f"{news}。{each}", f"{news}. {capitalised(each)}") for each in forms[:-1] or forms
    )
    shorter += [in_a_row(lang, each, short) for each in (*forms[-2:], lead.last_resort) if each]
    return [replace(lead, text=text, shorter=tuple(shorter), last_resort=None), *facts[1:]]


Origin = Change | Telegram | Event


def report_of(source: Origin) -> Telegram | Event:
    return source.telegram if isinstance(source, Change) else source


class Words(Generic[Own]):
    """A subclass needs `label`. The rest has defaults, which suit warnings that are given by municipality."""

    is_pressing = False
    """While it stands, every message recalls it."""
    is_lasting = False
    """It may stand for weeks, so news of other hazards recalls it only at its gravest."""
    is_urgent = False
    """Seconds count, so its warning and what to do open a message, whatever else stands."""
    is_told_whole = False
    """For the whole country, a change is told as its telegram is."""
    names_towns = True
    """So a telegram can be said not to mention one."""
    names_prefecture = False
    """A text for the whole country names the prefecture, because its towns are named without one."""

    def label(self, lang: Language, alert: Own) -> str:
        """What stands, as it reads within a sentence. It has no brackets, since the details follow in those."""
        raise NotImplementedError

    def short_label(self, lang: Language, alert: Own) -> str:
        """For a tight limit. In English it has about 16 letters."""
        return self.label(lang, alert)

    def recalled(self, lang: Language, alert: Own) -> tuple[str, ...]:
        """A noun that can be "still in force", and then what tells it from others of that name."""
        return self.label(lang, alert), *filter(None, self.subject(lang, alert))

    def subject(self, lang: Language, alert: Own) -> list[str | None]:
        """The details that outlast the others. The first is the river or the volcano, which even a lifting names."""
        return []

    def details(self, lang: Language, alert: Own) -> list[str | None]:
        return self.subject(lang, alert)

    def area(self, reader: Reader, alert: Own) -> str:
        if reader.place and reader.lang == "ja" and towns.area_name(alert.code or ""):
            return towns.full_name(alert.code or "")
        return name_in(reader.lang, "city", alert)

    def areas(self, reader: Reader, alerts: Sequence[Own]) -> tuple[str, ...]:
        """None if they are just the place itself, which the text has named."""
        if reader.place and _is_whole(reader.place, alerts):
            return ()
        names = tuple(dict.fromkeys(self.area(reader, each) for each in alerts if each.code))
        return () if reader.place and names == (place_name(reader.lang, reader.place),) else names

    def advice_subjects(self, alert: Own) -> list[str]:
        """The first parts of its keys in the table of advice, the best first."""
        return [alert.topic]

    def moved(self, lang: Language, kind: ChangeKind | None, label: str) -> str:
        return moved_label(lang, kind, label)

    def levels(self, reader: Reader, alerts: Sequence[Own], kind: ChangeKind | None = None) -> list[Fact]:
        """Each level with its areas. `alerts` are gravest first, and `kind` says how they came to be so, or ended."""
        lang, facts = reader.lang, []
        is_lifted = kind is ChangeKind.LIFTED

        def words(alert: Own) -> tuple[str, ...]:
            details = self.subject(lang, alert)[:1] if is_lifted else self.details(lang, alert)
            return self.label(lang, alert), *filter(None, details)

        for (label, *stated), group in grouped(alerts, words).items():
            text, names = self.moved(lang, kind, label), self.areas(reader, group)
            short = self.moved(lang, kind if is_lifted else None, self.short_label(lang, group[0]))
            if subject := [each for each in self.subject(lang, group[0]) if each in stated]:
                shorter: tuple[str, ...] = text + aside(lang, *subject), short + aside(lang, subject[0])
            else:
                shorter = text + aside(lang, *stated[:1]), text, short
            if reader.is_town:
                text, headed = text + aside(lang, *names, *stated), (text, in_a_row(lang, *names, *stated))
                facts.append(Fact(text, shorter=shorter, last_resort=short, headed=headed))
            else:
                is_grave = group[0].severity is alerts[0].severity and group[0].severity >= Severity.WARNING
                text, headed = text + aside(lang, *stated), (text, in_a_row(lang, *stated))
                facts.append(listing(text, names, in_full=is_grave, shorter=shorter, last_resort=short, headed=headed))
        return facts

    def lifted(self, reader: Reader, alerts: Sequence[Own], report: Telegram) -> list[Fact]:
        """`alerts` are what has ended, and `report` is what has ended them."""
        return self.levels(reader, alerts, ChangeKind.LIFTED)

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        """The news itself. Advice and context follow it."""
        if change.kind is ChangeKind.LIFTED or not change.alerts:
            return self.lifted(reader, self.own(change.previous_alerts), change.telegram)
        return self.levels(reader, self.own(change.alerts), change.kind)

    def is_update(self, change: Change) -> bool:
        """Whether its text would otherwise read as a second earthquake."""
        return RULES[change.topic].is_told_by_maximum and change.kind is not ChangeKind.ISSUED

    def title(self, lang: Language, telegram: Telegram) -> str:
        """What people know a telegram as, when it is withdrawn."""
        return product_name(lang, telegram)

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        """What lies behind it, such as the earthquake behind a tsunami."""
        return []

    def without_alerts(self, reader: Reader, telegram: Telegram) -> list[Fact]:
        """For a telegram that states nothing. Without any fact, its title and headline are told."""
        return []

    def own(self, alerts: Sequence[Alert]) -> list[Own]:
        """Those of its own family, gravest first."""
        return cast("list[Own]", gravest_first(alerts))


def _is_whole(place: Place, alerts: Sequence[Alert]) -> bool:
    """Whether they name just the town itself, or all its parts."""
    named = {each.code for each in alerts}
    is_all_parts = len(named) > 1 and named == set(place.warning_areas)
    return not place.is_prefecture and (place.code in named or is_all_parts)
