"""The structural rules against libxml2: mutate a telegram, and require the same verdict from both."""

from collections import Counter

import pytest

import denbun
from denbun.rules import RULES
from tests import jma, written
from tests.mutations import mutants
from tests.xml_tools import official_schema, tree

# `extension` reports what the schema admits.
STRUCTURAL = {name for name, rule in RULES.items() if rule.function is None} - {"extension"}
REFUSING = {"missing-element", "missing-attribute", "repeated-element", "stray-text"}


@pytest.mark.parametrize("seed", range(4))
def test_there_is_a_structural_finding_exactly_when_libxml2_rejects(seed):
    sources = [path.read_bytes() for path in jma.telegrams() if path.stat().st_size < 30_000]
    verdicts = Counter()
    for name, xml in mutants(sources, 1500, seed):
        is_valid = official_schema().validate(tree(xml))
        findings = [finding for finding in denbun.check(xml) if finding.rule in STRUCTURAL]
        assert bool(findings) != is_valid, (name, findings, official_schema().error_log)
        verdicts[name, is_valid] += 1
    assert len(verdicts) == 12, "every mutation should be seen both to pass and to fail"


@pytest.mark.heavy
def test_parse_refuses_exactly_what_check_says_is_lost():
    for _, xml in mutants(list(written.ALL.values()), 2500, seed=0):
        rules = {finding.rule for finding in denbun.check(xml)}
        try:
            telegram = denbun.read(xml)
        except denbun.ParseError:
            assert rules & (REFUSING | {"invalid-value"})
        else:
            assert not rules & REFUSING
            assert denbun.read(denbun.to_xml(telegram.report)).to_dict() == telegram.to_dict()
