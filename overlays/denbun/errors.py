"""Errors beyond those of reading and writing XML. All descend from `DenbunError`."""

import re

from denbun_models import DenbunError as DenbunError, ParseError as ParseError, WriteError as WriteError


class SourceError(DenbunError, OSError):
    """A file or folder cannot be opened, read or written."""


class MissingSourceError(SourceError, FileNotFoundError):
    """The path does not exist."""


class KanaInputError(ParseError):
    """The input is a kana-kanji code telegram where XML was expected."""


class UnknownNameError(DenbunError, LookupError):
    """There is no code table, feature, rule or place of that name."""

    suggestions: tuple[str, ...] = ()
    """For a place, the codes of those that may have been meant."""


class AmbiguousPlaceError(UnknownNameError, ValueError):
    """Several places have that name."""

    candidates: tuple[str, ...]
    """The codes of the places that have the name. `Place` takes any of them."""

    def __init__(self, message: str, candidates: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.candidates = self.suggestions = candidates


class MissingGeodataError(SourceError):
    """The shapes and positions that maps and `Place.at` need are absent or damaged."""


class NothingToDrawError(DenbunError, ValueError):
    """There is no map of this, as of a cancellation or a notice."""


class MissingExtraError(DenbunError, ImportError):
    """An optional dependency is not installed."""


def source_error(name: object, error: OSError | ValueError) -> SourceError:
    kind = MissingSourceError if isinstance(error, FileNotFoundError) else SourceError
    return kind(f"cannot open {str(name)[:300]!r}: {getattr(error, 'strerror', None) or error}")


def missing_extra(extra: str, package: str) -> MissingExtraError:
    return MissingExtraError(
        f"this needs {package}, from the extra {extra!r}: run `pip install {package}`, "
        f"or `pip install '.[{extra}]'` in a checkout of denbun"
    )


def without_urls(text: str) -> str:
    """For an error that quotes its input, where a destination may have been put by mistake."""
    return re.sub(r"""://[^\s'"]+""", "://…", text)
