"""Lets `obspy.read_events("telegram.xml")` read telegrams, as the format `JMAXML`."""

from typing import Any

from denbun.export.quakeml import to_obspy
from denbun.io.documents import load_document
from denbun.io.sources import Source
from denbun.telegrams.reading import read
from denbun_models import DenbunError


def is_format(source: Any) -> bool:
    position = source.tell() if hasattr(source, "seek") else None
    try:
        load_document(source)
    except (DenbunError, TypeError):
        return False
    finally:
        if position is not None:
            source.seek(position)
    return True


def read_format(source: Source, *, include_drills: bool = False, **_: object) -> Any:
    """A catalog of the telegram's earthquakes. It is empty for an assumed hypocentre, a cancellation or a drill."""
    return to_obspy(read(source), include_drills=include_drills)
