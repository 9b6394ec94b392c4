"""One module for each hazard: what its telegrams state, what replaces what, and which differences are news."""
