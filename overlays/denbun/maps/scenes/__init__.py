"""What the map of each family shows."""
