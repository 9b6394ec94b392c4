"""Runs the targets one after another, each in a process of its own, and prints their counts."""

import argparse
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import atheris

from fuzz.targets import TARGETS
from fuzz.worker import SANITIZED_FOLDER

ROOT = Path(__file__).parents[1]
WORK = ROOT / "build" / "fuzz"
_CAPS = ["-timeout=10", "-rss_limit_mb=2048", "-malloc_limit_mb=512", "-max_len=32768"]


def sanitized_environment() -> dict[str, str]:
    """Builds the compiled reader under AddressSanitizer, apart from the one in use."""
    if not shutil.which("clang"):
        sys.exit("the target `readers` needs clang")
    flags = "-g -O1 -fno-omit-frame-pointer -fsanitize=address,fuzzer-no-link"
    compiler = {"CC": "clang", "LDSHARED": "clang -shared", "CFLAGS": flags}
    folders = ["--build-lib", str(WORK / "lib"), "--build-temp", str(WORK / "objects")]
    command = [sys.executable, "setup.py", "--quiet", "build_ext", *folders]
    subprocess.run(command, cwd=ROOT, env=os.environ | compiler, check=True)
    return {
        SANITIZED_FOLDER: str(WORK / "lib" / "denbun_runtime"),
        "LD_PRELOAD": str(Path(atheris.path()) / "asan_with_fuzzer.so"),
        "ASAN_OPTIONS": "detect_leaks=0",  # Python frees little at its exit. The tests look for leaks.
        "PYTHONMALLOC": "malloc",  # or the sanitizer could not tell one object from the next
    }


def prepare(name: str) -> Path:
    """A folder with the target's words, no findings, and a corpus of its seeds alone."""
    folder = WORK / name
    shutil.rmtree(folder, ignore_errors=True)
    (folder / "corpus").mkdir(parents=True)
    (folder / "findings").mkdir()
    for number, seed in enumerate(TARGETS[name].seeds()):
        (folder / "corpus" / f"seed-{number}").write_bytes(seed)
    escaped = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in TARGETS[name].words)
    (folder / "words").write_text("".join(f'"{word}"\n' for word in escaped))
    return folder


def run(name: str, options: list[str]) -> bool:
    folder = prepare(name)
    environment = os.environ | {"PYTHONHASHSEED": "0"} | (sanitized_environment() if name == "readers" else {})
    findings = folder / "findings"
    files = [str(findings), str(folder / "corpus"), f"-dict={folder / 'words'}", f"-artifact_prefix={findings}/"]
    command = [sys.executable, "-m", "fuzz.worker", name, *files, *_CAPS, *options, "-print_final_stats=1"]
    start = os.times().children_user
    with (folder / "log").open("wb") as file:
        status = subprocess.run(command, cwd=ROOT, env=environment, stdout=file, stderr=file).returncode
    log = (folder / "log").read_text(errors="replace")
    counts = dict(re.findall(r"stat::(\w+): +([0-9]+)", log))
    tracebacks = sorted(findings.glob("*.txt"))
    for path in tracebacks:
        print(f"{path.with_suffix('')}\n{path.read_text()}")
    if status or not counts:  # a crash, or an input over a cap
        ending = log.rpartition("\n#")[2]  # after the last line of progress
        print(f"{ending[:6000]}\n{name}: FAILED. The log and the input are in {folder}", flush=True)
        return False
    inputs, kept, memory = (int(counts[key]) for key in ("number_of_executed_units", "new_units_added", "peak_rss_mb"))
    costs = f"{os.times().children_user - start:.0f} s of CPU, at most {memory} MB"
    print(
        f"{name}: {len(tracebacks)} findings in {inputs:,} inputs ({kept:,} added to the corpus, {costs})", flush=True
    )
    return not tracebacks


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m fuzz",
        description="Each input must give an equal result or a DenbunError, within 10 seconds and 2 GB. "
        "Findings are kept in build/fuzz until their target runs again. Add each to tests/test_fuzz.py.",
    )
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"any of {', '.join(TARGETS)} (default: all)")
    parser.add_argument("--seconds", type=int, default=600, help="for each target (default: %(default)s)")
    parser.add_argument("--runs", type=int, default=-1, help="stop each target after so many inputs")
    parser.add_argument("--seed", type=int, default=0, help="of the changes (default: a random one)")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.targets if name not in TARGETS]:
        parser.error(f"there is no target {unknown[0]!r}: choose from {', '.join(TARGETS)}")
    options = [f"-max_total_time={arguments.seconds}", f"-runs={arguments.runs}", f"-seed={arguments.seed}"]
    outcomes = [run(name, options) for name in arguments.targets or TARGETS]
    sys.exit(not all(outcomes))


if __name__ == "__main__":
    main()
