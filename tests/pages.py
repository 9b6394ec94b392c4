"""The pages of the manual, and the examples in them."""

import re
from pathlib import Path

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"(?ms)^```(\w*)\n(.*?)^```$")


def blocks(page):
    """(language, code) of each fenced block."""
    return BLOCK.findall(page.read_text(encoding="utf-8"))
