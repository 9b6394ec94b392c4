import csv
import json
from collections import Counter
from collections.abc import Mapping

import pytest
import xlrd

import denbun
from denbun import codes
from denbun.cli.app import main
from tests import jma
from tests.xml_tools import tree


def test_a_table_has_three_names():
    table = codes.table("震央地名")
    assert table is codes.table("epicenter") is codes.table("AreaEpicenter")
    assert isinstance(table, Mapping)
    assert (table["285"].name, table.get("000")) == ("青森県東方沖", None)
    assert codes.table("地震関連情報番号コード")["130"].name == "巨大地震注意"
    with pytest.raises(denbun.UnknownNameError, match="choose from"):
        codes.table("epicentres")


def test_up_and_down_the_hierarchy():
    station = codes.table("station")["0123500"]
    assert (station.name, station.reading) == ("石狩市花川", "いしかりしはなかわ")
    assert [station.ancestor(name).name for name in ("city", "area", "prefecture")] == [
        "石狩市",
        "石狩地方北部",
        "北海道",
    ]
    assert station in station.parent.children
    assert station in codes.table("prefecture")["01"].descendants("station")
    assert station not in codes.table("prefecture")["02"].descendants("station")


def test_a_tsunami_area_has_no_prefecture():
    assert codes.table("tsunami_area")["400"].ancestor("prefecture") is None


@pytest.mark.parametrize("text", ["桜島", "さくらじま", "サクラジマ", "ｻｸﾗｼﾞﾏ"])
def test_search(text):
    assert codes.table("volcano").search(text)[0].code == "506"


@pytest.mark.parametrize(
    ("table", "text", "best"),
    [
        ("city", "わじま", "1720400"),  # 輪島市, and not 川島町 (かわじままち)
        ("warning_area", "わじま", "1720400"),
        ("prefecture", "京都", "26"),  # and not 東京都
        ("city", "京都市", "2610000"),
        ("city", "さっぽろ", "0110000"),  # the table's name is 北海道札幌市, and its wards begin with 札幌
        ("city", "横浜市", "1410000"),
        ("city", "よこはまし", "1410000"),
        ("city", "こがし", "0820400"),
        ("city", "古賀", "4022300"),
        ("city", "津市", "2420100"),  # and not 大津市 or 沼津市
        ("city", "天竜区", "2214000"),  # and not the retired ward of the same name
        ("city", "鶴岡市北部", "0620311"),
    ],
)
def test_search_puts_the_best_match_first(table, text, best):
    assert codes.table(table).search(text)[0].code == best


def test_search_ranks_across_tables_and_gives_each_entry_once():
    found = codes.search("わじま")
    names = [each.name for each in found]
    assert names[0] == "輪島市"
    assert codes.search("輪島")[0].name == "輪島"  # a weather station
    assert names.index("輪島市") < names.index("輪島港") < names.index("川島町")
    assert len(found) == len(set(found))
    assert codes.search(" ") == []


def test_search_takes_a_name_as_telegrams_write_it():
    assert "0110100" in [each.code for each in codes.search("札幌中央区北2条＊")]


def test_text_to_code():
    assert codes.comment_code("この地震で緊急地震速報を発表しましたが、強い揺れは観測されませんでした。") == "0245"
    assert (
        codes.comment_code("この地震について、緊急地震速報を発表しています。この地震で震度1以上は観測されていません。")
        == "0244"
    )
    assert codes.comment_code("知らない文です。") is None


def test_every_parent_exists():
    assert [each for table in codes.tables() for each in table.values() if each.parent_code and not each.parent] == []


def test_stations_are_jmas_and_those_of_earlier_editions_are_retired():
    path = jma.path("codes/2026-07/AreaForecastLocalE_AreaInformationCity_PointSeismicIntensity.csv")
    current = {
        row[6]: (row[7], row[8], row[3], row[0])
        for row in csv.reader(path.read_text(encoding="utf-8-sig").splitlines())
    }
    lines = jma.path("codes/more/EarthquakeVolcano-24-2017.csv").read_text(encoding="utf-8").splitlines()
    earlier = {row[6] for row in csv.reader(lines)}
    for name in ("codes/2024/earthquake-volcano.xls", "codes/more/earthquake-volcano-2022.xls"):
        sheet = xlrd.open_workbook(jma.path(name)).sheet_by_name("24")
        earlier |= {f"{int(cell):07}" for cell in sheet.col_values(6, 3)}
    earlier |= {each["code"] for each in json.loads(jma.path("geo/points/stations_2021.json").read_bytes())}
    table = codes.table("震度観測点")
    live = {
        each.code: (each.name, each.reading, each.parent.code, each.parent.parent.code)
        for each in table.values()
        if not each.is_retired
    }
    assert live == current
    assert {each.code for each in table.values() if each.is_retired} == earlier - set(current) != set()


