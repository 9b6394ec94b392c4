"""Plain xsdata, as someone would set it up without denbun."""

import os
import subprocess
import sys
import warnings
from importlib import import_module
from pathlib import Path
from typing import Any

from xsdata.formats.dataclass.context import XmlContext
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.serializers import XmlSerializer


class PlainXsdata:
    def __init__(self, xsd: Path, folder: Path) -> None:
        tools = Path(sys.executable).parent
        subprocess.run(
            [tools / "xsdata", "generate", xsd, "--package", "plain_jma"],
            cwd=folder,
            env=os.environ | {"PATH": f"{tools}{os.pathsep}{os.environ['PATH']}"},  # it runs ruff
            check=True,
            capture_output=True,
        )
        sys.path.insert(0, str(folder))
        self._root = import_module("plain_jma").Report
        context = XmlContext()
        self._parser, self._serializer = XmlParser(context=context), XmlSerializer(context=context)
        warnings.filterwarnings("ignore", module="xsdata")

    def parse(self, data: bytes) -> Any:
        return self._parser.from_bytes(data, self._root)

    def write(self, report: Any) -> str:
        return self._serializer.render(report)
