"""How a spec combines with the one that it extends."""

import copy
import re
from typing import Any, NamedTuple

from grader.errors import InputError
from grader.models.registry import MISTAKE_IDS
from grader.spec.yamlfile import Mapping, nearest


class LeftOut(NamedTuple):
    id: str
    points: float
    reason: str


def require_own_words(base: Mapping, data: Mapping) -> None:
    """Students must never be shown the statement of an interface that is not theirs."""
    if "statement" in data:
        base.pop("rules", None)
    elif data.keys() & {"interface", "rename", "adapter"}:
        base.pop("rules", None)
        base["statement"] = "Your instructor's handout is the statement of this problem."


def drop_checks_of_removed_functions(base: Mapping, data: Mapping) -> list[LeftOut]:
    kept, dropped = data.get("functions"), data.setdefault("drop", [])
    if not (isinstance(kept, list) and isinstance(dropped, list)):
        return []
    removed, left_out = [name for name in base.get("functions", []) if name not in kept], []
    changes = {entry.get("id"): entry for entry in _entries(data.get("checks"))}
    for inherited in _entries(base.get("checks")):
        check = inherited | changes.get(inherited.get("id"), {})
        examples = check.get("examples")
        script = " ".join(
            map(str, [check.get("run"), *(examples if isinstance(examples, list) else [])])
        )
        used = [name for name in removed if re.search(rf"(?<![\w.]){re.escape(name)}\(", script)]
        if used and check["id"] not in dropped:
            dropped.append(check["id"])
            reason = f"`functions` does not list {used[0]}"
            left_out.append(LeftOut(check["id"], check.get("points", 1), reason))
    return left_out


def _entries(section: Any) -> list[Mapping]:
    return [x for x in section if isinstance(x, Mapping)] if isinstance(section, list) else []


def refuse_repeated_ids(section: Any) -> None:
    seen = []
    for entry in _entries(section):
        if "id" in entry and entry["id"] in seen:
            raise InputError(f"{entry.place_of('id')}: the id `{entry['id']}` is used twice")
        seen.append(entry.get("id"))


def merge(base: Mapping, own: Mapping) -> Mapping:
    """Mappings merge key by key, and checks and mistakes by id. Anything else is replaced."""
    merged = copy.copy(base)
    merged.place, merged.places = own.place, base.places | own.places
    for key, value in own.items():
        inherited = base.get(key)
        if isinstance(value, Mapping) and isinstance(inherited, Mapping) and key != "given":
            value = merge(inherited, value)
        elif key in ("checks", "mistakes") and _entries(inherited) and _entries(value) == value:
            changes = {str(entry.get("id")): entry for entry in value}
            old = [
                _changed(x, changes.pop(x["id"])) if x["id"] in changes else x
                for x in inherited or []
            ]
            new = list(changes.values())
            for entry in new:
                is_a_models = key == "mistakes" and str(entry.get("id")) in MISTAKE_IDS
                if not ("kind" in entry or "explain" in entry or is_a_models):
                    advice = nearest(str(entry.get("id")), [x["id"] for x in old])
                    raise InputError(f"{entry.place}: `{entry.get('id')}` is not inherited{advice}")
            # The first mistake that fits is named, so the more particular ones go first.
            value = old + new if key == "checks" else new + old
        elif key == "drop" and isinstance(inherited, list) and isinstance(value, list):
            value = inherited + value
        merged[key] = value
    return merged


def _changed(inherited: Mapping, own: Mapping) -> Mapping:
    """A check that a later release adds must not be mixed into an author's of the same id."""
    is_unrelated = "operations" in inherited and bool(own.keys() & {"run", "examples"})
    return own if is_unrelated else merge(inherited, own)


def drop(data: Mapping) -> None:
    place, dropped = data.place_of("drop"), data.pop("drop", [])
    if not isinstance(dropped, list):
        raise InputError(f"{place}: `drop` must be a list of checks or mistakes")
    ids = [str(x.get("id")) for key in ("checks", "mistakes") for x in _entries(data.get(key))]
    data["drop"] = sorted(MISTAKE_IDS.intersection(map(str, dropped)))
    for name in dropped:
        if name not in ids and name not in data["drop"]:
            raise InputError(f"{place}: there is no check `{name}`{nearest(str(name), ids)}")
        for key, field in (("checks", "needs"), ("checks", "builds_on"), ("mistakes", "checks")):
            for entry in _entries(data.get(key)):
                listed = entry.get(field)
                only_there = key == "mistakes" and listed == [name]
                if entry.get("id") == name or only_there:
                    data[key].remove(entry)
                elif isinstance(listed, list):
                    entry[field] = [other for other in listed if other != name]
