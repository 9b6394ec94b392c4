"""Reads many telegrams, where one bad file must not stop or hide the rest."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from denbun.io.archives import members
from denbun.io.sources import Source
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError


@dataclass(frozen=True, kw_only=True)
class ReadResult:
    """One file: either its `telegram` or its `error`."""

    name: str
    """Which file or member of an archive it was, for messages."""
    telegram: Telegram | None = None
    """The view, as from `read`. `None` if it could not be read."""
    error: DenbunError | None = None
    """Why it could not be read. `None` if it could."""


def read_all(*sources: Source | Iterable[Source], strict: bool = True) -> Iterator[ReadResult]:
    """Read telegrams, folders, `.zip` and `.tar.gz` archives, or lists of these, one file at a time.

    Folders are read in order of name, and archives in their own order. Hidden files are left out, as are DMDATA's
    pings, indexes and JSON copies. Links to folders are not followed, and an archive inside an archive is an error.
    A `.tar.gz` has one checksum for all its files, so it is refused whole if that fails. Zip members must be stored
    or deflated.

    In a pattern, `**` matches any depth of folders. Brackets are taken literally if a file matches them that way,
    because some of JMA's archives have them in their names. `strict` is as for `read`.
    """
    for member in members(sources):
        try:
            result = ReadResult(name=member.name, telegram=read(member.data(), strict=strict))
        except DenbunError as error:
            result = ReadResult(name=member.name, error=error)
        yield result
