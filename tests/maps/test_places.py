"""A map for a place marks it, names its neighbours, and is headed by its own level."""

import pytest

import denbun
from denbun import maps
from denbun.maps.atlas import atlas_at
from denbun.places import geodata
from tests import jma, written as w
from tests.maps.support import colours, drawn, labels, message_for, overlaps, words
from tests.state.telling import tracker_of

PHONE = 390
NEIGHBOURS = {
    "輪島市": ["珠洲市", "能登町", "穴水町", "志賀町"],
    "横浜市西区": ["神奈川区", "中区", "南区", "保土ケ谷区"],
    "横浜市北部": ["横浜市南部", "川崎市", "町田市"],
    "千代田区": ["中央区", "港区", "新宿区", "文京区", "台東区"],
    "舟橋村": ["富山市", "上市町", "立山町"],
    "広島市": ["府中町", "廿日市市"],
    "佐渡市": ["新潟市"],
    "与那国町": ["竹富町"],
    "小笠原村": ["青ヶ島村"],
    "石川県": ["富山県", "福井県", "岐阜県"],
}


def texts(picture):
    return [text for text, _ in labels(picture)]


def emblem(picture):
    signs = picture.xpath("//*[@rx][@width > 50][@width = @height]/following-sibling::*[1][local-name()='text']/text()")
    return signs[0] if signs else None


@pytest.mark.parametrize("place", NEIGHBOURS)
def test_a_place_is_named_with_its_neighbours(place, jma_geo):
    picture = drawn(denbun.Tracker().situation(place))
    assert texts(picture).count(place) == 2  # above the map, and on it
    assert set(NEIGHBOURS[place]) - set(texts(picture)) == set()


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize(
    "name", ["VXSE43", "VXSE51", "VXSE53", "VXSE62", "VTSE51", "VFVO54", "VPWW55", "VPTWii", "VPBS50"]
)
def test_every_kind_of_map_names_the_neighbours_in_type_that_a_phone_can_show(name, lang, jma_geo):
    picture = drawn(w.ALL[name], place="高知市", lang=lang)
    names = {"ja": {"南国市", "土佐市", "いの町"}, "en": {"Nankoku City", "Tosa City", "Ino Town"}}[lang]
    assert (names - set(texts(picture)), overlaps(picture)) == (set(), [])
    scale = PHONE / float(picture.get("viewBox").split()[2])
    assert min(float(each.get("font-size")) for each in picture.iter("{*}text") if each.text in names) * scale >= 11


@pytest.mark.parametrize("layout", maps.LAYOUTS)
def test_no_label_overlaps_another_in_the_messages_of_noto_and_of_a_typhoon(layout, jma_geo):
    tracker, count = denbun.Tracker(), 0
    for path in [*jma.noto(), jma.weather("20240826124713_0_VPTW60_010000")]:
        news = tracker.hear(path)
        for message in filter(None, map(news.message, ("輪島市", "石川県", "新潟市中央区", "鹿児島市"))):
            count += 1
            assert overlaps(drawn(message, lang="en" if count % 2 else "ja", layout=layout)) == []
    assert count > 12


def test_every_forecast_of_a_typhoon_has_its_time(jma_geo):
    times = [each[:11] for each in texts(drawn(jma.weather("20240826124713_0_VPTW60_010000"))) if each[:3] == "08-"]
    assert times == ["08-26 21:00", "08-27 09:00", *(f"08-{day} 21:00" for day in range(27, 32))]


def test_a_weather_map_of_one_town_has_names_without_a_place_too(jma_geo):
    assert {"高知市", "南国市", "土佐市"} <= set(texts(drawn(w.rain({"3920100": "03"}))))


