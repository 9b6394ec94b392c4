"""`codes.of`: which table each code of a telegram is in."""

import copy
import pickle
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest
from lxml import etree

import denbun
import denbun_models
from denbun import catalog, codes
from denbun.codes.usage import OTHER_FORMS, USES
from denbun_models import eb, mete, seis
from tests import jma, written
from tests.written import edit
from tests.xml_tools import tree

EXAMPLES = Path(__file__).parents[1] / "examples"


def found(xml):
    return codes.of(denbun.parse(xml))


def looked_up(xml):
    return {(each.code, each.table, each.entry and each.entry.name) for each in found(xml)}


def weather(info_kind, body):
    """A forecast with another InfoKind and Body."""
    xml = (EXAMPLES / "forecast.xml").read_text(encoding="utf-8")
    xml = edit(xml, ">府県天気予報</InfoKind>", f">{info_kind}</InfoKind>")
    return re.sub(r"(?s)(<Body[^>]*>).*</Body>", lambda match: f"{match[1]}{body}</Body>", xml)


def warning(info_kind, section, place, kind="<Name>甲</Name>"):
    return weather(info_kind, f'<Warning type="{section}"><Item><Kind>{kind}</Kind>{place}</Item></Warning>')


def area(code, attribute="", rest=""):
    return f"<Area {attribute}><Name>甲</Name><Code>{code}</Code>{rest}</Area>"


def codes_in_the_xml(data):
    """Each path and code, by lxml alone."""
    root = tree(data)
    for node in root.iter("{*}*"):
        node.tag = etree.QName(node).localname
    paths = root.getroottree()
    return [
        (paths.getpath(node), code)
        for node in root.iter("*")
        if node.tag.endswith(("Code", "CodeList"))
        for code in (node.text or "").split()
    ]


@pytest.mark.parametrize("name", written.ALL)
def test_every_code_is_found_in_order_with_its_path(name):
    xml = written.ALL[name]
    assert [(each.path, each.code) for each in found(xml)] == codes_in_the_xml(xml.encode())


def test_a_forecast_names_its_areas_stations_and_weather():
    report = denbun.parse(EXAMPLES / "forecast.xml")
    coded = codes.of(report)
    assert coded.entry(report.find(mete.Area)) is codes.table("気象情報／府県予報区・細分区域等")["130010"]
    assert coded.entry(report.find(mete.Station)) is codes.table("アメダス地点番号")["44132"]
    assert coded.entry(report.find(eb.WeatherCode)).name == "晴れ"
    assert (coded[0].code, coded[0].to_dict()["entry"]["name"], coded[:1]) == ("100", "晴れ", [coded[0]])


def test_a_part_without_a_code_of_its_own_has_no_entry():
    xml = warning("指定河川洪水予報", "甲", "<Area><Name>甲</Name><PrefectureCode>39000</PrefectureCode></Area>")
    report = denbun.parse(xml)
    coded = codes.of(report)
    assert coded[0].entry.name == "高知県"
    assert [coded.entry(each) for each in (report.find(mete.Area), report.head, None)] == [None, None, None]


def test_equal_parts_in_different_places_have_different_entries():
    report = denbun.parse(written.intensities())
    coded, hypocenter = codes.of(report), report.find(seis.HypoArea)
    assert coded.entry(hypocenter).table == coded.entry(hypocenter.code).table == "epicenter"
    assert coded.entry(copy.deepcopy(hypocenter)) is None
    city = report.find(seis.IntensityCity, code="3920100")
    station = report.find(seis.IntensityStation, code="3920100")
    assert (coded.entry(city).table, coded.entry(station).table) == ("city", "station")


def test_it_survives_pickling_with_its_report():
    report = denbun.parse(written.intensities())
    report, coded = pickle.loads(pickle.dumps((report, codes.of(report))))
    assert coded.entry(report.find(seis.HypoArea)).table == "epicenter"


def test_it_takes_a_view_and_refuses_anything_else():
    view = denbun.read(written.eew())
    assert list(codes.of(view)) == list(codes.of(view.report)) != []
    for wrong in (view.report.body, written.eew(), None):
        with pytest.raises(TypeError, match="expected a whole report"):
            codes.of(wrong)
    with pytest.raises(TypeError, match="expected a part of the report"):
        codes.of(view).entry("390")


@pytest.mark.parametrize(
    ("info_kind", "table", "name"),
    [
        ("気象警報・注意報", "weather_kind", "乾燥注意報"),
        ("地方海上警報", "marine_kind", "海上強風警報"),
        ("指定河川洪水予報", "inundation_kind", None),
        ("未来の警報", None, None),
    ],
)
def test_one_number_means_what_its_product_says(info_kind, table, name):
    assert looked_up(warning(info_kind, "甲", "", "<Name>甲</Name><Code>21</Code>")) == {("21", table, name)}


