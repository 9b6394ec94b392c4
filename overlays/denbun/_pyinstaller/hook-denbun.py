"""denbun imports its modules by name, on first use, so PyInstaller sees neither them nor the files that they read."""

from importlib.util import find_spec

from PyInstaller.utils.hooks import collect_data_files, collect_submodules  # type: ignore[import-untyped]

_OURS = ("denbun", "denbun_models", "denbun_runtime")
# The maps' line breaks and font are files of libraries that have no hook of their own.
_OF_EXTRAS = [package for package in ("budoux", "pylopdf_fonts_jp") if find_spec(package)]
_UNUSED = ["**/*.c", "**/*.pxd", "**/*.pyx", "**/NotoSerif*"]

datas = [each for package in (*_OURS, *_OF_EXTRAS) for each in collect_data_files(package, excludes=_UNUSED)]
hiddenimports = [
    module
    for package in _OURS
    for module in collect_submodules(package, lambda name: "_pyinstaller" not in name, on_error="ignore")
]
hiddenimports.append("pyexpat")  # only the compiled reader imports it

if find_spec("apprise"):  # it finds the notifier's services by listing its own source files
    datas += collect_data_files("apprise", include_py_files=True)
    hiddenimports += collect_submodules("apprise", on_error="ignore")
