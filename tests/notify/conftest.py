import pytest

from tests.notify.services import Transport
from tests.notify.support import Feed, Hook


@pytest.fixture
def hook(no_proxy):
    with Hook() as started:
        yield started


@pytest.fixture
def other_hook(no_proxy):
    with Hook() as started:
        yield started


@pytest.fixture
def transport(monkeypatch):
    made = Transport()
    monkeypatch.setattr("requests.adapters.HTTPAdapter.send", made.answer)
    return made


@pytest.fixture
def feed(server):
    return Feed(server)


@pytest.fixture
def once(run, feed, tmp_path, monkeypatch):
    """One round of the command, with quick retries."""
    monkeypatch.setattr("denbun.feed.pace.FIRST_WAIT", 0.005)
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "no-shapes"))
    return lambda *arguments: run("watch", feed.url, "--once", "--lang", "en", "--save", tmp_path / "save", *arguments)