@pytest.mark.parametrize(
    ("info_kind", "table", "name"),
    [
        ("気象警報・注意報", "significancy", "警戒レベル２"),
        ("気象解説情報", "significancy", "警戒レベル２"),  # 別表５ of its manual
        ("未来の警報", None, None),
        ("気象危険度通知", "rain_risk", "警戒レベル２（避難行動の確認）"),
    ],
)
def test_the_risk_of_heavy_rain_has_its_own_table(info_kind, table, name):
    risk = '<Significancy type="土砂災害危険度"><Name>甲</Name><Code>21</Code></Significancy>'
    kind = f"<Property><Type>危険度</Type><SignificancyPart><Base>{risk}</Base></SignificancyPart></Property>"
    assert looked_up(warning(info_kind, "甲", "", kind)) == {("21", table, name)}


@pytest.mark.parametrize(
    ("scale", "code", "table", "name"),
    [
        ("市町村等", "3920100", "city", "高知市"),
        ("市町村等をまとめた地域等", "390011", "forecast_area", "高知中央"),
        ("高潮予報区間", "1626010", "surge_section", "黒部市区間"),
        ("未来の区域", "3920100", None, None),
    ],
)
def test_a_section_says_the_scale_of_its_areas(scale, code, table, name):
    assert looked_up(warning("気象警報・注意報", f"気象警報・注意報（{scale}）", area(code))) == {(code, table, name)}


def test_a_type_that_is_not_known_is_not_replaced_by_the_usual_one():
    xml = warning("気象警報・注意報", "気象警報・注意報（市町村等）", area("3920100", 'codeType="未来の区域"'))
    assert looked_up(xml) == {("3920100", None, None)}


def test_a_code_type_governs_only_the_code_and_the_list():
    rest = "<PrefectureCode>39000</PrefectureCode><CityCode>3920100</CityCode><CodeList>1 2</CodeList>"
    xml = warning("指定河川洪水予報", "甲", area("0", 'codeType="水位観測所"', rest))
    assert [each.table for each in found(xml)] == ["gauge", "flood_prefecture", "city", "gauge", "gauge"]


def test_the_nearest_type_counts():
    station = "<Station><Name>甲</Name><Code>47401</Code><Code type='アメダス地点番号'>11016</Code></Station>"
    xml = warning("未来の警報", "甲", f'<Stations codeType="国際地点番号">{station}</Stations>')
    assert looked_up(xml) == {("47401", "wmo_station", "稚内"), ("11016", "amedas_station", "稚内")}


def test_a_code_define_overrides_the_manual_only_below_its_parent():
    def tables(xml):
        items = (each for each in found(xml) if each.path.endswith("Area/Code") and "/Tsunami/" in each.path)
        return {(each.path.split("/")[4], each.table) for each in items}

    bare = re.sub("(?s)<CodeDefine>.*?</CodeDefine>", "", written.OFFSHORE)
    assert ("Estimation", "tsunami_coast") in tables(bare)
    define = '<Estimation><CodeDefine><Type xpath="Item/Area/Code">津波予報区</Type></CodeDefine>'
    assert tables(edit(bare, "<Estimation>", define)) == tables(bare) - {("Estimation", "tsunami_coast")} | {
        ("Estimation", "tsunami_area")
    }


@pytest.mark.parametrize(
    ("name", "table"), [("VXSE53", "station"), ("VXSE47", "realtime_station"), ("VXSE62", "long_period_station")]
)
def test_without_a_code_define_the_product_says_which_stations(name, table):
    xml = re.sub("(?s)<CodeDefine>.*?</CodeDefine>", "", written.ALL[name])
    assert {each.table for each in found(xml) if "IntensityStation" in each.path} == {table}


def test_the_kinds_of_ash_are_not_those_of_eruptions():
    kinds = {(each.table, each.entry.name) for each in found(written.ALL["VFVO70"]) if each.code == "02"}
    assert kinds == {("ash_kind", "火山灰警報")}


def test_an_ash_warning_names_its_prefectures():
    stated = [each for each in found(jma.path("cases/vfvo70-ash-warning.xml")) if each.code == "46"]
    assert [(each.path.split("/")[2], each.entry.name) for each in stated] == [
        ("Head", "鹿児島県"),
        ("Body", "鹿児島県"),
    ]


def test_a_city_code_may_have_five_digits():
    place = "<Area><Name>甲</Name><CityCodeList>39201 3920200 392010 3920</CityCodeList></Area>"
    stated = found(warning("指定河川洪水予報", "甲", place))
    assert [each.entry and each.entry.name for each in stated] == ["高知市", "室戸市", None, None]


