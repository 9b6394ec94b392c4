"""Rules for the head and comments of every earthquake, tsunami and volcano telegram."""

import re
from dataclasses import fields

from denbun import catalog, codes
from denbun.rules.registry import (
    Violation,
    Violations,
    expect,
    expect_presence,
    rule,
    shown,
    violation,
)
from denbun.telegrams.bodies import seis_body
from denbun.telegrams.comments import comment_forms, read_comments, sentences
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.values.text import folded
from denbun_models import Model, Status, seis, volc

ERUPTION_REPORTS = ("VFVO52", "VFVO56", "VFVO60")
_EARLY_WARNING_SYSTEM = "VXSE4"
_OWN_TARGET_TIME = ("VXSE51", "VXSE61", "VTSE50", "VTSE51", "VTSE52", "VFSV", "VFVO53", "VFVO54", "VFVO55")
_NO_SERIAL = ("VXSE51", "VXSE52", "VXSE56", "VXSE61", "VTSE40", "VTSE41", "VYSE50", "VYSE52", "VYSE60")
_REVISED_IN_2013 = ("VXSE51", "VXSE52", "VXSE53", "VTSE")


def _type_code(telegram: Telegram) -> str:
    """Empty for the products that the manual does not cover."""
    is_covered = type(telegram) is not Telegram and isinstance(telegram.report.body, seis.Body | volc.Body)
    return (telegram.type_code or "") if is_covered else ""


def _has_todays_comments(telegram: Telegram) -> bool:
    """The first editions had codes and wordings that the code table has since dropped or given to other sentences."""
    return not (telegram.version == "1.0_0" and _type_code(telegram).startswith(_REVISED_IN_2013))


@rule("warning", Telegram, "catalog", every_version=True)
def unknown_title(telegram: Telegram) -> Violations:
    """A telegram with a seismology or volcanology body has a title of that field. Otherwise it gets no view."""
    if type(telegram) is Telegram and isinstance(telegram.report.body, seis.Body | volc.Body):
        yield violation(telegram.report.control, "title", "a title that denbun.catalog lists for this body")


@rule("error", Telegram, "catalog", every_version=True)
def info_kind(telegram: Telegram) -> Violations:
    """InfoKind is the one that belongs to Control/Title."""
    products = catalog.products(telegram.title)
    if products and products[0].family != catalog.Family.OTHER_WEATHER:
        yield from expect(telegram.report.head, "info_kind", products[0].info_kind, because="for this title")


@rule("warning", Telegram, "p10", every_version=True)
def info_type(telegram: Telegram) -> Violations:
    """InfoType is 発表, 訂正, 取消 or 遅延. A tsunami warning is lifted by 発表, not by 解除."""
    if not telegram.info_type.is_known:
        yield from expect(telegram.report.head, "info_type", *InfoType)


@rule("warning", Telegram, "catalog", every_version=True)
def unknown_version(telegram: Telegram) -> Violations:
    """InfoKindVersion is no newer than this release knows. A newer one is read, but not held to the manual."""
    known = catalog.known_versions(telegram.info_kind)
    if known and not telegram.version <= known[-1]:
        yield violation(telegram.report.head, "info_kind_version", f"at most {known[-1]}")


@rule("error", Telegram, "p10")
def event_id(telegram: Telegram) -> Violations:
    """EventID is 14 digits, or several such for tsunamis. Volcanoes use their number, after a time for eruptions."""
    code = _type_code(telegram)
    pattern, expected = "[0-9]{14}", "14 digits"
    if code.startswith("VTSE"):
        pattern, expected = "[0-9]{14}( [0-9]{14})*", "groups of 14 digits"
    elif code in ERUPTION_REPORTS:
        pattern, expected = "[0-9]{14}_[0-9]{3}", "14 digits, an underscore and the volcano's 3 digits"
    elif code == "VFVO70":
        pattern, expected = "", "nothing"
    elif code.startswith("VF"):
        pattern, expected = "[0-9]{3}", "a volcano's 3 digits"
    if code and not re.fullmatch(pattern, " ".join(telegram.event_ids)):
        yield violation(telegram.report.head, "event_id", expected)


@rule("warning", Telegram, "p10, p58-62")
def serial(telegram: Telegram) -> Violations:
    """Serial is empty in VXSE51, 52, 56, 61, VTSE41 and VYSE50, 52, 60, and counts from 1 in their siblings."""
    code = _type_code(telegram)
    if code in _NO_SERIAL:
        yield from expect(telegram.report.head, "serial", "", because=f"in {code}")
    elif code.startswith(("VXSE", "VTSE", "VYSE")) and not 1 <= (telegram.serial or 0) <= 99_999_999:
        yield violation(telegram.report.head, "serial", f"a number from 1 to 99999999 in {code}")


