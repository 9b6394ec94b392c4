import io
import os

import pytest
from hypothesis import HealthCheck, settings

from denbun.cli import main
from tests import geo, jma
from tests.server import Server

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """The other tests have the limit that pyproject.toml sets."""
    for item in items:
        if item.get_closest_marker("heavy") and not item.get_closest_marker("timeout"):
            item.add_marker(pytest.mark.timeout(600))


def _fail_if_skipped(report):
    if report.skipped and os.environ.get("DENBUN_FORBID_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"skipped although DENBUN_FORBID_SKIPS is set: {report.longrepr}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _fail_if_skipped((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _fail_if_skipped((yield))


@pytest.fixture
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")


@pytest.fixture
def server(no_proxy):
    with Server() as started:
        yield started


@pytest.fixture
def run(capsys, monkeypatch):
    """Run the command line in this process, and give (status, output, errors)."""

    def run_command(*arguments, stdin=b""):
        monkeypatch.setenv("LC_ALL", "C.UTF-8")
        buffer = io.BufferedReader(io.BytesIO(stdin))
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(buffer))
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run_command


@pytest.fixture
def folder_of(tmp_path):
    """A folder of the given telegrams, named 00.xml and on."""

    def write(*telegrams):
        folder = tmp_path / "telegrams"
        folder.mkdir(exist_ok=True)
        for number, xml in enumerate(telegrams):
            (folder / f"{number:02}.xml").write_text(xml, encoding="utf-8")
        return folder

    return write


@pytest.fixture(autouse=True)
def no_user_settings(monkeypatch):
    for name in ("DENBUN_GEO", "DMDATA_API_KEY", "COLUMNS"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture(scope="session")
def written_geo_folder(tmp_path_factory):
    return geo.write(tmp_path_factory.mktemp("geo"))


@pytest.fixture
def written_geo(no_user_settings, written_geo_folder, monkeypatch):
    monkeypatch.setenv("DENBUN_GEO", str(written_geo_folder))


@pytest.fixture
def jma_geo(no_user_settings, monkeypatch):
    monkeypatch.setenv("DENBUN_GEO", str(jma.path("geo")))
