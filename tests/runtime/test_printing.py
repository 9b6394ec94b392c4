from dataclasses import dataclass, replace
from io import StringIO

import pytest
from rich.console import Console

import denbun
from denbun.values.value import Value
from denbun_models import UnknownElement, eb, ib, seis
from tests import written

REPORT = denbun.parse(written.hypocenter())


def areas(count):
    return ib.Areas(code_type="x", areas=[ib.Area(name="区", code=str(number)) for number in range(count)])


def test_a_large_model_is_indented_without_its_absent_fields():
    assert str(REPORT.body.earthquakes[0]).splitlines() == [
        "Earthquake(",
        "    origin_time=2026-03-01T11:59:55+09:00,",
        "    arrival_time=2026-03-01T12:00:00+09:00,",
        "    hypocenter=Hypocenter(",
        "        area=HypoArea(",
        "            name='四国沖',",
        "            code=HypoAreaCode(value='902', type='震央地名'),",
        "            coordinates=[",
        "                Coordinate(",
        "                    value='+33.1+134.2-30000/',",
        "                    description='北緯３３．１度\\u3000東経１３４．２度\\u3000深さ\\u3000３０ｋｍ'",
        "                )",
        "            ]",
        "        )",
        "    ),",
        "    magnitudes=[Magnitude(value=6.8, type='Mj', description='Ｍ６．８')]",
        ")",
    ]


def test_a_small_model_takes_one_line():
    assert str(eb.Magnitude(value=7, type="Mj")) == "Magnitude(value=7, type='Mj')"


def test_a_required_field_is_shown_though_it_is_empty():
    assert str(ib.Headline(text="")) == repr(ib.Headline(text="")) == "Headline(text='')"


def test_print_cuts_nothing():
    assert str(areas(500)).count("Area(") == 500
    assert "あ" * 500 in str(seis.Body(text="あ" * 500))


def test_unknown_parts_are_shown_last_and_briefly():
    body = seis.Body(text="x", unknown=(UnknownElement("New", "1"),))
    assert str(body) == repr(body) == "Body(text='x', unknown=(UnknownElement(tag='New', text='1'),))"


def test_rich_shows_the_same():
    console = Console(file=StringIO(), width=80)
    console.print(REPORT.head)
    assert console.file.getvalue() == f"{REPORT.head}\n"


@pytest.mark.heavy
def test_a_notebook_shows_the_same():
    from IPython.lib.pretty import pretty

    assert pretty(REPORT) == str(REPORT)
    assert pretty([REPORT.head]) == "[" + str(REPORT.head).replace("\n", "\n ") + "]"


@pytest.mark.parametrize("count", [1, 4, 40])
def test_a_repr_keeps_a_list_that_fits(count):
    assert repr(areas(count)).count("Area(name='区'") == count


def test_a_repr_cuts_a_list_that_does_not_fit_and_counts_the_rest():
    text = repr(areas(50))
    assert len(text) <= 1200
    assert f", ... {50 - text.count('Area(name')} more]" in text


def test_a_short_list_stays_whole_beside_a_long_one():
    item = ib.Item(kinds=[ib.Kind(name=name) for name in "abcde"], areas=areas(500))
    assert repr(item).count("Kind(name=") == 5


def test_the_same_holds_for_the_values_of_a_view():
    key = replace(denbun.read(REPORT).key, event_ids=tuple("12345"))
    assert "('1', '2', '3', '4', '5')" in repr(key)


def test_a_value_does_not_show_its_private_fields():
    @dataclass(frozen=True)
    class Sheet(Value):
        code: str
        _source: str

    assert repr(Sheet("390", "hidden")) == "Sheet(code='390')"
