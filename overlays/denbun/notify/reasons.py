"""A service's own words on why it did not take a message, without the secrets that it may repeat."""

import base64
import json
import re
from urllib.parse import unquote, urlsplit

_FIELDS = ("error", "errors", "description", "message", "detail")
_LONGEST = 200
_LOOKS_SECRET = re.compile(r"\w+://\S+|(?:Basic|Bearer) \S+|(?=[\w+/=-]*\d)[A-Za-z0-9_+/=-]{20,}")


def reason_in(body: bytes) -> str:
    """The body is JSON, a line of text, or a page that is of no use in a log."""
    text = body[:10_000].decode(errors="replace").strip()
    try:
        return ": ".join(dict.fromkeys(_texts(json.loads(text))))
    except (ValueError, RecursionError):
        return "" if text.startswith(("<", "{", "[")) else text


def _texts(value: object) -> list[str]:
    if isinstance(value, dict):
        return [text for name in _FIELDS for text in _texts(value.get(name))]
    if isinstance(value, list):
        return _texts(value[0]) if value else []
    return [value] if isinstance(value, str) and value else []


def _parts(url: str) -> set[str]:
    """Any of them may be the secret, also the host, where some services have their token."""
    rest = re.sub(r"[?&][^=&]*=", "/", url.partition("://")[2])
    parts = {part for form in (rest, unquote(rest)) for part in re.split(r"[/:@?&=,#\s]", form)}
    try:
        login = urlsplit(url).netloc.rpartition("@")[0]
    except ValueError:
        login = ""
    return (parts | {base64.b64encode(unquote(login).encode(errors="replace")).decode()}) - {""}


def without_secrets(text: str, url: str) -> str:
    text = _LOOKS_SECRET.sub("…", " ".join(text.split()))
    for part in sorted(_parts(url), key=len, reverse=True):
        # A short word, such as "channel", is also a piece of innocent ones, such as "not_in_channel".
        is_word = re.fullmatch(r"[a-z]{1,7}|.{1,3}", part)
        text = re.sub(rf"(?<!\w){re.escape(part)}(?!\w)" if is_word else re.escape(part), "…", text, flags=re.I)
    return text[:_LONGEST]
