"""Each wait on the network ends, is logged and is tried again, whether the server says nothing or trickles."""

import asyncio
import os
import socket
import ssl
import threading
from contextlib import ExitStack, contextmanager, suppress
from socketserver import StreamRequestHandler, ThreadingTCPServer

import pytest
import trustme
from websockets.utils import accept_key

from denbun.feed import AsyncFeedClient, DmdataClient, FeedClient, FeedError, pace
from tests.feed import test_feed
from tests.feed.dmdata import service as dmdata
from tests.feed.dmdata.service import KEY, Listener, wait_until
from tests.feed.test_feed import FEED, publish, serials

TIMEOUT = 0.2
TLS_RECORD = b"\x16\x03\x03\x3f\xff"  # 16 kB of a handshake are to follow
LONG_FRAME = b"\x81\x7e\xff\xff"
START = b'\x81\x11{"type": "start"}'
UPGRADED = (
    b"HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
    b"Sec-WebSocket-Protocol: dmdata.v2\r\nSec-WebSocket-Accept: ACCEPT\r\n\r\n"
)
# What a server sends before it falls silent, and what it adds to that before it trickles.
STAGES = {
    "handshake": (b"", TLS_RECORD),
    "headers": (b"", b"HTTP/1.1 200 OK\r\nX: "),
    "body": (b"HTTP/1.1 200 OK\r\nContent-Length: 60000\r\n\r\n", b""),
    "start": (UPGRADED, LONG_FRAME),
    "message": (UPGRADED + START, LONG_FRAME),
}


class Holder(StreamRequestHandler):
    def handle(self):
        pit = self.server
        with suppress(OSError), ExitStack() as stack:
            connection, (said, beginning) = self.request, STAGES[pit.stage]
            if pit.stage != "handshake":
                if pit.tls:
                    connection = stack.enter_context(pit.tls.wrap_socket(connection, server_side=True))
                    pit.versions.add(connection.version())
                said = said.replace(b"ACCEPT", accept_key(self.read_key(connection)).encode())
            connection.sendall(said + beginning if pit.trickles else said)
            pit.held.append(self.client_address)
            while not pit.closing.wait(0.02 if pit.trickles else None):
                connection.sendall(b"a")

    def read_key(self, connection):
        request = b""
        while b"\r\n\r\n" not in request:
            if not (data := connection.recv(4096)):
                raise ConnectionError
            request += data
        return request.decode().partition("Sec-WebSocket-Key: ")[2].partition("\r")[0]


class Pit(ThreadingTCPServer):
    """Accepts, gets as far as the `stage`, and never finishes that. Nor does it ever answer a close."""

    daemon_threads = True

    def __init__(self, stage, tls, trickles):
        super().__init__(("127.0.0.1", 0), Holder)
        self.stage, self.tls, self.trickles = stage, tls, trickles
        self.held, self.versions, self.closing = [], set(), threading.Event()
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{self.server_address[1]}"
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def __exit__(self, *exception):
        self.closing.set()
        self.shutdown()
        self.server_close()
        assert self.versions <= {"TLSv1.3"}


@pytest.fixture(autouse=True)
def tls(monkeypatch, tmp_path):
    """A server's context, which the clients trust. No setting of this machine's is left."""
    for name in [name for name in os.environ if name.lower().endswith("_proxy") or name.startswith("SSL_CERT_")]:
        monkeypatch.delenv(name)
    authority, context = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "bundle.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "bundle.pem"))
    monkeypatch.setattr(pace, "FIRST_WAIT", 0.01)
    return context


def try_feed(kind, url, until):
    client = kind(url + FEED, interval=0.01, timeout=TIMEOUT)
    try:
        while not until():
            assert list(client.poll()) == []
        assert (client.failures > 0, client.health.state) == (True, "stale")
    finally:
        client.close()


@contextmanager
def watching(client):
    listener = Listener(client, lambda delivery: None)
    try:
        yield
    finally:
        client.close()
        listener.join()


def try_dmdata(kind, url, until):
    with watching(client := kind(KEY, url=url, timeout=TIMEOUT)):
        wait_until(until)
        wait_until(lambda: client.failures > 0 and client.health.state == "stale")


def heavy(*values, name):
    return pytest.param(*values, id=name, marks=pytest.mark.heavy)


EACH_CLIENT = pytest.mark.parametrize(
    ("attempt", "kind"),
    [
        pytest.param(try_feed, FeedClient, id="feed"),
        heavy(try_feed, test_feed.Blocking, name="async feed"),
        heavy(try_dmdata, DmdataClient, name="dmdata"),
        heavy(try_dmdata, dmdata.Blocking, name="async dmdata"),
    ],
)
EACH_SOCKET = pytest.mark.parametrize(
    "kind", [pytest.param(DmdataClient, id="sync"), heavy(dmdata.Blocking, name="async")]
)
EACH_FAULT = pytest.mark.parametrize("trickles", [pytest.param(False, id="silent"), heavy(True, name="trickle")])


