"""Places as people name them."""

import re
import unicodedata
from contextlib import suppress

import pytest

import denbun
from denbun import Place, codes
from denbun.places.names import english, japanese
from denbun.places.names.bare import MISLEADING
from denbun.places.names.counties import counties
from denbun.places.names.gazetteer import is_ward, prefecture_readings

CITIES, PARTS, WARNING_AREAS = map(codes.table, ("city", "city_part", "warning_area"))
TOWNS = sorted(set(map(codes.municipality_of, WARNING_AREAS)))
WARDS = [code for code in PARTS if code.endswith("00")]
HALF_WIDTH = {unicodedata.normalize("NFKC", chr(point)): chr(point) for point in range(0xFF66, 0xFFA0)}


def fitting(name):
    try:
        return (Place(name).code,)
    except denbun.AmbiguousPlaceError as error:
        return error.candidates


def half_width(hiragana):
    katakana = "".join(chr(ord(letter) + 0x60) for letter in hiragana)
    return "".join(HALF_WIDTH[letter] for letter in unicodedata.normalize("NFD", katakana))


@pytest.mark.parametrize(
    ("name", "code"),
    [("対馬市", "4220900"), ("堺市北区", "2714600"), ("堺市堺区", "2714100"), ("対馬市上対馬", "4220902"), ("京都市下京区", "2610600")],
)  # fmt: skip
def test_a_place_is_found_under_its_real_name(name, code):
    assert (Place(name).code, Place(code).name) == (code, name)


def test_no_name_keeps_the_region_that_the_earthquake_table_puts_before_it():
    assert (len(TOWNS), len(WARDS)) == (1741, 171)
    for code in TOWNS:
        areas = [WARNING_AREAS[each].name for each in Place(code).warning_areas]
        # Warnings call a town by its real name, or start the name of a part with it. These parts have other names.
        if not any(area.startswith(Place(code).name) for area in areas):
            assert Place(code).name in ("長野市", "松本市", "伊那市", "塩尻市", "対馬市")
    for code in WARDS:
        city, ward = re.fullmatch("(.+?市)([^市]+区)", Place(code).name).groups()
        assert city == Place(PARTS[code].parent_code).name
        assert CITIES[code].name in (city[:-1] + ward, "大阪" + city + ward)


@pytest.mark.heavy
def test_every_municipality_and_ward_is_found_by_kanji_reading_english_and_code():
    for code in TOWNS + WARDS:
        place, listed = Place(code), CITIES[code]
        prefecture, reading = place.prefecture, WARNING_AREAS.get(code, listed).reading
        for name in (
            prefecture.name + place.name,
            f"{place.name}（{prefecture.name}）",
            code[:5],
            f"{prefecture.name}{place.name}本町1-2",
        ):
            assert Place(name) == place, name
        for name in (place.name, listed.name, reading, half_width(reading), place.name_en):
            assert code in fitting(name), name
        for name in (prefecture.name + reading, f"{place.name_en}, {prefecture.name_en}"):
            assert {each[:2] for each in fitting(name)} == {prefecture.code}, name
            assert code in fitting(name), name


def test_a_reading_is_never_given_to_one_of_the_places_that_share_it():
    sharing = {}
    for code in (each for each in TOWNS if each in WARNING_AREAS):
        reading = WARNING_AREAS[code].reading
        for form in (reading, re.sub("(し|く|ちょう|まち|むら|そん)$", "", reading)):
            sharing.setdefault(form, set()).add(code)
    prefectures = {prefecture_readings(code)[1] for code in codes.table("prefecture")}
    assert [each for each, towns in sharing.items() if not (each in prefectures or towns <= set(fitting(each)))] == []


def test_every_prefecture_is_found_in_each_form():
    for code, entry in codes.table("prefecture").items():
        stem = entry.name_en.removesuffix(" Prefecture")
        kind = {"都": "-to", "道": "", "府": "-fu", "県": "-ken"}[entry.name[-1]]
        for name in (
            entry.name,
            entry.name_en,
            f"{stem} Prefecture, Japan",
            f"{stem} pref.",
            stem + kind,
            code,
            code + "000",
        ):
            assert (Place(name).code, Place(name).name) == (code, entry.name), name
    assert sorted(town for code in codes.table("prefecture") for town in Place(code).towns) == TOWNS


@pytest.mark.parametrize(
    ("name", "code"),
    [("Ishikawa Prefecture", "17"), ("石川県", "17"), ("Tokyo", "13"), ("Tōkyō", "13"), ("東京", "13"), ("とうきょうと", "13"), ("神奈川", "14"),
     ("いしかわけん", "17"), ("ｵｵｻｶﾌ", "27"), ("Hokkaidō", "01"), ("Gumma", "10"), ("愛知", "23"), ("170003", "17"), ("Ishikawaken", "17")],
)  # fmt: skip
def test_a_prefecture(name, code):
    assert Place(name).code == code


# The capitals that have their prefecture's name, by local government code. さいたま市 has it only in kana and in English.
CAPITALS = """02201 05201 06201 07201 11100 12100 15100 16201 18201 20201 21201 22100 26100 27100 29201 30201 31201 33100 34100
35203 36201 39201 40130 41201 42201 43100 44201 45201 46201"""


