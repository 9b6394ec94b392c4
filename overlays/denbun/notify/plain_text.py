"""Keeps a text from becoming a mention, a link or markup. Each service has its own escapes, so it uses look-alikes."""

import re

_LOOK_ALIKES = str.maketrans("@＠#＃<>&*_~`|\\$", "﹫﹫﹟﹟＜＞＆＊＿～｀｜＼＄")
_ACTIVE_IN_CONTEXT = (
    (re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]"), " "),
    (re.compile(r":(?=//|[A-Za-z+-][\w+-]*:)"), "："),  # a link's scheme, or an emoji's name
    (re.compile(r"(?<=\w)\.(?=[^\W\d_]{2}|\d+\.\d+\.\d)"), "\N{ONE DOT LEADER}"),  # a host, but not M6.8
    (re.compile(r"(?<=\])\("), "（"),  # a Markdown link
    (re.compile(r"(?<!\S)/(?=[A-Za-z])"), "／"),  # a bot's command
)


def plain(text: str) -> str:
    """It has as many characters as before."""
    for pattern, replacement in _ACTIVE_IN_CONTEXT:
        text = pattern.sub(replacement, text)
    return text.translate(_LOOK_ALIKES)
