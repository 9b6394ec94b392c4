import pytest

from denbun.feed import FeedClient
from tests.feed.test_feed import FEED, Blocking


@pytest.fixture(params=[FeedClient, Blocking], ids=["sync", "async"])
def connect(request, server):
    clients = []

    def start(**options):
        clients.append(request.param(**{"feed": server.url + FEED, "interval": 0.01} | options))
        return clients[-1]

    yield start
    for client in clients:
        client.close()
