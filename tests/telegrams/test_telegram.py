import json
import pickle
from dataclasses import replace

import pytest

import denbun
from denbun import Comment, Feature, catalog
from tests import jma, written
from tests.written import edit
from tests.xml_tools import tree

VIEWS = {
    "VXSE47": "RealtimeIntensityReport", "VXSE4": "EarlyWarning", "VXSE56": "ActivityReport NankaiTroughReport",
    "VXSE60": "CountReport", "VXSE62": "LongPeriodReport", "VXSE": "EarthquakeReport", "VTSE": "TsunamiReport",
    "VYSE60": "SubsequentEarthquakeAdvisory", "VYSE": "NankaiTroughReport", "VZSE": "Notice", "VZVO": "Notice",
    "VFVO": "VolcanoReport", "VFSV": "VolcanoReport", "VPWW": "WeatherWarningReport", "VPWS": "WeatherWarningReport",
    "VPNO": "WeatherWarningReport", "VXKO": "FloodReport", "VXSU": "FloodReport", "VXWW": "LandslideReport",
    "VPHW": "TornadoAdvisory", "VPBS": "WeatherBulletin", "VPOA": "WeatherBulletin", "VPTW": "TyphoonReport",
    "VPFT": "HeatAlert", "VPFD6": "WarningLikelihood", "VPFW6": "WarningLikelihood", "VPWP": "WarningTimeSeries",
    "": "Telegram",
}  # fmt: skip


def assert_whole_view(telegram, type_code, shown):
    prefix = next(prefix for prefix in VIEWS if type_code.startswith(prefix))
    assert type(telegram).__name__ in VIEWS[prefix].split()
    if prefix or telegram.type_code:  # a product that has ended may be in no catalog
        assert type_code.replace("VXSE41", "VXSE44").startswith(telegram.type_code.removesuffix("ii"))
    attributes = {name for name in dir(telegram) if name[0] != "_" and not callable(getattr(telegram, name))}
    data = json.loads(json.dumps(telegram.to_dict(), allow_nan=False))
    assert set(data) == attributes - {"report"} | {"view"}
    for status, output, errors in shown:
        assert (status, errors) == (0, "")
        assert telegram.head_title in output


@jma.each_telegram()
def test_every_jma_telegram_goes_through_view_and_show(path, run):
    type_code = next(word for word in path.stem.split("_") if len(word) == 6 and word[:4].isalpha())
    assert_whole_view(
        denbun.read(path.read_bytes()), type_code, [run("show", path, "--lang", "ja"), run("show", path, "--all")]
    )


@pytest.mark.parametrize("name", written.ALL)
def test_every_written_telegram_goes_through_view_and_show(name, run):
    data = written.ALL[name].encode()
    telegram = denbun.read(data)
    assert_whole_view(
        telegram, name.split()[0], [run("show", "-", "--lang", lang, "--all", stdin=data) for lang in ("ja", "en")]
    )
    twin = pickle.loads(pickle.dumps(telegram))
    assert (twin, hash(twin), twin.to_dict()) == (telegram, hash(telegram), telegram.to_dict())
    assert denbun.read(telegram.report) == telegram


@pytest.mark.parametrize("name", [name for name in written.ALL if not name.endswith(("cancelled", "PLUM only"))])
def test_every_family_can_be_cancelled(name):
    original = denbun.read(written.ALL[name])
    cancellation = denbun.read(written.cancelled(written.ALL[name]))
    assert (type(cancellation), cancellation.key) == (type(original), original.key)
    assert (cancellation.is_cancelled, cancellation.type_code) == (True, original.type_code)
    assert cancellation.to_dict()["comments"] == []


def test_times_are_in_jst():
    assert denbun.read(written.intensities()).sent_at.isoformat() == "2026-03-01T12:05:00+09:00"


def test_views_are_read_only():
    telegram = denbun.read(written.eew())
    for target, name in ((telegram, "is_warning"), (telegram, "report"), (telegram.areas[0], "name")):
        with pytest.raises(AttributeError):
            setattr(target, name, None)


@pytest.mark.parametrize(
    ("status", "is_real"), [("通常", True), ("訓練", False), ("試験", False), ("CCA", True), ("新種別", False)]
)
def test_only_real_telegrams_are_real(status, is_real):
    telegram = denbun.read(written.flash(status=status))
    assert (telegram.status, telegram.is_real) == (status, is_real)
    assert (telegram.key == denbun.read(written.flash()).key) == is_real


def test_unknown_titles_and_mismatched_bodies_give_a_plain_telegram():
    for xml in (
        written.telegram("東海地震予知情報", "<Text>文</Text>"),
        written.telegram("震度速報", "", schema="volc"),
    ):
        assert type(denbun.read(xml)) is denbun.Telegram


