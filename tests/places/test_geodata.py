import hashlib
import json

import pytest

import denbun
from denbun.places import geodata
from tests import jma


@pytest.fixture
def mirror(server, tmp_path, monkeypatch, written_geo_folder):
    """Serves the written shapes as if they were the pinned ones."""
    files = {each["name"]: (written_geo_folder / each["name"]).read_bytes() for each in geodata.pinned_files()}
    pins = [{"name": name, "address": name, "sha256": hashlib.sha256(data).hexdigest()} for name, data in files.items()]
    monkeypatch.setattr(geodata, "pinned_files", lambda: pins)
    monkeypatch.setattr(geodata, "cache_folder", lambda: tmp_path / "cache")
    server.files = {f"/{name}": data for name, data in files.items()}
    return server


def test_nothing_downloads_on_first_use_and_the_error_says_what_to_run(mirror):
    with pytest.raises(denbun.MissingGeodataError, match=r"denbun map --download.*DENBUN_GEO"):
        denbun.Place.at(33.56, 133.53)


def test_a_download_happens_once(mirror, run):
    assert run("map", "--download", "--mirror", mirror.url)[0] == 0
    mirror.files = {}
    assert run("map", "--download", "--mirror", mirror.url)[0] == 0
    assert denbun.Place.at(33.56, 133.53).name == "高知市"


def test_a_file_that_is_not_the_pinned_one_is_refused(mirror, run, tmp_path):
    mirror.files["/shapes/area_web.geojson"] += b" "
    status, _, errors = run("map", "--download", "--mirror", mirror.url)
    assert (status, "area_web.geojson" in errors, "SHA256" in errors) == (2, True, True)
    assert not (tmp_path / "cache/shapes/area_web.geojson").exists()


def test_a_damaged_file_is_named(tmp_path, monkeypatch):
    (tmp_path / "shapes/city_web").mkdir(parents=True)
    (tmp_path / "shapes/city_web/0.json.zip").write_text("no zip")
    monkeypatch.setenv("DENBUN_GEO", str(tmp_path))
    with pytest.raises(denbun.MissingGeodataError, match=r"0\.json\.zip' cannot be read"):
        denbun.Place.at(33.56, 133.53)


def test_the_pins_are_those_of_the_reference_files():
    listed = {each["file"]: each for each in json.loads(jma.path("geo/manifest.json").read_bytes())}
    for pin in geodata.pinned_files():
        assert pin["sha256"] == hashlib.sha256(jma.path("geo/" + pin["name"]).read_bytes()).hexdigest()
        assert listed[pin["name"]]["commit"] in pin["address"]
