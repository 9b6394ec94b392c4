# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line reader for each type of `jmx`.

A reader only notices that something is wrong. `_structure` then finds what and where.
"""

from lxml.etree import _Element

from denbun_runtime import scalars

from .. import jmx
from .._reading import UnreadableError, body_of, unknown_parts
from .._shape import BODIES
from . import ib as ib_reads

# Skips the keyword handling of `__init__`, which is slow.
_new = object.__new__


def read_control(node: _Element) -> jmx.Control:
    model = _new(jmx.Control)
    has_title = False
    has_date_time = False
    has_status = False
    has_editorial_office = False
    has_publishing_offices = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/}Title":
            if has_title:
                raise UnreadableError
            has_title = True
            if child.keys() or len(child):
                irregular = True
            model.title = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/}DateTime":
            if has_date_time:
                raise UnreadableError
            has_date_time = True
            if child.keys() or len(child):
                irregular = True
            model.date_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/}Status":
            if has_status:
                raise UnreadableError
            has_status = True
            if child.keys() or len(child):
                irregular = True
            model.status = scalars.read_enum(jmx.Status, child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/}EditorialOffice":
            if has_editorial_office:
                raise UnreadableError
            has_editorial_office = True
            if child.keys() or len(child):
                irregular = True
            model.editorial_office = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/}PublishingOffice":
            if has_publishing_offices:
                raise UnreadableError
            has_publishing_offices = True
            if child.keys() or len(child):
                irregular = True
            model.publishing_offices = scalars.read_tokens(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_title:
        raise UnreadableError
    if not has_date_time:
        raise UnreadableError
    if not has_status:
        raise UnreadableError
    if not has_editorial_office:
        raise UnreadableError
    if not has_publishing_offices:
        raise UnreadableError
    model.unknown = unknown_parts(node, jmx.Control) if irregular else ()
    return model


def read_report(node: _Element) -> jmx.Report:
    model = _new(jmx.Report)
    has_control = False
    has_head = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/}Control":
            if has_control:
                raise UnreadableError
            has_control = True
            model.control = read_control(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Head":
            if has_head:
                raise UnreadableError
            has_head = True
            model.head = ib_reads.read_head(child)
        elif tag not in BODIES:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_control:
        raise UnreadableError
    if not has_head:
        raise UnreadableError
    model.body = body_of(node)
    model.unknown = unknown_parts(node, jmx.Report) if irregular else ()
    return model
