"""A telegram as JSON-safe data, and back. docs/models.md describes the format."""

from collections.abc import Mapping
from typing import Any

from denbun.values.recorded import Recorded
from denbun_models import Report
from denbun_runtime import dicts


def to_dict(report: Report | Recorded) -> dict[str, Any]:
    """The report as JSON-safe data that `from_dict` turns back into an equal report.

    A situation or a message gives its own `to_dict()`, which cannot be read back.
    """
    return report.to_dict() if isinstance(report, Recorded) else dicts.to_dict(report, Report)


def from_dict(data: Mapping[str, Any]) -> Report:
    """The report that `to_dict` gave as `data`, in this release or an earlier one."""
    return dicts.from_dict(data, Report)
