"""`write_on_dask`, on clusters on loopback."""

import shutil
from pathlib import Path

import pytest

import denbun
from denbun import export
from tests import jma, written as w

pytestmark = pytest.mark.heavy
distributed = pytest.importorskip("dask.distributed")
pq = pytest.importorskip("pyarrow.parquet")

WRITERS = {".csv": export.write_csv, ".jsonl": export.write_jsonl, ".parquet": export.write_parquet}
LOCAL = {"host": "127.0.0.1", "threads_per_worker": 1, "dashboard_address": "127.0.0.1:0", "set_as_default": False}


@pytest.fixture(scope="module")
def client():
    with distributed.Client(n_workers=2, **LOCAL) as started:
        yield started


@pytest.fixture
def small_batches(monkeypatch):
    for module in ("pipeline", "cluster"):
        monkeypatch.setattr(f"denbun.export.{module}.BATCH_FILES", 2)


def rows_of_both(client, kind, sources, target):
    """Asserts that the cluster writes what one process does, and gives those rows."""
    rows = list(getattr(export, kind)(denbun.read_all(sources), include_drills=True))
    alone = target.with_stem("alone")
    WRITERS.get(target.suffix, export.write_geojson)(rows, alone)
    assert export.write_on_dask(client, kind, sources, target, include_drills=True) == len(rows) > 0
    read = pq.read_table if target.suffix == ".parquet" else Path.read_bytes
    assert read(target) == read(alone)
    return rows


@pytest.mark.parametrize("kind", [*export.COLUMNS, "features"])
def test_each_export_gives_the_rows_of_one_process_in_their_order(client, small_batches, folder_of, tmp_path, kind):
    rows_of_both(client, kind, folder_of(*w.ALL.values()), tmp_path / ("a.geojson" if kind == "features" else "a.csv"))


@pytest.mark.parametrize("kind", ["stations", "events"])
def test_it_ends_when_every_result_must_be_fetched_from_another_worker(
    client, small_batches, folder_of, tmp_path, monkeypatch, kind
):
    maker, holder = client.nthreads()
    submit, moved = client.submit, []

    def submit_and_move(task, **options):
        made = submit(task, workers=[maker], **options)
        moved.append(submit(lambda result: result, made, workers=[holder], pure=False))
        return moved[-1]

    monkeypatch.setattr(client, "submit", submit_and_move)
    rows_of_both(client, kind, folder_of(*[w.flash(), w.intensities()] * 3), tmp_path / "a.parquet")
    assert {tuple(each) for each in client.who_has(moved).values()} == {(holder,)}


def test_a_second_run_replaces_the_first_with_what_the_files_now_say(client, folder_of, tmp_path):
    target = tmp_path / "a.parquet"
    assert len(rows_of_both(client, "areas", folder_of(w.intensities()), target)) == 3
    assert len(rows_of_both(client, "areas", folder_of(w.flash()), target)) == 1


def test_a_tsunami_is_lifted_under_another_earthquakes_id(client, small_batches, folder_of, tmp_path):
    second, third = "20260301120100", "20260301120200"
    folder = folder_of(
        w.tsunami_lifted(event=third),
        w.hypocenter(event=third),
        w.flash(),
        w.tsunami_warning(event=f"{w.EVENT} {second}"),
        w.hypocenter(event="20260301110000"),
        w.tsunami_warning(event=f"{second} {third}", time="12:04:00"),
        w.intensities(),
    )
    rows = {row["event_id"]: row for row in rows_of_both(client, "events", folder, tmp_path / "a.jsonl")}
    assert [rows[w.EVENT][name] for name in ("max_intensity", "highest_tsunami_level", "tsunami_level")] == [
        "5+", "大津波警報", "津波なし",
    ]  # fmt: skip


def test_archives_relative_paths_and_drills(client, folder_of, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.make_archive("old", "zip", folder_of(w.flash(), w.flash(status="訓練")))
    assert export.write_on_dask(client, "areas", ["old.zip", "telegrams"], "a.csv") == 2


@pytest.mark.parametrize("kind", ["areas", "events"])
def test_a_bad_file_raises_and_leaves_the_old_output_unless_it_is_handled(client, folder_of, tmp_path, kind):
    folder, target, skipped = folder_of("<Report", w.flash()), tmp_path / "a.csv", []
    target.write_text("old")
    with pytest.raises(denbun.ParseError, match=r"00\.xml"):
        export.write_on_dask(client, kind, folder, target)
    assert target.read_text() == "old"
    assert export.write_on_dask(client, kind, [folder, tmp_path / "gone.xml"], target, on_error=skipped.append) == 1
    assert [(Path(each.name).name, isinstance(each.error, OSError)) for each in skipped] == [
        ("00.xml", False),
        ("gone.xml", True),
    ]


def test_it_gives_up_on_a_cluster_without_workers(folder_of, tmp_path):
    with distributed.Client(n_workers=0, **LOCAL) as empty, pytest.raises(denbun.DenbunError, match="no worker"):
        export.write_on_dask(empty, "areas", folder_of(w.flash()), tmp_path / "a.csv", wait_for_workers=0)
    assert not (tmp_path / "a.csv").exists()


def test_wrong_arguments_are_named(client, tmp_path):
    with pytest.raises(LookupError, match="stations"):
        export.write_on_dask(client, "station", [], tmp_path / "a.csv")
    for kind, name in (("areas", "a.xlsx"), ("features", "a.csv")):
        with pytest.raises(denbun.DenbunError, match="must end in"):
            export.write_on_dask(client, kind, [], tmp_path / name)
    with pytest.raises(TypeError, match="Client"):
        export.write_on_dask(client.cluster, "areas", [], tmp_path / "a.csv")


@pytest.mark.parametrize("kind", ["events", "early_warnings"])
def test_jmas_telegrams(client, tmp_path, kind):
    paths = [*jma.telegrams("*V[XT]SE*"), *sorted(jma.path("issued").glob("*.xml"))]
    # Dealt out like cards, so that the telegrams of an event fall into different batches.
    dealt = [path for start in range(4) for path in paths[start::4]]
    assert len(rows_of_both(client, kind, dealt, tmp_path / "a.parquet")) > 40
