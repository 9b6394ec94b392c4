"""That a hazard is declared everywhere it must be, and that the machinery knows none."""

import re
from pathlib import Path

import grimp
import pytest

import denbun
from denbun import ADVICE, Severity, Topic, Tracker
from denbun.catalog.retention import RETENTIONS
from denbun.state.family import HazardFamily
from denbun.state.registry import FAMILIES, RULES, family_of
from denbun.wording.registry import WORDS
from tests import written as w

PACKAGE = Path(denbun.__file__).parent
MANUAL = Path(__file__).parents[2] / "docs/tracking.md"
WRITTEN = [
    *map(denbun.read, w.ALL.values()),
    denbun.read(w.edit(w.ERUPTION, "推定噴煙流向報", "噴火に関する火山観測報")),
]

# These list all hazards, or hold what a released class says of one, such as `Tracker.floods` or `Situation.unheard`.
FRONTS = {"state": {"alert", "area_warnings", "event", "registry", "situation", "topics", "tracker"}}
FRONTS["wording"] = {"advice", "labels", "outlook_grid", "registry", "unheard"}
OF_ONE_HAZARD = r"\b(Topic|Hazard)\.[A-Z]|state\.hazards|denbun\.telegrams\.(?!telegram\b|reading\b|weather\.districts\b)|\bV[A-Z]{3}[0-9]{2}\b\""


def test_every_family_and_every_topic_is_registered_once():
    declared = [each for each in HazardFamily.__subclasses__() if each.__module__.startswith("denbun.")]
    assert sorted(map(type, FAMILIES), key=str) == sorted(declared, key=str)
    assert sorted(rules.topic.value for family in FAMILIES for rules in family.topics) == sorted(map(str, Topic))


@pytest.mark.parametrize("family", FAMILIES, ids=lambda each: type(each).__name__)
def test_a_family_is_in_every_registry(family):
    assert family.retention in RETENTIONS
    assert family in WORDS
    assert type(WORDS[family]).__module__.split(".")[-1] == type(family).__module__.split(".")[-1]
    assert all(f"`{rules.topic}`" in MANUAL.read_text(encoding="utf-8") for rules in family.topics)
    own = [each for each in WRITTEN if family_of(each) is family]
    assert own, "write one of its telegrams in tests/written"
    for change in (change for each in own for change in Tracker().update(each)):
        subjects = {key.partition(".")[0] for key in ADVICE}
        warnings = [each for each in change.alerts if each.severity >= Severity.WARNING]
        warnings = [each for each in warnings if not RULES[each.topic].is_observed]
        assert all(subjects & set(WORDS[family].advice_subjects(each)) for each in warnings)


@pytest.mark.parametrize("layer", FRONTS)
def test_generic_code_names_no_hazard(layer):
    hazards = {path.stem for path in (PACKAGE / "state/hazards").glob("*.py")}
    generic = [path for path in (PACKAGE / layer).glob("*.py") if path.stem not in FRONTS[layer] | hazards]
    assert len(generic) > 7
    naming = {path.name: found[0] for path in generic if (found := re.search(OF_ONE_HAZARD, path.read_text("utf-8")))}
    assert naming == {}


@pytest.mark.heavy
def test_no_import_circle_is_left_but_the_one_that_pydantic_forces():
    """`Value.__get_pydantic_json_schema__` loads the module that describes values. Annotations do not count."""
    graph = grimp.build_graph("denbun", exclude_type_checking_imports=True, cache_dir=None)
    graph.remove_import(importer="denbun.values.value", imported="denbun.values.json_schema")
    imported = {each: graph.find_modules_directly_imported_by(each) for each in graph.modules}
    circles = [(one, other) for one in imported for other in imported[one] if graph.chain_exists(other, one)]
    assert circles == []
