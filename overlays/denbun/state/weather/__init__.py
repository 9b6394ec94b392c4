"""What is in force in a town: weather warnings, river floods and tornado advisories."""
