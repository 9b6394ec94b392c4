"""Writes the table of rules in docs/rules.md from the registry."""

from pathlib import Path

from denbun.rules import RULES

PAGE = Path(__file__).parent.parent / "docs/rules.md"
_MARK = "<!-- The rest of this page is written by `make rules-doc`. -->\n"


def page_text() -> str:
    introduction = PAGE.read_text(encoding="utf-8").partition(_MARK)[0]
    rows = [
        f"| `{rule.name}` | {rule.severity} | {rule.explanation} | {rule.source} |"
        for rule in sorted(RULES.values(), key=lambda rule: rule.function is not None)
    ]
    return "\n".join(
        [introduction + _MARK, "| Rule | Severity | What it requires | Source |", "|---|---|---|---|", *rows, ""]
    )


if __name__ == "__main__":
    PAGE.write_text(page_text(), encoding="utf-8")
