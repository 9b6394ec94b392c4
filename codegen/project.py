"""A checkout as the generator sees it: its settings, its inputs and its output."""

import json
import shutil
import tempfile
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from codegen.code_tables import Settings
from codegen.expressions import PACKAGE
from codegen.naming import Naming
from codegen.sources import Inputs, Pin, cached, download, find


@dataclass(frozen=True)
class Project:
    root: Path
    jma_data: Path | None = None
    may_download: bool = False

    @property
    def lock(self) -> Path:
        return self.root / "schemas/sources.toml"

    @property
    def retired_codes(self) -> Path:
        return self.root / "schemas/retired-codes.json"

    @property
    def package(self) -> Path:
        return self.root / "generated" / PACKAGE

    @property
    def cache(self) -> Path:
        return self.root / ".codegen/jma"  # not in .cache, which Zensical empties

    def naming(self) -> Naming:
        return Naming.load(self.root / "schemas/naming.toml")

    def edition_gaps(self) -> dict[str, Any]:
        return tomllib.loads((self.root / "schemas/editions.toml").read_text(encoding="utf-8"))

    def table_settings(self) -> Settings:
        return tomllib.loads((self.root / "schemas/code-tables.toml").read_text(encoding="utf-8"))

    def retired(self) -> dict[str, list[list[Any]]]:
        return dict(json.loads(self.retired_codes.read_text(encoding="utf-8")))

    def fetch(self, pins: list[Pin]) -> Inputs:
        """The contents of as many of `pins` as are at hand."""
        inputs = cached(pins, self.cache)
        if self.jma_data:
            inputs |= find(pins, self.jma_data)
        if self.may_download:
            inputs |= download([pin for pin in pins if pin.url and pin not in inputs], self.cache)
        return inputs

    def committed(self) -> dict[str, str]:
        """What the package does hold, by path."""
        files = (path for path in self.package.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
        return {path.relative_to(self.package).as_posix(): path.read_bytes().decode() for path in files}

    def differences(self, wanted: Mapping[str, str]) -> list[str]:
        committed = self.committed()
        return [
            f"{'added' if path not in committed else 'removed' if path not in wanted else 'changed'}: {path}"
            for path in sorted(wanted.keys() | committed.keys())
            if wanted.get(path) != committed.get(path)
        ]

    def install(self, files: Mapping[str, str], settings: Mapping[Path, str] | None = None) -> None:
        """Replace the package, and `settings` files with it. On any failure all of them stay as they were."""
        self.cache.parent.mkdir(exist_ok=True)
        self.package.mkdir(parents=True, exist_ok=True)
        staging = Path(tempfile.mkdtemp(dir=self.cache.parent))
        moved: list[tuple[Path, Path]] = []
        try:
            staged = {self.package: staging / PACKAGE}
            write_files(staging / PACKAGE, files)
            for path, text in (settings or {}).items():
                write_files(staging, {path.name: text})
                staged[path] = staging / path.name
            for target, new in staged.items():
                for source, destination in ((target, staging / f"old-{target.name}"), (new, target)):
                    source.rename(destination)
                    moved.append((source, destination))
        except BaseException:
            for source, destination in reversed(moved):
                destination.rename(source)
            shutil.rmtree(staging)
            raise
        shutil.rmtree(staging)


def write_files(folder: Path, files: Mapping[str, str]) -> None:
    for path, text in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(text.encode())
