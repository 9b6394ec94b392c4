"""Runs one target under atheris: `python -m fuzz.worker TARGET FOLDER [libFuzzer's arguments]`."""

import os
import sys
import traceback
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from random import Random

import atheris

SANITIZED_FOLDER = "DENBUN_FUZZ_EXTENSION"
_SHARE_OF_WHOLE_CHANGES = 0.4


def use_sanitized_reader(folder: str) -> None:
    import_module("denbun_runtime").__path__.insert(0, folder)
    is_in_use = import_module("denbun_runtime.extension").compiled_read is not None
    if not (is_in_use and str(import_module("denbun_runtime.compiled_reader").__file__).startswith(folder)):
        sys.exit("the sanitized reader does not load")


def recording(check: Callable[[bytes], object], findings: Path) -> Callable[[bytes], None]:
    """Keeps the first input for each line that raises, and goes on. Atheris would stop, without keeping it."""
    lines: set[tuple[str, int | None]] = set()

    def run(data: bytes) -> None:
        try:
            check(data)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            if (frame.filename, frame.lineno) not in lines:
                lines.add((frame.filename, frame.lineno))
                (findings / f"input-{len(lines)}").write_bytes(data)
                (findings / f"input-{len(lines)}.txt").write_text(traceback.format_exc(), errors="backslashreplace")

    return run


def main() -> None:
    name, findings = sys.argv.pop(1), Path(sys.argv.pop(1))
    # For the readers, coverage comes from the C code alone. The other targets load most modules on their first input.
    if folder := os.environ.get(SANITIZED_FOLDER):
        use_sanitized_reader(folder)
    else:
        atheris.instrument_imports(include=["denbun", "denbun_runtime"]).__enter__()
    target = import_module("fuzz.targets").TARGETS[name]
    for seed in target.seeds():  # so that no import counts against an input's time
        target.check(seed)

    def mutate(data: bytes, max_size: int, seed: int) -> bytes:
        random = Random(seed)
        changed = target.mutate(data, random) if target.mutate and random.random() < _SHARE_OF_WHOLE_CHANGES else None
        return bytes(changed[:max_size] if changed else atheris.Mutate(data, max_size))

    atheris.Setup(sys.argv, recording(target.check, findings), custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
