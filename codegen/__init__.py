"""Compiles JMA's XSDs, dictionary and code tables into `generated/denbun_models`."""
