"""Changes one thing in policy.yaml, and keeps its comments and its layout."""

import io
from contextlib import suppress
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from grader.classroom.folder import GradingFolder
from grader.classroom.policy import FILE_NAME
from grader.spec import yamlfile
from grader.storage import decode


def change_policy(folder: GradingFolder, section: str, key: str | None, value: Any) -> None:
    """Sets a key of the section, or with None adds to its list. The earlier file is kept."""
    text = decode(folder.read(FILE_NAME) or b"format: 1\n")
    wanted = _changed(_plain(yamlfile.parse(text, FILE_NAME)), section, key, value)
    new = yamlfile.dump(wanted)
    with suppress(YAMLError):
        editor, edited = YAML(), io.StringIO()
        editor.preserve_quotes, editor.width = True, 1000
        editor.dump(_changed(editor.load(text), section, key, value), edited)
        # That library reads some values otherwise than we do, such as times with a zone.
        if yamlfile.parse(edited.getvalue(), FILE_NAME) == wanted:
            new = edited.getvalue()
    folder.replace(FILE_NAME, new.encode())


def _changed(data: Any, section: str, key: str | None, value: Any) -> Any:
    if key is None:
        data.setdefault(section, []).append(value)
    else:
        entries = data.setdefault(section, {})
        entries[next((x for x in entries if str(x) == key), key)] = value
    return data


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return list(map(_plain, value)) if isinstance(value, list) else value
