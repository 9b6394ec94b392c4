"""Seeded damage to telegrams: one change each."""

import copy
import random

from lxml import etree

from tests.xml_tools import tree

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


def each_leaf_damaged(xml):
    """The telegram with each leaf in turn left out, and made unreadable if it is a number or a time."""
    for index, leaf in enumerate(tree(xml).iter()):
        if len(leaf):
            continue
        is_typed = leaf.tag.endswith(("Time", "Magnitude", "TsunamiHeight"))
        for is_dropped in [True, False] if is_typed else [True]:
            root = tree(xml)
            node = list(root.iter())[index]
            name = "<".join(etree.QName(each).localname for each in [node, *node.iterancestors()])
            if is_dropped:
                node.getparent().remove(node)
            else:
                node.text = "?"
            yield name, etree.tostring(root, encoding="utf-8")
