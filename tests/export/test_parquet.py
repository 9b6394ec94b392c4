import io
import sys
from datetime import datetime

import pytest

import denbun
from denbun import export
from denbun.export import parquet
from tests import written as w
from tests.export.test_records import EVERYTHING

pytestmark = pytest.mark.heavy
pd, pa, pq = map(pytest.importorskip, ("pandas", "pyarrow", "pyarrow.parquet"))


def stored(records, **options):
    file = io.BytesIO()
    export.write_parquet(records, file, **options)
    return file


@pytest.mark.parametrize("kind", export.COLUMNS)
def test_pandas_reads_back_what_to_pandas_gives(kind):
    records = list(getattr(export, kind)(EVERYTHING, include_drills=True))
    read, expected = pd.read_parquet(stored(records)), export.to_pandas(records)
    assert list(read) == list(expected)
    for name, column in expected.items():
        assert read[name].isna().tolist() == column.isna().tolist()
        assert read[name].dropna().tolist() == column.dropna().tolist()
        if column.dtype.name in ("Int64", "float64", "boolean", "category"):
            assert read[name].dtype == column.dtype


def test_times_numbers_and_codes_have_their_types():
    table = pq.read_table(stored(export.earthquakes(denbun.read(w.intensities()))))
    (row,) = table.to_pylist()
    assert row["sent_at"] == datetime(2026, 3, 1, 12, 5, tzinfo=denbun.JST)
    assert (row["event_id"], row["magnitude"], row["located_by"]) == (w.EVENT, 6.8, None)
    assert table.schema.field("depth_km").type == pa.float64()


def test_the_order_holds_across_row_groups_and_an_unknown_value_is_highest(monkeypatch):
    monkeypatch.setattr(parquet, "_ROW_GROUP_BYTES", 1)
    file = stored({"intensity": each} for each in [None] * 500 + ["5+"] * 500 + ["8"] * 500 + ["5-", "4"])
    intensity = pd.read_parquet(file).intensity
    assert pq.ParquetFile(file).num_row_groups == 4
    assert intensity[intensity >= "5-"].sort_values().unique().tolist() == ["5-", "5+", "8"]


def test_no_records_still_give_the_columns():
    assert pq.read_table(stored([], columns=export.COLUMNS["ash"])).column_names == list(export.COLUMNS["ash"])


def test_a_users_own_columns_are_kept():
    records = [{"serial": 1, "distance": 2.5, "note": "あ" * 2**20}]
    assert pq.read_table(stored(records)).to_pylist() == records


@pytest.mark.parametrize("second", [{"serial": "one"}, {"serial": 2, "extra": 1}])
def test_a_record_that_does_not_fit_leaves_no_file(tmp_path, second):
    with pytest.raises(denbun.DenbunError, match="does not fit"):
        export.write_parquet([{"serial": 1}, second], tmp_path / "a.parquet")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(("kind", "options"), [("stations", []), ("stations", ["--jobs", 2]), ("events", [])])
def test_the_command_writes_the_same_rows_past_a_bad_file(run, folder_of, tmp_path, kind, options):
    telegrams = [w.intensities(), w.tsunami_warning()] * 40
    status, _, errors = run("export", kind, folder_of("<broken", *telegrams), "-o", tmp_path / "a.parquet", *options)
    assert (status, errors.endswith("1 failed\n")) == (1, True)
    assert pq.read_table(tmp_path / "a.parquet") == pq.read_table(
        stored(getattr(export, kind)(map(denbun.read, telegrams)))
    )


def test_without_pyarrow_the_command_names_the_install(run, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    status, _, errors = run("export", "stations", w.EXAMPLES, "-o", tmp_path / "a.parquet")
    assert (status, "pip install pyarrow" in errors, list(tmp_path.iterdir())) == (2, True, [])


def test_geojson_is_not_written_under_parquets_name(run, tmp_path):
    status, _, errors = run("export", "geojson", w.EXAMPLES, "-o", tmp_path / "a.parquet")
    assert (status, "cannot be written as Parquet" in errors) == (2, True)
