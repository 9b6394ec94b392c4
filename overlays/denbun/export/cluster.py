"""Runs an export on a Dask cluster. No task waits for another, and each gives only plain data, which can travel."""

from __future__ import annotations

import os
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from denbun.errors import DenbunError, UnknownNameError
from denbun.export.columns import COLUMNS
from denbun.export.earthquake import EventTable, event_order
from denbun.export.formats import Record, opened
from denbun.export.pipeline import BATCH_FILES, FORMAT_OF_ENDING, Converted, Job, ahead, batches, convert, make_job
from denbun.io.archives import Member, members
from denbun.io.sources import Source
from denbun.telegrams.batch import ReadResult
from denbun.telegrams.located import LocatedTelegram
from denbun.telegrams.reading import read
from denbun.telegrams.tsunami import TsunamiReport

if TYPE_CHECKING:
    from dask.distributed import Client

_T = TypeVar("_T")
_Failed = Callable[[Member, DenbunError], None]


def write_on_dask(
    client: Client,
    kind: str,
    sources: Source | Iterable[Source],
    target: str | os.PathLike[str],
    *,
    include_drills: bool = False,
    on_error: Callable[[ReadResult], object] | None = None,
    wait_for_workers: float = 300,
) -> int:
    """Run the export named `kind`, such as "stations" or "features", on a Dask cluster, and return the count.

    `sources` are as for `read_all`. The workers need denbun, and must see plain files under the same paths. This
    process unpacks archives, and writes the one file `target` with the rows that one process gives, in their order.
    Its ending names the format: .parquet, .csv or .jsonl, or .geojson for features. It is replaced only once the
    export is complete.

    A file that cannot be read raises its error, unless `on_error` is given, which is then called with it.
    If the cluster has no worker for `wait_for_workers` seconds on end, this raises `DenbunError`.
    """
    job = _job(kind, Path(target).suffix.lower(), include_drills)
    cluster = _Cluster(client, wait_for_workers)
    found = map(_absolute, members([sources]))
    count = 0

    def failed(member: Member, error: DenbunError) -> None:
        if on_error is None:
            error.add_note(f"while reading {member.name}")
            raise error
        on_error(ReadResult(name=member.name, error=error))

    def chunks() -> Iterator[bytes]:
        nonlocal count
        if kind == "events":
            results: Iterable[Converted] = [job.encode_rows(_events(cluster, found, include_drills, failed))]
        else:
            results = cluster.map(partial(convert, job), batches(found))
        for result in results:
            for failure in result.failures:
                failed(*failure)
            count += result.records
            yield result.chunk

    with opened(target) as file:
        job.format.write(chunks(), file)
    return count


def _job(kind: str, ending: str, include_drills: bool) -> Job:
    if kind not in (*COLUMNS, "features"):
        raise UnknownNameError(f"there is no export {kind!r}: choose from {', '.join(COLUMNS)}, features")
    endings = (".geojson", ".json") if kind == "features" else FORMAT_OF_ENDING
    if ending not in endings:
        raise DenbunError(f"the name of the output for {kind} must end in one of {', '.join(endings)}")
    if kind == "features":
        return make_job("geojson", "", include_drills=include_drills)
    return make_job(kind, FORMAT_OF_ENDING[ending], include_drills=include_drills)


def _absolute(member: Member) -> Member:
    """A worker may have another current folder."""
    return member._replace(content=member.content.absolute()) if isinstance(member.content, Path) else member


class _Cluster:
    def __init__(self, client: Any, patience: float) -> None:
        if not hasattr(client, "submit") or client.asynchronous:
            raise TypeError(f"expected a dask.distributed.Client that is not asynchronous, found {client!r:.80}")
        self._client = client
        self._patience = patience

    def map(self, function: Callable[[list[Member]], _T], tasks: Iterable[list[Member]]) -> Iterator[_T]:
        # Dask would search plain arguments for tasks and keys. With `pure`, a second run could get the first's results.
        futures = (self._client.submit(partial(function, batch), pure=False) for batch in tasks)
        return map(self._result, ahead(futures, 4 * max(self._threads(), 4)))

    def _threads(self) -> int:
        return sum(self._client.nthreads().values())

    def _result(self, future: Any) -> Any:
        """Dask itself would wait for a worker for ever."""
        last_seen = time.monotonic()
        while not future.done():
            try:
                future.exception(timeout=1)
            except TimeoutError:
                if self._threads():
                    last_seen = time.monotonic()
                elif time.monotonic() - last_seen > self._patience:
                    raise DenbunError(f"the Dask cluster has had no worker for {self._patience:g} s") from None
        return future.result()


def _events(cluster: _Cluster, found: Iterable[Member], include_drills: bool, failed: _Failed) -> list[Record]:
    """The files are read twice: to learn which belong together, and then to merge those in one task."""
    related: list[tuple[Member, tuple[str, ...]]] = []
    for results in cluster.map(_with_event_ids, batches(found)):
        for member, result in results:
            if isinstance(result, DenbunError):
                failed(member, result)
            else:
                related.append((member, result))
    parts = cluster.map(partial(_merged, include_drills), _whole_groups(related))
    return sorted((row for part in parts for row in part), key=event_order)


def _with_event_ids(batch: list[Member]) -> list[tuple[Member, tuple[str, ...] | DenbunError]]:
    """Those that bear on an earthquake, and those that cannot be read."""
    results: list[tuple[Member, tuple[str, ...] | DenbunError]] = []
    for member in batch:
        try:
            telegram = read(member.data())
        except DenbunError as error:
            results.append((member, error.with_traceback(None)))
        else:
            if isinstance(telegram, LocatedTelegram | TsunamiReport) and telegram.event_ids:
                results.append((member, telegram.event_ids))
    return results


def _whole_groups(related: list[tuple[Member, tuple[str, ...]]]) -> Iterator[list[Member]]:
    """Batches that part no earthquake's files. Earthquakes that share a tsunami stay together too."""
    joined: dict[str, set[str]] = {}
    for _, event_ids in related:
        together = set(event_ids).union(*(joined.get(each, ()) for each in event_ids))
        joined.update(dict.fromkeys(together, together))
    groups = defaultdict(list)
    for member, event_ids in related:
        groups[min(joined[event_ids[0]])].append(member)
    batch: list[Member] = []
    for group in groups.values():
        batch += group
        if len(batch) >= BATCH_FILES:
            yield batch
            batch = []
    yield batch


def _merged(include_drills: bool, batch: list[Member]) -> list[Record]:
    table = EventTable()
    for member in batch:
        table.add(read(member.data()))
    return table.records(include_drills=include_drills)
