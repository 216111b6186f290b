import os

import pytest
from hypothesis import configuration, settings

from grader.sandbox.launcher import Sandbox

settings.register_profile("tests", derandomize=True, database=None, deadline=None, max_examples=150)
settings.load_profile("tests")


@pytest.fixture(scope="session", autouse=True)
def _own_environment(tmp_path_factory):
    shared = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        shared = shared.parent
    configuration.set_hypothesis_home_dir(shared / "hypothesis")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(shared / "cache"))
        for name in ("GITHUB_ACTIONS", "GITHUB_STEP_SUMMARY", "HASHGRADE_DEBUG"):
            patch.delenv(name, raising=False)
        yield


@pytest.fixture(scope="session")
def sandbox():
    with Sandbox() as box:
        yield box


@pytest.fixture
def confined(sandbox):
    if sandbox.launcher().unenforced:
        pytest.skip("this system has no Landlock or no seccomp")
