import signal
import socket
import sys
from urllib.parse import urlsplit

import httpx
import pytest

import denbun
from tests import written
from tests.serve.support import command, publish, stream, wait_until

pytestmark = pytest.mark.heavy


def test_it_listens_on_loopback_and_stops_quietly_with_a_stream_open():
    with command("--place", "高知市", "--drill", "heavy-rain") as (process, url), stream(url) as events:
        situation = next(events).data
        assert (urlsplit(url).hostname, situation["is_real"], situation["severity"]) == ("127.0.0.1", False, "advisory")
        process.send_signal(signal.SIGINT)
        assert (process.wait(20), process.stderr.read()) == (130, "")
        assert "Place: Kochi City, Kochi Prefecture (3920100)" in process.stdout.read()


def test_a_save_folder_keeps_a_warning_through_a_restart(server, tmp_path):
    options = "--place", "輪島市", "--save", tmp_path, "--feed", publish(server, written.tsunami_warning())
    for _ in range(2):
        with command(*options) as (_, url):
            wait_until(lambda: httpx.get(url + "healthz").status_code == 200)
            assert httpx.get(url + "api/situation?place=室戸市").json()["severity"] == "emergency"
        publish(server)


def test_dmdata(monkeypatch):
    monkeypatch.setenv("DMDATA_API_KEY", "any")
    with (
        denbun.drill.Replay(denbun.drill.scenario("false-alarm"), speed=1000) as replay,
        command("dmdata", "--place", "高知市", "--url", replay.url) as (_, url),
    ):
        wait_until(lambda: "CANCELLED" in httpx.get(url).text)


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        (["--place", "Wajimma", "--drill", "earthquake"], "did you mean 石川県輪島市"),
        (["--place", "高知市", "--drill", "volcano"], "The scenarios are earthquake"),
        (["--place", "高知市", "--drill", "earthquake", "--save", "x"], "takes no source and no --save"),
        (["--place", "高知市", "--drill", "earthquake", "--port", "99999"], "cannot listen"),
        (["--place", "札幌市", "--drill", "heavy-rain", "--port", "99999"], "nothing in this drill concerns Sapporo"),
        (["--drill", "earthquake"], "--place"),
    ],
)
def test_mistakes_are_named(run, arguments, problem):
    status, _, errors = run("serve", *arguments)
    assert (status, problem in errors) == (2, True), errors


def test_a_port_in_use(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, errors = run("serve", "--place", "高知市", "--drill", "earthquake", "--port", taken.getsockname()[1])
    assert (status, "cannot listen on 127.0.0.1" in errors) == (2, True)


def test_a_missing_extra_names_its_install(run, monkeypatch):
    monkeypatch.delitem(sys.modules, "denbun.serve.server")
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    status, _, errors = run("serve", "--place", "高知市", "--drill", "earthquake")
    assert (status, "pip install '.[serve]'" in errors) == (2, True)
