"""`find`, `find_all` and `walk`, judged by lxml's tree of the same telegram."""

import math
import subprocess
import sys

import pytest

import denbun
from denbun_models import Control, Model, eb, ib, mete, seis
from denbun_runtime.shape import paired
from denbun_runtime.structure import Paths
from tests import jma, written
from tests.xml_tools import tree

QUAKE = denbun.parse(written.intensities())


def assert_agrees_with_the_tree(xml):
    report, root, paths = denbun.parse(xml), tree(xml), Paths()
    nodes = {id(model): node for model, node in paired(report, root)}
    order = {node: position for position, node in enumerate(root.iter())}
    steps = list(report.walk())
    assert len(steps) == len(nodes) - 1
    assert [path for path, _ in steps] == [paths.of(nodes[id(model)]) for _, model in steps]
    positions = [order[nodes[id(model)]] for _, model in steps]
    assert positions == sorted(positions)
    for kind in {type(model) for _, model in steps}:
        assert list(map(id, report.find_all(kind))) == [id(model) for _, model in steps if type(model) is kind]


@pytest.mark.parametrize("name", written.ALL)
def test_walk_and_find_all_follow_the_document(name):
    assert_agrees_with_the_tree(written.ALL[name])


@pytest.mark.heavy
def test_walk_and_find_all_follow_jmas_samples():
    for path in (each for each in jma.telegrams() if each.stat().st_size < 50_000):
        assert_agrees_with_the_tree(path.read_bytes())


def test_paths_from_a_part_are_relative():
    report = denbun.parse(written.hypocenter())
    assert [path for path, _ in report.body.earthquakes[0].walk()] == [
        "Hypocenter",
        "Hypocenter/Area",
        "Hypocenter/Area/Code",
        "Hypocenter/Area/Coordinate",
        "Magnitude",
    ]


def test_a_model_does_not_find_itself():
    assert QUAKE.control.find(Control) is None
    assert list(QUAKE.control.walk()) == []
    assert QUAKE.find(Control) is QUAKE.control


def test_the_base_class_finds_everything():
    assert QUAKE.find_all(Model) == [model for _, model in QUAKE.walk()]


def test_an_unknown_body_is_passed_over():
    report = denbun.parse(written.edit(written.hypocenter(), "seismology1", "future1"))
    assert [path for path, _ in report.walk()] == ["/Report/Control", "/Report/Head", "/Report/Head/Headline"]
    assert report.find(eb.Magnitude) is None


def test_every_condition_must_hold():
    assert QUAKE.find(eb.Magnitude, type="Mj", value=6.8).description == "Ｍ６．８"
    assert QUAKE.find(eb.Magnitude, type="Mj", value=6.9) is None
    assert QUAKE.find_all(eb.Magnitude, type="M", value=6.8) == []


@pytest.mark.parametrize(
    ("kind", "where", "is_found"),
    [
        (seis.HypoArea, {"code": "902"}, True),
        (seis.HypoArea, {"code": "903"}, False),
        (seis.Earthquake, {"magnitudes": 6.8}, True),
        (seis.Earthquake, {"magnitudes": 7}, False),
        (seis.Earthquake, {"magnitudes": eb.Magnitude(value=6.8, type="Mj", description="Ｍ６．８")}, True),
        (seis.Earthquake, {"condition": None}, True),
        (seis.Earthquake, {"magnitudes": None}, False),
        (seis.Body, {"earthquakes": []}, False),
        (Control, {"publishing_offices": "気象庁"}, True),
        (Control, {"publishing_offices": "気象"}, False),
        (Control, {"publishing_offices": ["気象庁"]}, True),
        (Control, {"status": "通常"}, True),
        (eb.Magnitude, {"value": math.nan}, False),
    ],
)
def test_what_a_field_matches(kind, where, is_found):
    assert (QUAKE.find(kind, **where) is not None) == is_found


def test_nan_finds_nan():
    report = denbun.parse(written.edit(written.hypocenter(), ">6.8<", ">NaN<"))
    assert report.find(eb.Magnitude, value=math.nan) is report.body.earthquakes[0].magnitudes[0]


def test_a_field_may_be_called_kind():
    item = denbun.parse(written.ALL["VFVO50"]).body.volcano_infos[0].items[0]
    assert denbun.parse(written.ALL["VFVO50"]).find(type(item), kind=item.kind) == item


@pytest.mark.parametrize("search", [QUAKE.find, QUAKE.find_all])
@pytest.mark.parametrize(
    ("kind", "where", "message"),
    [
        (mete.Property, {"typ": "雨"}, "Property has no field 'typ'. Did you mean 'type'?"),
        (seis.IntensityArea, {"MaxInt": "3"}, "Did you mean 'max_int'?"),
        (ib.Kind, {"zzz": 1}, "Kind has no field 'zzz'. It has name, code, condition."),
        (seis.HypoArea, {"code": 902}, "HypoArea.code: expected text, found 902"),
        (eb.Magnitude, {"value": "6.8"}, "Magnitude.value: expected a number, found '6.8'"),
        (seis.Hypocenter, {"area": "四国沖"}, "Hypocenter.area: expected an instance of HypoArea"),
        ("Magnitude", {}, "expected a generated class"),
        (denbun.Hypocenter, {}, "expected a generated class"),
    ],
)
def test_a_search_that_could_never_match_is_refused(search, kind, where, message):
    with pytest.raises(TypeError) as caught:
        search(kind, **where)
    assert message in str(caught.value)


def test_branches_that_cannot_hold_the_class_are_not_entered():
    report = denbun.parse(written.intensities())
    del report.body.intensity.observation  # to read it would raise
    assert [each.value for each in report.find_all(eb.Magnitude)] == [6.8]
    with pytest.raises(AttributeError):
        report.find_all(seis.IntensityStation)


def test_a_search_loads_no_other_body():
    program = (
        "import sys, denbun; from denbun_models import eb\n"
        f"assert denbun.parse({str(written.EXAMPLES / 'earthquake.xml')!r}).find_all(eb.Magnitude)\n"
        "assert 'denbun_models.mete' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
