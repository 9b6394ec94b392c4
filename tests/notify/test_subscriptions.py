import pytest

from denbun import DenbunError
from denbun.notify.subscriptions import destinations_of, read_config

URL = "json://127.0.0.1:1/SECRET"
GOOD = f'[[subscriptions]]\nplaces = ["輪島市"]\nto = ["{URL}"]\n'


@pytest.fixture
def read(tmp_path):
    def read_text(text):
        (tmp_path / "notify.toml").write_text(text, encoding="utf-8")
        return read_config(str(tmp_path / "notify.toml"), "ja")

    return read_text


def test_one_url_is_one_destination_however_it_is_given(read, monkeypatch):
    monkeypatch.setenv("TOKEN", "SECRET")
    second = '[[subscriptions]]\nplaces = "高知県"\nto = "home"\nlang = "en"\nleast = { intensity = 4 }\nmap = false\n'
    first, second = read('[destinations]\nhome = "json://127.0.0.1:1/${TOKEN}"\n' + GOOD + second)
    assert (first.destinations, first.destinations[0].name) == (second.destinations, "home")
    assert (first.lang, first.least, first.wants_map) == ("ja", None, True)
    assert (second.places[0].name, second.lang, second.least, second.wants_map) == (
        "高知県",
        "en",
        {"intensity": 4},
        False,
    )


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", "subscriptions: expected"),
        (f'to = "{URL}', "notify.toml: .*end of document"),
        (GOOD.replace("[[subscriptions]]", "[subscriptions]"), "subscriptions: expected"),
        ("save = 1\n" + GOOD, "save: there is no such key"),
        (GOOD + GOOD + "leest = 1", r"subscriptions\[2\].leest: there is no such key"),
        (GOOD.replace("輪島市", "Wajimma"), r"subscriptions\[1\].places: .*輪島市"),
        (GOOD.replace("輪島市", URL), r"subscriptions\[1\].places"),
        (GOOD.replace('["輪島市"]', "[]"), r"\.places: expected"),
        (GOOD + 'least = "grave"', r"\.least: found 'grave'"),
        (GOOD + 'least = ["warning"]', r"\.least: expected"),
        (GOOD + "least = []", r"\.least: expected"),
        (GOOD + "least = { intensity = [4] }", r"\.least: expected"),
        (GOOD + 'lang = "fr"', r"\.lang: expected"),
        (GOOD + 'map = "no"', r"\.map: expected"),
        (GOOD.replace("json", "jsno"), r"\.to\[1\]: Apprise cannot"),
        (GOOD.replace(URL, "SECRET"), r"\.to\[1\]: expected a URL, or a name"),
        (GOOD.replace("SECRET", "${NOT_THERE}"), r"\.to\[1\]: the environment variable NOT_THERE"),
        (f'[destinations]\nidle = "{URL}2"\n' + GOOD, "destinations.idle: no subscription"),
        (f'[destinations]\n"../up" = "{URL}"\n' + GOOD, r"destinations.\.\./up: expected a name"),
        (f'[destinations]\na = "{URL}"\nb = "{URL}"\n' + GOOD, "destinations.b: this is the same URL as that of a"),
    ],
)
def test_a_mistake_is_named_with_its_key_and_without_a_secret(read, text, problem):
    with pytest.raises(DenbunError, match=problem) as raised:
        read(text)
    assert "SECRET" not in str(raised.value)


def test_flags_may_name_a_destination():
    named, unnamed = destinations_of([f"home={URL}", f"{URL}?method=PUT", URL])
    assert (named.name, unnamed.name[:5]) == ("home", "json-")
    with pytest.raises(DenbunError, match="--to number 2: two URLs have the name home"):
        destinations_of([f"home={URL}", f"home={URL}2"])
