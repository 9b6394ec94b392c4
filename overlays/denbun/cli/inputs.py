"""The files that a command line names."""

import sys
from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from denbun.cli.terminal import complain
from denbun.io.archives import Member, members, not_empty, path_members
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError, ParseError

_T = TypeVar("_T")


def named_members(paths: list[str]) -> Iterator[Member]:
    for path in paths:
        yield from not_empty(members([sys.stdin.buffer]) if path == "-" else path_members(path), path)


class Inputs(Generic[_T]):
    """Reads each file. One that fails is reported on standard error, and the rest go on."""

    def __init__(self, paths: list[str], read: Callable[[bytes], _T]) -> None:
        self._paths = paths
        self._read = read
        self.failures = 0

    def __iter__(self) -> Iterator[tuple[str, _T]]:
        for member in named_members(self._paths):
            try:
                result = self._read(member.data())
            except DenbunError as error:
                self.report(member.name, str(error))
            else:
                yield member.name, result

    def report(self, name: str, problem: str) -> None:
        self.failures += 1
        complain(about(name, problem))

    def report_damage(self, name: str, telegram: Telegram) -> None:
        for finding in telegram.damage:
            self.report(name, str(ParseError(finding.message, finding.path, finding.line)))

    @property
    def status(self) -> int:
        return 1 if self.failures else 0


def about(name: str, message: str) -> str:
    return message if message.startswith("cannot open") else f"{name}: {message}"
