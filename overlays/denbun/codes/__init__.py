"""JMA's code tables. Each loads on first use.

A telegram's own names and codes always stand. The tables only add to them, and lack some codes of past years.
"""

from denbun.codes.entries import Code, Table, comment_code, search, table, tables
from denbun.codes.entries import derived as derived
from denbun.codes.entries import municipality_of as municipality_of
from denbun.codes.entries import search_key as search_key
from denbun.codes.entries import successors as successors

__all__ = ["Code", "Table", "comment_code", "search", "table", "tables"]
