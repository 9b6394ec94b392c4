"""The files that a command line names."""

import re
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Generic, TypeVar

from denbun.cli.terminal import complain
from denbun.errors import KanaInputError, SourceError
from denbun.io.archives import Member, members, not_empty, path_members
from denbun.io.sources import type_code_in_name
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError, ParseError

_T = TypeVar("_T")
_NAME_OF_A_TELEGRAM = r"(?i)\.(xml|gz|jsonl|ndjson)(#[0-9]+)?$"
_START_OF_A_TELEGRAM = rb'^\x1f\x8b|<(\w+:)?Report\b|"(head|body|classification)"\s*:'
_START_BYTES = 1024


def named_members(paths: list[str]) -> Iterator[Member]:
    for path in paths:
        yield from not_empty(members([sys.stdin.buffer]) if path == "-" else path_members(path), path)


class Failures:
    """Names each file that fails on standard error. Those in a folder or archive that are no telegrams get a count."""

    def __init__(self, paths: list[str]) -> None:
        self._asked_for = {*paths, *(["<stdin>", "<input>"] if "-" in paths else [])}
        self._strays = 0
        self._first_stray = "", ""
        self._unopened = 0
        self.count = 0

    def add(self, member: Member, error: DenbunError) -> None:
        self.count += 1
        self._unopened += isinstance(error, SourceError)
        if member.name in self._asked_for or _may_be_a_telegram(member, error):
            complain(about(member.name, str(error)))
            return
        if not self._strays:
            self._first_stray = member.name, str(error)
        self._strays += 1

    def report_strays(self) -> None:
        if self._strays == 1:
            complain(about(*self._first_stray))
        elif self._strays:
            complain(f"{self._strays} files are not XML telegrams, such as {self._first_stray[0]}")

    def status(self, files: int) -> int:
        """2 if none of the files could be opened, because the command has then not run at all."""
        return 0 if not self.count else 2 if self._unopened == files else 1


def _may_be_a_telegram(member: Member, error: DenbunError) -> bool:
    """In doubt it may, because a damaged telegram must not hide in a count."""
    if isinstance(member.content, DenbunError) or not isinstance(error, ParseError):
        return True
    if isinstance(error, KanaInputError):
        return False
    if error.path:  # it is well-formed XML
        return error.path.startswith("/Report")
    if re.search(_NAME_OF_A_TELEGRAM, member.name) or type_code_in_name(member.name):
        return True
    with suppress(OSError):
        return re.search(_START_OF_A_TELEGRAM, _start_of(member.content)) is not None
    return True


def _start_of(content: bytes | Path) -> bytes:
    if isinstance(content, bytes):
        return content[:_START_BYTES]
    with content.open("rb") as file:
        return file.read(_START_BYTES)


class Inputs(Generic[_T]):
    """Reads each file. One that fails is reported on standard error, and the rest go on."""

    def __init__(self, paths: list[str], read: Callable[[bytes], _T]) -> None:
        self._paths = paths
        self._read = read
        self._failures = Failures(paths)
        self._files = 0

    def __iter__(self) -> Iterator[tuple[str, _T]]:
        for member in named_members(self._paths):
            self._files += 1
            try:
                result = self._read(member.data())
            except DenbunError as error:
                self._failures.add(member, error)
            else:
                yield member.name, result
        self._failures.report_strays()

    def report_damage(self, name: str, telegram: Telegram) -> None:
        for finding in telegram.damage:
            error = ParseError(finding.message, finding.path, finding.line)
            self._failures.add(Member(name, error), error)

    @property
    def failures(self) -> int:
        return self._failures.count

    @property
    def status(self) -> int:
        return self._failures.status(self._files)


def about(name: str, message: str) -> str:
    return message if message.startswith("cannot open") else f"{name}: {message}"
