"""Japanese and English labels and sentences, for `describe`, the commands and the maps."""
