"""What the notifier says of itself. What it says of hazards comes from `describe`."""

from datetime import datetime
from enum import Enum

from denbun.values.terms import Language, in_language
from denbun.values.time import in_jst


class Delay(Enum):
    """The note that a message opens with if it is not sent at once."""

    LATE = "【遅延・{}時点】", "DELAYED (as of {}): "
    UNCONFIRMED = "【遅延・{}時点・現在の状況は未確認】", "DELAYED (as of {}, may have changed since): "
    PARTLY_OUTDATED = "【遅延・{}時点・その後に一部変更あり】", "DELAYED (as of {}, partly changed since): "
    OUTDATED = "【古い情報・{}時点・その後に終了または変更】", "OUTDATED (as of {}, since ended or changed): "

    def note(self, lang: Language, at: datetime) -> str:
        return in_language(lang, *self.value).format(_time(lang, at))


def _time(lang: Language, at: datetime) -> str:
    at = in_jst(at)
    return in_language(lang, f"{at.month}月{at.day}日{at:%H:%M}", f"{at:%m-%d %H:%M} JST")


def drill_mark(lang: Language) -> str:
    return in_language(lang, "【訓練】", "DRILL: ")


def greeting(lang: Language, at: datetime, *, is_whole: bool) -> str:
    time = _time(lang, at)
    if not is_whole:
        english = f"Notifications begin, but some telegrams could not be fetched. As far as is known at {time}: "
        return in_language(lang, f"【通知開始・{time}現在・未取得の電文あり】", english)
    return in_language(lang, f"【通知開始・{time}現在】", f"Notifications begin. As of {time}: ")


def trial(lang: Language) -> str:
    return in_language(
        lang,
        "【試験】denbunからの通知の試験です。実際の災害情報ではありません。",
        "TEST: This is a test of notifications from denbun. It is not about a real event.",
    )


def outage(lang: Language, since: datetime) -> str:
    time = _time(lang, since)
    return in_language(
        lang,
        f"【受信障害】{time}から気象庁の情報の全部または一部を受信できていません。通知がなくても安全とは限りません。ほかの手段で確認してください。",
        f"NOT RECEIVING: Since {time}, some or all of JMA's telegrams cannot be received. "
        "Silence does not mean safety. Check another source.",
    )


def recovery(lang: Language, at: datetime) -> str:
    time = _time(lang, at)
    return in_language(
        lang,
        f"【受信再開】{time}に受信を再開しました。その間の情報は、取得できたものをお知らせします。",
        f"RECEIVING AGAIN: Telegrams can be received again as of {time}. What was missed is sent if it can be fetched.",
    )
