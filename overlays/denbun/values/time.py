from datetime import datetime, timedelta, timezone

JST = timezone(timedelta(hours=9), "JST")
"""Japan Standard Time: UTC+9 all year round."""


def in_jst(time: datetime) -> datetime:
    try:
        return time.astimezone(JST)
    except OverflowError:  # within hours of the years 1 and 9999
        return time
