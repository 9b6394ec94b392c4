import pickle

import pytest

import denbun
from denbun import TsunamiLevel
from denbun.cli.page import Page
from denbun.cli.summaries.summary import summarise
from tests import written as w
from tests.mutations import each_leaf_damaged, mutants
from tests.written import cut, edit
from tests.xml_tools import tree

WITHOUT_CODE = '<Comments><WarningComment codeType="固定付加文"><Text>ただちに避難してください。</Text></WarningComment></Comments>'
WARNING = edit(w.tsunami_warning(), "</Body>", WITHOUT_CODE + "</Body>")


def test_a_comment_without_its_code_does_not_cost_the_warning():
    with pytest.raises(denbun.ParseError):
        denbun.read(WARNING)
    report = denbun.read(WARNING, strict=False)
    (finding,) = report.damage
    assert (report.level, report.comments[0].text) == (TsunamiLevel.MAJOR_WARNING, "ただちに避難してください。")
    assert (finding.rule, finding.severity, finding.path) == (
        "missing-element",
        "error",
        "/Report/Body/Comments/WarningComment",
    )
    assert pickle.loads(pickle.dumps(report)).to_dict()["damage"] == [finding.to_dict()]
    assert next(denbun.read_all(WARNING, strict=False)).telegram.damage == report.damage


def test_a_whole_telegram_has_no_damage():
    assert denbun.read(w.tsunami_warning(), strict=False).damage == ()


def test_no_single_leaf_costs_a_major_warning_or_its_coast():
    for name, xml in each_leaf_damaged(w.tsunami_warning()):
        report = denbun.read(xml, strict=False)
        assert report.level is TsunamiLevel.MAJOR_WARNING, name
        assert (report.areas[1].code, report.areas[1].name, report.is_all_clear) == ("610", "高知県", False), name


def test_no_single_leaf_makes_an_epicentre_of_a_placeholder_or_costs_an_early_warning():
    for name, xml in each_leaf_damaged(w.PLUM_ONLY):
        report = denbun.read(xml, strict=False)
        assert report.is_warning, name
        assert report.hypocenter is None or not report.damage, name


def test_the_rest_of_a_damaged_earthquake_stays():
    for xml in (cut(w.eew(), "ArrivalTime"), edit(w.eew(), "11:59:55+09:00", "soon")):
        report = denbun.read(xml, strict=False)
        assert (report.magnitude.value, report.hypocenter.name, report.is_single_station) == (6.8, "四国沖", False)
    assert denbun.read(edit(w.hypocenter(), ">6.8<", ">6,8<"), strict=False).magnitude.value is None


def test_a_coast_without_a_readable_level_is_no_all_clear():
    report = denbun.read(cut(w.tsunami_lifted(), "Kind"), strict=False)
    assert (report.is_all_clear, report.level.reaches(TsunamiLevel.ADVISORY)) == (False, True)
    report = denbun.read(cut(w.tsunami_lifted(), "Category"))
    assert (report.is_all_clear, report.level) == (False, None)


def test_two_that_agree_are_one():
    status = "<Status>通常</Status>"
    assert denbun.read(edit(w.flash(), status, status * 2), strict=False).is_real
    assert not denbun.read(edit(w.flash(), status, status + "<Status>訓練</Status>"), strict=False).is_real


@pytest.mark.parametrize("xml", [w.flash()[:900], cut(cut(w.flash(), "DateTime"), "ReportDateTime")])
def test_what_cannot_even_be_ordered_is_still_refused(xml):
    with pytest.raises(denbun.ParseError):
        denbun.read(xml, strict=False)


@pytest.mark.heavy
def test_any_damaged_view_can_be_used():
    damaged = 0
    for _, xml in mutants(list(w.ALL.values()), 4000, seed=1):
        if len({node.tag for node in tree(xml)}) < len(tree(xml)) == 3:
            continue  # one of the three parts has taken the name of another, so no time may be left
        telegram = denbun.read(xml, strict=False)
        damaged += bool(telegram.damage)
        telegram.to_dict()
        summarise(Page(show_all=True), telegram)
    assert damaged > 1000
