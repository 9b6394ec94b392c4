"""The compiled reader against lxml and the reference reader."""

from dataclasses import fields
from typing import NamedTuple

from denbun.io.markup import is_reindented
from denbun_models import Model, Report
from denbun_runtime.document import load_tree, read_tree, read_usual
from denbun_runtime.indentation import unindent_values
from denbun_runtime.shape import shape_of
from denbun_runtime.structure import faults


class Verdict(NamedTuple):
    """What the compiled reader has made of some XML."""

    is_read: bool
    is_valid: bool


def compare(xml: bytes) -> Verdict:
    """Raises if the compiled reader accepts what the reference refuses, or reads it differently."""
    unindents = is_reindented(xml)
    report = read_usual(xml, Report, unindents=unindents)
    valid = read_usual(xml, Report, unindents=unindents, validates=True)
    if report or valid:
        root = load_tree(xml, Report)
        assert root.tag == shape_of(Report).tag
        if unindents:
            unindent_values(root)
        expected = exactly(read_tree(root, Report))
        assert exactly(report) == expected
        if valid:
            assert exactly(valid) == expected
            assert list(faults(root, Report)) == []
    return Verdict(report is not None, valid is not None)


def exactly(value: object) -> object:
    """A value with the types and spellings that equality leaves out."""
    if isinstance(value, Model):
        return type(value), [exactly(getattr(value, each.name)) for each in fields(value)]
    content = [exactly(each) for each in value] if isinstance(value, list) else repr(value)
    return type(value), content, getattr(value, "spelling", None)
