"""Positions, directions and times."""

from datetime import date, datetime, timedelta

from denbun.values.terms import Language, in_language
from denbun.values.time import in_jst
from denbun.wording.facts import joined

_COMPASS = str.maketrans("北東南西", "NESW")
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")  # whatever the locale


def position_text(lang: Language, latitude: float | None, longitude: float | None) -> str | None:
    if latitude is None or longitude is None:
        return None
    north, east = abs(round(latitude, 3)), abs(round(longitude, 3))
    return in_language(
        lang,
        f"{'北' if latitude >= 0 else '南'}緯{north}度 {'東' if longitude >= 0 else '西'}経{east}度",
        f"{north}{'N' if latitude >= 0 else 'S'} {east}{'E' if longitude >= 0 else 'W'}",
    )


def direction_text(lang: Language, direction: str | None) -> str | None:
    """北北東 is NNE. Other words stay as they are."""
    english = (direction or "").translate(_COMPASS)
    return english if lang == "en" and direction and english.isascii() else direction


def time_text(lang: Language, time: datetime) -> str:
    """For a sentence: 1日16時10分, or 16:10 JST on 1 Jan."""
    local = in_jst(time)
    return in_language(
        lang,
        f"{local.day}日{local.hour}時{local.minute:02}分",
        f"{local:%H:%M} JST on {local.day} {_MONTHS[local.month - 1]}",
    )


def day_text(lang: Language, day: date) -> str:
    return in_language(lang, f"{day.month}月{day.day}日", f"{day.day} {_MONTHS[day.month - 1]}")


def span_text(lang: Language, start: datetime, end: datetime) -> str:
    """For periods of whole hours: 1日18時から2日6時まで. One that ends at midnight ends at 24時."""
    first, last = in_jst(start), in_jst(end - timedelta(hours=1))
    begins, ends, hour = day_text(lang, first), day_text(lang, last), last.hour + 1
    if (first.hour, hour) == (0, 24):
        if first.date() == last.date():
            return in_language(lang, f"{first.day}日", f"on {begins}")
        return in_language(lang, f"{first.day}日から{last.day}日まで", f"from {begins} to {ends}")
    if first.date() == last.date():
        return in_language(
            lang, f"{first.day}日{first.hour}時から{hour}時まで", f"from {first:%H:%M} to {hour:02}:00 JST on {ends}"
        )
    return in_language(
        lang,
        f"{first.day}日{first.hour}時から{last.day}日{hour}時まで",
        f"from {first:%H:%M} on {begins} to {hour:02}:00 JST on {ends}",
    )


def until_text(lang: Language, time: datetime | None) -> str | None:
    return in_language(lang, f"{time_text(lang, time)}まで", f"until {time_text(lang, time)}") if time else None


def timestamp(time: datetime) -> str:
    return f"{in_jst(time):%Y-%m-%d %H:%M:%S} JST"


def clock(time: datetime | None, *, seconds: bool = False) -> str | None:
    return None if time is None else f"{in_jst(time):{'%H:%M:%S' if seconds else '%m-%d %H:%M'}}"


def in_a_row(lang: Language, *details: str | None) -> str:
    """The details that there are."""
    return joined(lang, filter(None, details))


def aside(lang: Language, *details: str | None) -> str:
    """The same in brackets."""
    row = in_a_row(lang, *details)
    return row and in_language(lang, f"（{row}）", f" ({row})")
