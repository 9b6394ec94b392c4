"""denbun outside a folder of files. `make check-package` also freezes it with PyInstaller."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


@pytest.mark.heavy
def test_everything_works_from_a_zip(tmp_path):
    bundle = tmp_path / "bundle.zip"
    with zipfile.ZipFile(bundle, "w") as zipped:
        for folder in (ROOT / "overlays", ROOT / "generated"):
            for path in folder.glob("*/**/*.*"):
                if path.is_file() and path.suffix not in (".pyc", ".so", ".c") and "egg-info" not in str(path):
                    zipped.write(path, path.relative_to(folder))
    result = subprocess.run(
        [sys.executable, ROOT / "tools/bundled_program.py"],
        env=os.environ | {"PYTHONPATH": str(bundle), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert result.returncode == 0, result.stderr
    assert f"ran from {bundle}" in result.stdout
