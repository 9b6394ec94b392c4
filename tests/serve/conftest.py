from contextlib import ExitStack

import httpx
import pytest

from denbun.serve import create_app
from tests.serve.support import World, serving


@pytest.fixture(autouse=True)
def no_shapes(no_proxy, no_user_settings, monkeypatch, tmp_path):
    """Whatever the user's cache holds."""
    monkeypatch.setenv("DENBUN_GEO", str(tmp_path / "no-shapes"))


@pytest.fixture
def world():
    return World()


@pytest.fixture
def start(world):
    """Serves an app of the world's hub, and gives its address."""
    with ExitStack() as stack:

        def start_app(place="高知市", **options):
            return stack.enter_context(serving(create_app(world.hub, place, **options), world.hub))

        yield start_app


@pytest.fixture
def url(start):
    return start()


@pytest.fixture
def web(url):
    with httpx.Client(base_url=url) as client:
        yield client