@pytest.mark.parametrize(("text", "serial"), [("001", 1), ("", None), ("１２", 12), ("a", None)])
def test_serial(text, serial):
    assert denbun.read(written.intensities(serial=text)).serial == serial


@pytest.mark.parametrize(
    ("xml", "type_code"),
    [
        (edit(written.eew(title="緊急地震速報（警報）"), "1.2_0", "1.0_0"), "VXSE40"),
        (edit(written.eew(title="緊急地震速報(警報)"), "1.2_0", "1.9_0"), "VXSE43"),
        (edit(written.tsunami_warning(), "予報a<", "予報<", "1.0_1", "1.0_0"), "VTSE40"),
        (edit(written.tsunami_observed(), "津波情報a", "津波情報", "1.0_1", "1.0_0"), "VTSE50"),
    ],
)
def test_older_and_newer_editions(xml, type_code):
    telegram = denbun.read(xml)
    assert (telegram.type_code, bool(telegram.areas)) == (type_code, True)


def test_supports_gates_on_kind_and_version():
    current, older = denbun.read(written.eew()), denbun.read(written.SINGLE_STATION)
    assert (current.supports(Feature.FORECAST_LONG_PERIOD), older.supports("forecast_long_period")) == (True, False)
    assert older.supports(Feature.PLUM)
    assert not denbun.read(written.long_period()).supports(Feature.FORECAST_LONG_PERIOD)
    assert denbun.read(written.long_period()).supports(Feature.OBSERVED_LONG_PERIOD)
    assert not denbun.read(written.intensities()).supports(Feature.OBSERVED_LONG_PERIOD)
    assert catalog.known_versions("緊急地震速報") == ("1.0_0", "1.2_0")
    with pytest.raises(denbun.UnknownNameError, match="choose from"):
        current.supports("plums")


def test_the_catalog_lists_the_kind_and_version_of_every_sample():
    for path in [*jma.telegrams(), *jma.path("weather/issued").rglob("*.xml")]:
        telegram = denbun.read(path)
        if catalog.products(telegram.title):
            listed = [
                (each.info_kind, version) for each in catalog.products(telegram.title) for version in each.versions
            ]
            assert (telegram.info_kind, telegram.version) in listed, path.name


SLIGHT = "＜津波予報（若干の海面変動）＞\n若干の海面変動が予想されますが、被害の心配はありません。"


@pytest.mark.parametrize(
    ("text", "codes", "expected"),
    [
        ("甲。\n乙。", "0211 0241", [("0211", "甲。"), ("0241", "乙。")]),
        (
            f"ただちに避難してください。\n\n{SLIGHT}",
            "0149 0124",
            [("0149", "ただちに避難してください。"), ("0124", SLIGHT)],
        ),
        (
            f"{SLIGHT}\nただちに避難してください。",
            "0124 0149",
            [("0124", SLIGHT), ("0149", "ただちに避難してください。")],
        ),
        ("震源要素を訂正します。\n新しい文。", "", [("0256", "震源要素を訂正します。"), (None, "新しい文。")]),
    ],
)
def test_comments_are_split_by_code(text, codes, expected):
    assert denbun.read(written.hypocenter(text, codes)).comments == tuple(
        Comment(code=code, text=text) for code, text in expected
    )


def test_comments_whose_line_breaks_became_spaces():
    for path in jma.path("noto-2024").iterdir():
        telegram = denbun.read(path)
        codes = tree(path.read_bytes()).xpath("//*[@codeType='固定付加文']/*[local-name()='Code']/text()")
        assert [each.code for each in telegram.comments] == " ".join(codes).split()


@pytest.mark.parametrize(
    ("headline", "is_kept"), [("震度速報を取り消します。", True), ("取消", True), ("地震がありました。", False)]
)
def test_a_cancellation_keeps_only_a_headline_that_cancels(headline, is_kept):
    assert denbun.read(written.cancelled(written.flash(headline=headline))).headline == (headline if is_kept else None)


@pytest.mark.parametrize("name", ["43_03_01_200522_VFVO52", "32-35_09_02_220316_VXSE56", "74_03_02_220318_VXSE56"])
def test_jmas_cancellations_that_still_announce(name):
    telegram = denbun.read(jma.telegram(name))
    assert (telegram.headline, "取り消します" in telegram.text) == (None, True)


@pytest.mark.parametrize("name", ["VXSE45", "VXSE53"])
def test_the_parts_that_are_built_quickly_are_what_their_class_would_build(name):
    telegram = denbun.read(written.ALL[name])
    parts = [*telegram.areas, *getattr(telegram, "stations", ())]
    assert [list(vars(each).items()) for each in parts] == [list(vars(replace(each)).items()) for each in parts]
