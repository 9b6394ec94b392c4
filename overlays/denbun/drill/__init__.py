"""Rehearse a disaster: move telegrams in time, and serve them as JMA and DMDATA would. All of it is a drill (訓練)."""

from denbun.drill.replay import Replay
from denbun.drill.scenario import SCENARIOS, scenario
from denbun.drill.shifting import shift

__all__ = ["SCENARIOS", "Replay", "scenario", "shift"]
