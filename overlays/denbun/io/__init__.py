"""A user's input -> UTF-8 XML -> `Report`."""
