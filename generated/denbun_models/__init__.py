# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""JMA's telegram schemas as dataclasses. Read and write them with `denbun.parse` and `denbun.to_xml`."""

from importlib import import_module
from typing import TYPE_CHECKING

from denbun_runtime.errors import DenbunError, ParseError, WriteError
from denbun_runtime.model import Model, UnknownAttribute, UnknownElement
from denbun_runtime.scalars import Duration, MonthDay

from .jmx import Control, Report, Status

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
else:

    def __getattr__(name: str) -> object:
        # A body's classes load on first use: an earthquake alert should not wait for the weather's.
        if name in __all__:
            return import_module(f".{name}", __name__)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
