"""Fuzzes the parsers that this project has written itself. `python -m fuzz --help` says how."""
