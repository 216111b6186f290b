"""How a spec describes a class: its behaviour by name, and each operation as a line of Python."""

import ast
from functools import cached_property
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, model_validator

from grader.spec.snippets import Snippet, names_in

Operation = Literal["insert", "find", "remove", "contains", "size", "view"]
OPERATIONS: tuple[Operation, ...] = ("insert", "find", "remove", "contains", "size", "view")
CONSTRUCTOR_ARGUMENTS = ("capacity", "max_load", "hash_fns", "hash_fn", "step_fn")


class Strict(BaseModel):
    """Unknown keys and values of the wrong type are errors, never guesses."""

    model_config = ConfigDict(
        extra="forbid",
        strict=True,
        allow_inf_nan=False,
        defer_build=True,
    )


class Interface(Strict):
    model: Literal[
        "chaining", "linear", "quadratic", "double", "shift", "growing", "resizing",
        "bloom", "counting",
    ]  # fmt: skip
    new: Snippet = Field(description=f"A call, with any of {', '.join(CONSTRUCTOR_ARGUMENTS)}.")
    insert: Snippet = Field(description="Python in terms of t, key and value.")
    find: Snippet | None = None
    remove: Snippet | None = None
    contains: Snippet | None = None
    size: Snippet | None = None
    view: Snippet | None = None
    find_raises: str | None = Field(None, description="Raised for a missing key, if not None.")
    remove_raises: str | None = Field(None, description="Raised for a missing key, if any.")
    remove_returns: bool = True
    full_raises: str = "OverflowError"
    invalid_raises: str | None = Field("ValueError", description="Raised for bad arguments.")
    keys: Literal["any", "int", "str"] = "any"
    none_values: bool = Field(False, description="Whether None may be stored as a value.")
    grows: bool = Field(False, description="It grows when and how the student likes.")
    hash: Snippet | None = Field(None, description="The course's own hash function.")
    min_capacity: int = Field(1, ge=1, le=50, description="Smaller tables are never tried.")

    @model_validator(mode="after")
    def _is_coherent(self) -> "Interface":
        if not self.class_name:
            raise ValueError("`new` must be a call, such as Table(capacity, hash_fn)")
        if not (self.find or self.contains):
            raise ValueError("give `find` or `contains`")
        if self.keys == "any" and (self.hash or not self.takes_hash):
            raise ValueError("with a hash function that is not ours, set `keys` to int or str")
        if self.model == "quadratic" and not (self.grows or self.knows_homes):
            raise ValueError("whether such a table is full depends on its hash: name it in `hash`")
        if self.is_filter and (self.hash or "hash_fns" not in names_in(self.new)):
            raise ValueError("a filter's `new` must take hash_fns; otherwise use a `compare` check")
        for operation in OPERATIONS:
            if (call := getattr(self, operation)) and "t" not in names_in(call):
                raise ValueError(f"`{operation}` must act on the object `t`, as in t.get(key)")
        return self

    @cached_property
    def class_name(self) -> str:
        match ast.parse(self.new).body:
            case [ast.Expr(ast.Call(ast.Name(name) | ast.Attribute(ast.Name(name))))]:
                return name
        return ""

    @property
    def is_filter(self) -> bool:
        return self.model in ("bloom", "counting")

    @property
    def returns_removed(self) -> bool:
        return self.remove_returns and not self.is_filter

    @property
    def takes_hash(self) -> bool:
        return bool(names_in(self.new) & {"hash_fn", "hash_fns"})

    @property
    def knows_homes(self) -> bool:
        """Whether the contract fixes where each key goes."""
        return not self.grows and (self.takes_hash or self.hash is not None)

    @property
    def key_class(self) -> str:
        return {"any": "Key", "int": "IntKey", "str": "StrKey"}[self.keys]

    def offers(self, operation: str) -> bool:
        return getattr(self, operation) is not None and (operation != "view" or self.knows_homes)
