"""A municipality across JMA's code systems, and what concerns it."""
