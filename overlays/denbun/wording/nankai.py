"""The chance of a great earthquake."""

from collections.abc import Sequence

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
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
    None: ("後発地震注意情報", "Megaquake advisory"),
    NankaiKeyword.INVESTIGATING: ("南海トラフ調査中", "Nankai Trough under analysis"),
    NankaiKeyword.INVESTIGATION_ENDED: ("南海トラフ調査終了", "Nankai Trough analysis over"),
    NankaiKeyword.MEGAQUAKE_CAUTION: ("巨大地震注意", "Megaquake advisory"),
    NankaiKeyword.MEGAQUAKE_WARNING: ("巨大地震警戒", "Megaquake alert"),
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


class MegaquakeWords(Words):
    def label(self, lang: Language, alert: Alert) -> str:
        return _title(lang, alert.telegram)

    def short_label(self, lang: Language, alert: Alert) -> str:
        return _short_title(lang, getattr(alert.telegram, "stage", None))

    def advice_subjects(self, alert: Alert) -> list[str]:
        """A commentary states no stage."""
        is_commentary = isinstance(alert.telegram, NankaiTroughReport) and not alert.telegram.stage
        return [] if is_commentary else [alert.topic]

    def standing(self, reader: Reader, alerts: Sequence[Alert], kind: ChangeKind | None = None) -> list[Fact]:
        return [fact for each in alerts if each.telegram for fact in self.telegram(reader.lang, each.telegram)]

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        facts = self.telegram(reader.lang, change.telegram)
        if reader.place and change.previous_alerts and change.alerts and facts:
            time = time_text(reader.lang, change.telegram.reported_at)
            facts.append(Fact(reader.say(f"{time}に改めて発表されました", f"JMA issued it again at {time}")))
        return facts

    def in_telegram(self, reader: Reader, changes: Sequence[Change]) -> list[Fact]:
        return self.changed(reader, changes[0])

    def telegram(self, lang: Language, telegram: Telegram) -> list[Fact]:
        if isinstance(telegram, SubsequentEarthquakeAdvisory):
            stage, meaning = None, _NORTH
        elif isinstance(telegram, NankaiTroughReport) and telegram.stage:
            stage, meaning = telegram.stage, _MEANINGS.get(telegram.stage, _NANKAI)
        else:
            return []
        name = _title(lang, telegram)
        title = Fact(name, shorter=(_short_title(lang, stage),), headed=(name, ""))
        return [title, Fact(in_language(lang, *meaning), rank=Rank.VITAL)]