def stages(*names):
    secure = [pytest.param(name, True, id=f"{name} over TLS") for name in ("handshake", *names)]
    return pytest.mark.parametrize(("stage", "is_secure"), secure + [heavy(name, False, name=name) for name in names])


@EACH_CLIENT
@EACH_FAULT
@stages("headers", "body")
def test_a_request(tls, caplog, attempt, kind, trickles, stage, is_secure):
    with Pit(stage, is_secure and tls, trickles) as pit:
        attempt(kind, pit.url, until=lambda: len(pit.held) >= 2)
    assert "did not answer in time; next try" in caplog.text


@EACH_CLIENT
@EACH_FAULT
def test_a_proxy(monkeypatch, caplog, attempt, kind, trickles):
    with Pit("headers", None, trickles) as proxy:
        monkeypatch.setenv("https_proxy", proxy.url)
        attempt(kind, proxy.url.replace("http:", "https:"), until=lambda: len(proxy.held) >= 2)
    assert "did not answer in time; next try" in caplog.text


@EACH_CLIENT
def test_a_connection_that_is_never_accepted(caplog, attempt, kind):
    # The one connection fills the queue, so the system leaves the next ones unanswered.
    with socket.create_server(("127.0.0.1", 0), backlog=0) as full, socket.create_connection(full.getsockname()):
        url = f"http://127.0.0.1:{full.getsockname()[1]}"
        attempt(kind, url, until=lambda: caplog.text.count("did not answer in time; next try") >= 2)


@EACH_CLIENT
def test_a_name_that_is_never_looked_up(server, monkeypatch, caplog, attempt, kind):
    asked, is_over = [], threading.Event()

    def look_up(*arguments, **options):
        asked.append(arguments)
        is_over.wait()
        raise socket.gaierror

    def has_tried_twice():
        return len(asked) >= 2 and "did not answer in time; next try" in caplog.text

    monkeypatch.setattr(socket, "getaddrinfo", look_up)
    try:
        attempt(kind, server.url.replace("127.0.0.1", "localhost"), until=has_tried_twice)
    finally:
        is_over.set()


@pytest.mark.heavy
@EACH_SOCKET
@EACH_FAULT
@stages("headers", "start", "message")
def test_a_socket(tls, monkeypatch, caplog, kind, trickles, stage, is_secure):
    monkeypatch.setattr("denbun.feed.dmdata.socket.SILENCE", TIMEOUT)
    cause = {"start": "did not start in time", "message": "has gone silent"}.get(stage, "did not open in time")
    with Pit(stage, is_secure and tls, trickles) as pit, dmdata.Dmdata(dmdata.SERIES) as service:
        service.service._url = pit.url
        try_dmdata(kind, service.url, until=lambda: len(pit.held) >= 2 and f"{cause}; next try" in caplog.text)


@EACH_SOCKET
@EACH_FAULT
def test_the_proxy_of_a_socket(monkeypatch, caplog, kind, trickles):
    with Pit("headers", None, trickles) as proxy, dmdata.Dmdata(dmdata.SERIES) as service:
        monkeypatch.setattr("denbun.feed.route.Route.socket_options", lambda self, url: {"proxy": proxy.url})
        try_dmdata(kind, service.url, until=lambda: len(proxy.held) >= 2 and "did not open in time" in caplog.text)


@pytest.mark.parametrize("stage", ["headers", "message"])
def test_closing_a_dmdata_client_ends_its_wait(tls, stage):
    with Pit(stage, tls, trickles=False) as pit, dmdata.Dmdata(dmdata.SERIES) as service:
        service.service._url = pit.url
        with watching(client := DmdataClient(KEY, url=service.url, timeout=3600)):
            wait_until(lambda: pit.held)
        wait_until(lambda: not any(each.is_alive() for each in client._link._threads))


def test_closing_a_feed_client_ends_its_wait(tls):
    with Pit("headers", tls, trickles=False) as pit:
        listener = Listener(client := FeedClient(pit.url + FEED, timeout=3600), lambda delivery: None)
        wait_until(lambda: pit.held)
        client.close()
        error = listener.next()
    assert (type(error), str(error)) == (FeedError, "the client is closed")


def test_closing_an_async_feed_client_ends_its_wait(tls):
    async def close_in_mid_request(pit):
        async with AsyncFeedClient(pit.url + FEED, timeout=3600) as client:
            waiting = asyncio.ensure_future(anext(client.watch()))
            await asyncio.to_thread(wait_until, lambda: pit.held)
        await waiting

    with Pit("headers", tls, trickles=False) as pit, pytest.raises(FeedError, match="the client is closed"):
        asyncio.run(close_in_mid_request(pit))


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_client_goes_on_in_a_forked_process(server):
    """A fork leaves the client's thread behind."""
    publish(server, [1])
    with FeedClient(server.url + FEED) as client:
        list(client.poll())
        publish(server, [1, 2])
        if not (child := os.fork()):
            threading.Timer(30, os._exit, [2]).start()
            os._exit(int(serials(client.poll()) != [2]))
        assert os.waitpid(child, 0)[1] == 0
