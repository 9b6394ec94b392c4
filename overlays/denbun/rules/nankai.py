"""Rules for Nankai Trough information."""

from denbun import codes
from denbun.rules.registry import Violations, expect, rule, violation
from denbun.telegrams.bodies import seis_body
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.values.text import folded


@rule("error", NankaiTroughReport, "p8")
def nankai_title(telegram: NankaiTroughReport) -> Violations:
    """The title of extra information ends with its keyword, and that of a numbered commentary with its number."""
    info = seis_body(telegram).earthquake_info
    if info is None:
        return
    expected = telegram.title
    if telegram.type_code == "VYSE50" and info.info_serial:
        expected += f"（{info.info_serial.name.strip()}）"
    elif telegram.serial is not None:
        expected += f"（第{telegram.serial}号）"
    if folded(telegram.head_title) != folded(expected):
        yield violation(telegram.report.head, "title", expected)


@rule("error", NankaiTroughReport, "p157")
def nankai_keyword(telegram: NankaiTroughReport) -> Violations:
    """InfoSerial's name is the one that the code table gives for its code."""
    info = seis_body(telegram).earthquake_info
    if info and info.info_serial and (entry := codes.table("nankai_serial").get(info.info_serial.code.strip())):
        yield from expect(info.info_serial, "name", entry.name, because=f"for {entry.code}")
