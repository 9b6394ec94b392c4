"""The calls for caution before a great earthquake. No telegram ends them: their week just runs out."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from denbun.telegrams.nankai import MegaquakeBulletin, NankaiTroughReport, SubsequentEarthquakeAdvisory
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.values.nankai import NankaiKeyword
from denbun.values.time import in_jst, later
from denbun.values.value import Value

WEEK = timedelta(weeks=1)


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
            stage=stage, since=(since := in_jst(each.reported_at)), until=later(since, WEEK), telegram=each
        )
        for stage, each in newest.items()
    ]
    return sorted(advisories, key=lambda each: each.since)
