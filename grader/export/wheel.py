"""Packs the running hashgrade into a wheel, which needs no source, build tool or network."""

import base64
import hashlib
from importlib import metadata

from grader.spec.loading import PACKAGE, PROBLEMS, STARTERS
from grader.storage import zipped

WHEEL = "Wheel-Version: 1.0\nGenerator: hashgrade\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def own_wheel() -> tuple[str, bytes]:
    """Its file name and content."""
    installed = metadata.distribution("hashgrade")
    info = f"hashgrade-{installed.version}.dist-info"
    files = {}
    for folder, inside in [
        (PACKAGE, "grader"),
        (PROBLEMS, "grader/problems"),
        (STARTERS, "grader/student_template"),
    ]:
        for path in sorted(folder.rglob("*")):
            if path.is_file() and "__pycache__" not in path.parts:
                files[f"{inside}/{path.relative_to(folder).as_posix()}"] = path.read_bytes()
    for name in ("METADATA", "entry_points.txt"):
        files[f"{info}/{name}"] = (installed.read_text(name) or "").encode()
    files[f"{info}/WHEEL"] = WHEEL.encode()
    record = [
        f"{name},sha256={_digest(content)},{len(content)}\n" for name, content in files.items()
    ]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()
    return f"hashgrade-{installed.version}-py3-none-any.whl", zipped(files)


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
