import time
from collections.abc import Callable, Mapping


def best_times(contenders: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """The least time of each. They take turns, so that a busy moment does not fall on one alone."""
    best = dict.fromkeys(contenders, float("inf"))
    for _ in range(rounds):
        for name, run in contenders.items():
            start = time.perf_counter()
            run()
            best[name] = min(best[name], time.perf_counter() - start)
    return best


def print_target(name: str, ratio: float, bound: str, target: float) -> None:
    is_met = ratio >= target if bound == "at least" else ratio <= target
    print(f"  {name:48}{ratio:6.2f}x  (target: {bound} {target}x{'' if is_met else ', MISSED'})")
