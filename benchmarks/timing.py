"""How everything is timed."""

import time
import timeit
from collections.abc import Callable, Iterable, Mapping
from typing import Any

Contenders = Mapping[str, Callable[[], object]]


def best_times(contenders: Contenders, rounds: int, clock: Callable[[], float] = time.perf_counter) -> dict[str, float]:
    """Each contender's best time, with the garbage collector on. Noise on a shared machine only ever adds."""
    # They take turns, because the machine's speed drifts.
    runs = [
        {name: timeit.timeit(run, "import gc; gc.enable()", clock, number=1) for name, run in contenders.items()}
        for _ in range(rounds)
    ]
    return {name: min(run[name] for run in runs) for name in contenders}


def batch(function: Callable[[Any], object], inputs: Iterable[Any]) -> Callable[[], None]:
    """A user's loop over all the inputs."""

    def loop() -> None:
        for each in inputs:
            function(each)

    return loop


def print_target(name: str, ratio: float, bound: str, target: float | None) -> None:
    if target is None:
        print(f"  {name:48}{ratio:6.2f}x")
        return
    is_met = ratio >= target if bound == "at least" else ratio <= target
    print(f"  {name:48}{ratio:6.2f}x  (target: {bound} {target}x{'' if is_met else ', MISSED'})")
