"""The manual's recipes, on JMA's telegrams and on harder ones than its pages show."""

import json
import re
from pathlib import Path

import pytest

from tests import jma
from tests.pages import ROOT, blocks
from tests.xml_tools import tree


def recipe(page, words):
    (code,) = [code for language, code in blocks(ROOT / "docs" / page) if language == "python" and words in code]
    return code


@pytest.fixture
def run_on(tmp_path, monkeypatch, capsys):
    """Runs the recipe that reads an example on one of JMA's files, and gives (its names, its lines, the XML)."""

    def run_recipe(example, relative):
        path, code = jma.path(relative), recipe("recipes.md", f"examples/{example}")
        assert len(code.splitlines()) <= 10
        names = {"given": path}
        monkeypatch.chdir(tmp_path)
        exec(code.replace(f'"examples/{example}"', "given"), names)
        return names, capsys.readouterr().out.splitlines(), tree(path.read_bytes())

    return run_recipe


def test_tomorrow_in_tokyo(run_on):
    _, lines, _ = run_on("forecast.xml", "forecasts/tokyo_VPFD51.xml")
    assert lines == [
        "00:00 天気 晴れ後くもり", *(f"{hour:02}:00 降水確率 0" for hour in (0, 6, 12, 18)),
        "00:00 朝の最低気温 8.0", "09:00 日中の最高気温 15.0",
    ]  # fmt: skip


@pytest.mark.heavy
def test_a_week_in_tokyo(run_on):
    names, _, xml = run_on("week-forecast.xml", "forecasts/tokyo_VPFW50.xml")

    def stated(kind):
        return [each.text for each in xml.xpath("//*[@refID and @type=$kind]", kind=kind)[:7]]

    week = names["week"]
    assert (week.index.day.tolist(), week["天気"].tolist()) == (list(range(12, 19)), stated("基本天気"))
    for column, kind in (("最低気温", "最低気温"), ("最高気温", "最高気温"), ("降水確率", "日降水確率")):
        assert week[column].dropna().tolist() == [float(each) for each in stated(kind)[1:]]


def test_the_fronts_of_a_chart(run_on):
    *_, xml = run_on("weather-chart.xml", "samples/current/58_01_01_130523_VZSA50.xml")
    fronts = json.loads(Path("fronts.geojson").read_bytes())["features"]
    lines = xml.xpath("//*[local-name()='Property'][contains(*[1], '前線')]//*[local-name()='Line']/text()")
    assert sorted(each["properties"]["type"] for each in fronts) == ["寒冷前線", "温暖前線"]
    assert [each["geometry"]["coordinates"] for each in fronts] == [
        [[float(east), float(north)] for north, east in re.findall(r"\+([\d.]+)\+([\d.]+)/", line)] for line in lines
    ]


def test_the_areas_of_a_marine_warning(run_on):
    _, lines, _ = run_on("marine-warning.xml", "samples/current/13_08_01_161121_VPCU51.xml")
    assert lines == ["関東海域南部 海上暴風警報", "関東海域北部 海上強風警報", "関東海域 海上濃霧警報"]
