"""What fuzzing has found, and that its targets still run."""

import pytest

from denbun import kana
from fuzz.targets import TARGETS
from tests.kana.test_kana import part


@pytest.mark.parametrize("name", TARGETS)
def test_a_target_accepts_its_seeds(name):
    seeds = list(TARGETS[name].seeds())
    assert len(seeds) > 5
    for seed in seeds:
        TARGETS[name].check(seed)


def test_written_kana_parts_stay_with_their_own_telegram():
    last, first = part("C11", "", "\n\n後半\n"), part("C21", "", "\n\n前半\n")
    written = kana.dumps(kana.parse(last + last + first))
    assert [[each.text for each in telegram.parts] for telegram in kana.parse_all(written)] == [
        ["後半"],
        ["前半", "後半"],
    ]
