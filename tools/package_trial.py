"""Builds the wheel and sdist, and tries them as a user would: installed outside the checkout."""

import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYTHON_VERSIONS = ("3.11", "3.12", "3.13")
_NEEDED = (
    "denbun/py.typed",
    "denbun/__init__.pyi",
    "denbun_runtime/py.typed",
    "denbun_models/py.typed",
    "denbun_models/seis.py",
    "denbun_models/_tables/station.json",
    "denbun_models/_derived/coasts.json",
    "denbun/places/geodata.toml",
)
_JMA_SUFFIXES = (".xsd", ".xls", ".xlsx", ".csv", ".pdf")
_TYPED_PROGRAM = """\
import denbun
from denbun_models import seis

telegram = denbun.read(b"")
if isinstance(telegram, denbun.EarlyWarning):
    reveal_type(telegram.hypocenter)
reveal_type(seis.Body().earthquakes)
"""


def run(*command: object, cwd: Path, status: int = 0, **variables: str) -> str:
    environment = {name: value for name, value in os.environ.items() if name not in ("JMA_DATA", "PYTHONPATH")}
    result = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env=environment | {"PYTHONUTF8": "1"} | variables,
        capture_output=True,
        encoding="utf-8",
    )
    require(result.returncode == status, f"{command} ended with {result.returncode}:\n{result.stdout}{result.stderr}")
    return result.stdout + result.stderr


def require(condition: bool, problem: str) -> None:
    if not condition:
        raise SystemExit(f"error: {problem}")


def find_python(version: str) -> str | None:
    candidates = [shutil.which(f"python{version}")]
    if shutil.which("pyenv"):
        home = Path(run("pyenv", "root", cwd=ROOT).strip())
        candidates += map(str, sorted(home.glob(f"versions/{version}.*/bin/python")))
    working = (each for each in candidates if each and not subprocess.run([each, "-V"], capture_output=True).returncode)
    return next(working, None)


def check_contents(wheel: Path, sdist: Path) -> None:
    with zipfile.ZipFile(wheel) as zipped, tarfile.open(sdist) as tarred:
        contents = {wheel: zipped.namelist(), sdist: tarred.getnames()}
    for archive, names in contents.items():
        for needed in _NEEDED:
            require(any(name.endswith(needed) for name in names), f"{archive.name} lacks {needed}")
        foreign = [name for name in names if name.endswith(_JMA_SUFFIXES) and "/tests/" not in name]
        require(not foreign, f"{archive.name} holds {foreign}")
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


def check_types(python: Path, folder: Path) -> None:
    (folder / "program.py").write_text(_TYPED_PROGRAM, encoding="utf-8")
    for checker in (["mypy", "--strict", "--python-executable"], ["pyright", "--pythonpath"]):
        output = run(sys.executable, "-m", *checker, python, "program.py", cwd=folder)
        require("Hypocenter | None" in output and "Earthquake]" in output, f"{checker[0]} sees no types:\n{output}")


def main() -> None:
    # Or pyright's launcher would look for a newer release of itself.
    os.environ["PYRIGHT_PYTHON_IGNORE_WARNINGS"] = "1"
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        run(sys.executable, "-m", "build", "--outdir", folder, ROOT, cwd=folder)  # the wheel comes from the sdist
        wheel, sdist = next(folder.glob("*.whl")), next(folder.glob("*.tar.gz"))
        check_contents(wheel, sdist)
        pythons = {version: find_python(version) for version in PYTHON_VERSIONS}
        require(any(pythons.values()), f"none of Python {PYTHON_VERSIONS} was found")
        for version, python in pythons.items():
            if python is None:
                print(f"Python {version}: not on this machine, so not tried.")
                continue
            # A wheel serves only the Python that built it. For the others, pip builds one from the sdist.
            package = wheel if f"-cp{version.replace('.', '')}-" in wheel.name else sdist
            installed = try_installed(python, str(package), folder / f"wheel-{version}", "compiled")
            check_types(installed, installed.parent.parent)
            print(f"Python {version}: works with the compiled reader, and mypy and pyright see the types.")
        try_installed(sys.executable, f"git+{ROOT.as_uri()}", folder / "git", "Python", CC="no-such-compiler")
        print("The last commit installs by git URL, and works without a compiler.")


if __name__ == "__main__":
    main()
