import subprocess
import sys

from denbun import export

# The first thread is held with the package's lock until the second, which has a module's lock, waits for it.
PROGRAM = """
import importlib, sys, threading, time
from concurrent.futures import ThreadPoolExecutor
from importlib.machinery import SourceFileLoader
import denbun

inside = threading.Event()

def held(loader, spec):
    if spec.name == "denbun.export" and not inside.is_set():
        inside.set()
        while not importlib._bootstrap._module_locks[spec.name]().waiters:
            time.sleep(0.001)

SourceFileLoader.create_module = held
with ThreadPoolExecutor(2) as pool:
    package = pool.submit(lambda: importlib.import_module("denbun.export").write_parquet)
    inside.wait()
    module = pool.submit(lambda: importlib.import_module("denbun.export.parquet").write_parquet)
    print(package.result() is module.result())
"""


def test_two_threads_can_import_the_package_and_a_module_of_it():
    assert subprocess.check_output([sys.executable, "-c", PROGRAM], text=True, timeout=60).strip() == "True"


def test_no_module_hides_a_public_function():
    assert [name for name in export.__all__ if not callable(getattr(export, name))] == ["COLUMNS"]