@pytest.mark.parametrize("code", codes.table("prefecture"))
def test_the_bare_name_of_a_prefecture_is_the_prefecture_or_its_capital(code):
    entry, sound = codes.table("prefecture")[code], prefecture_readings(code)[1]
    meant = next((each + "00" for each in CAPITALS.split() if each[:2] == code), code)
    stem = entry.name_en.removesuffix(" Prefecture")
    for name in (sound, half_width(sound), stem, stem.upper(), f"{stem}, Japan"):
        assert Place(name).code == meant, name
    assert Place(re.sub("[都府県]$", "", entry.name)).code == (code if code == "11" else meant)


@pytest.mark.parametrize("language", [japanese, english], ids=["ja", "en"])
def test_no_name_is_silently_given_to_a_lesser_one_of_the_places_that_have_it(language):
    """A place wins a shared name only if it is spelled just so, or if it is a prefecture or a great city."""
    great = {each + "00" for each in CAPITALS.split()} | {"1410000", "1413000", "2810000"}
    for names in language.index().values():
        if len({codes.municipality_of(each.code) if len(each.code) == 7 else each.code for each in names}) == 1:
            continue
        for spelling in {each.spelling for each in names}:
            taken, *others = fitting(spelling)
            if not (others or len(taken) == 2 or taken in great):
                same = [each for each in names if language is english or each.spelling == spelling]
                fullest = min(each.form for each in same)
                assert {each.code for each in same if each.form == fullest} == {taken}, spelling
                assert all(len(each.code) == 7 for each in names), spelling


@pytest.mark.heavy
def test_the_bare_name_of_a_ward_is_never_a_village_or_a_town_elsewhere():
    wards = [Place(code) for code, entry in PARTS.items() if is_ward(code) and not entry.is_retired]
    stems = {each.name.partition("市")[2].removesuffix("区") for each in wards}
    taken = {}
    for stem in stems:
        with suppress(denbun.UnknownNameError):
            taken[stem] = Place(stem).name
    assert {stem: name for stem, name in taken.items() if name[-1] not in "市県"} == {"港": "港区"}


@pytest.mark.parametrize("name", MISLEADING)
def test_a_town_does_not_answer_to_the_bare_name_of_a_region_or_a_better_known_place(name):
    with pytest.raises(denbun.AmbiguousPlaceError, match="more often means a region or another place") as caught:
        Place(name)
    [town] = map(Place, caught.value.candidates)
    assert Place(town.prefecture.name + town.name) == Place(f"{town.name_en}, {town.prefecture.name_en}") == town


@pytest.mark.parametrize(
    "name",
    ["能登", "Noto", "石川県能登", "Noto, Ishikawa Prefecture", "東北", "Tohoku", "Ishikawa City", "Kanagawa City"],
)
def test_a_name_of_much_more_than_a_town_is_not_that_town(name):
    with pytest.raises(denbun.UnknownNameError):
        Place(name)


