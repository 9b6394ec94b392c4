"""Turns many files into encoded records, in order, on several cores, in constant memory."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple, TypeVar

from denbun import export
from denbun.export.earthquake import EventTable
from denbun.export.formats import GEOJSON, JSON_LINES, Format, Record, csv_format
from denbun.export.parquet import parquet_format
from denbun.io.archives import Member
from denbun.state.tracker import Tracker
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError, Status

_T = TypeVar("_T")
FORMAT_OF_ENDING = {".parquet": "parquet", ".csv": "csv", ".jsonl": "jsonl", ".ndjson": "jsonl"}
BATCH_FILES = 64
_BATCH_BYTES = 2 * 2**20


class Converted(NamedTuple):
    chunk: bytes = b""
    records: int = 0
    files: int = 0
    drills: int = 0
    failures: tuple[tuple[Member, DenbunError], ...] = ()


class Job(NamedTuple):
    kind: str
    format: Format
    include_drills: bool

    def encode(self, telegram: Telegram) -> Converted:
        function = export.features if self.kind == "geojson" else getattr(export, self.kind)
        return self.encode_rows(list(function(telegram, include_drills=self.include_drills)))

    def encode_rows(self, rows: list[Record]) -> Converted:
        return Converted(self.format.encode(rows), len(rows))


def make_job(kind: str, format_name: str, *, include_drills: bool) -> Job:
    if kind == "geojson":
        return Job(kind, GEOJSON, include_drills)
    formats: dict[str, Callable[[Iterable[str]], Format]] = {
        "jsonl": lambda _: JSON_LINES,
        "csv": csv_format,
        "parquet": parquet_format,
    }
    return Job(kind, formats[format_name](export.COLUMNS[kind]), include_drills)


def _read(job: Job, batch: list[Member], use: Callable[[Telegram], object]) -> Converted:
    failures = []
    drills = 0
    for member in batch:
        try:
            telegram = read(member.data())
        except DenbunError as error:
            failures.append((member, error.with_traceback(None)))
        else:
            drills += not (telegram.is_real or job.include_drills)
            use(telegram)
    return Converted(files=len(batch), drills=drills, failures=tuple(failures))


def convert(job: Job, batch: list[Member]) -> Converted:
    parts: list[Converted] = []
    result = _read(job, batch, lambda telegram: parts.append(job.encode(telegram)))
    chunk = job.format.separator.join(part.chunk for part in parts if part.chunk)
    return result._replace(chunk=chunk, records=sum(part.records for part in parts))


def convert_latest(job: Job, members: Iterable[Member]) -> Generator[Converted, None, None]:
    """The events, or the last telegram of each series. This holds those in memory, and runs on one core."""
    if job.kind == "events":
        table = EventTable()
        yield from (_read(job, batch, table.add) for batch in batches(members))
        yield job.encode_rows(table.records(include_drills=job.include_drills))
        return
    tracker = Tracker(capacity=None)
    yield from (_read(job, batch, tracker.add) for batch in batches(members))
    for status in Status:
        yield from map(job.encode, tracker.newest(status=status))


def convert_all(job: Job, members: Iterable[Member], workers: int) -> Generator[Converted, None, None]:
    if workers == 1:
        yield from (convert(job, batch) for batch in batches(members))
        return
    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    try:
        futures = (pool.submit(convert, job, batch) for batch in batches(members))
        yield from (future.result() for future in ahead(futures, 4 * workers))
    finally:
        pool.shutdown(cancel_futures=True)


def ahead(futures: Iterable[_T], count: int) -> Iterator[_T]:
    """Keeps `count` more tasks submitted than it has given. `Executor.map` would read all the input ahead."""
    running: deque[_T] = deque()
    for future in futures:
        running.append(future)
        if len(running) > count:
            yield running.popleft()
    while running:
        yield running.popleft()


def _start_worker() -> None:
    # Ctrl-C is the parent's to handle, or each worker would print a traceback.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a forked worker has the parent's handler
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that is killed cannot stop its workers, which would wait for its next batch for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def batches(members: Iterable[Member]) -> Iterator[list[Member]]:
    batch: list[Member] = []
    size = 0
    for member in members:
        batch.append(member)
        size += len(member.content) if isinstance(member.content, bytes) else 0
        if len(batch) >= BATCH_FILES or size >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
