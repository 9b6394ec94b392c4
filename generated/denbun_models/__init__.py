# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""JMA's telegram schemas as dataclasses. Read and write them with `denbun.parse` and `denbun.to_xml`."""

from importlib import import_module
from typing import TYPE_CHECKING

from denbun_runtime.errors import DenbunError, ParseError, WriteError
from denbun_runtime.model import Model, UnknownAttribute, UnknownElement
from denbun_runtime.scalars import Duration, MonthDay

__all__ = [
    "Control",
    "DenbunError",
    "Duration",
    "Model",
    "MonthDay",
    "ParseError",
    "Report",
    "Status",
    "UnknownAttribute",
    "UnknownElement",
    "WriteError",
    "eb",
    "ib",
    "jmx",
    "mete",
    "seis",
    "volc",
]

if TYPE_CHECKING:
    from . import eb, ib, jmx, mete, seis, volc
    from .jmx import Control, Report, Status
else:

    def __getattr__(name: str) -> object:
        # A body's classes load on first use: an earthquake alert should not wait for the weather's.
        # Nor is the root's module loaded above, or a thread that imports it could deadlock with this one.
        if name in ["Status", "Control", "Report"]:
            globals()[name] = getattr(import_module(".jmx", __name__), name)
            return globals()[name]
        if name in __all__:
            return import_module(f".{name}", __name__)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
