"""Changes one thing in policy.yaml, and keeps its comments and its layout."""

import io
from contextlib import suppress
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

from grader.classroom.folder import GradingFolder
from grader.classroom.policy import FILE_NAME
from grader.spec import yamlfile
from grader.storage import decode


class AllText(VersionedResolver):
    """Takes no value for a number or a date, so each is written back as it was typed."""

    @property
    def versioned_resolver(self) -> dict[str, Any]:
        return {}


def change_policy(folder: GradingFolder, section: str, key: str | None, value: Any) -> None:
    """With no key, adds to the section's list. With no value, removes the key."""
    text = decode(folder.read(FILE_NAME) or b"format: 1\n")
    wanted = _changed(_plain(yamlfile.parse(text, FILE_NAME)), section, key, value)
    new = yamlfile.dump(wanted)
    with suppress(YAMLError):
        editor, edited = YAML(), io.StringIO()
        editor.Resolver, editor.preserve_quotes, editor.width = AllText, True, 1000
        editor.dump(_changed(editor.load(text), section, key, _as_typed(value)), edited)
        # Should that library read the file otherwise than we do, the meaning comes first.
        if yamlfile.parse(edited.getvalue(), FILE_NAME) == wanted:
            new = edited.getvalue()
    folder.replace(FILE_NAME, new.encode())


def _changed(data: Any, section: str, key: str | None, value: Any) -> Any:
    if key is None:
        data.setdefault(section, []).append(value)
    elif value is None:
        del data[section][key]
    else:
        data.setdefault(section, {})[key] = value
    return data


def _as_typed(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _as_typed(item) for key, item in value.items()}
    if isinstance(value, float):
        return repr(value)
    return None if value is None else DoubleQuotedScalarString(value)


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return list(map(_plain, value)) if isinstance(value, list) else value
