import dataclasses
import json
import pickle
import pydoc
import subprocess
import sys

import pytest
from rich.cells import cell_len

import denbun
import denbun_models
from denbun import explain
from denbun.explaining.facts import classes, fields
from denbun_models import eb, seis
from tests import written

LG_INT = "seis.IntensityStation.lg_int"


def test_a_field():
    info = explain(LG_INT)
    assert (info.xml_name, info.term, info.min_occurs, info.max_occurs) == ("LgInt", "長周期地震動階級（全周期）", 0, 1)
    assert (info.since, info.values, info.is_closed) == ("1.3", (), False)
    assert explain(seis.IntensityStation, "int").to_dict()["earlier_counts"] == [
        {"before": "1.3", "min_occurs": 1, "max_occurs": 1}
    ]
    assert explain(seis.IntensityStation, "sva_per_periods").max_occurs is None


@pytest.mark.parametrize(
    "arguments",
    [
        (seis.IntensityStation, "lg_int"),
        (seis.IntensityStation, "LgInt"),
        (seis.IntensityStation(name="甲", code="1"), "lg_int"),
        ("seis.IntensityStation", "lg_int"),
        (f"denbun_models.{LG_INT}",),
        ("IntensityStation.lg_int",),
        ("lg_int",),
        ("LgInt",),
        ("City/IntensityStation/LgInt",),
        ("/Report/Body/Intensity/Observation/Pref[2]/Area/IntensityStation[10]/LgInt",),
        ("長周期地震動階級(全周期)",),
    ],
)
def test_the_ways_to_name_a_field(arguments):
    assert explain(*arguments).name == LG_INT


def test_the_path_of_every_model_and_attribute_leads_to_its_class():
    report = denbun.parse(written.eew())
    for path, model in report.walk():
        assert explain(model).name in explain(path).type
    assert explain("Earthquake/jmx_eb:Magnitude/@condition").name == "eb.Magnitude.condition"


def test_open_and_closed_lists():
    info_type, sea = explain("ib.Head.info_type"), explain("seis.HypoArea.land_or_sea")
    assert (info_type.values, info_type.is_closed) == (("発表", "訂正", "取消", "遅延"), False)
    assert (sea.values, sea.is_closed) == (("内陸", "海域"), True)
    assert explain("jmx.Control.status").patterns == ("CC[A-Z]", "RR[A-Z]", "AA[A-Z]")
    assert "津波予報区" in explain("ib.Areas.code_type").values
    assert [denbun.codes.table(each).name for each in explain("volc.Area.code").tables] == [
        "city",
        "sea_area",
        "volcano",
    ]


def test_the_dictionarys_lists_are_all_there():
    lists = [each for each in fields().values() if each.values or each.patterns or each.tables]
    assert (len(lists), sum(each.is_closed for each in lists)) == (100, 17)
    assert sum(len(each.values + each.patterns + each.tables) for each in lists) == 945


def test_a_class():
    info = explain(seis.Sva)
    assert (info.since, info.used_by) == ("1.3", ("seis.IntensityStation.sva",))
    assert [(each.kind, each.xml_name) for each in info.fields] == [("text", None), ("attribute", "unit")]
    assert explain("seis.Sva") == explain("Sva") == info


@pytest.mark.parametrize(
    ("arguments", "suggestion"),
    [
        (("seis.IntensityStaton.lg_int",), LG_INT),
        ((seis.IntensityStation, "lgint"), LG_INT),
        (("ForecastLGInt",), "ForecastLgInt"),
        (("最大震渡",), "最大震度"),
        (("MaxLgInt",), "seis.IntensityArea.max_lg_int"),
    ],
)
def test_a_wrong_or_ambiguous_name_suggests_others(arguments, suggestion):
    with pytest.raises(denbun.UnknownNameError, match=suggestion) as caught:
        explain(*arguments)
    assert suggestion in caught.value.suggestions


@pytest.mark.parametrize("name", ["", "/", ".", "　", "Report/Nothing", "x" * 1000])
def test_nonsense_is_refused(name):
    with pytest.raises(denbun.UnknownNameError):
        explain(name)


def test_only_models_can_be_explained():
    with pytest.raises(TypeError, match="found EarlyWarning"):
        explain(denbun.read(written.eew()))


def test_help_and_explain_describe_every_field_of_every_class():
    assert (len(classes()), len(fields())) == (276, 1423)
    for name, info in classes().items():
        module, _, class_name = name.partition(".")
        kind = getattr(getattr(denbun_models, module), class_name)
        assert explain(kind) is info
        assert [f"{name}.{each.name}" for each in dataclasses.fields(kind)][1:] == [each.name for each in info.fields]
        for field in info.fields:
            assert f" {field.name.rpartition('.')[2]}:" in kind.__doc__
            assert all(words in kind.__doc__ for words in (*(field.term or "").split(), *field.values))
        assert max(map(cell_len, str(info).splitlines())) <= 80


def test_help_gives_the_edition_and_names_no_private_module():
    assert "Since edition 1.3." in pydoc.render_doc(seis.IntensityStation, renderer=pydoc.plaintext)
    assert "_eb_deferred" not in pydoc.render_doc(eb.Temperature, renderer=pydoc.plaintext)
    assert repr(eb.Temperature) == "<class 'denbun_models.eb.Temperature'>"
    value = eb.Temperature(value=1.0, type="気温")
    assert pickle.loads(pickle.dumps(value)) == value


def test_explaining_by_name_loads_no_body():
    program = "import sys, denbun; denbun.explain('mete.Kind.name'); sys.exit('denbun_models.mete' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


def test_the_command(run):
    assert run("explain", "LgInt") == (
        0,
        f"{LG_INT} 長周期地震動階級（全周期）\n  XML element LgInt, of the type string. Its count is 0..1.\n  Since edition 1.3.\n",
        "",
    )
    status, listing, _ = run("explain", "最大震度")
    assert (status, "seis.IntensityCity.max_int" in listing) == (0, True)
    assert json.loads(run("explain", "seis.IntensityStation", "--format", "json")[1])[0]["fields"][4]["since"] == "1.3"
    status, _, errors = run("explain", "LgItn")
    assert (status, "Did you mean LgInt" in errors) == (1, True)
