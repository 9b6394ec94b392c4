import pytest
from rich.cells import cell_len

import denbun
from denbun.cli.outlook_table import outlook_table
from denbun.cli.page import Page
from tests import written as w


def table(*telegrams, lang="en", leave_out=lambda period: False):
    page = Page(lang)
    periods = [each for xml in telegrams for each in denbun.read(xml).areas_for(w.KOCHI)[0].periods]
    outlook_table(page, (each for each in periods if not leave_out(each)))
    return str(page).splitlines()


def test_classes_and_likelihoods_of_one_town(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    assert table(w.likelihood(), w.time_series())[:15] == [
        "Expected class       1st             2nd",
        "from hour (JST)      12  15  18  21  00  03  06",
        "heavy rain           -   L2  L3  L4  L5  L3",
        "wind (land)          -   -   Adv Wrn Adv -",
        "wind (sea)           -   Adv Wrn Emg Wrn Adv",
        "high wave            Adv Adv Wrn Wrn Adv Adv",
        "storm surge          -   -   L2  -   ?   ?",
        "Expected class       1st  2nd  3rd",
        "from hour (JST)      12   00   00   24",
        "dry air              -    -    Adv",
        "Chance of a warning  1st     2nd             3rd",
        "from hour (JST)      12  18  00  06  12  18  00  12  24",
        "heavy rain           -   Med Hi  -   -   -   -   -",
        "landslide            -   -   Med -   -   -   -   -",
        "high wave            Med -   -   -   -   -   -   -",
    ]


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize(("columns", "grids"), [(80, 1), (60, 2), (40, 4)])
def test_the_longest_series_fits_and_loses_nothing(monkeypatch, lang, columns, grids):
    monkeypatch.setenv("COLUMNS", str(columns))
    surge = w.classes("高潮危険度", {"（高潮予報区間以外）": "41 " * 14})
    lines = table(w.time_series({w.KOCHI: [surge]}, periods=14), lang=lang)
    assert max(map(cell_len, lines)) <= columns
    assert sum(line.startswith(("from hour", "開始時刻")) for line in lines) == grids
    assert "".join(lines[:-1]).count("L4") == 14


def test_a_gap_in_time_is_not_hidden():
    series = w.time_series({w.KOCHI: [w.classes("雷危険度", "20 01 20")]})
    hours = [line.split()[3:] for line in table(series, leave_out=lambda each: each.start.hour == 15) if "hour" in line]
    assert hours == [["12", "15"], ["18", "21"]]


def test_nothing_is_drawn_for_a_quiet_town():
    assert table(w.time_series({w.KOCHI: [w.classes("雷危険度", "01 00")]})) == []


def test_show_puts_the_worst_first_and_joins_towns_that_are_alike(run):
    mild, grave = ([w.classes("土砂災害危険度", each)] for each in ("21", "41"))
    xml = w.time_series({w.KOCHI: mild, w.MUROTO: grave, w.AKI: mild}, periods=1)
    lines = run("show", "-", "--lang", "ja", stdin=xml.encode())[1].splitlines()
    assert [line for line in lines if line.endswith("市")] == ["室戸市", "高知市  安芸市"]
