from datetime import datetime, timedelta, timezone

JST = timezone(timedelta(hours=9), "JST")
"""Japan Standard Time: UTC+9 all year round."""


def in_jst(time: datetime) -> datetime:
    try:
        return time.astimezone(JST)
    except OverflowError:  # within hours of the years 1 and 9999
        return time


FOREVER = datetime(9999, 12, 1, tzinfo=JST)
"""Later than any real telegram, and still safe to convert to another zone."""


def later(time: datetime, span: timedelta) -> datetime:
    """A damaged telegram may be dated at the end of the calendar, where a plain sum would overflow."""
    return time + span if FOREVER - time > span else FOREVER
