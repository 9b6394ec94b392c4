"""`make dist`: builds the sdist, and from it a wheel with the compiled reader for each Python on this machine."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYTHON_VERSIONS = ("3.11", "3.12", "3.13")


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


def build_wheel(python: str, sdist: Path, folder: Path) -> Path:
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        # The interpreter's own link command may name folders of this machine as the library's search path.
        linking = {"LDSHARED": f"{os.environ.get('CC', 'cc')} -shared -s"} if sys.platform == "linux" else {}
        run(
            python,
            "-m",
            "pip",
            "wheel",
            "--quiet",
            "--no-deps",
            "--no-cache-dir",
            sdist,
            cwd=scratch,
            status=0,
            **linking,
        )
        (wheel,) = scratch.glob("*.whl")
        if sys.platform == "linux":
            # auditwheel finds the oldest manylinux that the library fits, and fails if no library was built.
            path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]  # for patchelf
            run(sys.executable, "-m", "auditwheel", "repair", "--wheel-dir", "repaired", wheel, cwd=scratch, PATH=path)
            (wheel,) = scratch.glob("repaired/*.whl")
        return Path(shutil.copy(wheel, folder))


def build(folder: Path) -> tuple[Path, dict[str, Path]]:
    """The sdist, and the wheel of each interpreter, in a `folder` that holds no other sdist."""
    run(sys.executable, "-m", "build", "--sdist", "--outdir", folder, ROOT, cwd=folder)
    (sdist,) = folder.glob("*.tar.gz")
    wheels = {}
    for version in PYTHON_VERSIONS:
        if python := find_python(version):
            wheels[python] = build_wheel(python, sdist, folder)
        else:
            print(f"Python {version} is not on this machine, so it gets no wheel.")
    require(bool(wheels), f"none of Python {PYTHON_VERSIONS} was found")
    return sdist, wheels


def main() -> None:
    (ROOT / "dist").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as temporary:
        sdist, wheels = build(Path(temporary))
        for built in (sdist, *wheels.values()):
            print(shutil.copy(built, ROOT / "dist"))


if __name__ == "__main__":
    main()
