"""For MkDocs: `denbun` loads its names lazily, so the reference is told which they are."""

import inspect

import denbun


def on_page_markdown(markdown: str, **_: object) -> str:
    names = [name for name in vars(denbun)["__all__"] if not inspect.ismodule(getattr(denbun, name))]
    return markdown.replace(
        "::: denbun\n", f"::: denbun\n    options: {{members: {sorted(names, key=str.casefold)}}}\n"
    )
