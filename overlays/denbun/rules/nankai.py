"""Rules for Nankai Trough information and its northern counterpart."""

from denbun import catalog, codes
from denbun.rules.registry import Violations, expect, expect_presence, rule, violation
from denbun.telegrams.bodies import seis_body
from denbun.telegrams.nankai import MegaquakeBulletin, NankaiTroughReport, SubsequentEarthquakeAdvisory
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


@rule("error", MegaquakeBulletin, "p157-158")
def bulletin_kind(telegram: MegaquakeBulletin) -> Violations:
    """EarthquakeInfo has the head's InfoKind as its type, and the product's title as its own InfoKind."""
    if info := seis_body(telegram).earthquake_info:
        product = catalog.products(telegram.title)[0]
        yield from expect(info, "type", product.info_kind, because=f"in {telegram.type_code}")
        yield from expect(info, "info_kind", product.title, because=f"in {telegram.type_code}")


@rule("error", SubsequentEarthquakeAdvisory, "notice 628")
def subsequent_advisory_shape(telegram: SubsequentEarthquakeAdvisory) -> Violations:
    """VYSE60 has the same title in its head as in Control, and no InfoSerial."""
    yield from expect(telegram.report.head, "title", telegram.title, because="as in Control/Title")
    if info := seis_body(telegram).earthquake_info:
        yield from expect_presence(info, "info_serial", False, "in VYSE60")
