"""What is fuzzed, what must hold for any input, and the inputs to start from."""

import json
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import islice
from random import Random
from typing import NamedTuple
from unittest.mock import patch

import denbun
from fuzz import mutators, readers, seeds


class Target(NamedTuple):
    check: Callable[[bytes], object]
    """Any exception is a finding."""
    seeds: Callable[[], Iterable[bytes]]
    words: list[str]
    """Pieces of syntax for the fuzzer to insert."""
    mutate: Callable[[bytes, Random], bytes | None] | None = None
    """A change that keeps the syntax whole, which changes of bytes seldom do."""


def check_dicts(data: bytes) -> None:
    try:
        stored = json.loads(data)
    except (ValueError, RecursionError):
        return
    try:
        model = denbun.from_dict(stored)
    except denbun.DenbunError:
        return
    assert denbun.from_dict(json.loads(json.dumps(denbun.to_dict(model), allow_nan=False))) == model
    with suppress(denbun.WriteError):
        denbun.to_xml(model)


def check_envelopes(data: bytes) -> None:
    results = list(denbun.read_all(data))
    try:
        report = denbun.parse(data)
    except denbun.DenbunError:
        return
    assert [each.telegram.report for each in results if each.telegram] == [report]


def check_kana(data: bytes) -> None:
    try:
        telegram = denbun.kana.parse(data)
    except denbun.DenbunError:
        return
    json.dumps(telegram.to_dict(), allow_nan=False)
    with suppress(denbun.WriteError):
        assert denbun.kana.parse(denbun.kana.dumps(telegram).encode()) == telegram


def check_coordinates(data: bytes) -> None:
    text = data.decode(errors="replace")
    try:
        positions = denbun.points(text)
    except denbun.DenbunError:
        return
    assert len(positions) == len(re.findall(r"[^/\s][^/]*", text))
    for each in positions:
        assert abs(each.latitude) <= 90
        assert abs(each.longitude) <= 180
        json.dumps(each.to_dict(), allow_nan=False)


def check_places(data: bytes) -> None:
    try:
        # The search for similar names is Python's own, and would take nearly all the time.
        with patch("difflib.get_close_matches", lambda _, names, n, cutoff: list(islice(names, n))):
            place = denbun.Place(data.decode(errors="surrogateescape"))
    except denbun.DenbunError:
        return
    assert denbun.Place(place.code) == place


_XML_WORDS = [
    *("<!-- -->", "<![CDATA[", "]]>", "<![CDATA[a]]>", "<?a b?>", "<!DOCTYPE a>", "<a/>", "\r", "\r\n", "\n  ", "\t"),
    *("&amp;", "&#10;", "&#13;", "&#32;", "&#0;", "&#xFFFE;", "&#x20BB7;", "&a;", "\u3000", "\ufeff", "\uffff", "\x85"),
    *(' xmlns=""', ' xmlns:a="http://a"', ' xmlns:xml="http://a"', ' xml:space="preserve"', ' a:b=""', "eb:", ":"),
    *("http://www.w3.org/2000/xmlns/", "http://www.w3.org/XML/1998/namespace", ' standalone="no"'),
]
_ENVELOPE_WORDS = ["\x01", "\x02", "\x03", "\r\r\n", "ZCZC ", "VXSE53 RJTD 010305", "00000000EN", "\x1b$B", "\ufeff"]
_KANA_WORDS = ["(STX)", "(ETX)", "\x02", "\x03", " 9999", "=", "\r\n", "NNNN", "No.1 --", " C21 ", "ｷｼﾖｳ", "令和　８年"]
_PLACE_WORDS = [*"都道府県市区町村郡ヶケー〒（）、－１²", "-shi", "-ku", " City", ", ", " Prefecture", "ō", "し"]

TARGETS = {
    "readers": Target(readers.compare, seeds.telegrams, _XML_WORDS, mutators.change_xml),
    "dicts": Target(check_dicts, seeds.dicts, ["null", "$spelling", "1e999", "\\ud800"], mutators.change_json),
    "envelopes": Target(check_envelopes, seeds.deliveries, _ENVELOPE_WORDS, mutators.change_wrapping),
    "kana": Target(check_kana, seeds.kana_telegrams, _KANA_WORDS),
    "coordinates": Target(
        check_coordinates, seeds.coordinates, ["+", "-", "/", ".", "60", "90", "180", "\u3000", "１"]
    ),
    "places": Target(check_places, seeds.place_names, _PLACE_WORDS),
}
