"""What JMA takes back, by a cancellation or a correction. It must never read as an all-clear."""

from denbun.state.changes import Change
from denbun.state.registry import family_of
from denbun.state.untracked import endings
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Language, in_language
from denbun.wording.facts import Fact, Rank
from denbun.wording.registry import words_for, words_of
from denbun.wording.words import Reader, Words

_UNHEARD_CANCELLATION = (
    "取り消された情報は受信しておらず、この地域が対象だったかは分かりません",
    "That report was not received, so it may not have been for this place",
)
_WAS_A_LIFTING = (
    "取り消されたのは、解除や引き下げの知らせです。警戒を続けてください",
    "That report had lifted or lowered a warning, so stay alert",
)


def cancellation_facts(lang: Language, telegram: Telegram) -> list[Fact]:
    title = (words_for(telegram) or Words()).title(lang, telegram)
    text = in_language(lang, f"先ほどの{title}は取り消されました", f"JMA has withdrawn its earlier report: {title}")
    topic = family.topics[0].topic.label(lang) if (family := family_of(telegram)) else title
    return [Fact(text, shorter=(title, min(title, topic, key=len)))]


def withdrawal_facts(reader: Reader, change: Change, *, has_mark: bool, is_other: bool) -> list[Fact]:
    """Without the mark of a cancellation, it follows a warning that stands. `is_other` if that is of its hazard."""
    lang, told = reader.lang, next(iter(change.previous_alerts), None)
    if told and not change.telegram.is_cancelled:
        words = words_of(told.topic)
        label, short = words.label(lang, told), words.short_label(lang, told)
        text = reader.say(f"この地域への次のお知らせは誤りでした：{label}", f"This was reported here in error: {label}")
        shorter = (
            reader.say(f"{short}は取消", f"withdrawn: {short}"),
            reader.say("お知らせは誤りでした", "Sent in error"),
        )
        return [Fact(text, shorter=shorter)]
    facts = cancellation_facts(lang, change.telegram)
    title, other = facts[0].shorter[0], reader.say("別の情報は取消", "Other report withdrawn")
    if is_other:
        text = reader.say(f"これとは別の{title}は取り消されました", f"JMA has withdrawn a different report: {title}")
        facts = [Fact(text, shorter=(other,))]
    elif not has_mark:
        facts = [Fact(facts[0].text, shorter=(reader.say(f"{title}は取消", f"withdrawn: {title}"),), last_resort=other)]
    if told is None:
        return [*facts, Fact(reader.say(*_UNHEARD_CANCELLATION), rank=Rank.VITAL)]
    if told.telegram and endings(told.telegram, reader.place):
        short = reader.say("警戒を続けてください", "Stay alert")
        return [*facts, Fact(reader.say(*_WAS_A_LIFTING), rank=Rank.ACTION, shorter=(short,))]
    return facts
