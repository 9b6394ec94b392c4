"""Runs tests in the copy, each time in a fork of this process, which has imported all that is never mutated."""

import multiprocessing
import os
import resource
import signal
import sys
import time
from collections.abc import Callable, Generator, Iterable, Sequence
from importlib.util import cache_from_source
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import coverage
import pytest

from tools.mutants.changes import Mutant

# All limits here are on processor time, so that a busy machine neither drops a test nor kills a mutant.
_OPTIONS = (
    "--tb=no",
    "--assert=plain",
    "-p",
    "pytest_timeout",
    "--timeout=0",
    "-p",
    "no:cacheprovider",
    "-m",
    "not heavy",
)
_FIRST_FOLDER = "tests/boundaries/"
_SECONDS_FOR_A_TEST = 3
_SECONDS_FOR_A_MUTANT = 15
_SECONDS_OF_AN_ENDLESS_LOOP = 90
_MOST_BYTES = 8 << 30

Result = TypeVar("Result")


class Survey(NamedTuple):
    """What the tests do before anything is changed. It has only those that pass."""

    seconds: dict[str, float]
    reach: dict[str, dict[int, list[str]]]
    """For each line of each file, the tests that run it."""

    def tests_for(self, mutant: Mutant) -> list[str]:
        """Those that run its line, the fastest first, and no more than fit in the time for one mutant."""
        lines = self.reach[mutant.path]
        if mutant.statement_line:
            found = set(lines.get(mutant.line) or lines.get(mutant.statement_line, []))
        else:
            found = {test for tests in lines.values() for test in tests} or set(self.seconds)
        chosen, left = [], float(_SECONDS_FOR_A_MUTANT)
        for test in sorted(found, key=lambda test: (not test.startswith(_FIRST_FOLDER), self.seconds[test], test)):
            if (left := left - self.seconds[test]) > 0 or test.startswith(_FIRST_FOLDER):
                chosen.append(test)
        return chosen


def _forked(job: Callable[[], Result]) -> Result | None:
    """`None` if the process died."""
    receiver, sender = multiprocessing.Pipe(duplex=False)

    def run_silently() -> None:
        for stream in (1, 2):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
        sender.send(job())

    process = multiprocessing.get_context("fork").Process(target=run_silently)
    process.start()
    sender.close()
    try:
        result: Result = receiver.recv()
    except EOFError:
        return None
    finally:
        process.kill()
        process.join()
    return result


class _Surveyor:
    def __init__(self, paths: Sequence[str]) -> None:
        self.modules = [".".join(Path(each).with_suffix("").parts[1:]) for each in paths]
        self.coverage = coverage.Coverage(data_file=None, config_file=False, include=list(paths))
        self.seconds: dict[str, float] = {}
        self.failed: set[str] = set()

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Generator[None, Any, Any]:
        # Otherwise only the first test to call a cached function would be seen to run it.
        for module in filter(None, map(sys.modules.get, self.modules)):
            for value in list(vars(module).values()):
                if hasattr(value, "cache_clear") and value.__module__ == module.__name__:
                    value.cache_clear()
        self.coverage.switch_context(item.nodeid)
        start = time.process_time()
        result = yield
        self.seconds[item.nodeid] = time.process_time() - start
        return result

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self) -> Generator[None, Any, Any]:
        signal.signal(signal.SIGPROF, lambda *_: pytest.skip("too slow to run for each mutant"))
        signal.setitimer(signal.ITIMER_PROF, _SECONDS_FOR_A_TEST)
        try:
            return (yield)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if not report.passed:
            self.failed.add(report.nodeid)


def survey(paths: Sequence[str], folders: Iterable[str]) -> Survey:
    def measure() -> Survey:
        plugin = _Surveyor(paths)
        with plugin.coverage.collect():
            pytest.main([*_OPTIONS, *folders], [plugin])
        seconds = {test: each for test, each in plugin.seconds.items() if test not in plugin.failed}
        data = plugin.coverage.get_data()
        contexts = {path: data.contexts_by_lineno(str(Path(path).resolve())) for path in paths}
        return Survey(
            seconds,
            {
                path: {line: [sys.intern(test) for test in tests if test in seconds] for line, tests in lines.items()}
                for path, lines in contexts.items()
            },
        )

    found = _forked(measure)
    if not (found and found.seconds):
        raise SystemExit("no test passes, even before anything is changed")
    return found


class _Selector:
    def __init__(self, tests: Sequence[str]) -> None:
        self.rank = {test: rank for rank, test in enumerate(tests)}
        self.failure = ""

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        items[:] = sorted((each for each in items if each.nodeid in self.rank), key=lambda each: self.rank[each.nodeid])

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.failure = self.failure or (report.nodeid if report.failed else "")


def first_failure(tests: Sequence[str]) -> str:
    """The test that failed, or what else went wrong. Empty if all pass."""

    def run() -> str:
        resource.setrlimit(resource.RLIMIT_CPU, (_SECONDS_OF_AN_ENDLESS_LOOP,) * 2)
        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES,) * 2)
        plugin, files = _Selector(tests), list(dict.fromkeys(test.partition("::")[0] for test in tests))
        # Collecting costs more than most tests do, and most mutants die in the first files.
        for batch in filter(None, (files[:2], files[2:6], files[6:])):
            status = pytest.main([*_OPTIONS, "-x", *batch], [plugin])
            if status not in (pytest.ExitCode.OK, pytest.ExitCode.NO_TESTS_COLLECTED):
                return plugin.failure or "an error on import"
        return ""

    failure = _forked(run)
    return "an endless loop or a crash" if failure is None else failure


def killer_of(mutant: Mutant, tests: Sequence[str]) -> str:
    """Empty if it survives. The file is left as it was."""
    path = Path(mutant.path)
    source = path.read_text(encoding="utf-8")

    def write(text: str) -> None:
        path.write_text(text, encoding="utf-8")
        Path(cache_from_source(str(path))).unlink(missing_ok=True)  # it goes by the size and the second

    write(mutant.applied_to(source))
    try:
        return first_failure(tests) if tests else ""
    finally:
        write(source)
