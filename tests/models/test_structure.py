"""The structural rules against libxml2: mutate a telegram, and require the same verdict from both."""

import copy
import random
from collections import Counter

import pytest
from lxml import etree

import denbun
from denbun.rules import RULES
from tests import jma, written
from tests.xml_tools import official_schema, tree

# `extension` reports what the schema admits.
STRUCTURAL = {name for name, rule in RULES.items() if rule.function is None} - {"extension"}
REFUSING = {"missing-element", "missing-attribute", "repeated-element", "stray-text"}
BAD_VALUES = [
    "abc",
    "",
    "1.5",
    "-1",
    "256",
    "99999999999",
    "NaN",
    "2026-02-30T00:00:00Z",
    "2026-01-01T00:00:00Z",
    "P",
    "通常",
    "CCA",
]


def drop(node, rng):
    if node.attrib and rng.random() < 0.5:
        del node.attrib[rng.choice(node.keys())]
    else:
        node.getparent().remove(node)


def repeat(node, rng):
    node.addnext(copy.deepcopy(node))


def swap(node, rng):
    other = rng.choice(list(node.getparent()))
    if other is not node:
        other.addprevious(node)


def rename(node, rng):
    if node.attrib and rng.random() < 0.5:
        node.set("renamed", node.attrib.pop(rng.choice(node.keys())))
    else:
        node.tag = rng.choice([node.tag + "X", rng.choice(list(node.getparent())).tag])


def bad_value(node, rng):
    if node.attrib and rng.random() < 0.5:
        node.set(rng.choice(node.keys()), rng.choice(BAD_VALUES))
    else:
        node.text = rng.choice(BAD_VALUES)


def extend(node, rng):
    node.addnext(etree.Element("{http://xml.kishou.go.jp/jmaxml1/addition1/}Extra"))


def mutants(sources, count, seed):
    rng = random.Random(seed)
    for _ in range(count):
        root = tree(rng.choice(sources))
        # By name first, or the commonest elements would get nearly all the mutations.
        by_tag = {}
        for node in root.iterdescendants():
            by_tag.setdefault(node.tag, []).append(node)
        mutation = rng.choice([drop, repeat, swap, rename, bad_value, extend])
        mutation(rng.choice(rng.choice(list(by_tag.values()))), rng)
        yield mutation.__name__, etree.tostring(root, encoding="utf-8")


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
