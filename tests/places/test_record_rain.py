"""The legacy bulletin of record rain (VPOA50) names a whole district, and its towns only in prose."""

import re
from itertools import permutations

import pytest

import denbun
from tests import jma
from tests.state.telling import told
from tests.written.weather import RECORD_RAIN

PLACES = ("高知市", "南国市", "室戸市", "宿毛市")  # two in the middle of Kochi, one in its east and one in its west


def legacy(headline):
    return RECORD_RAIN.replace("１２時、高知市付近で１２０ミリ以上", headline)


@pytest.mark.parametrize(
    ("headline", "alerted"),
    [
        ("１２時、高知県高知市で記録的短時間大雨。高知市付近で１時間に約１２０ミリ。高知で１時間に１１３ミリ。", PLACES[:2]),
        ("１２時１０分、高知県室戸市で記録的短時間大雨。佐喜浜で１時間に１２３ミリ。", ("室戸市",)),
        ("１２時、高知県室戸市、宿毛市で記録的短時間大雨。佐喜浜で１時間に１２３ミリ。", PLACES[2:]),
        ("１２時、高知県室戸市で記録的短時間大雨。宿毛市付近で１時間に約１２０ミリ。", PLACES[2:]),
        ("１２時高知県で記録的短時間大雨\n室戸市付近で約１２０ミリ", ("室戸市",)),
        # Nothing says where these lie, so all of the district hears.
        ("１２時高知県で記録的短時間大雨\n室戸市付近で約１２０ミリ\n繁藤で１２３ミリ", PLACES),
        ("１２時、高知県室戸市、某町で記録的短時間大雨。室戸市付近で１時間に約１２０ミリ。繁藤で１時間に１２３ミリ。", PLACES),
        ("１２時、高知県室戸市で記録的短時間大雨。某町付近で１時間に約１２０ミリ。", PLACES),
    ],
)  # fmt: skip
def test_it_goes_to_the_parts_of_the_district_that_it_names(headline, alerted):
    assert tuple(place for place in PLACES if told(place, legacy(headline)) != [[]]) == alerted


def test_only_that_part_hears_whichever_twin_comes_first():
    rich = denbun.read(jma.telegram("82_01_02_250630_VPBS50"))
    [event] = rich.event_ids
    poor = (
        legacy(rich.headline)
        .replace("JPKC202603011205_202603011205", event.removeprefix("K"))
        .replace("高知地方気象台", rich.office)
        .replace("<Name>高知県</Name><Code>390000", "<Name>網走・北見・紋別地方</Name><Code>013000")
    )
    poor = re.sub("2026-03-01T[0-9:]{8}(Z|[+]09:00)", rich.sent_at.isoformat(), poor)
    assert [area.code for area in denbun.read(poor).areas] == ["013000"]
    for twins in permutations([rich, poor]):
        assert [list(map(bool, told(place, *twins))) for place in ("美幌町", "紋別市")] == [
            [True, False],
            [False, False],
        ]
