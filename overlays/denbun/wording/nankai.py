"""The chance of a great earthquake."""

from collections.abc import Sequence

from denbun.state.changes import Change, ChangeKind
from denbun.state.hazards.nankai import MegaquakeAlert
from denbun.telegrams.nankai import NankaiTroughReport, SubsequentEarthquakeAdvisory
from denbun.telegrams.telegram import Telegram
from denbun.values.nankai import NankaiKeyword
from denbun.values.terms import Language, in_language
from denbun.wording.facts import Fact, Rank
from denbun.wording.quantities import time_text
from denbun.wording.words import Reader, Words

_MEANINGS = {
    NankaiKeyword.INVESTIGATING: (
        "南海トラフ地震との関連を調査しています",
        "JMA is analysing whether the chance of a great earthquake has risen",
    ),
    NankaiKeyword.INVESTIGATION_ENDED: (
        "調査した現象は、巨大地震警戒にも巨大地震注意にも当たりませんでした",
        "What JMA analysed calls for neither an alert nor attention",
    ),
}
_SHORT_TITLES = {
    None: ("北海道・三陸沖後発地震注意情報", "Hokkaido/Sanriku quake advisory"),
    NankaiKeyword.INVESTIGATING: ("南海トラフ調査中", "Nankai Trough under analysis"),
    NankaiKeyword.INVESTIGATION_ENDED: ("南海トラフ調査終了", "Nankai Trough analysis over"),
    NankaiKeyword.MEGAQUAKE_CAUTION: ("南海トラフ巨大地震注意", "Nankai megaquake advisory"),
    NankaiKeyword.MEGAQUAKE_WARNING: ("南海トラフ巨大地震警戒", "Nankai megaquake alert"),
}
_NANKAI = (
    "南海トラフ沿いで、大規模地震の可能性が平常時より高まっています",
    "A great earthquake along the Nankai Trough is more likely than usual",
)
_NORTH = (
    "北海道から三陸の沖で、大規模地震の可能性が平常時より高まっています",
    "A great earthquake off Hokkaido and Sanriku is more likely than usual",
)


def _title(lang: Language, telegram: Telegram | None) -> str:
    stage = getattr(telegram, "stage", None)
    if stage is None:
        return in_language(
            lang, "北海道・三陸沖後発地震注意情報", "Subsequent earthquake advisory off Hokkaido and Sanriku"
        )
    keyword = stage.label(lang)
    return in_language(
        lang, f"南海トラフ地震臨時情報（{keyword}）", f"Nankai Trough Earthquake Extra Information ({keyword})"
    )


def _short_title(lang: Language, stage: NankaiKeyword | None) -> str:
    return stage.label(lang) if stage and stage not in _SHORT_TITLES else in_language(lang, *_SHORT_TITLES[stage])


def _facts(lang: Language, telegram: Telegram) -> list[Fact]:
    """A commentary has none."""
    stage, name = getattr(telegram, "stage", None), _title(lang, telegram)
    if not (stage or isinstance(telegram, SubsequentEarthquakeAdvisory)):
        return []
    short = _short_title(lang, stage)
    title = Fact(name, shorter=(short,), last_resort=short.replace(" megaquake", ""), headed=(name, ""))
    return [title, Fact(in_language(lang, *(_MEANINGS.get(stage, _NANKAI) if stage else _NORTH)), rank=Rank.VITAL)]


class MegaquakeWords(Words[MegaquakeAlert]):
    is_told_whole = is_lasting = True

    def label(self, lang: Language, alert: MegaquakeAlert) -> str:
        return _title(lang, alert.telegram)

    def short_label(self, lang: Language, alert: MegaquakeAlert) -> str:
        return _short_title(lang, getattr(alert.telegram, "stage", None))

    def advice_subjects(self, alert: MegaquakeAlert) -> list[str]:
        """A commentary states no stage."""
        is_commentary = isinstance(alert.telegram, NankaiTroughReport) and not alert.telegram.stage
        return [] if is_commentary else [alert.topic]

    def levels(self, reader: Reader, alerts: Sequence[MegaquakeAlert], kind: ChangeKind | None = None) -> list[Fact]:
        return [fact for each in alerts for fact in _facts(reader.lang, each.telegram)]

    def lifted(self, reader: Reader, alerts: Sequence[MegaquakeAlert], report: Telegram) -> list[Fact]:
        return _facts(reader.lang, report)

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        facts = _facts(reader.lang, change.telegram)
        if change.previous_alerts and change.alerts and facts:
            time = time_text(reader.lang, change.telegram.reported_at)
            facts.append(Fact(reader.say(f"{time}に改めて発表されました", f"JMA issued it again at {time}")))
        return facts
