"""News on the chance of a great earthquake. A VXSE56 repeats a Nankai Trough bulletin, with its EventID and time."""

from collections.abc import Iterator

from denbun.state.changes import Change, ChangeKind, Topic
from denbun.state.news.step import Step
from denbun.telegrams.nankai import MegaquakeBulletin, NankaiTroughReport
from denbun.telegrams.telegram import InfoType, Telegram


def news(telegram: MegaquakeBulletin, step: Step) -> Iterator[Change]:
    others = [each.head for each in step.before if each.head.title != telegram.title]
    if any(_is_twin(telegram, each) for each in others) or not step.is_newest:
        return
    if telegram.is_cancelled:
        yield from step.cancellation(Topic.MEGAQUAKE)
        return
    if isinstance(telegram, NankaiTroughReport):
        later = [each.head for each in step.before if each.order > step.order]
        is_concluded = telegram.stage == "調査中" and any(getattr(each, "stage", None) for each in later)
        if telegram.is_regular or is_concluded:
            return
    kind = ChangeKind.REVISED if telegram.info_type == InfoType.CORRECTION else ChangeKind.ISSUED
    yield Change(topic=Topic.MEGAQUAKE, kind=kind, telegram=telegram)


def _is_twin(telegram: Telegram, other: Telegram) -> bool:
    """Whether the other title has already told this, or something later."""
    if other.event_ids != telegram.event_ids or not isinstance(other, MegaquakeBulletin):
        return False
    if other.reported_at != telegram.reported_at:
        return other.reported_at > telegram.reported_at
    return other.info_type == telegram.info_type or other.is_cancelled
