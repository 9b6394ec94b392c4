"""Checks and chores for maintainers. None of it ships in the wheel."""
