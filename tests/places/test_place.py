import json
import pickle

import pytest

import denbun
from denbun import Place, codes
from denbun.places import geodata
from tests import jma


@pytest.mark.parametrize(
    "name",
    ["輪島市", "石川県輪島市", "石川県 輪島市", "輪島", "わじまし", "ワジマシ", "いしかわけんわじまし", "Wajima", "wajima-shi",
     "Wajima City, Ishikawa Prefecture", "Ishikawa Wajima", "1720400", "17204"],
)  # fmt: skip
def test_every_way_to_name_a_town(name):
    place = Place(name)
    assert (place.code, place.name, place.name_en, place.areas) == ("1720400", "輪島市", "Wajima City", ("390",))
    assert pickle.loads(pickle.dumps(place)) == place


@pytest.mark.parametrize(
    ("name", "code"),
    [("広島県府中市", "3420800"), ("Fuchu Town", "3430200"), ("Fuchu, Tokyo", "1320600"), ("石川県羽咋郡志賀町", "1738400"), ("大和郡山市", "2920300"),
     ("Kōchi", "3920100"), ("Yokohama", "1410000"), ("Yokohama Town", "0240600"), ("さっぽろし", "0110000"), ("札幌市中央区", "0110100"),
     ("長野", "2020100"), ("袖ヶ浦市", "1222900"), ("北海道伊達市", "0123300"), ("Shinjuku-ku", "1310400"), ("横浜市北部", "1410011")],
)  # fmt: skip
def test_names_that_need_care(name, code):
    assert Place(name).code == code


def test_every_municipality_is_found_by_its_name_and_is_in_every_system():
    for code in {codes.municipality_of(each) for each in codes.table("warning_area")}:
        place = Place(code)
        assert Place(place.prefecture.name + place.name) == place
        assert place.areas
        assert place.warning_areas


@pytest.mark.parametrize("name", ["府中市", "ふちゅうし", "Fuchu City"])
def test_an_ambiguous_name_lists_the_candidates(name):
    with pytest.raises(denbun.AmbiguousPlaceError, match=r"東京都府中市 \(1320600\), 広島県府中市") as caught:
        Place(name)
    assert caught.value.candidates == ("1320600", "3420800")


@pytest.mark.parametrize("name", ["", "アトランティス", "9999900", "390000", "City"])
def test_an_unknown_place(name):
    with pytest.raises(denbun.UnknownNameError, match="there is no municipality"):
        Place(name)


def test_a_prefecture_covers_its_towns_and_their_coasts():
    place = Place("石川県")
    assert (place.code, place.name, place.name_en, place.is_prefecture) == ("17", "石川県", "Ishikawa Prefecture", True)
    assert (place.areas, len(place.towns), place.warning_areas) == (("390", "391"), 19, place.towns)
    assert {"360", "361"} <= set(place.coasts)
    assert [place.covers(code) for code in ("1720400", "1799900", "1620500", "170000")] == [True, True, False, False]
    assert pickle.loads(pickle.dumps(place)) == place == Place("17") != Place("輪島市")
    assert repr(place) == "<Place 石川県 17>"


def test_a_town_a_ward_and_a_part_lie_in_one_municipality():
    places = [Place(name) for name in ("横浜市", "横浜市中区", "横浜市北部")]
    assert {(place.towns, place.is_prefecture) for place in places} == {(("1410000",), False)}


def test_a_whole_city_covers_its_wards_and_parts():
    assert Place("薩摩川内市").areas == ("770", "775")
    assert all(map(Place("横浜市").covers, ["1410000", "1410100", "1410011", "1410012"]))
    assert not Place("横浜市").covers("1413100")  # a ward of Kawasaki
    assert Place("仙台市").warning_areas == ("0410001", "0410002")


