"""Telegram text as the views give it."""

import math
import unicodedata


def trimmed(text: str | None) -> str | None:
    """Without the white space around it, and `None` if nothing is left. JMA has sent `4 ` as an intensity."""
    return (text.strip() or None) if text else None


def prose(text: str | None) -> str | None:
    """Like `trimmed`, but a paragraph keeps its full-width indent."""
    return text.strip(" \t\r\n") if text and not text.isspace() else None


def folded(text: str) -> str:
    """For comparing: without white space, and with full-width digits and letters made ASCII."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def finite(number: float | None) -> float | None:
    """A plain float, or `None` for JMA's NaN."""
    try:
        return float(number) if number is not None and math.isfinite(number) else None
    except OverflowError:
        return None
