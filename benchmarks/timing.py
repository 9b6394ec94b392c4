import statistics
import time
from collections.abc import Callable, Mapping, Sequence

Contenders = Mapping[str, Callable[[], object]]


def median_times(heats: Sequence[Contenders], rounds: int) -> dict[str, float]:
    """For each contender, the median over the rounds of its total over all heats.

    Contenders take turns within a heat, so that a busy moment does not fall on one alone.
    """
    totals = {name: [0.0] * rounds for name in heats[0]}
    for index in range(rounds):
        for heat in heats:
            for name, run in heat.items():
                start = time.perf_counter()
                run()
                totals[name][index] += time.perf_counter() - start
    return {name: statistics.median(times) for name, times in totals.items()}


def print_target(name: str, ratio: float, bound: str, target: float) -> None:
    is_met = ratio >= target if bound == "at least" else ratio <= target
    print(f"  {name:48}{ratio:6.2f}x  (target: {bound} {target}x{'' if is_met else ', MISSED'})")
