"""How a spec describes a class: its model by name, and each operation as a line of Python."""

import ast
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from pydantic import Field, create_model, model_validator

from grader.models.base import Model
from grader.models.operations import LOOKUPS, OPERATIONS
from grader.models.registry import MODELS
from grader.snippets import Snippet, names_in
from grader.strict import Strict

if TYPE_CHECKING:
    ModelName = str
    OperationName = str
    Calls = Strict
else:
    ModelName, OperationName = Literal[tuple(MODELS)], Literal[tuple(OPERATIONS)]
    Calls = create_model(
        "Calls",
        __base__=Strict,
        **{
            name: (
                Snippet | None,
                Field(None, description=f"Python on {', '.join(['t', *x.takes])}."),
            )
            for name, x in OPERATIONS.items()
        },
    )


class Interface(Calls):
    model: ModelName
    new: Snippet = Field(description="A call, with any of the model's arguments.")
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
        if "insert" not in self.calls or not self.calls.keys() & LOOKUPS:
            raise ValueError(f"give `insert`, and {' or '.join(f'`{x}`' for x in LOOKUPS)}")
        if self.keys == "any" and (self.hash or not self.takes_hash):
            raise ValueError("with a hash function that is not ours, set `keys` to int or str")
        self.model_type.check_interface(self)
        for name, call in self.calls.items():
            if "t" not in names_in(call):
                raise ValueError(f"`{name}` must act on the object `t`, as in t.get(key)")
        return self

    @cached_property
    def model_type(self) -> type[Model]:
        return MODELS[self.model]

    @cached_property
    def calls(self) -> dict[str, str]:
        return {name: call for name in OPERATIONS if (call := getattr(self, name))}

    @cached_property
    def class_name(self) -> str:
        match ast.parse(self.new).body:
            case [ast.Expr(ast.Call(ast.Name(name) | ast.Attribute(ast.Name(name))))]:
                return name
        return ""

    @property
    def arguments(self) -> list[str]:
        """What `new` can name. `hash_fns` is the list of all the functions."""
        return ["capacity", "max_load", "hash_fns", *self.model_type.function_names]

    @cached_property
    def takes_hash(self) -> bool:
        return bool(names_in(self.new) & {"hash_fn", "hash_fns"})

    @cached_property
    def knows_homes(self) -> bool:
        """Whether the contract fixes where each key goes."""
        return not self.grows and (self.takes_hash or self.hash is not None)

    @property
    def key_class(self) -> str:
        return {"any": "Key", "int": "IntKey", "str": "StrKey"}[self.keys]

    def offers(self, name: str) -> bool:
        return name in self.calls and (OPERATIONS[name].returns != "view" or self.knows_homes)

    def answers(self, name: str) -> bool:
        """Whether what the operation returns is judged."""
        if name == "remove":
            return self.remove_returns and self.model_type.stores_values
        return OPERATIONS[name].returns != "nothing"
