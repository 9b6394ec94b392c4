import argparse

import pytest

import denbun
from tests.written import edit
from tools.api_guard import command_facts, guard, python_facts

SOURCE = """
from dataclasses import dataclass
from enum import Enum
__all__ = ["Level", "Area", "read"]
class Level(Enum):
    LOW = "1", "low"
@dataclass(kw_only=True)
class Area:
    code: str
    def label(self, lang: str = "ja") -> str: ...
def read(source: bytes, strict: bool = False) -> Area: ...
def helper(): ...
"""


def problems(tmp_path, *pairs):
    facts = []
    for folder, source in (("old", SOURCE), ("new", edit(SOURCE, *pairs))):
        (tmp_path / folder / "package").mkdir(parents=True)
        (tmp_path / folder / "package/__init__.py").write_text(source)
        facts.append(set(python_facts(["package"], [tmp_path / folder])))
    (baseline := tmp_path / "baseline").write_text("\n".join(facts[0]))
    return guard(facts[1], baseline, write=True)


@pytest.mark.parametrize(
    "pairs",
    [
        (', "read"]', "]"),
        ("source: bytes", "data: bytes"),
        ("source: bytes", "source: str"),
        ("strict: bool = False", "strict: bool = True"),
        ("strict: bool = False", "*, strict: bool = False"),
        ("strict: bool = False", "strict: bool = False, *, limit: int"),
        ("-> Area", "-> Area | None"),
        ("code: str", "code: int"),
        ("code: str", "code: str\n    name: str"),
        ('LOW = "1"', 'LOW = "2"'),
        ("def label", "def _label"),
    ],
)
def test_a_removal_or_changed_signature_fails(tmp_path, pairs):
    assert "broken" in problems(tmp_path, *pairs)[0]


def test_compatible_changes_pass(tmp_path):
    pairs = (
        "strict: bool = False",
        "strict: bool = False, limit: int = 0",
        "source: bytes",
        "source: bytes | str",
        "code: str",
        "code: str\n    name: str = ''",
    )
    assert problems(tmp_path, *pairs, "def helper()", "def other()", '"low"', '"least"') == []


def test_a_lost_option_or_choice_fails_and_a_new_one_must_be_recorded(tmp_path):
    def facts(*choices):
        parser = argparse.ArgumentParser(prog="tool")
        parser.add_subparsers().add_parser("show").add_argument("--format", choices=choices)
        return set(command_facts(parser))

    (baseline := tmp_path / "baseline").write_text("\n".join(facts("text", "json")))
    assert guard(facts("text"), baseline)[1:] == ["$ tool show --format json"]
    assert "api-baseline" in guard(facts("text", "json", "csv"), baseline)[0]


def test_every_public_name_loads():
    assert all(getattr(denbun, name) is not None for name in denbun.__all__)
    with pytest.raises(AttributeError):
        _ = denbun.nothing
