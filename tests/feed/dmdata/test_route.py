"""The requests and the socket take the same proxy, and trust the same certificates."""

import base64
import os
import ssl

import certifi
import pytest
import trustme

from denbun.feed import FeedClient, FeedError
from tests.feed.dmdata.service import listening, wait_until
from tests.feed.test_feed import FEED, publish, serials


@pytest.fixture(autouse=True)
def secure_service(service, tmp_path, monkeypatch):
    """Its authority is in certifi's bundle alone. No setting of this machine's is left."""
    for name in [name for name in os.environ if name.lower().endswith("_proxy") or name.startswith("SSL_CERT_")]:
        monkeypatch.delenv(name)
    authority, context = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "bundle.pem")
    monkeypatch.setattr(certifi, "where", lambda: str(tmp_path / "bundle.pem"))
    service.use_tls(context)


@pytest.fixture
def proxy(server, monkeypatch):
    monkeypatch.delenv("no_proxy", raising=False)
    return server


def hear_one(service, client):
    with listening(client, lambda delivery: None) as listener:
        service.publish()
        assert listener.types(1) == ["VXSE45"]


def test_the_socket_trusts_what_the_requests_trust(service, connect):
    hear_one(service, connect())


@pytest.mark.parametrize(("name", "scheme"), [("ALL_PROXY", "http://"), ("https_proxy", "")])
def test_both_take_the_proxy(service, connect, proxy, monkeypatch, name, scheme):
    monkeypatch.setenv(name, f"{scheme}me:p%40ssword@{proxy.url.removeprefix('http://')}/")
    hear_one(service, connect())
    login = f"Basic {base64.b64encode(b'me:p@ssword').decode()}"
    assert [headers["Proxy-Authorization"] for _, headers in proxy.requests] == [login, login]


@pytest.mark.parametrize("settings", [{"wss_proxy": "{}"}, {"https_proxy": "{}", "no_proxy": "a.invalid, *"}])
def test_neither_takes_the_proxy(service, connect, proxy, monkeypatch, settings):
    for name, value in settings.items():
        monkeypatch.setenv(name, value.format(proxy.url))
    hear_one(service, connect())
    assert proxy.requests == []


@pytest.mark.parametrize("setting", ["ftp://me:hunter2@127.0.0.1:1", "me:hunter2/@127.0.0.1:1", "http://me:hunter2"])
def test_a_bad_proxy_is_named_at_once_without_its_password(service, connect, monkeypatch, setting):
    monkeypatch.setenv("all_proxy", setting)
    for start in (connect, lambda: FeedClient(service.url + FEED)):
        with pytest.raises(FeedError, match="ALL_PROXY") as caught:
            start()
        assert "hunter2" not in str(caught.value)


def test_a_server_that_is_not_trusted_gets_no_key(service, connect, tmp_path, caplog):
    trustme.CA().cert_pem.write_to_path(tmp_path / "bundle.pem")
    with connect() as client:
        client._link.start()
        wait_until(lambda: "CERTIFICATE_VERIFY_FAILED" in caplog.text)
    assert service.calls == []


def test_a_feed_takes_the_proxy_too(service, proxy, monkeypatch):
    publish(proxy, [1])
    proxy.files = {proxy.url + path: data for path, data in proxy.files.items()}  # as a proxy is asked for them
    monkeypatch.setenv("ALL_PROXY", proxy.url.removeprefix("http://"))
    with FeedClient(proxy.url + FEED) as client:
        assert serials(client.poll()) == [1]
