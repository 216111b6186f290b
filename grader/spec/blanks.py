"""Fills in a spec's `$name`s: with calls in its Python, and with names in its sentences."""

import copy
from typing import Any

from grader.errors import InputError
from grader.models.interface import Interface
from grader.spec import yamlfile
from grader.spec.any_check import Name
from grader.spec.yamlfile import Mapping
from grader.strict import Strict
from grader.terms import BLANK, filled_in, name_of

SENTENCES = ("title", "hint", "explain", "says", "instead")


class Vocabulary(Strict):
    interface: dict[Name, Interface] = {}
    terms: dict[Name, Any] = {}


def fill(data: Mapping) -> None:
    own = copy.copy(data)
    for key in data.keys() - Vocabulary.model_fields.keys():
        del own[key]
    given = yamlfile.validate(Vocabulary, own)
    for name, term in given.terms.items():
        if term is None:
            raise InputError(f"{data.place_of('terms')}: give `{name}` in `terms`")
    terms = _filled(given.terms, given.terms, {})
    words = {name: name_of(x, x) for name, x in terms.items() if isinstance(x, str)}
    data.pop("terms", None)
    for section in ("checks", "mistakes"):
        for entry in data[section] if isinstance(data.get(section), list) else []:
            if isinstance(entry, Mapping):
                roles = [
                    x for role, x in given.interface.items() if entry.get("of") in (role, None)
                ]
                calls, names = (roles[0].terms, roles[0].words) if roles else ({}, {})
                entry.update(_filled(entry, calls | terms, names | words))


def _filled(value: Any, terms: dict[str, Any], words: dict[str, Any]) -> Any:
    if isinstance(value, list):
        return [_filled(item, terms, words) for item in value]
    if isinstance(value, dict):
        filled = copy.copy(value)
        for key, item in value.items():
            filled[key] = _filled(item, terms | words if key in SENTENCES else terms, words)
        return filled
    if not isinstance(value, str):
        return value
    # A blank that stands alone can be filled with a number or a list.
    alone = BLANK.fullmatch(value)
    return terms.get(alone[1], value) if alone else filled_in(value, terms)
