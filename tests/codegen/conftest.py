import shutil

import pytest

from codegen.project import Project
from tests.codegen.support import mini_project


@pytest.fixture(scope="session")
def pristine_project(tmp_path_factory):
    return mini_project(tmp_path_factory.mktemp("mini"))


@pytest.fixture
def project(pristine_project, tmp_path):
    shutil.copytree(pristine_project.root, tmp_path / "checkout")
    return Project(tmp_path / "checkout", tmp_path / "checkout/data")