@rule("warning", Telegram, "p58")
def cancellation_shape(telegram: Telegram) -> Violations:
    """A cancellation has only Text in its body, and no Information in its headline."""
    body = telegram.report.body
    if _type_code(telegram) and telegram.is_cancelled and isinstance(body, Model):
        yield from expect_presence(telegram.report.head.headline, "informations", False, "in a cancellation")
        for field in fields(body):
            if field.name not in ("unknown", "notice"):
                yield from expect_presence(body, field.name, field.name == "text", "in a cancellation")


@rule("error", Telegram, "p11")
def headline_information(telegram: Telegram) -> Violations:
    """Nankai Trough information, VYSE60 and the notices have no Information in their headline."""
    if _type_code(telegram).startswith(("VYSE", "VZSE", "VZVO")):
        yield from expect_presence(telegram.report.head.headline, "informations", False, f"in {telegram.type_code}")


@rule("error", Telegram, "p63-158")
def missing_content(telegram: Telegram) -> Violations:
    """Unless it is a cancellation, the body has the part that the product is about."""
    parts = {
        "tsunami": ("VTSE",),
        "earthquakes": (
            "VXSE40",
            "VXSE41",
            "VXSE43",
            "VXSE44",
            "VXSE45",
            "VXSE52",
            "VXSE53",
            "VXSE61",
            "VXSE62",
        ),
        "intensity": ("VXSE51", "VXSE62"),
        "earthquake_info": ("VYSE",),
        "text": ("VXSE42", "VXSE56", "VZSE40"),
    }
    for field, type_codes in parts.items():
        if _type_code(telegram).startswith(type_codes) and not telegram.is_cancelled:
            yield from expect_presence(seis_body(telegram), field, True, f"in {telegram.type_code}")


@rule("warning", Telegram, "p7")
def test_status(telegram: Telegram) -> Violations:
    """The status is 試験 in the early-warning test (VXSE42), and only there. Drills are 訓練."""
    code = _type_code(telegram)
    if code and (telegram.status == Status.TEST) != (code == "VXSE42"):
        yield violation(telegram.report.control, "status", "試験" if code == "VXSE42" else "通常 or 訓練")


@rule("warning", Telegram, "p9")
def target_time(telegram: Telegram) -> Violations:
    """TargetDateTime equals ReportDateTime, except in the products that give it a meaning of its own."""
    code = _type_code(telegram)
    if code and not telegram.is_cancelled and not code.startswith(_OWN_TARGET_TIME + ERUPTION_REPORTS):
        yield from expect(
            telegram.report.head, "target_date_time", telegram.reported_at, because="as in ReportDateTime"
        )


@rule("warning", Telegram, "p9")
def control_time(telegram: Telegram) -> Violations:
    """Control/DateTime is in whole seconds and, as JMA always writes it, in UTC."""
    time = telegram.report.control.date_time
    if _type_code(telegram) and (time.microsecond or time.utcoffset()):
        yield violation(telegram.report.control, "date_time", "whole seconds in UTC")


@rule("warning", Telegram, "p9")
def report_time_seconds(telegram: Telegram) -> Violations:
    """ReportDateTime is in whole minutes, except in early warnings."""
    code = _type_code(telegram)
    if code and not code.startswith(_EARLY_WARNING_SYSTEM) and telegram.reported_at.second:
        yield violation(telegram.report.head, "report_date_time", "zero seconds")


@rule("warning", Telegram, "p138", edition=_has_todays_comments)
def comment_text(telegram: Telegram) -> Violations:
    """A fixed comment's text is the one that the code table gives for its code."""
    for form in comment_forms(seis_body(telegram).comments):
        for comment in read_comments(form):
            entry = codes.table("comment").get(comment.code or "")
            if entry is None or entry.code not in form.codes:
                yield Violation(
                    form, "text", shown(comment.text), f"the text of a listed code ({' '.join(form.codes)})"
                )
            elif folded(entry.name) != folded(comment.text) or folded(entry.name) not in folded(form.text):
                stated = comment.text if folded(comment.text) in folded(form.text) else form.text
                yield Violation(form, "text", shown(stated), f"{shown(entry.name)} for {entry.code}")


@rule("warning", Telegram, "p121, p138")
def comment_lines(telegram: Telegram) -> Violations:
    """In earthquake telegrams, a fixed comment has one line for each code."""
    for form in comment_forms(seis_body(telegram).comments) if _type_code(telegram).startswith("VXSE") else []:
        if (count := len(sentences(form.text))) != len(form.codes):
            yield Violation(form, "text", f"{count} line(s) of text", f"{len(form.codes)}, one line for each code")
