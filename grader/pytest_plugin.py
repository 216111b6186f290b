"""pytest loads this in every project, so it imports nothing until it sees an assignment of ours."""

from pathlib import Path

import pytest


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    if file_path.name != "assignment.yaml":
        return None
    # Without its zero bytes, UTF-16 reads like UTF-8.
    if b"# hashgrade:" not in file_path.read_bytes()[:400].replace(b"\0", b""):
        return None
    from grader.selfcheck.pytest_items import AssignmentFile

    return AssignmentFile.from_parent(parent, path=file_path)
