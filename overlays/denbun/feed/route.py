"""Which proxy to use and which certificates to trust. Left alone, httpx and websockets decide differently."""

import re
import ssl
from collections.abc import Iterable
from importlib.util import find_spec
from typing import Any
from urllib import request
from urllib.parse import SplitResult, quote, unquote, urlsplit

import httpx

import denbun
from denbun.feed.http import FeedError
from denbun.feed.network import Network

_PROXY_PORTS = {"http": 80, "https": 443, "socks5": 1080, "socks5h": 1080}


def _is_exempt(target: SplitResult, exemptions: str | None) -> bool:
    host = target.netloc.rpartition("@")[2]
    if exemptions is None:
        return bool(request.proxy_bypass(host))  # the system's settings, on macOS and Windows
    for each in exemptions.lower().split(","):
        name = re.sub(r"^\w+://", "", each.strip()).lstrip("*.")
        if each.strip() == "*" or (name and any(f".{own}".endswith(f".{name}") for own in (host, target.hostname))):
            return True
    return False


def _proxy_for(url: str) -> str | None:
    """In a form that both libraries take."""
    target, settings = urlsplit(url), request.getproxies()
    setting = target.scheme if settings.get(target.scheme) else "all"
    if not (stated := settings.get(setting, "").strip()) or _is_exempt(target, settings.get("no")):
        return None
    try:
        proxy = urlsplit(stated if "://" in stated else f"http://{stated}")
        port = proxy.port or _PROXY_PORTS[proxy.scheme]
        if not proxy.hostname or proxy.scheme not in _PROXY_PORTS or "@" in proxy.path + proxy.query + proxy.fragment:
            raise ValueError
    except (ValueError, KeyError):
        # Neither the setting nor the error is quoted, because either may hold the password.
        raise FeedError(
            f"{setting.upper()}_PROXY is not usable: expected http://HOST:PORT, https:// or socks5://, "
            "with any USER:PASSWORD@ percent-encoded"
        ) from None
    login = ":".join(quote(unquote(each or ""), safe="") for each in (proxy.username, proxy.password))
    host = f"[{proxy.hostname}]" if ":" in proxy.hostname else proxy.hostname
    return f"{proxy.scheme}://{'' if login == ':' else login + '@'}{host}:{port}"


class Route:
    """Reads the environment once. Of the hosts of `urls`, those that are `direct` take no proxy whatever it says."""

    def __init__(self, urls: Iterable[str], direct: Iterable[str] = ()) -> None:
        self._proxies = {url: None if url in direct else _proxy_for(url) for url in urls}
        try:
            self._trust: ssl.SSLContext = httpx.create_ssl_context()
        except OSError as error:
            raise FeedError(f"the certificates in SSL_CERT_FILE or SSL_CERT_DIR cannot be read: {error}") from None

    def passwords(self) -> list[str]:
        quoted = [urlsplit(proxy).password for proxy in self._proxies.values() if proxy]
        return [form for each in quoted if each for form in (each, unquote(each))]

    def network(self, headers: dict[str, str], timeout: float) -> Network:
        """It follows no redirect by itself."""
        transport = httpx.AsyncHTTPTransport
        usual = {"User-Agent": f"denbun/{denbun.__version__}", "Accept-Encoding": "gzip"}
        try:
            mounts = {
                _origin(url): transport(verify=self._trust, proxy=httpx.Proxy(proxy, ssl_context=self._trust_in(proxy)))
                for url, proxy in self._proxies.items()
                if proxy
            }
            http = httpx.AsyncClient(headers=usual | headers, verify=self._trust, mounts=mounts, trust_env=False)
        except (ImportError, ValueError, httpx.InvalidURL) as error:
            raise FeedError(f"the HTTP client cannot be set up: {error}") from None
        return Network(http, timeout)

    def socket_options(self, url: str) -> dict[str, Any]:
        """For websockets, so that a socket takes the way that the requests to `url` take."""
        proxy = self._proxies[url]
        if proxy and proxy.startswith("socks"):
            if not find_spec("python_socks"):
                raise FeedError("a socket needs python-socks to pass a SOCKS proxy: run `pip install python-socks`")
            proxy = proxy.replace("socks5:", "socks5h:", 1)  # httpx always lets the proxy look the name up
        return {"proxy": proxy, "ssl": self._trust} | ({"proxy_ssl": self._trust_in(proxy)} if proxy else {})

    def _trust_in(self, proxy: str) -> ssl.SSLContext | None:
        return self._trust if proxy.startswith("https:") else None


def _origin(url: str) -> str:
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}"
