"""For the manual's reference: `denbun` loads its names lazily, so Griffe is told which they are."""

import inspect

import griffe

import denbun


class LazyNames(griffe.Extension):
    def on_package(self, *, pkg: griffe.Module, **_: object) -> None:
        if pkg.name == "denbun":
            names = [name for name in vars(denbun)["__all__"] if not inspect.ismodule(getattr(denbun, name))]
            pkg.exports = [*sorted(names, key=str.casefold)]