@pytest.mark.parametrize(
    ("name", "town"),
    [("長野", "長野市"), ("Osaka", "大阪市"), ("きょうと", "京都市"), ("Ishikawa, Fukushima", "石川町"), ("Kanagawa-ku", "横浜市神奈川区"),
     ("横浜", "横浜市"), ("神戸", "神戸市"), ("Kawasaki", "川崎市"), ("Karuizawa City", "軽井沢町"), ("長崎対馬市", "対馬市"),
     ("堺市大阪堺市北区", "堺市北区"), ("Kita Ward, Sakai City, Osaka", "堺市北区"), ("Kokuramimami Ward, Kitakyushu", "北九州市小倉南区")],
)  # fmt: skip
def test_a_name_that_a_release_accepted_keeps_its_meaning(name, town):
    assert Place(name).name == town


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("172049", "1720400"), ("17204-9", "1720400"), ("１７２０４９", "1720400"), ("011002", "0110000"), ("131016", "1310100"),
        ("014010", "0140100"), ("141046", "1410400"),
        ("石川県輪島市河井町", "1720400"), ("〒928-8525 石川県輪島市二ツ屋町2字29番地", "1720400"), ("輪島市河井町（石川県）", "1720400"),
        ("横浜市中区本町6-50-10", "1410400"), ("東京都港区芝公園4丁目", "1310300"), ("四日市市諏訪町", "2420200"), ("東村山市本町", "1321300"),
        ("東村山郡山辺町緑ケ丘", "0630100"), ("山口市小郡栄町", "3520300"), ("余市郡余市町朝日町", "0140800"), ("天理市丹波市町", "2920400"),
        ("東京都八丈島八丈町大賀郷", "1340100"), ("釧路市阿寒町", "0120600"),
        ("輪島市（石川県）", "1720400"), ("府中市(広島)", "3420800"), ("【東京都】府中市", "1320600"), ("府中市 広島県", "3420800"),
        ("中央区（札幌市）", "0110100"), ("佐世保市（宇久地域）", "4220202"),
        ("鳳珠郡能登町", "1746300"), ("三重郡朝日町", "2434300"), ("下新川郡朝日町", "1634300"), ("京都郡苅田町", "4062100"),
        ("岐阜郡上市", "2121900"), ("赤穂郡上郡町", "2848100"), ("きたぐんまぐんよしおかまち", "1034500"),
        ("五条市", "2920700"), ("諌早市", "4220400"), ("梼原町", "3940500"), ("鯵ヶ沢町", "0232100"), ("塩釜市", "0420300"),
        ("竜ヶ崎市", "0820800"), ("四条畷市", "2722900"), ("青が島村", "1340200"), ("中ノ条町", "1042100"), ("葛\U000e0100城市", "2921100"),
        ("鹿島市", "4120700"), ("鹿嶋市", "0822200"), ("茨城県鹿島市", "0822200"), ("さくら市", "0921400"), ("わじま市", "1720400"),
        ("ﾜｼﾞﾏｼ", "1720400"), ("ｷﾖｳﾄｼ", "2610000"), ("よこはましなかく", "1410400"), ("さかいしきたく", "2714600"),
        ("さっぽろししろいしく", "0110400"), ("きょうとししもぎょうく", "2610600"), ("はかたく", "4013200"), ("ながさきけんつしまし", "4220900"),
        ("Shika-machi, Hakui-gun, Ishikawa", "1738400"), ("Ishikawa-ken Hakui-gun Shika-machi", "1738400"), ("Asahi, Mie-gun", "2434300"),
        ("Ikeda Town, Kita-Azumi District", "2048100"), ("Ōita-shi", "4420100"), ("Nīgata City", "1510000"), ("City of Kōbe", "2810000"),
        ("Ten’ei", "0734400"), ("Naka-ku, Yokohama-shi, Kanagawa-ken", "1410400"), ("Kita Ward, Osaka", "2712700"),
        ("Higashi Hiroshima", "3421200"), ("Higashi, Hiroshima City", "3410200"), ("Shiroi-shi", "1223200"), ("Kobe, Hyogo", "2810000"),
    ],
)  # fmt: skip
def test_what_people_type(name, code):
    assert Place(name).code == code


def test_every_town_is_found_with_its_county():
    for code, county in counties().items():
        place = Place(code)
        assert Place(f"{county.name}郡{place.name}") == place
        assert Place(f"{place.name_en}, {county.english}-gun") == place


@pytest.mark.parametrize(
    ("name", "candidates"),
    [("つしまし", ["2320800", "4220900"]), ("しろいし", ["0420600", "1223200", "4142500"]), ("よこはま", ["0240600", "1410000"]),
     ("みなとく", ["1310300", "2311100", "2710700"]), ("大阪府北区", ["2712700", "2714600"]), ("Oi Town", ["1436200", "1848300"]),
     ("Kita-ku, Osaka-fu", ["2712700", "2714600"]), ("Shimizu, Shizuoka", ["2210300", "2234100"]), ("府中市宮西町", ["1320600", "3420800"])],
)  # fmt: skip
def test_a_name_that_fits_several_places_is_refused_with_all_of_them(name, candidates):
    with pytest.raises(denbun.AmbiguousPlaceError) as caught:
        Place(name)
    assert list(caught.value.candidates) == candidates
    assert all(f"{Place(code).name} ({code})" in str(caught.value) for code in candidates)


@pytest.mark.parametrize("digit", "012345678")
def test_a_wrong_check_digit_is_refused(digit):
    with pytest.raises(denbun.UnknownNameError, match="check digit"):
        Place("17204" + digit)


@pytest.mark.parametrize(
    "name",
    ["富山県輪島市", "輪島市（富山県）", "輪島市 富山県", "富山県輪島市河井町", "富山県鳳珠郡穴水町", "Wajima, Toyama", "Toyama Hakui-gun Shika",
     "輪島市、珠洲市", "輪島市と穴水町", "輪島市 珠洲市", "東村山郡", "東村山本町", "輪島市市", "Hakui-gun", "Wajima Prefecture", "石川県加賀地方",
     "48", "928-0001", "（）", "市" * 5000, "a " * 5000],
    ids=lambda name: name[:20],
)  # fmt: skip
def test_what_names_no_single_place_is_not_taken_for_one(name):
    with pytest.raises(denbun.UnknownNameError, match="there is no municipality"):
        Place(name)


def test_a_slip_gets_a_suggestion():
    with pytest.raises(denbun.UnknownNameError, match="did you mean 石川県"):
        Place("Ishikwa Prefecture")


@pytest.mark.parametrize(
    "name", ["筑紫郡那珂川町", "揖保郡新宮町", "佐波郡境町", "佐波郡境町境", "Nakagawa-machi, Chikushi-gun"]
)
def test_a_former_town_is_not_taken_for_its_namesake_in_another_prefecture(name):
    with pytest.raises(denbun.UnknownNameError):
        Place(name)


def test_with_its_prefecture_a_town_is_found_in_its_former_county():
    assert Place("石川県鳳至郡穴水町") == Place("Anamizu, Fugeshi-gun, Ishikawa") == Place("穴水町")
