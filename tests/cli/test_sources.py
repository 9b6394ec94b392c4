"""The source that `watch` and `serve` choose."""

import json

import pytest

import denbun
from denbun.cli.app import build_parser
from denbun.cli.sources import client_of
from tests import written
from tests.feed.test_feed import atom, path_of

LISTED = {"eqvol": ["VTSE41"], "extra": ["VXKO72", "VPTW61", "VPFT50"], "regular": ["VPFD51", "VPWS50", "VPRN50"]}


@pytest.fixture
def jma(server, monkeypatch):
    for name in denbun.feed.FEEDS:
        monkeypatch.setitem(denbun.feed.FEEDS, name, f"{server.url}/feed/{name}.xml")
        paths = [path_of(1, code) for code in LISTED.get(name, ())]
        server.files[f"/feed/{name}.xml"] = atom([(1, server.url + path) for path in paths])
        server.files |= dict.fromkeys(paths, written.tsunami_warning().encode())


@pytest.mark.parametrize("command", ["watch", "serve"])
def test_a_place_needs_three_feeds_without_their_ordinary_forecasts(jma, command):
    with client_of(build_parser().parse_args([command, "--place", "高知市"]), denbun.Tracker()) as client:
        fetched = {each.entry.type_code for each in client.poll()}
    assert fetched == {"VTSE41", "VXKO72", "VPTW61", "VPFT50", "VPWS50"}


def test_without_a_place_it_follows_eqvol(jma, server, run):
    assert (run("watch", "--once", "--drills")[0], server.paths) == (0, ["/feed/eqvol.xml", path_of(1, "VTSE41")])


def test_what_was_due_from_eqvol_alone_comes_when_a_place_is_added(jma, run, tmp_path):
    with denbun.feed.FeedClient("eqvol", save=tmp_path) as client:
        client.retry(next(client.poll()))
    assert "Major tsunami warning" in run("watch", "--once", "--place", "室戸市", "--save", tmp_path)[1]


def test_several_places(jma, run):
    command = "watch", "eqvol", "--once", "--place", "室戸市", "--place", "阿南市", "--format"
    assert [json.loads(line)["place"]["name"] for line in run(*command, "messages")[1].splitlines()] == [
        "室戸市",
        "阿南市",
    ]
    assert len(run(*command, "json")[1].splitlines()) == 1


@pytest.mark.parametrize("command", ["watch", "serve"])
def test_keep_days_reaches_the_client(jma, command, tmp_path, monkeypatch):
    monkeypatch.setattr("denbun.cli.sources.FeedClient", lambda *_, **options: options)
    arguments = [command, "--place", "高知市", "--keep-days", "7"]
    assert client_of(build_parser().parse_args([*arguments, "--save", str(tmp_path)]), None)["keep_days"] == 7
    with pytest.raises(denbun.DenbunError, match="--keep-days needs --save"):
        client_of(build_parser().parse_args(arguments), None)
