"""One view class a family of telegrams. Users import them from `denbun`."""
