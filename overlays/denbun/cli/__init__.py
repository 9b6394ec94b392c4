"""The `denbun` command."""

from denbun.cli.app import main

__all__ = ["main"]
