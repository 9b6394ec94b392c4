"""Every way of sending, against a server on loopback that accepts and then says nothing, or never finishes."""

import socketserver
import ssl
import threading
from contextlib import contextmanager, suppress

import pytest
import trustme

from denbun.notify.attempt import SendError
from denbun.notify.destination import Destination

MAIL = "from=a@b.example&to=c@d.example"
PLAIN = ["json://{}?", "ntfy://{}/topic?mode=private", "mqtt://{}/topic?", f"mailto://{{}}?{MAIL}"]
SECURE = ["jsons://{}?", "ntfys://{}/topic?mode=private", "mqtts://{}/topic?", f"mailtos://{{}}?mode=ssl&{MAIL}"]
pytestmark = pytest.mark.usefixtures("no_proxy")


@pytest.fixture(scope="module")
def tls():
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_3
    trustme.CA().issue_cert("127.0.0.1").configure_cert(context)
    return context


@contextmanager
def serving(speak=None, tls=None):
    """Gives its address, and a semaphore that counts the connections that got as far as its silence."""
    closing, accepted = threading.Event(), threading.Semaphore(0)

    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            with suppress(OSError), tls.wrap_socket(self.request, server_side=True) if tls else self.request as line:
                accepted.release()
                if speak:
                    speak(line, closing)
                closing.wait()

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler) as server:
        server.daemon_threads = True
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield f"127.0.0.1:{server.server_address[1]}", accepted
        finally:
            closing.set()
            server.shutdown()


def fails_and_is_tried_anew(url, accepted, seconds):
    destination = Destination(f"{url}&verify=no&cto={seconds}&rto={seconds}")
    for _ in range(2):
        with pytest.raises(SendError) as raised:
            destination.send("words")
        assert not raised.value.is_refusal
        assert accepted.acquire(timeout=30)
    return str(raised.value)


@pytest.mark.heavy
@pytest.mark.parametrize("url", PLAIN + SECURE)
def test_silence_from_the_start(url):
    with serving() as (address, accepted):
        fails_and_is_tried_anew(url.format(address), accepted, 0.1)


@pytest.mark.heavy
@pytest.mark.parametrize("url", SECURE)
def test_silence_after_the_handshake_of_tls_1_3(url, tls):
    with serving(tls=tls) as (address, accepted):
        fails_and_is_tried_anew(url.format(address), accepted, 2)


def trickle(opening):
    def speak(line, closing):
        line.sendall(opening)
        while not closing.wait(0.01):
            line.sendall(b"x")

    return speak


@pytest.mark.parametrize(
    ("url", "opening"),
    [
        (PLAIN[0], b"HTTP/1.1 200 OK\r\nX: "),
        (PLAIN[0], b"HTTP/1.1 200 OK\r\nContent-Length: 999999\r\n\r\n"),
        (PLAIN[3], b"220-"),
    ],
)
def test_an_answer_that_never_ends(url, opening):
    with serving(trickle(opening)) as (address, accepted):
        assert "time" in fails_and_is_tried_anew(url.format(address), accepted, 0.1)


def test_a_lookup_that_never_ends_cannot_use_up_the_threads(monkeypatch):
    may_end, lookups = threading.Event(), threading.Semaphore(0)
    monkeypatch.setattr("socket.getaddrinfo", lambda *_, **__: (lookups.release(), may_end.wait(), [])[-1])
    monkeypatch.setattr("denbun.notify.destination._MOST_HANGING_ATTEMPTS", 2)
    destination = Destination("json://127.0.0.1:1?cto=0.01&rto=0.01")
    try:
        for _ in range(2):
            with pytest.raises(SendError, match="did not answer in time"):
                destination.send("words")
            assert lookups.acquire(timeout=30)
        with pytest.raises(SendError, match="earlier tries"):
            destination.send("words")
    finally:
        may_end.set()


def test_a_certificate_that_is_not_trusted_is_named(tls):
    with serving(tls=tls) as (address, _), pytest.raises(SendError, match="certificate is not trusted"):
        Destination(f"jsons://{address}").send("words")
