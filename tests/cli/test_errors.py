"""Errors fit the terminal, and stay whole in a pipe."""

import os
import pty
import termios

import pytest
from rich.cells import cell_len

from denbun.cli.terminal import print_wrapped
from tests import written as w

COMMANDS = [
    ["export", "nothing", "a.xml"],
    ["show", "とても長い名前のフォルダー" * 5 + "/電文.xml"],
    ["show", "--place", "府中市", w.EXAMPLES / "earthquake.xml"],
    ["check", "-"],
]


@pytest.mark.parametrize("arguments", COMMANDS, ids=["usage", "wide characters", "place", "finding"])
def test_a_long_error_wraps_and_loses_nothing(run, monkeypatch, arguments):
    def lines():
        _, output, errors = run(*arguments, stdin=w.edit(w.intensities(), ">6.8<", ">[bold]abc<").encode())
        return (output or errors).splitlines()

    (whole,) = lines()
    monkeypatch.setenv("COLUMNS", "40")
    first, *rest = wrapped = lines()
    assert max(map(cell_len, wrapped)) <= 40 < cell_len(whole)
    assert all(line.startswith("  ") for line in rest)
    assert "".join([first, *rest]).replace(" ", "") == whole.replace(" ", "")


def test_the_width_is_that_of_the_terminal_that_gets_the_error():
    reader, writer = pty.openpty()
    termios.tcsetwinsize(writer, (24, 32))
    with os.fdopen(writer, "w", encoding="utf-8") as terminal:
        print_wrapped("denbun: this is an HTML page, not a telegram", terminal)
    with os.fdopen(reader, "rb", buffering=0) as screen:
        assert screen.read(200).splitlines() == [b"denbun: this is an HTML page,", b"  not a telegram"]