@pytest.mark.parametrize(
    ("place", "step", "sign"),
    [
        ("輪島市", 1, "大"),
        ("金沢市", 1, "警"),
        ("鳥取市", 1, "注"),
        ("長野市", 1, None),
        ("輪島市", 0, None),  # a flash has only the strongest shaking of the area
        ("金沢市", 3, "5+"),
        ("石川県", 3, "7"),
        ("輪島市", 5, "予"),
    ],
)
def test_the_emblem_is_the_places_own_level_and_not_the_countrys(place, step, sign, jma_geo):
    assert emblem(drawn(jma.noto()[step], place=place)) == sign


def test_a_map_of_long_period_classes_is_headed_by_the_class(jma_geo):
    heading = "".join(drawn(jma.noto()[2], place="富山市").xpath("//*[@font-size >= 17]/text()"))
    assert ("長周期" in heading, "震度" in heading) == (True, False)


def test_a_lifting_has_no_emblem(jma_geo):
    assert emblem(drawn(message_for("輪島市", jma.noto()[1], jma.noto()[5]))) is None


def test_the_emblem_of_lesser_news_does_not_stand_beside_a_warning_that_opens_the_text(jma_geo):
    assert emblem(drawn(message_for("志賀町", jma.noto()[3]))) == "7"
    assert emblem(drawn(message_for("志賀町", jma.noto()[1], jma.noto()[3]))) is None


def test_a_town_under_an_advisory_is_shown_no_graver_word(jma_geo):
    picture = drawn(message_for("鳥取市", jma.noto()[1]), lang="en")
    text = "".join(texts(picture)).lower()
    assert ("tsunami advisory" in text, "major" in text, "high ground" in text) == (True, False, False)


def test_each_town_has_the_colour_of_its_own_intensity(jma_geo):
    shika, wajima, kanazawa = "1738400", "1720400", "1720100"
    assert colours(drawn(jma.noto()[3], place="輪島市"), shika, wajima) == ["#b40068", "#a50021"]
    assert colours(drawn(jma.noto()[3], place="金沢市"), kanazawa) == ["#ff9900"]


def test_a_part_without_a_shape_does_not_get_the_colour_of_the_other_part(jma_geo):
    west, east = "2920101", "2920102"
    assert colours(drawn(w.rain({west: "43", east: "10"}), place=east), east) == ["#f2e700"]
    assert colours(drawn(w.rain({west: "43", east: ""}), place=east), east) == [None]


def test_a_prefectures_map_reaches_its_warned_islands(jma_geo):
    assert "八丈町" in texts(drawn(message_for("東京都", w.rain({"1340100": "03"})), layout="compact"))


def test_megaquake_information_heads_a_situation_that_has_no_other_map(written_geo):
    text = words(tracker_of(w.nankai()), place="高知市")
    assert ("巨大地震注意" in text, "ありません" in text.replace("図ではありません", "")) == (True, False)


@pytest.mark.parametrize("layout", maps.LAYOUTS)
def test_every_layout_has_the_drill_mark_the_legend_the_time_and_the_credit(layout, written_geo):
    text = words(message_for("高知市", w.tsunami_warning(status="訓練")), layout=layout)
    assert [
        each for each in ("訓練  DRILL", "大津波警報", "2026-03-01 12:03", "出典: 気象庁") if each not in text
    ] == []


def test_an_unknown_layout_is_refused():
    with pytest.raises(ValueError, match="found the layout 'phone', expected one of wide, tall, compact"):
        maps.draw(w.flash(), layout="phone")


def test_a_warned_coast_is_drawn_over_all_land_and_outlines(jma_geo):
    picture = drawn(jma.noto()[1], place="新潟市西区")
    atlas = atlas_at(geodata.folder())
    coast, ward = atlas.layer("coast")["340"].path, atlas.town("1510700").path
    paths = [each for each in picture.iter("{*}path") if each.get("d")]
    last_land = max(index for index, each in enumerate(paths) if ward in each.get("d"))
    assert [each.get("stroke") for each in paths[last_land:] if each.get("d") == coast][-1:] == ["#ff2800"]
