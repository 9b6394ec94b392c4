"""The manual's examples pass `mypy --strict`, so that a reader can copy them into a typed program."""

import doctest
import re
import subprocess
import sys

import pytest

from tests.pages import BLOCK, PAGES, ROOT

FAULTY = """\
```pycon
>>> import denbun
>>> news = denbun.Tracker().hear("examples/earthquake.xml")
```

```pycon
>>> for town in ["高知市"]:
...     news.message(town).is_real
False
```

```python
def untyped(value): ...
```
"""


def programs(text):
    """Each `python` block, and the page's `pycon` blocks as one session. Every line keeps its number in the page."""
    session = ""
    for block in BLOCK.finditer(text):
        language, code = block.groups()
        first = text.count("\n", 0, block.start(2))
        if language == "python":
            yield "\n" * first + code
        elif language == "pycon":
            for example in doctest.DocTestParser().get_examples(code):
                session += "\n" * (first + example.lineno - session.count("\n")) + example.source
    if session:
        yield session


def type_errors(texts, folder):
    """mypy's errors for these pages, as (page, line, message)."""
    sources = [(name, program) for name, text in texts.items() for program in programs(text)]
    files = [folder / f"example_{number}.py" for number in range(len(sources))]
    for file, (_, program) in zip(files, sources, strict=True):
        file.write_text(program, encoding="utf-8")
    # The settings are those of `make lint`, and so is the cache.
    command = [sys.executable, "-X", "utf8", "-m", "mypy", "--strict", *files]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=False)
    assert f"(checked {len(files)} source files)" in result.stdout, result.stdout + result.stderr
    found = re.findall(r"example_(\d+)\.py:(\d+): error: (.*)", result.stdout)
    return [(sources[int(number)][0], int(line), message) for number, line, message in found]


@pytest.mark.heavy
def test_only_a_faulty_page_has_type_errors(tmp_path):
    """The faulty page shares the run, because mypy is slow to start."""
    texts = {page.name: page.read_text(encoding="utf-8") for page in PAGES}
    errors = type_errors({**texts, "faulty": FAULTY}, tmp_path)
    in_manual = [f"{page}:{line}: {message}" for page, line, message in errors if page != "faulty"]
    assert not in_manual, "\n".join(in_manual)
    assert sorted((line, message.split()[-1]) for _, line, message in errors) == [
        (8, "[union-attr]"),
        (13, "[no-untyped-def]"),
    ]