def test_a_former_town_is_retired_and_leads_to_todays():
    ward = codes.table("city")["2213100"]
    assert (ward.name, ward.is_retired, ward.ancestor("prefecture").name) == ("浜松中区", True, "静岡県")
    assert ward.name_en == "Naka Ward, Hamamatsu"
    assert not codes.table("city")["2213800"].is_retired
    assert [codes.municipality_of(code) for code in ("2213100", "4030500")] == ["2213000", "4023100"]


@pytest.mark.parametrize("code", ["", " ", "1 2", "9999900"])
def test_an_empty_or_unknown_code_stands_for_itself(code):
    assert codes.successors(code) == [code]
    assert codes.municipality_of(code) not in codes.table("city")


def test_every_retired_town_has_a_successor_that_is_not():
    cities = codes.table("city")
    for code in (code for code, entry in cities.items() if entry.is_retired):
        assert [cities[each].is_retired for each in codes.successors(code)] in ([False], [False, False]), code


# Codes of old samples that JMA had withdrawn before its table of 2024. Municipalities merge, and stations move.
WITHDRAWN = {
    "tsunami_area": {"990"},
    "tsunami_coast": {"22091"},
    "epicenter_detail": {"182"},
    "long_period_station": {"2213101"},
    "comment": {"0108", "0203", "0210"},
}
OFTEN_RENUMBERED = ("city", "station", "tide_station")


@pytest.mark.heavy
def test_every_table_against_every_code_in_the_telegrams_at_hand():
    used = {}
    for path in jma.telegrams() + jma.more_telegrams():
        data = path.read_bytes()
        if b"body/meteorology" not in data:
            for each in codes.of(denbun.parse(data)):
                if each.table:
                    used.setdefault(each.table, set()).add(each.code)
    assert len(used) > 15
    for name, found in used.items():
        table = codes.table(name)
        missing = found - set(table)
        if name in OFTEN_RENUMBERED:
            assert not {int(code) for code in missing} & {int(code) for code in table}, f"{name} has lost its zeros"
            assert len(missing) < len(found) / 3
        else:
            assert missing == WITHDRAWN.get(name, set()), name


def test_codes_keep_their_zeros():
    assert codes.table("tide_station")["04907"].name == "和歌山沖７０ｋｍ"
    assert [table.name for table in codes.tables() if len(set(map(len, table))) > 1] == ["river_office"]
    assert codes.table("river_office")["1290"].name == "秋田県建設部河川砂防課"  # as its flood forecasts write it


def test_the_hierarchy_of_warning_areas():
    names = ("warning_area", "warning_group", "warning_subdivision", "warning_district")
    assert [len(codes.table(name)) for name in names] == [1805, 375, 142, 64]
    toshima = codes.table("warning_area").search("十島村")[0]
    assert [toshima.ancestor(name).name for name in ("warning_district", "prefecture")] == ["奄美地方", "鹿児島県"]
    assert codes.table("warning_area")["0110000"].ancestor("prefecture").name == "北海道"


def test_every_issued_warning_lists_the_areas_of_its_districts():
    paths = list(jma.path("weather/issued/2026").glob("*_VPWW*"))
    assert len(paths) == 15
    for path in paths:
        districts, *_, towns = (
            each.xpath("*/*[local-name()='Area']/*[local-name()='Code']/text()")
            for each in tree(path.read_bytes())[-1].findall("{*}Warning")[:4]
        )
        assert sorted(towns) == sorted(
            each.code
            for code in districts
            for each in codes.table("warning_district")[code].descendants("warning_area")
        )


def test_split_municipalities_and_wards():
    wholes = {code: codes.municipality_of(code) for code in codes.table("warning_area")}
    assert len({whole for code, whole in wholes.items() if whole != code} - {"2810000", "3410000"}) == 40
    assert [wholes[code] for code in ("1410011", "0410002", "2810100", "1310100")] == [
        "1410000",
        "0410000",
        "2810000",
        "1310100",
    ]
    assert codes.municipality_of("0110100") == "0110000"


@pytest.mark.parametrize("table", ["prefecture", "area", "epicenter", "tsunami_area", "volcano", "warning_area", "eew_prefecture"])  # fmt: skip
def test_every_place_has_a_tidy_english_name(table):
    names = [entry.name_en for entry in codes.table(table).values() if not entry.is_retired]
    assert [name for name in names if not name or not name.isascii() or name != " ".join(name.split())] == []


def test_the_dictionarys_slips_are_mended():
    assert [codes.table("city")[code].name_en for code in ("3366600", "2230400")] == ["Misaki Town", "Minamiizu Town"]
    assert codes.table("station")["0123500"].name_en is None


