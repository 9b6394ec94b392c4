"""A telegram, or any part of one, as JSON-safe data and back."""

from collections.abc import Mapping
from typing import Any, TypeVar, overload

from denbun.values.recorded import Recorded
from denbun_models import Model, Report
from denbun_runtime import dicts

_M = TypeVar("_M", bound=Model)


def to_dict(report: Report | Model | Recorded) -> dict[str, Any]:
    """The report, or any part of one, as JSON-safe data that `from_dict` turns back into an equal model.

    Keys are field names, and absent fields are left out. `$format` is the version of the format, now 1. `$type`
    names the schema of a report's body (`seis`, `volc`, `mete` or `unknown`), or the class of a part that stands
    alone (`seis.Earthquake`). Numbers are JSON numbers, and NaN is `null`. A spelling that JSON would lose, such as
    `1.0`, is kept under a key that ends in `$spelling`, which is ignored once the number has been edited.

    A situation or a message gives its own `to_dict()`, which cannot be read back.
    """
    if isinstance(report, Recorded):
        return report.to_dict()
    return dicts.to_dict(report, type(report) if isinstance(report, Model) else Report)


@overload
def from_dict(data: Mapping[str, Any]) -> Report: ...
@overload
def from_dict(data: Mapping[str, Any], kind: type[_M]) -> _M: ...
def from_dict(data: Mapping[str, Any], kind: type[Model] | None = None) -> Model:
    """The report or part that `to_dict` gave as `data`, in this release or an earlier one.

    `kind` is the class to expect. It tells a type checker which part comes back, and lets a piece that was cut from
    a report's data be read. What an earlier release stored as `unknown` moves to its field, if the schema now has
    one. Raises `ParseError`, whose `path` says where the data is wrong.
    """
    return dicts.from_dict(data, kind or dicts.stated_class(data, Report))
