import gzip
import io
import tarfile
import zipfile

import pytest
from hypothesis import given, strategies as st

import denbun
from denbun.io.sources import MAX_BYTES
from tests import written
from tests.server import ERROR_PAGE

FILES = {
    "a.xml": written.flash().encode(),
    "b.xml": ERROR_PAGE,
    "sub/c.xml.gz": gzip.compress(written.hypocenter().encode(), mtime=0),
    "sub/電文": written.NOTICE.encode(),
    ".DS_Store": b"\0",
    "__MACOSX/._a.xml": b"\0",
}
EXPECTED = ["VXSE51", "ParseError", "VXSE52", "VZSE40"]


def as_zip(files=FILES):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def as_tar(files=FILES):
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w") as archive:
        for name, data in files.items():
            info = tarfile.TarInfo(f"./{name}")
            info.size = len(data)
            archive.addfile(info, io.BytesIO(data))
    return buffer.getvalue()


def outcomes(*sources):
    return [type(each.error).__name__ if each.error else each.telegram.type_code for each in denbun.read_all(*sources)]


def test_a_folder_with_archives_in_it(tmp_path):
    for name, data in (FILES | {"x.zip": as_zip(), "y.tar.gz": gzip.compress(as_tar())}).items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(data)
    (tmp_path / "z-loop").symlink_to(tmp_path)
    assert outcomes(tmp_path) == [*EXPECTED * 3, "SourceError"]
    assert [each.name for each in denbun.read_all(tmp_path / "x.zip")][1] == f"{tmp_path}/x.zip/b.xml"


@pytest.mark.parametrize("data", [as_zip(), as_tar(), gzip.compress(as_tar())], ids=["zip", "tar", "tar.gz"])
def test_one_bad_source_does_not_stop_or_hide_the_rest(data, tmp_path):
    assert outcomes(tmp_path / "missing", data, io.BytesIO(data)) == ["MissingSourceError", *EXPECTED * 2]
    with pytest.raises(denbun.ParseError, match="read_all"):
        denbun.parse(data if data[:2] == b"PK" else as_tar({"a.xml": FILES["a.xml"]}))


def test_a_damaged_zip_member():
    data = bytearray(as_zip())
    data[100] ^= 0xFF
    assert outcomes(bytes(data)) == ["ParseError", *EXPECTED[1:]]


def test_a_damaged_tar_header_is_reported_and_the_rest_is_read():
    data = bytearray(as_tar())
    data[data.index(b"./b.xml") + 2] ^= 0x01
    results = list(denbun.read_all(bytes(data)))
    assert "header is damaged" in str(results[1].error)
    assert [each.telegram.type_code for each in results if each.telegram] == ["VXSE51", "VXSE52", "VZSE40"]


def test_no_member_of_a_tar_gz_with_a_wrong_checksum_is_trusted():
    data = gzip.compress(as_tar({"a.xml": written.hypocenter().encode()}), 0).replace(b">6.8<", b">6.0<")
    (result,) = denbun.read_all(data)
    assert "none of its files can be trusted" in str(result.error)


def test_a_tar_cut_between_members_and_one_without_files():
    data = as_tar()
    assert outcomes(data[: data.index(b"./b.xml")]) == ["VXSE51", "ParseError"]
    assert outcomes([as_tar({".DS_Store": b""}), as_zip({".cache/a.xml": FILES["a.xml"]})]) == ["SourceError", "VXSE51"]


def test_endless_padding_is_refused():
    *_, result = denbun.read_all(gzip.compress(as_tar() + bytes(8 * 2**20), 1))
    assert "without a header" in str(result.error)


def test_a_truncated_tar_says_so():
    data = as_tar()
    results = list(denbun.read_all(data[: data.index(b"./b.xml") + 520]))
    assert results[0].telegram
    assert "the rest of the tar archive" in str(results[1].error)


@pytest.mark.parametrize("pack", [as_zip, lambda files: gzip.compress(as_tar(files), 1)], ids=["zip", "tar.gz"])
def test_a_member_over_the_limit_is_skipped(pack):
    first, second = denbun.read_all(pack({"huge.xml": bytes(MAX_BYTES + 1), "a.xml": FILES["a.xml"]}))
    assert "64 MiB" in str(first.error)
    assert second.telegram


def test_a_tar_header_that_claims_too_much_is_not_read():
    info = tarfile.TarInfo("name")
    info.type, info.size = tarfile.GNUTYPE_LONGNAME, 2**32
    (result,) = denbun.read_all(info.tobuf(tarfile.GNU_FORMAT) + bytes(1024))
    assert "64 MiB" in str(result.error)


@given(
    st.sampled_from([as_zip(), as_tar(), gzip.compress(as_tar(), mtime=0)]),
    st.floats(0, 1),
    st.binary(min_size=1, max_size=8),
)
def test_damaged_archives_never_raise(data, place, junk):
    start = int(place * len(data))
    results = list(denbun.read_all(data[:start] + junk + data[start + len(junk) :]))
    assert results
    assert all((each.telegram is None) != (each.error is None) for each in results)
