"""The calls for caution before a great earthquake. No telegram ends them: their week just runs out."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from denbun.telegrams.nankai import MegaquakeBulletin, NankaiTroughReport, SubsequentEarthquakeAdvisory
from denbun.telegrams.telegram import Telegram
from denbun.values.nankai import NankaiKeyword
from denbun.values.time import JST, in_jst
from denbun.values.value import Value

_WEEK = timedelta(weeks=1)
_LAST_START = datetime(9999, 12, 1, tzinfo=JST)  # from a later one, a week would overflow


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


def standing_advisories(telegrams: Iterable[Telegram], now: datetime) -> list[MegaquakeAdvisory]:
    """`telegrams` are those in force, oldest first."""
    newest: dict[NankaiKeyword | None, MegaquakeBulletin] = {}
    for telegram in telegrams:
        if isinstance(telegram, SubsequentEarthquakeAdvisory):
            newest[None] = telegram
        elif isinstance(telegram, NankaiTroughReport) and telegram.stage:
            # Each result ends the investigation before it, but not the week that an earlier earthquake began.
            newest.pop(NankaiKeyword.INVESTIGATING, None)
            if telegram.stage != NankaiKeyword.INVESTIGATION_ENDED:
                newest[telegram.stage] = telegram
    advisories = []
    for stage, telegram in newest.items():
        since = in_jst(telegram.reported_at)
        if now - since < _WEEK:
            until = min(since, _LAST_START) + _WEEK
            advisories.append(MegaquakeAdvisory(stage=stage, since=since, until=until, telegram=telegram))
    return sorted(advisories, key=lambda each: each.since)
