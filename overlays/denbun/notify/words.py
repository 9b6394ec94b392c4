"""What the notifier says of itself. What it says of hazards comes from `describe`."""

from collections.abc import Mapping
from datetime import datetime
from enum import Enum

from denbun.places.place import Place
from denbun.values.terms import Language, in_language
from denbun.values.time import in_jst


class Delay(Enum):
    """The note that a message opens with if it is not sent at once."""

    LATE = "【遅延・{}時点】", "DELAYED (as of {}): "
    UNCONFIRMED = "【遅延・{}時点・現在の状況は未確認】", "DELAYED (as of {}, may have changed since): "
    PARTLY_OUTDATED = "【遅延・{}時点・その後に一部変更あり】", "DELAYED (as of {}, partly changed since): "
    OVERTAKEN = "【遅延・{}時点・その後の警報が発表中】", "DELAYED (as of {}, a newer warning stands): "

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
        return in_language(lang, f"【通知開始・{time}現在・未取得の情報あり】", english)
    return in_language(lang, f"【通知開始・{time}現在】", f"Notifications begin. As of {time}: ")


def caveat(lang: Language) -> str:
    """What a greeting that is not whole keeps, however little room it has."""
    return in_language(lang, "【未取得の情報あり】", "Some telegrams could not be fetched. ")


def nothing_wanted(lang: Language, place: Place, *, has_unheard: bool) -> str:
    """Something stands, so "no warning has been received" would be untrue."""
    text = in_language(
        lang,
        f"【{place.name}】通知しない設定の情報が発表中です。",
        f"[{place.name_en}] Information is in force that your settings leave out.",
    )
    unheard = in_language(
        lang, "未受信の気象警報・注意報があります。", " Some weather warnings have not been heard of yet."
    )
    return text + unheard * has_unheard


def others_left_out(lang: Language) -> str:
    return in_language(lang, "通知しない設定の情報は省いています。", " Your settings leave out the rest.")


def in_force(lang: Language, at: datetime) -> str:
    return in_language(lang, "【{}現在】", "As of {}: ").format(_time(lang, at))


def left_out(lang: Language, at: datetime, count: int) -> str:
    time, messages = _time(lang, at), "1 older message was" if count == 1 else f"{count} older messages were"
    return in_language(
        lang,
        f"【古い情報・{time}時点】内容が古くなった通知{count}件の送信を省きました。これは解除のお知らせではありません。",
        f"OUTDATED (as of {time}): {messages} out of date, and not sent. This is no all-clear.",
    )


def subjects(lang: Language, of_places: Mapping[Place, list[str]]) -> str:
    """It follows `left_out`."""
    comma = in_language(lang, "、", ", ")
    named = [
        in_language(lang, "{}（{}）", "{} ({})").format(
            in_language(lang, place.name, place.name_en), comma.join(dict.fromkeys(labels))
        )
        for place, labels in of_places.items()
        if labels
    ]
    return in_language(lang, "省いた通知：{}。", " Left out: {}.").format(comma.join(named)) if named else ""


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


def not_delivering(lang: Language, name: str, since: datetime) -> str:
    time = _time(lang, since)
    return in_language(
        lang,
        f"【送信障害】{time}から宛先「{name}」に通知を送れていません。その宛先を見ている人には、ほかの手段で知らせてください。",
        f'NOT DELIVERING: Since {time}, messages cannot be sent to "{name}". Tell those who rely on it in another way.',
    )


def delivering_again(lang: Language, name: str, at: datetime) -> str:
    time = _time(lang, at)
    return in_language(
        lang,
        f"【送信再開】{time}に宛先「{name}」への送信を再開しました。",
        f'DELIVERING AGAIN: Messages can be sent to "{name}" again as of {time}.',
    )
