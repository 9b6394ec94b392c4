import timeit
from collections.abc import Callable, Iterable, Mapping

Contenders = Mapping[str, Callable[[], object]]


def best_times(heats: Iterable[Contenders], rounds: int) -> dict[str, float]:
    """For each contender, the sum over all heats of its best time. Noise on a shared machine only ever adds."""
    totals: dict[str, float] = {}
    for heat in heats:
        # They take turns, because the machine's speed drifts.
        runs = [
            {name: timeit.timeit(run, "import gc; gc.enable()", number=1) for name, run in heat.items()}
            for _ in range(rounds)
        ]
        for name in heat:
            totals[name] = totals.get(name, 0) + min(run[name] for run in runs)
    return totals


def print_target(name: str, ratio: float, bound: str, target: float) -> None:
    is_met = ratio >= target if bound == "at least" else ratio <= target
    print(f"  {name:48}{ratio:6.2f}x  (target: {bound} {target}x{'' if is_met else ', MISSED'})")
