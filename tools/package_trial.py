"""Builds the wheels and the sdist, and tries them as a user would: installed outside the checkout."""

import os
import shutil
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from tools.distributions import ROOT, build, require, run

_NEEDED = (
    "denbun/py.typed",
    "denbun/__init__.pyi",
    "denbun/_pyinstaller/hook-denbun.py",
    "denbun_runtime/py.typed",
    "denbun_models/py.typed",
    "denbun_models/seis.py",
    "denbun_models/_tables/station.json",
    "denbun_models/_derived/coasts.json",
    "denbun/places/geodata.toml",
    "denbun/places/names/counties.tsv",
    "denbun/serve/static/page.css",
    "denbun/serve/static/page.js",
    "denbun/serve/templates/page.html",
)
_JMA_SUFFIXES = (".xsd", ".xls", ".xlsx", ".csv", ".pdf")
_CHECKERS = {"mypy": ["--strict", "--python-executable"], "pyright": ["--pythonpath"]}
_TYPED_PROGRAM = """\
import denbun
from denbun_models import eb, seis

telegram = denbun.read(b"")
if isinstance(telegram, denbun.EarlyWarning):
    reveal_type(telegram.hypocenter)
reveal_type(seis.Body().earthquakes)
reveal_type(telegram.report.find(eb.Magnitude, type="Mj"))
reveal_type(telegram.report.find_all(seis.IntensityStation))
reveal_type(denbun.from_dict({}, seis.Tsunami).forecast)
"""
_REVEALED = ("Hypocenter | None", "Earthquake]", "Magnitude | None", "IntensityStation]", "TsunamiDetail | None")
_BUNDLED_PROGRAM = ROOT / "tools/bundled_program.py"


def check_contents(wheel: Path, sdist: Path) -> None:
    with zipfile.ZipFile(wheel) as zipped, tarfile.open(sdist) as tarred:
        contents = {wheel: zipped.namelist(), sdist: tarred.getnames()}
    for archive, names in contents.items():
        for needed in _NEEDED:
            require(any(name.endswith(needed) for name in names), f"{archive.name} lacks {needed}")
        foreign = [name for name in names if name.endswith(_JMA_SUFFIXES) and "/tests/" not in name]
        require(not foreign, f"{archive.name} holds {foreign}")
    require(
        any("/compiled_reader." in name and name.endswith((".so", ".pyd")) for name in contents[wheel]),
        f"{wheel.name} lacks the compiled reader",
    )
    require(sys.platform != "linux" or "manylinux" in wheel.name, f"{wheel.name} is not a manylinux wheel")
    folders = {name.partition("/")[0] for name in contents[wheel] if ".dist-info/" not in name}
    require(folders == {"denbun", "denbun_models", "denbun_runtime"}, f"the wheel holds {folders}")


def try_installed(python: str, requirement: str, folder: Path, reader: str, **variables: str) -> Path:
    """Returns the interpreter of the new environment."""
    run(python, "-m", "venv", folder, cwd=ROOT)
    tools = folder / "bin"
    run(
        tools / "python",
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-cache-dir",
        requirement,
        cwd=folder,
        status=0,
        **variables,
    )
    example = shutil.copy(ROOT / "examples/eew-plum-only.xml", folder)
    for command, status, expected in (
        (["--version"], 0, f"({reader} reader"),
        (["schema"], 0, "seis.Earthquake"),
        (["show", "--lang", "en", example], 0, "PLUM only"),
        (["check", example], 0, "0 error(s)"),
        (["codes", "epicenter", "285"], 0, "青森県東方沖"),
        (["drill", "earthquake", "-o", "drill"], 0, "17 drill telegram(s)"),
        (["show", "--lang", "en", "--place", "Kochi", "drill"], 0, "Major tsunami warning"),
        (["watch", "--once", "--feed", "not-a-feed"], 2, "pip install httpx"),
    ):
        output = run(tools / "denbun", *command, cwd=folder, status=status)
        require(expected in output, f"denbun {command[0]} did not print {expected!r}:\n{output}")
    run(tools / "python", "-c", "from denbun import *", cwd=folder)  # no name may need an extra
    return tools / "python"


def check_types(python: Path, folder: Path, checkers: Iterable[str] = _CHECKERS) -> None:
    (folder / "program.py").write_text(_TYPED_PROGRAM, encoding="utf-8")
    for checker in checkers:
        output = run(sys.executable, "-m", checker, *_CHECKERS[checker], python, "program.py", cwd=folder)
        require(all(each in output for each in _REVEALED), f"{checker} sees no types:\n{output}")


def try_zipped(python: Path, wheel: Path, folder: Path) -> None:
    """A wheel is a zip. Python cannot load an extension from one, so the Python reader must take over."""
    output = run(python, shutil.copy(_BUNDLED_PROGRAM, folder), cwd=folder, PYTHONPATH=str(wheel))
    require(f"ran from {wheel}" in output and "Python reader" in output, f"denbun did not run from the zip:\n{output}")


def try_frozen(python: Path, folder: Path) -> None:
    """With no option, so that PyInstaller has to find our hook by itself."""
    run(python, "-m", "pip", "install", "--quiet", f"pyinstaller=={version('pyinstaller')}", cwd=folder)
    run(python, "-m", "PyInstaller", "--onefile", "--name", "frozen", shutil.copy(_BUNDLED_PROGRAM, folder), cwd=folder)
    output = run(folder / "dist/frozen", cwd=folder)
    require("_MEI" in output and "with the compiled reader" in output, f"the frozen program printed:\n{output}")


def main() -> None:
    # Or pyright's launcher would look for a newer release of itself.
    os.environ["PYRIGHT_PYTHON_IGNORE_WARNINGS"] = "1"
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        sdist, wheels = build(folder)
        for python, wheel in wheels.items():
            check_contents(wheel, sdist)
            installed = try_installed(python, str(wheel), folder / wheel.stem, "compiled")
            check_types(installed, installed.parent.parent)
            print(f"{wheel.name} works with the compiled reader, and mypy and pyright see the types.")
        try_zipped(installed, wheel, installed.parent.parent)
        try_frozen(installed, installed.parent.parent)
        print(f"{wheel.name} also works as a zip, and frozen by PyInstaller.")
        check_types(Path(sys.executable), folder, ["mypy"])
        print("mypy sees the types in this editable install too.")
        try_installed(sys.executable, f"git+{ROOT.as_uri()}", folder / "git", "Python", CC="no-such-compiler")
        print("The last commit installs by git URL, and works without a compiler.")


if __name__ == "__main__":
    main()
