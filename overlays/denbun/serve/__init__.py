"""A live page and an HTTP API for any place. `create_app` needs the extra `serve`."""

from denbun.serve.app import create_app
from denbun.serve.hub import Hub

__all__ = ["Hub", "create_app"]
