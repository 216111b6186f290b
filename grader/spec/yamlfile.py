"""Reads YAML without its traps, and remembers where each value stood."""

import difflib
import re
import typing
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from grader.errors import InputError
from grader.storage import decode, read_bytes, require_known_encoding

Model = TypeVar("Model", bound=BaseModel)
# As in YAML 1.2: `1e-9` is a number, and `no`, `1:30` and dates are text.
SCALARS: list[tuple[re.Pattern[str], Any]] = [
    (re.compile(r"null|Null|NULL|~|"), lambda _: None),
    (re.compile(r"true|True|TRUE|false|False|FALSE"), lambda text: text.lower() == "true"),
    (re.compile(r"[-+]?(0|[1-9](_?\d){0,400})", re.ASCII), int),
    (re.compile(r"[-+]?((\d+\.\d*|\.\d+)([eE][-+]?\d+)?|\d+[eE][-+]?\d+)", re.ASCII), float),
]
MOST_LISTED = 25
# Aliases can expand without end; real specs have a few thousand values.
MOST_VALUES, DEEPEST = 200_000, 30


class Mapping(dict[str, Any]):
    """A YAML mapping, with `file:line` for itself and for each key."""

    def __init__(self, place: str) -> None:
        super().__init__()
        self.place = place
        self.places: dict[str, str] = {}

    def place_of(self, key: str) -> str:
        return self.places.get(key, self.place)


def read(path: Path) -> Mapping:
    return parse(decode(require_known_encoding(path, read_bytes(path))), str(path))


def parse(text: str, name: str) -> Mapping:
    try:
        root = yaml.compose(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        shown = "".join(text.split("\n")[line - 1 : line]).strip(" ")[:60]
        raise InputError(f"{name}:{line}: not valid YAML: {error.problem}, in {shown!r}") from None
    except (yaml.YAMLError, RecursionError, UnicodeError) as error:
        raise InputError(f"{name}:1: not valid YAML: {str(error).splitlines()[0]}") from None
    if not isinstance(root, yaml.MappingNode):
        raise InputError(f"{name}:1: expected lines of the form `key: value`")
    budget = iter(range(MOST_VALUES))

    def build(node: yaml.Node, depth: int) -> Any:
        place = f"{name}:{node.start_mark.line + 1}"
        if next(budget, None) is None or depth > DEEPEST:
            raise InputError(f"{place}: too large or too deeply nested")
        if isinstance(node, yaml.ScalarNode):
            return _scalar(node)
        if isinstance(node, yaml.SequenceNode):
            return [build(item, depth + 1) for item in node.value]
        mapping = Mapping(place)
        for key, value in node.value:
            here = f"{name}:{key.start_mark.line + 1}"
            if not isinstance(key, yaml.ScalarNode):
                raise InputError(f"{here}: a key must be plain text")
            if key.value in mapping:
                first = mapping.places[key.value].rpartition(":")[2]
                raise InputError(f"{here}: `{key.value}` is given twice (first on line {first})")
            mapping[key.value], mapping.places[key.value] = build(value, depth + 1), here
        return mapping

    return typing.cast(Mapping, build(root, 0))


def _scalar(node: yaml.ScalarNode) -> Any:
    if not node.style:
        for pattern, convert in SCALARS:
            if pattern.fullmatch(node.value):
                return convert(node.value)
    return node.value


def dump(data: Any) -> str:
    """YAML that `parse` reads back unchanged."""

    class Dumper(yaml.SafeDumper):
        def ignore_aliases(self, data: Any) -> bool:
            return True

    def text(dumper: Dumper, value: str) -> yaml.Node:
        ambiguous = any(pattern.fullmatch(value) for pattern, _ in SCALARS)
        style = "|" if "\n" in value else "'" if ambiguous else None
        if not value.replace("\n", "").isprintable():
            style = '"'
        return dumper.represent_scalar("tag:yaml.org,2002:str", value, style)

    Dumper.add_representer(str, text)
    return yaml.dump(data, Dumper=Dumper, sort_keys=False, allow_unicode=True, width=100)


def nearest(word: str, choices: Iterable[str]) -> str:
    """The end of a message about an unknown word."""
    choices = sorted(choices)
    if close := difflib.get_close_matches(word, choices, n=1):
        return f"; did you mean `{close[0]}`?"
    return f"; the choices are {', '.join(choices)}" if 0 < len(choices) <= MOST_LISTED else ""


def validate(model: type[Model], data: Mapping) -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        errors = failure.errors()
        # A misspelt key also shows up as a missing one.
        errors = [error for error in errors if error["type"] == "extra_forbidden"] or errors
        lines = dict(_explain(error, data, model) for error in reversed(errors[:8]))
        message = "\n".join(f"{place}: {cause}" for place, cause in reversed(lines.items()))
        raise InputError(message) from None


def _explain(error: Any, data: Mapping, model: type[BaseModel]) -> tuple[str, str]:
    place, key = data.place, ""
    node: Any = data
    for part in error["loc"]:
        if isinstance(node, Mapping) and part in node:
            place, key, node = node.place_of(part), part, node[part]
        elif isinstance(node, list) and isinstance(part, int):
            node = node[part]
            place = getattr(node, "place", place)
    if error["type"] == "extra_forbidden":
        return place, f"unknown key `{key}`{nearest(key, _keys_at(model, error['loc'][:-1]))}"
    if error["type"] == "missing":
        return place, f"`{error['loc'][-1]}` is missing"
    if error["type"] == "union_tag_invalid":
        kinds = re.findall(r"\w+", error["ctx"]["expected_tags"])
        return place, f"unknown kind `{node['kind']}`{nearest(str(node['kind']), kinds)}"
    if error["type"] == "union_tag_not_found":
        return place, "`kind` is missing"
    cause = error["msg"].removeprefix("Value error, ").replace("Input should", "should")
    if not isinstance(node, dict | list) and error["type"] != "value_error":
        cause += f", not {node!r}"
    return place, f"`{key}`: {cause}" if key else cause


def _keys_at(model: type[BaseModel], path: tuple[str | int, ...]) -> set[str]:
    """The keys that the model at the end of an error's path knows."""

    def models_in(annotation: Any) -> list[Any]:
        if hasattr(annotation, "model_fields"):
            return [annotation]
        return [found for inner in typing.get_args(annotation) for found in models_in(inner)]

    models: list[Any] = [model]
    for part in path:
        fields = [m.model_fields[part] for m in models if part in m.model_fields]
        kinds = [(m, m.model_fields["kind"]) for m in models if "kind" in m.model_fields]
        tagged = [m for m, kind in kinds if part in typing.get_args(kind.annotation)]
        models = [m for field in fields for m in models_in(field.annotation)] or tagged or models
    return {field.alias or name for m in models for name, field in m.model_fields.items()}