def test_weather_codes_keep_their_zeros():
    assert (
        "レベル３大雨警報" in codes.table("weather_kind")["03"].name,
        codes.table("river_section")["040028000100"].name,
    ) == (True, "七北田川")
    assert (codes.table("河川")["8202090004"].name, codes.table("水位観測所")["82020900040000033"].name) == (
        "太平川",
        "太平本町",
    )


@pytest.mark.parametrize(
    ("code", "grade", "arrival"),
    [("00", "Forecast", "未到達"), ("01", "Forecast", "既に到達"), ("09", "Forecast", "PLUM"),
     ("10", "Warning", "未到達"), ("11", "Warning", "既に到達"), ("19", "Warning", "PLUM")],
)  # fmt: skip
def test_each_kind_of_early_warning_says_what_it_means(code, grade, arrival):
    note = codes.table("eew_kind")[code].to_dict()["note"]
    assert note.startswith(grade)
    assert [each for each in ("未到達", "既に到達", "PLUM") if each in note] == [arrival]


def test_the_command_shows_notes(capsys):
    assert main(["codes", "eew_kind", "19"]) == 0
    assert "PLUM" in capsys.readouterr().out


def test_no_two_codes_of_a_table_look_alike():
    for table in codes.tables():
        if table.name not in ("epicenter_detail", "river_office"):  # JMA gives one region or office several numbers
            looks = Counter((each.name, each.parent_code, each.note) for each in table.values() if not each.is_retired)
            assert [look for look, count in looks.items() if count > 1] == [], table.name


@pytest.mark.parametrize(
    ("code_type", "code", "name"),
    [
        ("気象情報／府県予報区・細分区域等", "130010", "東京地方"),
        ("一次細分区域", "130010", "東京地方"),
        ("市町村等をまとめた地域", "011011", "宗谷北部"),
        ("府県予報区", "130000", "東京都"),
        ("二次細分区域", "3920200", "室戸市"),
        ("政令指定都市", "0110100", "札幌中央区"),
        ("土砂災害警戒情報", "3920200", "室戸市"),
        ("警報等情報要素／土砂災害警戒情報", "3", "警戒"),
        ("全国・地方予報区等", "010300", "関東甲信地方"),
        ("全般海上海域名", "9010", "日本海"),
        ("アメダス地点番号", "44132", "東京"),
        ("アメダス地点番号", "11900", "浜鬼志別"),
        ("国際地点番号", "47401", "稚内"),
        ("WOUDC地点番号", "012", "札幌"),
        ("河川事務所", "21034", "北上川下流河川事務所"),
        ("天気予報用テロップ番号", "101", "晴れ時々くもり"),
        ("危険度", "41", "警戒レベル４相当"),
        ("警報等情報要素／竜巻注意情報", "1", "竜巻注意情報"),
        ("警報等情報要素／記録的短時間大雨情報", "0", "なし"),
        ("警報等情報要素／海上警報", "00", "海上警報解除"),
        ("警報等情報要素／生物季節現象", "04", "さくらの開花日"),
        ("高潮予報区間", "1626010", "黒部市区間"),
    ],
)
def test_a_table_is_found_by_the_name_that_telegrams_use(code_type, code, name):
    assert codes.table(code_type)[code].name == name


def test_no_name_of_a_table_leads_to_another():
    for table in codes.tables():
        assert {codes.table(name).name for name in table._names} == {table.name}


def test_a_forecast_area_and_a_flood_prefecture_have_english_names():
    assert codes.table("forecast_area")["130010"].name_en == codes.table("warning_subdivision")["130010"].name_en
    assert codes.table("flood_prefecture")["39000"].name_en == "Kochi Prefecture"


@pytest.mark.parametrize(
    ("table", "file", "code", "name"),
    [("ash_kind", "EarthquakeVolcano-83", 0, 1), ("surge_section", "AreaCoastForecast-AreaCoastForecast", 1, 0)],
)
def test_a_transcribed_table_agrees_with_its_source(table, file, code, name):
    rows = csv.reader(jma.path(f"codes/more/{file}.csv").read_text(encoding="utf-8").splitlines())
    assert {each.code: each.name for each in codes.table(table).values()} == {row[code]: row[name] for row in rows}


@pytest.mark.parametrize(
    ("table", "manual"), [("flood_kind", "flood"), ("water_level_kind", "water-level"), ("rain_risk", "rain-risk")]
)
def test_each_entry_listed_from_a_manual_stands_on_one_line_of_it(table, manual):
    lines = [line.split() for line in jma.path(f"weather/manuals/{manual}.txt").read_text(encoding="utf-8").split("\n")]
    for entry in codes.table(table).values():
        assert any({entry.code, *entry.name.split("　又は")} <= set(words) for words in lines), entry


def test_a_code_that_is_a_number_is_refused_with_the_way_out():
    table = codes.table("weather_code")
    with pytest.raises(KeyError, match="expected a code as text, found 100"):
        table[100]
    assert (table.get(None), table["100"].name) == (None, "晴れ")