def test_a_lost_zero_is_made_good_only_where_it_cannot_mislead():
    def entry(code, code_type):
        return found(warning("天候情報", "甲", area(code, f'codeType="{code_type}"')))[0].entry

    assert entry(" 10300 ", "全国・地方予報区等").name == "関東甲信地方"
    assert entry("14100", "気象情報／府県予報区・細分区域等") is None  # Yokohama's five digits; 014100 is in Hokkaido


def test_every_declared_table_exists():
    assert {use.table for use in USES} | set(OTHER_FORMS) <= {table.name for table in codes.tables()}


def test_every_declared_info_kind_is_a_products():
    declared = {kind for use in USES for kind in use.info_kinds.split("|")}
    withdrawn = "異常天候早期警戒情報"
    assert declared - {product.info_kind for product in catalog.PRODUCTS} <= {"*", withdrawn}


def test_many_threads_may_be_the_first_to_use_the_tables():
    program = """
import sys, threading
from concurrent.futures import ThreadPoolExecutor
import denbun
import denbun_models

def use(_):
    start.wait()
    from denbun import codes
    city = codes.table("city").search("わじま")[0]
    return codes.of(report)[0].entry.name, city.name_en, city.parent.code, city.children[0].code, codes.comment_code(text)

report, start, text = denbun.parse(sys.argv[1]), threading.Barrier(8), "この地震による津波の心配はありません。"
sys.setswitchinterval(1e-5)
with ThreadPoolExecutor(8) as pool:
    assert list(pool.map(use, range(8))) == [("晴れ", "Wajima City", "390", "1720400", "0215")] * 8
"""
    subprocess.run([sys.executable, "-X", "utf8", "-c", program, EXAMPLES / "forecast.xml"], check=True)


def test_the_tables_are_read_from_a_zip(tmp_path):
    package = Path(denbun_models.__file__).parent
    archive = shutil.make_archive(tmp_path / "models", "zip", package.parent, package.name)
    program = """
import sys
sys.path.insert(0, sys.argv[1])
import denbun_models
from denbun import codes
print(denbun_models.__file__.startswith(sys.argv[1]), codes.table("city")["1720400"].name_en)
"""
    assert subprocess.check_output([sys.executable, "-c", program, archive], text=True) == "True Wajima City\n"


def test_the_tables_alone_do_not_load_the_search():
    program = "import sys; from denbun import codes; codes.table('area'); print('denbun.codes.stated' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "False\n"
    assert "of" in dir(codes)
    assert not hasattr(codes, "off")


def issued():
    folders = ("issued", "noto-2024", "weather/issued", "forecasts")
    return [path for folder in folders for path in sorted(jma.path(folder).rglob("*.xml"))]


def test_99_percent_of_the_codes_in_issued_telegrams_resolve():
    stated = [each for path in issued() for each in found(path)]
    assert len(stated) > 15_000
    assert [each for each in stated if each.table is None] == []
    assert sum(each.entry is not None for each in stated) >= 0.99 * len(stated)


@pytest.mark.heavy
def test_every_code_of_jmas_telegrams_is_found_and_only_three_types_have_no_table():
    without_table = set()
    for path in jma.telegrams() + issued():
        data = path.read_bytes()
        stated = found(data)
        if len(data) < 300_000:  # lxml takes quadratic time for paths
            assert [(each.path, each.code) for each in stated] == codes_in_the_xml(data), path.name
        if any(each.table is None for each in stated):
            without_table |= set(re.findall('(?:codeType|<Code type)="(.*?)"', data.decode()))
            assert re.search("潮位観測地点番号|他機関観測地点番号|発表区間", data.decode()), path.name
    known = {codes.search_key(name) for table in codes.tables() for name in table._names}
    assert {name for name in without_table if codes.search_key(name) not in known} == {
        "潮位観測地点番号",
        "他機関観測地点番号",
        "水位周知河川に関する情報（発表区間）",
    }


@pytest.mark.heavy
def test_entries_have_the_names_that_jmas_telegrams_give():
    """A wrong table would give wrong names throughout one place of one product. Renamings and slips are few."""
    agree, differ = Counter(), Counter()
    for path in jma.telegrams() + issued():
        report = denbun.parse(path)
        coded = codes.of(report)
        for where, model in report.walk():
            if (entry := coded.entry(model)) and isinstance(name := getattr(model, "name", None), str):
                ours = codes.search_key(entry.name + (entry.note or "")).replace("市", "")
                theirs = codes.search_key(name).replace("市", "")
                is_same = theirs in ours or codes.search_key(entry.name).replace("市", "") in theirs
                (agree if is_same else differ)[report.head.info_kind, re.sub(r"\[\d+\]", "", where), entry.table] += 1
    assert len(agree) > 100
    assert {place: count for place, count in differ.items() if count > agree[place]} == {}
