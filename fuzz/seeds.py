"""The inputs to start from, all from what is written for the tests."""

import json
import re
from collections.abc import Iterator

import denbun
from tests import written
from tests.io.test_archives import as_tar, as_zip
from tests.io.test_deliveries import FILES_OF_FRAMES, record
from tests.io.test_input_forms import FORMS, reindented
from tests.kana.test_kana import PARTS, REGULAR

_UNKNOWN_PARTS = '<New a="1">b<Deep/>c</New></Body>'


def telegrams() -> Iterator[bytes]:
    for xml in written.ALL.values():
        yield xml.encode()
        yield reindented(xml).encode()


def dicts() -> Iterator[bytes]:
    for xml in written.ALL.values():
        report = denbun.parse(xml.replace("</Body>", _UNKNOWN_PARTS))
        for model in (report, report.head):
            yield json.dumps(denbun.to_dict(model)).encode()


def deliveries() -> Iterator[bytes]:
    for form in (*FORMS.values(), *FILES_OF_FRAMES.values()):
        yield form.encode() if isinstance(form, str) else bytes(form)
    yield record(written.NOTICE.encode())
    yield as_tar({"a.xml": written.NOTICE.encode()})
    yield as_zip({"a.xml": written.NOTICE, "b.xml": written.NOTICE.encode()})


def kana_telegrams() -> Iterator[bytes]:
    for text in (
        REGULAR,
        "".join(PARTS),
        REGULAR + PARTS[0],
        "令和　８年　３月　１日１２時０３分　気象庁発表\n震度速報\n=",
    ):
        yield text.encode()
        yield text.encode("cp932")


def coordinates() -> Iterator[bytes]:
    for xml in written.ALL.values():
        yield from re.findall(rb">([+-][0-9][^<]*/)<", xml.encode())


def place_names() -> Iterator[bytes]:
    names = [
        "高知県",
        "輪島市",
        "わじまし",
        "横浜市中区",
        "北海道虻田郡倶知安町",
        "〒100-8122 東京都港区虎ノ門3-6-9",
        "府中",
    ]
    names += ["Wajima", "Naka-ku, Yokohama", "Kōchi City, Kochi Prefecture", "3920100", "39201-4", "39"]
    return (name.encode() for name in names)
