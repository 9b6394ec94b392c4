"""What is derived from the shapes: coasts, tide stations, and where a town lies."""

import json

import pytest

from denbun import Place, codes, towns
from tests import jma

PREFECTURES = [Place(code) for code in codes.table("prefecture")]
EVERY_CODE = [code for prefecture in PREFECTURES for code in towns.overlapping(prefecture.code)]


def coasts_of(name):
    return {codes.table("tsunami_area")[code].name for code in Place(name).coasts}


def stations_of(name):
    return [codes.table("tide_station")[code].name for code in towns.nearest_stations(Place(name).code)]


@pytest.mark.parametrize(
    ("name", "coasts"),
    [("氷見市", {"富山県"}), ("七尾市", {"石川県能登"}), ("熱海市", {"静岡県"}), ("銚子市", {"千葉県九十九里・外房"}), ("直島町", {"香川県"}),
     ("宗像市", {"福岡県日本海沿岸"}), ("出水市", {"鹿児島県西部"}), ("鳴門市", {"徳島県"}), ("石川県", {"石川県能登", "石川県加賀"}),
     ("富山県", {"富山県"}), ("東京都", {"東京湾内湾", "伊豆諸島", "小笠原諸島"}), ("佐賀県", {"佐賀県北部", "有明・八代海"})],
)  # fmt: skip
def test_a_place_has_no_coast_of_the_prefecture_next_door(name, coasts):
    assert coasts_of(name) == coasts


def test_only_three_bays_belong_to_several_prefectures_and_every_coast_to_one():
    owners = {}
    for code in EVERY_CODE:
        assert set(Place(code).coasts) <= set(Place(codes.municipality_of(code)).coasts) <= set(Place(code[:2]).coasts)
        for coast in coasts_of(code):
            owners.setdefault(coast, set()).add(Place(code).prefecture.name)
    assert len(owners) == 66
    assert {coast: names for coast, names in owners.items() if len(names) > 1} == {
        "東京湾内湾": {"千葉県", "東京都", "神奈川県"},
        "伊勢・三河湾": {"愛知県", "三重県"},
        "有明・八代海": {"福岡県", "佐賀県", "長崎県", "熊本県"},
    }


def test_the_eight_landlocked_prefectures_have_no_coast():
    landlocked = [each.name for each in PREFECTURES if not each.coasts]
    assert landlocked == ["栃木県", "群馬県", "埼玉県", "山梨県", "長野県", "岐阜県", "滋賀県", "奈良県"]


@pytest.mark.parametrize(
    ("name", "coast"),
    [("墨田区", "東京湾内湾"), ("北島町", "徳島県"), ("愛西市", "伊勢・三河湾"), ("葛飾区", "東京湾内湾"), ("蟹江町", "伊勢・三河湾"),
     ("大阪市西区", "大阪府"), ("新潟市江南区", "新潟県上中下越"), ("大川市", "有明・八代海")],
)  # fmt: skip
def test_a_low_town_on_a_tidal_river_has_the_nearest_coast(name, coast):
    assert coasts_of(name) == {coast}


@pytest.mark.parametrize("name", ["箱根町", "新宿区", "神戸市北区", "0410102"])
def test_high_ground_as_near_to_the_sea_has_none(name):
    assert Place(name).coasts == ()


def test_stations_are_those_of_its_own_coast_nearest_first():
    assert stations_of("氷見市") == ["伏木富山港新湊", "富山"]
    assert [stations_of(name)[0] for name in ("輪島市", "七尾市", "横浜市中区", "墨田区", "萩市")] == [
        "輪島港", "七尾港", "横浜", "東京晴海", "萩港",
    ]  # fmt: skip
    assert stations_of("長野市") == []
    assert set(stations_of("富山県")) == {"伏木富山港新湊", "富山"}


def test_every_coastal_place_has_the_stations_of_all_its_coasts():
    for code in EVERY_CODE:
        assert {station[:3] for station in towns.nearest_stations(code)} == set(Place(code).coasts), code


def test_a_circle_reaches_a_town_by_any_of_its_islands_but_not_by_the_sea_between():
    ogasawara = Place("小笠原村").code
    chichijima, iwoto, between = (27.09, 142.19), (24.78, 141.32), (26.0, 141.8)
    assert [towns.reaches(ogasawara, *point, 10) for point in (chichijima, iwoto, between)] == [True, True, False]
    assert towns.position(ogasawara) == pytest.approx(chichijima, abs=0.05)


@pytest.mark.parametrize("name", ["横浜市", "横浜市中区", "横浜市南部", "神奈川県"])
def test_a_circle_reaches_a_place_once_it_is_wide_enough(name):
    hachijojima = (33.11, 139.79)  # 260 km south of Yokohama, and 225 km from the prefecture
    assert [towns.reaches(Place(name).code, *hachijojima, km) for km in (200, 265)] == [False, True]


def test_a_code_without_a_shape_has_that_of_its_town_or_is_always_reached():
    assert [towns.reaches("2920101", 34.68, 135.8, 0), towns.reaches("2920101", 43, 141, 100)] == [True, False]
    assert (towns.reaches("9999900", 0, 0, 1), towns.position("9999900")) == (True, None)


def test_the_towns_within_a_circle():
    assert [Place(code).name for code in towns.within(25.9, 131.27, 100)] == ["南大東村", "北大東村"]
    assert towns.within(10, 150, 500) == []
    assert len(towns.within(35, 135, 3000)) == 1741


def test_every_intensity_station_lies_in_the_circles_of_its_town(jma_geo):
    rows = json.loads(jma.path("geo/points/stations.json").read_bytes())
    known = [(codes.table("station").get(row["code"]), float(row["lat"]), float(row["lon"])) for row in rows]
    placed = [(station, *point) for station, *point in known if station and station.parent_code]
    assert len(placed) > 4000
    assert [station.name for station, *point in placed if not towns.reaches(station.parent_code, *point, 0)] == []
