"""Moves the dates and times that Japanese prose spells out, such as １１日１４時４６分ころ."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta
from itertools import product

from denbun.values.time import JST

_NUMBER = "[0-9０-９]{1,2}"
_PAD = "[ 　]*"
_MOMENT = re.compile(
    rf"""(?<![0-9０-９.．約])(?<!概ね|前日|当日|翌日|毎日)(?<![0-9０-９][～〜])(?=[0-9０-９昭平令午])
    (?:(?:(?:(?:(?P<era>昭和|平成|令和){_PAD}(?P<era_year>元|{_NUMBER})|(?P<year>[0-9０-９]{{4}}))年{_PAD})?
        (?P<month>{_NUMBER})月{_PAD})?
        (?P<day>{_NUMBER})日(?!間|予報|程度|以上|以内|あたり|当たり|前|後|目|に?[0-9０-９]+回|先|分)
        (?:[（(](?P<weekday>[月火水木金土日])(?:曜日?)?[）)])?)?
    (?:(?(day){_PAD})(?P<half>午前|午後)?(?P<hour>{_NUMBER})時(?!間)
        (?:{_PAD}(?P<minute>{_NUMBER})分(?:{_PAD}{_NUMBER}秒)?)?)?""",
    re.VERBOSE,
)
# JMA breaks lines at a fixed width, even within a date.
_BROKEN = re.compile(r"(月[0-9０-９]?(?=\n[0-9０-９]+日)|[0-9０-９](?=\n[年月日時分]))\n([0-9０-９]*[年月日時分])")
_IN_UTC = re.compile("(?<![0-9])([0-9]{2})([0-9]{2})([0-9]{2})UTC")
_ERAS = {"昭和": 1925, "平成": 1988, "令和": 2018}
_REIWA_BEGAN = date(2019, 5, 1)
_WIDE = str.maketrans("0123456789", "０１２３４５６７８９")
# What lies further back is history, such as an earlier great earthquake, and stays where it is.
_LONGEST_AGO = timedelta(days=366)


def shifted_prose(text: str, reported_at: datetime, delta: timedelta) -> str:
    """What a date leaves unsaid is taken from the one before it in the text, or else from `reported_at`."""
    near = reported_at = reported_at.astimezone(JST)

    def replace(match: re.Match[str]) -> str:
        nonlocal near
        moment = _meant(match, reported_at if match["day"] else near) if match[0] else None
        if moment is None or abs(moment - reported_at) > _LONGEST_AGO:
            return match[0]
        near = moment if match["hour"] else near
        return _spelled(match, moment + delta)

    def replace_utc(match: re.Match[str]) -> str:
        days = (reported_at.astimezone(UTC) + timedelta(days=step) for step in range(-14, 14))
        day = next((each for each in days if each.day == int(match[1])), None)
        if day is None:
            return match[0]
        moment = day.replace(hour=0, minute=0) + timedelta(hours=int(match[2]), minutes=int(match[3]))
        return f"{moment + delta:%d%H%M}UTC"

    return _IN_UTC.sub(replace_utc, _MOMENT.sub(replace, _BROKEN.sub(r"\1\2\n", text)))


def _meant(match: re.Match[str], near: datetime) -> datetime | None:
    """Of all the moments that fit, the nearest."""
    hour, minute = int(match["hour"] or near.hour), int(match["minute"] or (0 if match["hour"] else near.minute))
    if hour > 24 or minute > 59:
        return None
    clock = timedelta(hours=hour + (12 if match["half"] == "午後" and hour < 12 else 0), minutes=minute)
    days = [] if match["day"] else [near.date() + timedelta(days=step) for step in (-1, 0, 1)]
    if match["day"]:
        year = match["year"] or (match["era"] and _ERAS[match["era"]] + int(match["era_year"].replace("元", "1")))
        years = [int(year)] if year else range(near.year - 1, near.year + 2)
        for each, month in product(years, [int(match["month"])] if match["month"] else range(1, 13)):
            with suppress(ValueError):
                days.append(date(each, month, int(match["day"])))
    moments = [datetime.combine(day, time(), JST) + clock for day in days if 1 < day.year < 9999]
    return min(moments, key=lambda each: abs(each - near), default=None)


def _spelled(match: re.Match[str], moment: datetime) -> str:
    """In the same form, and with the same kind of digit."""
    era = "令和" if moment.date() >= _REIWA_BEGAN else "平成"
    hour = moment.hour % 12 if match["half"] else moment.hour
    parts = {
        "era": era,
        "era_year": str(moment.year - _ERAS[era]),
        "year": str(moment.year),
        "month": str(moment.month),
        "day": str(moment.day),
        "weekday": "月火水木金土日"[moment.weekday()],
        "half": "午前" if moment.hour < 12 else "午後",
        "hour": f"{hour:0{len(match['hour'] or '')}}",
        "minute": f"{moment.minute:02}",
    }
    text, start = match[0], match.start()
    if match["hour"] and not match["minute"] and moment.minute:
        text += parts["minute"] + "分"
    for name in reversed([name for name in parts if match[name]]):
        text = text[: match.start(name) - start] + parts[name] + text[match.end(name) - start :]
    return text.translate(_WIDE) if re.search("[０-９]", match[0]) else text
