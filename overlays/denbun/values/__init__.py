"""The quantities and vocabularies of telegrams. Users import them from `denbun`."""
