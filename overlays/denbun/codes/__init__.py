"""JMA's code tables. Each loads on first use.

A telegram's own names and codes always stand. The tables only add to them, and lack some codes of past years.
"""

from typing import TYPE_CHECKING

from denbun.codes.entries import (
    Code,
    Table,
    comment_code,
    derived as derived,
    municipality_of as municipality_of,
    search,
    search_key as search_key,
    successors as successors,
    table,
    tables,
)

__all__ = ["Code", "StatedCode", "StatedCodes", "Table", "comment_code", "of", "search", "table", "tables"]

if TYPE_CHECKING:
    from denbun.codes.stated import StatedCode, StatedCodes, of
else:

    def __getattr__(name: str) -> object:
        # An alert needs the tables, but never these.
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from denbun.codes import stated

        return getattr(stated, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
