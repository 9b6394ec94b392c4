import io
import zipfile
from dataclasses import replace

import pytest

from codegen.errors import GenerationError
from codegen.project import Project
from codegen.sources import Pin, digest

DATA = b"<a>\n</a>\n"
PIN = Pin("xsd", "xsd/a.xsd", "1.0", "2026-01-05", digest("a.xsd", DATA))


def test_text_is_hashed_without_bom_and_line_ends_but_workbooks_are_not():
    windows = b"\xef\xbb\xbf" + DATA.replace(b"\n", b"\r\n")
    assert digest("a.xsd", windows) == PIN.sha256 != digest("a.xls", windows)


def test_inputs_are_downloaded_once(server, tmp_path):
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as file:
        file.writestr("資料/b.xsd", b"<b/>")
    server.files = {"/a.xsd": DATA, "/all.zip": archive.getvalue()}
    zipped = Pin("xsd", "xsd/b.xsd", "1", "", digest("b.xsd", b"<b/>"), f"{server.url}/all.zip", "資料/b.xsd")
    pins = [replace(PIN, url=f"{server.url}/a.xsd"), zipped]
    for _ in range(2):
        assert list(Project(tmp_path, may_download=True).fetch(pins).values()) == [DATA, b"<b/>"]
    assert server.paths == ["/a.xsd", "/all.zip"]


@pytest.mark.parametrize(("files", "words"), [({}, "404"), ({"/a.xsd": b"<other/>"}, "SHA-256")])
def test_a_failed_download_names_the_file_and_its_address(server, tmp_path, files, words):
    server.files = files
    with pytest.raises(GenerationError, match=words) as caught:
        Project(tmp_path, may_download=True).fetch([replace(PIN, url=f"{server.url}/a.xsd")])
    assert f"{server.url}/a.xsd" in str(caught.value)
    assert not list(tmp_path.iterdir())


def test_nothing_is_downloaded_unless_it_is_asked_for(server, tmp_path):
    server.files = {"/a.xsd": DATA}
    assert Project(tmp_path).fetch([replace(PIN, url=f"{server.url}/a.xsd")]) == {}
    assert server.paths == []


def test_a_file_is_recognised_by_its_hash_and_not_by_its_name(tmp_path):
    (tmp_path / "xsd").mkdir()
    (tmp_path / "xsd/a.xsd").write_bytes(b"<other/>")
    assert Project(tmp_path, tmp_path).fetch([PIN]) == {}
    (tmp_path / "a (1).xsd").write_bytes(DATA)
    assert Project(tmp_path, tmp_path).fetch([PIN]) == {PIN: DATA}
