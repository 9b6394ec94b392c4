"""Reads, checks and writes dataclasses that were generated from an XML schema."""
