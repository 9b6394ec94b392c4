"""Runs one target under atheris: `python -m fuzz.worker TARGET [libFuzzer's arguments]`."""

import os
import sys
from importlib import import_module
from random import Random

import atheris

SANITIZED_FOLDER = "DENBUN_FUZZ_EXTENSION"
_SHARE_OF_WHOLE_CHANGES = 0.4


def use_sanitized_reader(folder: str) -> None:
    import_module("denbun_runtime").__path__.insert(0, folder)
    is_in_use = import_module("denbun_runtime.extension").compiled_read is not None
    if not (is_in_use and str(import_module("denbun_runtime.compiled_reader").__file__).startswith(folder)):
        sys.exit("the sanitized reader does not load")


def main() -> None:
    name = sys.argv.pop(1)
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

    atheris.Setup(sys.argv, target.check, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
