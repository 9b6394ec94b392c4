"""What many telegrams add up to: events, what is in force, and what has changed."""
