"""`denbun export`"""

import os
import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing, contextmanager
from pathlib import Path

from rich.console import Console
from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

from denbun.cli.inputs import Failures, named_members
from denbun.cli.terminal import complain
from denbun.export.formats import opened
from denbun.export.pipeline import FORMAT_OF_ENDING, Converted, convert_all, convert_latest, make_job
from denbun_models import DenbunError

_MAX_WORKERS = 61  # the most that Windows allows


class _Progress:
    def __init__(self, paths: list[str]) -> None:
        self.records = self.files = self.drills = 0
        self.failures = Failures(paths)

    def follow(self, results: Iterable[Converted]) -> Generator[bytes, None, None]:
        columns = SpinnerColumn(), TextColumn("{task.description}"), TimeElapsedColumn()
        # It refreshes by hand, because a thread of its own must not be running when workers are forked.
        shown = Progress(
            *columns,
            console=Console(stderr=True),
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            disable=not sys.stderr.isatty(),
        )
        with shown:
            task = shown.add_task("", total=None)
            for result in results:
                self.records += result.records
                self.files += result.files
                self.drills += result.drills
                for member, error in result.failures:
                    self.failures.add(member, error)
                shown.update(task, description=f"{self.files} files, {self.records} records", refresh=True)
                yield result.chunk
        self.failures.report_strays()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _tidying_up_if_terminated() -> Iterator[None]:
    """By default `kill` ends Python at once, and no `finally` removes an unfinished file."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)


def _warn_of_a_misleading_ending(output: Path, kind: str) -> None:
    ending = output.suffix.lower()
    if kind == "geojson" and ending not in ("", ".geojson", ".json"):
        complain(f"{output.name!r} will hold GeoJSON, whatever its ending")
    elif kind != "geojson" and ending not in ("", *FORMAT_OF_ENDING):
        complain(f"{output.name!r} will hold JSON Lines: for a table, end its name in .csv or .parquet")


def run(options: Namespace) -> int:
    output = None if options.output in (None, "-") else Path(options.output)
    if options.kind == "geojson" and options.format:
        raise DenbunError("GeoJSON is a format of its own: leave out --format")
    if output and output.is_file() and any(Path(path).resolve() == output.resolve() for path in options.paths):
        raise DenbunError(f"the output {options.output!r} is also an input")
    format_name = options.format or FORMAT_OF_ENDING.get(output.suffix.lower() if output else "", "jsonl")
    if format_name == "parquet" and options.kind == "geojson":
        raise DenbunError("GeoJSON cannot be written as Parquet: name the output .geojson")
    if format_name == "parquet" and output is None and sys.stdout.isatty():
        raise DenbunError("Parquet is not text: name a file with -o")
    if output and not options.format:
        _warn_of_a_misleading_ending(output, options.kind)
    job = make_job(options.kind.replace("-", "_"), format_name, include_drills=options.drills)
    members = named_members(options.paths)
    workers = min(options.jobs or _cores(), _MAX_WORKERS)
    progress = _Progress(options.paths)
    try:
        with _tidying_up_if_terminated(), opened(output or sys.stdout.buffer) as file:
            is_merged = options.latest or options.kind == "events"
            results = convert_latest(job, members) if is_merged else convert_all(job, members, workers)
            with closing(results), closing(progress.follow(results)) as chunks:
                job.format.write(chunks, file)
            file.flush()
            if output and progress.failures.count == progress.files:
                raise DenbunError(f"all {progress.files} file(s) failed, so {options.output!r} is left as it was")
    except BrokenProcessPool:
        raise DenbunError("a worker process died, perhaps for lack of memory: try fewer --jobs") from None
    left_out = f", {progress.drills} drill(s) or test(s) left out" if progress.drills else ""
    print(
        f"{progress.records} record(s) from {progress.files} file(s){left_out}, {progress.failures.count} failed",
        file=sys.stderr,
    )
    return progress.failures.status(progress.files)
