"""The calls for caution before a great earthquake. They count everywhere, until their week runs out."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from denbun.catalog import retention
from denbun.places.locality import Locality
from denbun.state import addresses
from denbun.state.alert import Stated, lapse_of, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import ChangeKind, Comparison, Move, by_area
from denbun.state.series import Series
from denbun.state.topics import Topic
from denbun.telegrams.nankai import MegaquakeBulletin, NankaiTroughReport, SubsequentEarthquakeAdvisory
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.values.nankai import NankaiKeyword
from denbun.values.severity import Severity
from denbun.values.time import in_jst
from denbun.values.value import Value

_SEVERITIES = {
    NankaiKeyword.INVESTIGATING: Severity.INFORMATION,
    NankaiKeyword.INVESTIGATION_ENDED: Severity.INFORMATION,
    NankaiKeyword.MEGAQUAKE_CAUTION: Severity.ADVISORY,
}
MegaquakeAlert = Stated[MegaquakeBulletin, None, object]


@dataclass(frozen=True, kw_only=True)
class MegaquakeAdvisory(Value):
    """Nankai Trough extra information (臨時情報), or the advisory for Hokkaido and Sanriku (VYSE60)."""

    stage: NankaiKeyword | None
    """The keyword of the Nankai Trough information. `None` for VYSE60, which has no stages."""
    since: datetime
    """When JMA announced it."""
    until: datetime
    """When its week is up. The government counts from the earthquake, so its call ends an hour or two earlier."""
    telegram: MegaquakeBulletin
    """The newest bulletin that announced it."""


def without_twins(telegrams: Iterable[Telegram]) -> list[MegaquakeBulletin]:
    """The last word on each bulletin, oldest first. A VXSE56 repeats one of another title, with its EventID."""

    def recency(each: Telegram) -> tuple[object, ...]:
        is_correction = each.info_type == InfoType.CORRECTION
        return each.reported_at, each.is_cancelled, is_correction, each.type_code != "VXSE56", each.sent_at

    newest = {(*each.event_ids, each.type_code == "VYSE60"): each for each in sorted(telegrams, key=recency)}
    return [
        each
        for each in sorted(newest.values(), key=recency)
        if isinstance(each, MegaquakeBulletin) and not each.is_cancelled
    ]


def advisories_of(bulletins: Iterable[MegaquakeBulletin]) -> list[MegaquakeAdvisory]:
    """Lapsed ones too. `bulletins` are oldest first."""
    newest: dict[NankaiKeyword | None, MegaquakeBulletin] = {}
    for telegram in bulletins:
        if isinstance(telegram, SubsequentEarthquakeAdvisory):
            newest[None] = telegram
        elif isinstance(telegram, NankaiTroughReport) and telegram.stage:
            # Each result ends the investigation before it, but not the week that an earlier earthquake began.
            newest.pop(NankaiKeyword.INVESTIGATING, None)
            if telegram.stage != NankaiKeyword.INVESTIGATION_ENDED:
                newest[telegram.stage] = telegram
    advisories = [
        MegaquakeAdvisory(
            stage=stage,
            since=(since := in_jst(each.reported_at)),
            until=lapse_of(since, retention.MEGAQUAKE),
            telegram=each,
        )
        for stage, each in newest.items()
    ]
    return sorted(advisories, key=lambda each: each.since)


def _severity(bulletin: MegaquakeBulletin) -> Severity:
    if not isinstance(bulletin, NankaiTroughReport):
        return Severity.ADVISORY
    # A commentary has no stage. One that denbun does not know counts as the alert does.
    return _SEVERITIES.get(bulletin.stage, Severity.WARNING) if bulletin.stage else Severity.INFORMATION


def _alerts(bulletins: Sequence[MegaquakeBulletin]) -> Iterator[MegaquakeAlert]:
    """Each place has the advisories. The nation has the bulletins, since a commentary is news that changes nothing."""
    for each in advisories_of(bulletins):
        yield new_alert(
            Topic.MEGAQUAKE, each.telegram, None, addresses.EVERYWHERE, _severity(each.telegram),
            until=each.until, subject=each.stage or "", terms=(each.until, each.telegram.info_type),
        )  # fmt: skip
    is_concluded = False
    for bulletin in reversed(bulletins):
        stage = getattr(bulletin, "stage", None)
        if not (getattr(bulletin, "is_regular", False) or (is_concluded and stage is NankaiKeyword.INVESTIGATING)):
            yield new_alert(
                Topic.MEGAQUAKE, bulletin, None, addresses.NATION, _severity(bulletin),
                subject=" ".join(bulletin.event_ids), terms=(bulletin.reported_at, bulletin.info_type),
            )  # fmt: skip
        is_concluded |= stage is not None


class Megaquakes(HazardFamily[MegaquakeBulletin, MegaquakeAlert]):
    views = (MegaquakeBulletin,)
    retention = retention.MEGAQUAKE
    topics = (TopicRules(Topic.MEGAQUAKE, is_nationwide=True),)

    def subjects(self, telegram: Telegram) -> set[str]:
        # The cancellation of a VXSE56 does not show that it was about the Nankai Trough.
        return {""} if self.owns(telegram) or (telegram.type_code == "VXSE56" and telegram.is_cancelled) else set()

    def stated(self, telegram: MegaquakeBulletin) -> Iterator[MegaquakeAlert]:
        return _alerts([telegram])

    def endings(self, telegram: MegaquakeBulletin) -> Iterator[MegaquakeAlert]:
        if getattr(telegram, "stage", None) is NankaiKeyword.INVESTIGATION_ENDED:
            subject = NankaiKeyword.INVESTIGATING
            yield new_alert(
                Topic.MEGAQUAKE, telegram, None, addresses.EVERYWHERE, _SEVERITIES[subject], subject=subject
            )

    def known(self, telegram: MegaquakeBulletin, before: list[MegaquakeAlert], earlier: object) -> list[MegaquakeAlert]:
        # Each bulletin has an EventID of its own, so `earlier` does not tell what was missed.
        return before or list(self.endings(telegram))

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[MegaquakeAlert]:
        return _alerts(without_twins(each.head for each in series))

    def for_place(self, alerts: list[MegaquakeAlert], place: Locality | None) -> list[MegaquakeAlert]:
        return alerts if place else [each for each in alerts if each._address == addresses.NATION]

    def compare(self, before: list[MegaquakeAlert], after: list[MegaquakeAlert], comparison: Comparison) -> list[Move]:
        moves = by_area(before, after)
        kind = ChangeKind.REVISED if comparison.telegram.info_type == InfoType.CORRECTION else ChangeKind.ISSUED
        # The result of an investigation ends it, and needs no lifting beside it.
        if results := [move._replace(kind=kind) for move in moves if move.new]:
            return results
        return moves if comparison.place else []
