"""The commands and files of the notifier's pages, with their addresses turned to loopback."""

import configparser
import re
import shlex

import pytest
import yaml

import denbun
from denbun.notify import words
from tests import written
from tests.notify.mosquitto import broker, free_port, needs_mosquitto
from tests.notify.support import SteppedReplay, wait_until
from tests.pages import ROOT, blocks

pytestmark = pytest.mark.parametrize(("name", "lang"), [("notifier.md", "en"), ("notifier.ja.md", "ja")])


@pytest.fixture(autouse=True)
def jma_on_loopback(feed, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    for name in denbun.feed.FEEDS:
        monkeypatch.setitem(denbun.feed.FEEDS, name, feed.url)


def test_the_commands(name, lang, run, hook):
    code = "".join(code for language, code in blocks(ROOT / "docs" / name) if language == "sh")
    with SteppedReplay(denbun.drill.scenario("heavy-rain")) as replay:
        replay.step()
        code = code.replace("ntfys://YOUR-TOPIC", hook.url).replace("http://127.0.0.1:8311", replay.url)
        for command in re.findall("(?m)^denbun (watch .*)", code):
            assert run(*shlex.split(command), "--once", "--lang", lang)[0] == 0
    trial, greeting, drill = hook.texts
    assert (trial, drill.startswith(words.drill_mark(lang))) == (words.trial(lang), True)
    assert re.search("輪島市|Wajima", greeting)


@pytest.mark.heavy
@needs_mosquitto
def test_the_unit_runs_the_config_and_reaches_home_assistants_topic(name, lang, run, feed, hook, tmp_path, monkeypatch):
    files, unit = dict(blocks(ROOT / "docs" / name)), configparser.ConfigParser()
    unit.read_string(files["ini"])
    command = shlex.split(unit["Service"]["ExecStart"].replace("/etc/denbun/", "").replace("/var/lib/", ""))[1:]
    (tmp_path / "notify.toml").write_text(files["toml"], encoding="utf-8")
    monkeypatch.setenv("FAMILY_URL", hook.url)
    monkeypatch.setenv("MQTT_SERVER", f"me:secret@127.0.0.1:{(port := free_port())}")
    with broker(port, tmp_path) as heard:
        assert run(*command, "--once")[0] == 0
        feed.send(written.tsunami_warning().replace("高知県", "石川県能登").replace(">610<", ">360<"))
        assert run(*command, "--once")[0] == 0
        wait_until(lambda: len(heard) == 2)
    assert {topic for topic, _ in heard} == {yaml.safe_load(files["yaml"])["triggers"][0]["topic"]}
    assert (len(hook.posts), heard[1][1].isascii()) == (3, lang == "en")
