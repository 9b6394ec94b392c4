"""One module for each hazard."""
