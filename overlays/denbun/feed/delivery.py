"""One telegram, as a client hands it over."""

from dataclasses import dataclass, field
from pathlib import Path

from denbun.feed.atom import Entry
from denbun.io.documents import load_document
from denbun.state.changes import Change
from denbun.state.news import News
from denbun.telegrams.reading import read_document
from denbun.telegrams.telegram import Telegram
from denbun_models import ParseError


@dataclass(frozen=True, kw_only=True)
class Delivery:
    """One telegram, as a client hands it over."""

    entry: Entry
    """How the feed listed it."""
    data: bytes = field(repr=False)
    """The file as it was served."""
    telegram: Telegram | None
    """`None` if the file is a whole telegram that cannot be read: see `error` and `salvaged`."""
    error: ParseError | None
    """Why there is no `telegram`."""
    path: Path | None
    """Where it was saved."""
    may_be_repeat: bool = False
    """It was handed over before, and its handling failed or was cut short."""
    salvaged: Telegram | None = None
    """Beside an `error`, the view of what is readable. Its `damage` says what is not."""
    changes: list[Change] = field(default_factory=list, hash=False)
    """What is new for the nation. Always empty unless the client has a `tracker`."""
    news: News | None = field(default=None, compare=False, repr=False)
    """What it has changed, from which any place gets its message. `None` unless the client has a `tracker`."""
    is_outdated: bool = False
    """The client's tracker has had a later telegram of its series, as when this one is caught up or repeated."""
    is_backlog: bool = False
    """The feed listed it already when the client first started, so it may be hours old."""


def read_delivery(entry: Entry, data: bytes) -> Delivery:
    """Raises `ParseError` unless `data` is a whole telegram: an error page or a cut-off body may be gone next time."""
    document = load_document(data)
    type_code = entry.type_code or document.type_code
    try:
        telegram = read_document(document, type_code, strict=True)
    except ParseError as error:
        try:
            salvaged = read_document(document, type_code, strict=False)
        except ParseError:
            salvaged = None
        return Delivery(entry=entry, data=data, telegram=None, error=error, path=None, salvaged=salvaged)
    return Delivery(entry=entry, data=data, telegram=telegram, error=None, path=None)
