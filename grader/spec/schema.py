"""JSON Schemas of the files as authors write them, before `extends` has been followed."""

from typing import Any

from pydantic import BaseModel

from grader.spec.assignment import AssignmentFile
from grader.spec.problem import Problem

MODELS: dict[str, type[BaseModel]] = {"problem": Problem, "assignment": AssignmentFile}
TEXT = {"type": "string"}
TEXTS = {"type": "array", "items": TEXT}


def of(what: str) -> dict[str, Any]:
    schema = MODELS[what].model_json_schema()
    properties = schema["properties"]
    if what == "assignment":
        properties["problems"]["items"] = {"anyOf": [TEXT, properties["problems"]["items"]]}
        return schema
    # Whatever is inherited may be left out, the kind of a check too.
    for definition in [schema, *schema["$defs"].values()]:
        needs_id = "id" in definition.get("required", []) and definition is not schema
        definition["required"] = ["id"] if needs_id else []
        for name in ("expect", "chance", "items", "rate"):
            if definition is not schema and name in definition["properties"]:
                definition["properties"][name] = {"type": ["string", "number", "boolean", "null"]}
    properties["checks"]["items"] = {"anyOf": properties["checks"]["items"]["oneOf"]}
    properties["helpers"] = {"anyOf": [TEXTS, properties["helpers"]]}
    properties["extends"] = TEXT | {"description": "A built-in problem, or the path of a spec."}
    properties["drop"] = TEXTS | {"description": "Inherited checks and mistakes to leave out."}
    return schema
