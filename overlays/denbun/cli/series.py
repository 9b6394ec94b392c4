"""The telegrams that `drill` and `replay` work on."""

from pathlib import Path

from denbun import drill
from denbun.cli.inputs import Inputs
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError


def series_of(paths: list[str]) -> list[Telegram]:
    """All or nothing, because a drill that lacks its lifting would never end. A file wins over a scenario's name."""
    names = [each for each in paths if each in drill.SCENARIOS and not Path(each).exists()]
    inputs = Inputs([each for each in paths if each not in names], read)
    telegrams = [telegram for _, telegram in inputs]
    if inputs.failures:
        raise DenbunError(
            f"{inputs.failures} file(s) could not be read. The scenarios are {', '.join(drill.SCENARIOS)}"
        )
    start = min((each.sent_at for each in telegrams), default=None)
    return telegrams + [telegram for name in names for telegram in drill.scenario(name, start)]
