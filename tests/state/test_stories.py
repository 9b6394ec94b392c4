"""A town's messages from first to last, as files to be read. DENBUN_WRITE_STORIES=1 rewrites them for review.

They show what a change does to the words. What is right in them is tested beside this, from the XML.
"""

import os
import textwrap
from datetime import datetime
from pathlib import Path

import pytest

import denbun
from tests import jma

FOLDER = Path(__file__).parent / "stories"


def scenario(name):
    return lambda: denbun.drill.scenario(name, datetime(2027, 9, 1, 10, 0, tzinfo=denbun.JST))


def samples(pattern):
    return lambda: [path for path in jma.telegrams(pattern) if path.parent.name == "current"]


STORIES = {
    "noto-wajima": (jma.noto, "輪島市"),
    "noto-nagano": (jma.noto, "長野市"),
    "tohoku-miyako": (samples("32-39_11_*"), "宮古市"),
    "sakurajima-kagoshima": (samples("66_01_*"), "鹿児島市"),
    "mogami-tozawa": (samples("16_11_*"), "戸沢村"),
    "drill-earthquake-kochi": (scenario("earthquake"), "高知市"),
    "drill-false-alarm-kochi": (scenario("false-alarm"), "高知市"),
    "drill-heavy-rain-kochi": (scenario("heavy-rain"), "高知市"),
}


def transcript(telegrams, place):
    tracker, lines = denbun.Tracker(), []
    for telegram in sorted(map(denbun.read, telegrams), key=lambda each: each.sent_at):
        message = tracker.hear(telegram).message(place)
        kinds = ", ".join(f"{each.topic} {each.kind}" for each in message.changes) if message else "no message"
        lines.append(f"{telegram.sent_at:%d %H:%M:%S} {telegram.type_code}: {kinds}{', over' * bool(message and message.is_over)}")  # fmt: skip
        for lang, width in (("ja", 58), ("en", 116)) if message else ():
            lines += textwrap.wrap(
                denbun.describe(message, lang), width, initial_indent="    ", subsequent_indent="    "
            )
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize("name", STORIES)
def test_the_story_reads_as_it_was_reviewed(name):
    telegrams, place = STORIES[name]
    text, path = transcript(telegrams(), place), FOLDER / f"{name}.txt"
    if os.environ.get("DENBUN_WRITE_STORIES"):
        path.write_text(text, encoding="utf-8")
        pytest.skip("rewritten: read the difference")
    assert text == path.read_text(encoding="utf-8")
