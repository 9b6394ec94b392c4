"""The manual's recipes for research, on harder telegrams than its pages show."""

from itertools import count

import pyarrow.parquet as pq
import pytest
from dask.distributed import Client

import denbun
from denbun import export
from tests import jma, written as w
from tests.pages import ROOT, blocks
from tests.xml_tools import tree


def recipe(page, words):
    (code,) = [code for language, code in blocks(ROOT / "docs" / page) if language == "python" and words in code]
    return code


def compared(*sources):
    """The names that the recipe of forecast against observation leaves, when it is given real telegrams."""
    code = recipe("recipes.md", "eew_areas").replace('denbun.drill.scenario("earthquake")', "given")
    names = {"given": [each.telegram for each in denbun.read_all(sources)]}
    exec(code.replace("Status.DRILL", "Status.NORMAL"), names)
    return names


def test_the_forecast_has_the_areas_of_the_last_early_warning_and_of_no_earlier_one():
    series = jma.telegrams("77_01_*VXSE45*")
    *_, last, _cancellation = series
    codes = tree(last.read_bytes()).xpath(
        "//*[local-name()='Pref']/*[local-name()='Area']/*[local-name()='Code']/text()"
    )
    assert len(codes) == 41
    assert sorted(compared(series[::-1], last)["forecast"].area_code) == sorted(codes)


def test_a_cancelled_observation_is_not_compared():
    assert len(compared(w.eew(), w.intensities())["observed"]) > 0
    assert len(compared(w.eew(), w.intensities(), w.cancelled(w.intensities()))["observed"]) == 0


@pytest.fixture(scope="module")
def on_dask():
    names = {"__name__": "recipe"}
    exec(recipe("archives.md", "dask"), names)
    with Client(host="127.0.0.1", n_workers=2, threads_per_worker=1, dashboard_address=None):
        yield names


def assert_same_rows(on_dask, kind, paths, folder):
    on_dask["write"](kind, paths, folder / kind)
    export.write_parquet(getattr(export, kind)(denbun.read_all(paths), include_drills=True), folder / "one.parquet")
    spread, whole = (pq.read_table(folder / name).to_pylist() for name in (kind, "one.parquet"))
    assert sorted(map(repr, spread)) == sorted(map(repr, whole))
    return spread


def test_dask_sees_a_tsunami_lifted_under_another_earthquakes_id(on_dask, folder_of, tmp_path):
    part_of = on_dask["part_of"]
    other = next(each for each in map(str, count(int(w.EVENT))) if part_of(each) != part_of(w.EVENT))
    telegrams = [
        w.flash(),
        w.tsunami_warning(event=f"{w.EVENT} {other}"),
        w.intensities(),
        w.tsunami_lifted(event=other),
    ]
    rows = assert_same_rows(on_dask, "events", sorted(folder_of(*telegrams).iterdir()), tmp_path)
    (first,) = [row for row in rows if row["event_id"] == w.EVENT]
    assert (first["max_intensity"], first["highest_tsunami_level"]) == ("5+", "大津波警報")
    assert first["tsunami_level"] == denbun.TsunamiLevel.NONE


@pytest.mark.parametrize("kind", ["events", "early_warnings", "areas"])
def test_dask_gives_the_rows_of_one_process_for_jmas_telegrams(on_dask, tmp_path, kind):
    paths = [*jma.telegrams("*V[XT]SE4*"), *sorted(jma.path("issued").glob("*.xml"))]
    # Dealt out like cards, so that the telegrams of an event fall into different partitions.
    assert len(assert_same_rows(on_dask, kind, [path for n in range(4) for path in paths[n::4]], tmp_path)) > 40
