"""What fuzzing has found, and that its targets still run."""

import pytest

import denbun
from denbun import kana
from fuzz.targets import TARGETS
from tests import written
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


@pytest.mark.parametrize(
    "unknown",
    [{"tag": ""}, {"name": "", "value": ""}, {"tag": "a", "before": ""}, {"name": "a", "value": "", "on": ""}],
)
def test_an_unknown_part_keeps_its_empty_names_in_a_dict(unknown):
    stored = denbun.to_dict(denbun.parse(written.NOTICE)) | {"unknown": [unknown]}
    assert denbun.to_dict(denbun.from_dict(stored)) == stored