@pytest.mark.parametrize(
    ("ward", "areas"),
    [("横浜市鶴見区", ["1410011"]), ("横浜市南区", ["1410012"]), ("相模原市緑区", ["1415011"]), ("仙台市青葉区", ["0410001", "0410002"]),
     ("札幌市中央区", ["0110000"]), ("神戸市灘区", ["2810200"])],
)  # fmt: skip
def test_a_ward_knows_its_warning_areas(ward, areas):
    assert list(Place(ward).warning_areas) == areas


@pytest.mark.parametrize(
    ("name", "coasts"),
    [("輪島市", {"石川県能登"}), ("むつ市", {"青森県太平洋沿岸", "陸奥湾"}), ("下関市", {"山口県日本海沿岸", "山口県瀬戸内海沿岸"}),
     ("田原市", {"愛知県外海", "伊勢・三河湾"}), ("青ヶ島村", {"伊豆諸島"}), ("粟国村", {"沖縄本島地方"})],
)  # fmt: skip
def test_coasts(name, coasts):
    assert {codes.table("tsunami_area")[code].name for code in Place(name).coasts} >= coasts


@pytest.mark.parametrize("name", ["長野市", "大津市", "甲府市", "京都市", "盛岡市", "横浜市緑区"])
def test_inland_places_have_no_coast(name):
    assert Place(name).coasts == ()


def test_coasts_can_be_stated_but_not_mistyped():
    assert Place("長野市", coasts=["360", "佐渡"]).coasts == ("360", "341")
    assert Place("輪島市", coasts=[]).coasts == ()
    with pytest.raises(denbun.UnknownNameError, match="999"):
        Place("輪島市", coasts=["999"])


def test_every_tide_station_on_land_is_on_a_coast_of_its_town(jma_geo):
    checked = 0
    for code, station in json.loads(jma.path("geo/points/tide_stations.json").read_bytes()).items():
        if code[3] in "012" and "沖" not in station["name"].replace("沖縄", "") and station.get("lat"):
            try:
                place = Place.at(station["lat"], station["lng"])
            except denbun.UnknownNameError:
                assert station["name"] == "南鳥島"
                continue
            if station["name"] == "境港市境":  # its position, to a minute of arc, falls across the channel in Shimane
                place = Place("境港市")
            checked += 1
            assert code[:3] in place.coasts, (station["name"], place)
    assert checked > 170


def test_a_point_on_land_on_the_shore_and_at_sea(written_geo):
    assert [Place.at(33.56, 133.53).name, Place.at(33.48, 133.53).name] == ["高知市", "高知市"]
    with pytest.raises(denbun.UnknownNameError, match="within 5 km"):
        Place.at(33.0, 133.53)
    with pytest.raises(ValueError, match="a latitude and then a longitude"):
        Place.at(133.53, 33.56)


def test_points_in_a_ward_and_on_a_small_island(jma_geo):
    assert [Place.at(35.508, 139.676).name, Place.at(32.467, 139.763).name] == ["横浜市鶴見区", "青ヶ島村"]


@pytest.mark.parametrize("city", ["仙台市", "静岡市", "横浜市", "相模原市"])
def test_the_middle_of_each_ward_lies_in_one_of_its_warning_areas(city, jma_geo):
    wards, parts = (geodata.shapes(geodata.folder(), layer) for layer in ("ward", "town"))
    for code in (each for each in wards if Place(city).covers(each) and each[:5] != Place(city).code[:5]):
        drawn = [each for each in Place(city).warning_areas if each in parts]
        if drawn and code in codes.table("city"):
            assert min(drawn, key=lambda each: parts[each].distance(wards[code].centroid)) in Place(code).warning_areas
    assert Place("仙台市若林区").warning_areas == ("0410001",)


def test_a_piece_of_a_ward_is_named_for_the_part_of_the_city_that_it_lies_in():
    piece = Place("0410402")
    assert (piece.name, piece.warning_areas) == ("仙台市太白区（仙台市西部）", ("0410002",))
