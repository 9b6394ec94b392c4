"""Records as a pandas DataFrame, in which comparing and sorting give the right answer."""

from collections.abc import Iterable
from datetime import datetime
from typing import TYPE_CHECKING, Any

from denbun.errors import missing_extra
from denbun.export.columns import EVERYDAY_NAMES, KINDS
from denbun.export.records import Record
from denbun.values.terms import Scale
from denbun.values.time import JST

if TYPE_CHECKING:
    import pandas

_DTYPES = {int: "Int64", float: "float64", bool: "boolean"}


def to_pandas(records: Iterable[Record], *, columns: Iterable[str] | None = None) -> "pandas.DataFrame":
    """A DataFrame with ordered categoricals for scales, and real times in JST. Needs the extra `pandas`.

    A value that denbun does not know ranks highest, so that no filter drops it. With `columns`, such as
    `COLUMNS["stations"]`, the frame has those even if there are no records.
    """
    try:
        import pandas
    except ImportError:
        raise missing_extra("pandas", "pandas") from None
    frame = pandas.DataFrame(list(records), columns=None if columns is None else list(columns))
    for name in frame.columns:
        if name in EVERYDAY_NAMES and frame[name].notna().any():
            continue
        kind: Any = KINDS.get(name, str)
        if kind is datetime:
            frame[name] = pandas.to_datetime(frame[name], format="ISO8601", utc=True).dt.tz_convert(JST)
        elif issubclass(kind, Scale):
            known = list(map(str, kind))
            later = sorted(set(frame[name].dropna()) - set(known))
            frame[name] = pandas.Categorical(frame[name], categories=known + later, ordered=True)
        elif kind in _DTYPES:
            frame[name] = frame[name].astype(pandas.api.types.pandas_dtype(_DTYPES[kind]))
    return frame
