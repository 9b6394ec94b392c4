"""Changes single rules in a copy of the code, and lists the changes that no test notices."""
