"""How a spec describes a class: its model by name, and each operation as a line of Python."""

import ast
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from pydantic import Field, create_model, model_validator

from grader.models.base import IGNORED, Condition, Model
from grader.models.growth import GrowthRule
from grader.models.operations import EXTRAS, LOOKUPS, OPERATIONS
from grader.models.registry import MODELS
from grader.snippets import Snippet, names_in, substitute
from grader.strict import Strict
from grader.terms import filled_in, name_of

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

# `full_returns: null` is a setting too, so the default has to be something else.
RAISES = "(it raises)"


class Interface(Calls):
    model: ModelName
    new: Snippet = Field(description="A call, with any of the model's arguments.")
    find_raises: str | None = Field(None, description="Raised for a missing key, if not None.")
    remove_raises: str | None = Field(None, description="Raised for a missing key, if any.")
    remove_returns: bool = True
    full_raises: str = "OverflowError"
    full_returns: bool | int | str | None = Field(RAISES, description="In place of full_raises.")
    invalid_raises: str | None = Field("ValueError", description="Raised for bad arguments.")
    keys: Literal["any", "int", "str"] = "any"
    none_values: bool = Field(False, description="Whether None may be stored as a value.")
    grows: bool = Field(False, description="It grows when and how the student likes.")
    growth: GrowthRule | None = Field(None, description="It grows by this rule.")
    hash: Snippet | None = Field(None, description="The course's own hash function.")
    capacity: int | None = Field(None, ge=1, le=10**5, description="It always has so many slots.")
    min_capacity: int = Field(1, ge=1, le=50, description="Smaller tables are never tried.")
    probe_order: bool = Field(False, description="Keys are compared in the model's order.")

    @model_validator(mode="after")
    def _is_coherent(self) -> "Interface":
        self.grows = self.grows or self.growth is not None
        if not self.class_name:
            raise ValueError("`new` must be a call, such as Table(capacity, hash_fn)")
        if "insert" not in self.calls or not self.calls.keys() & LOOKUPS:
            raise ValueError(f"give `insert`, and {' or '.join(f'`{x}`' for x in LOOKUPS)}")
        self.model_type.check_interface(self)
        if self.keys == "any" and (self.hash or not self.takes_hash):
            raise ValueError("with a hash function that is not ours, set `keys` to int or str")
        if self.capacity and (self.grows or self.model_type.resizes or self.offers("resize")):
            raise ValueError("a table with a fixed `capacity` can neither grow nor `resize`")
        if self.growth and not self.offers("slot_count"):
            raise ValueError("`growth` needs `slot_count`, to see the table grow")
        start = self.growth and (self.growth.start or "capacity")
        if start and "capacity" in names_in(start) and not self.takes_capacity:
            raise ValueError(
                "`new` takes no capacity, so give the first one as `start` in `growth`"
            )
        for name, call in self.calls.items():
            if "t" not in names_in(call):
                raise ValueError(f"`{name}` must act on the object `t`, as in t.get(key)")
            if name in EXTRAS and not self.model_type.stores_values:
                raise ValueError(f"only a table can have `{name}`")
        return self

    @cached_property
    def model_type(self) -> type[Model]:
        return MODELS[self.model]

    @cached_property
    def calls(self) -> dict[str, str]:
        """As the spec gives them."""
        return {name: x for name in OPERATIONS if isinstance(x := getattr(self, name), str)}

    @cached_property
    def scripts(self) -> dict[str, str]:
        """What is run for `new` and for each operation."""
        scripts = {"new": self.new} | self.calls
        if self.model_type.aliases:
            scripts["new"] = substitute(self.new, self.model_type.aliases)
        for name, call in self.calls.items():
            if name == "iterate":
                scripts[name] = f"list({call})"
            elif name in self.read_with_slot_count:
                scripts[name] = f"[{call}, {self.calls['slot_count']}]"
        if self.probe_order:
            scripts["probe_order"] = f"keys_met(lambda sought: {self.search('sought')}, key)"
        return scripts

    @property
    def read_with_slot_count(self) -> tuple[str, ...]:
        """They are judged by the table's own count, which the contract may leave open."""
        return ("load", "empty_slots") if "slot_count" in self.calls else ()

    @property
    def lookup(self) -> str:
        """The operation that searches for a key: `find`, or else `contains`."""
        return next(filter(self.offers, LOOKUPS), "find")

    def search(self, key: str) -> str:
        return substitute(self.calls[self.lookup], {"key": key})

    @cached_property
    def class_name(self) -> str:
        match ast.parse(self.new).body:
            case [ast.Expr(ast.Call(ast.Name(name) | ast.Attribute(ast.Name(name))))]:
                return name
        return ""

    @cached_property
    def terms(self) -> dict[str, str]:
        """What each `$name` stands for in a spec's Python."""
        return {"new": self.new} | self.calls | self.model_type.terms(self)

    @cached_property
    def words(self) -> dict[str, str]:
        """What each `$name` stands for in a sentence: what the course calls it."""
        names = {name: name_of(call, name) for name, call in self.calls.items()}
        lookup = names[self.lookup]
        unnamed = {name: lookup if name in LOOKUPS else name for name in OPERATIONS}
        return self.terms | unnamed | names | {"new": self.class_name}

    def in_words(self, text: str) -> str:
        return filled_in(text, self.words)

    @property
    def arguments(self) -> list[str]:
        """What `new` can name. `hash_fns` is the list of all the functions."""
        return ["capacity", "max_load", "hash_fns", *self.model_type.function_names]

    @cached_property
    def takes_hash(self) -> bool:
        return bool(names_in(self.new) & {"hash_fn", "hash_fns"})

    @property
    def has_one_function(self) -> bool:
        return self.model_type.hash_counts == (1,)

    @cached_property
    def takes_every_hash(self) -> bool:
        """Not so where the second function is the student's own."""
        names, functions = names_in(self.new), self.model_type.function_names
        wanted = functions[:1] if self.has_one_function else functions
        return "hash_fns" in names or names.issuperset(wanted)

    @cached_property
    def takes_capacity(self) -> bool:
        return "capacity" in names_in(self.scripts["new"])

    @cached_property
    def knows_capacity(self) -> bool:
        return self.takes_capacity or self.capacity is not None

    @cached_property
    def has_known_size(self) -> bool:
        """If not, only keys with equal codes are sure to collide."""
        return self.knows_capacity and not self.grows

    @cached_property
    def knows_homes(self) -> bool:
        """Whether the contract fixes where each key goes."""
        knows_hash = self.takes_every_hash or (self.hash is not None and self.has_one_function)
        return knows_hash and self.has_known_size

    @property
    def raises_when_absent(self) -> dict[str, str | None]:
        return {"find": self.find_raises, "remove": self.remove_raises}

    @property
    def returns_when_full(self) -> bool:
        return self.full_returns != RAISES

    @cached_property
    def not_refused(self) -> Any:
        """What an insert that succeeds must give."""
        signal = self.full_returns
        if signal is None or not self.returns_when_full:
            return IGNORED
        holds = f"result is not {signal}" if isinstance(signal, bool) else f"result != {signal!r}"
        return Condition(holds, f"it does not return {signal!r}, since the key has a slot")

    @property
    def key_class(self) -> str:
        return {"any": "Key", "int": "IntKey", "str": "StrKey"}[self.keys]

    def offers(self, name: str) -> bool:
        if name == "probe_order":
            return self.probe_order
        if name not in self.calls or self.model_type.lacks(name):
            return False
        return OPERATIONS[name].returns != "view" or self.knows_homes

    def names(self, key: str) -> bool:
        """Whether it has this operation, or sets this key."""
        return self.offers(key) if key in OPERATIONS else bool(getattr(self, key))

    def answers(self, name: str) -> bool:
        """Whether what the operation returns is judged."""
        if name == "remove":
            return self.remove_returns and self.model_type.stores_values
        if name == "insert":
            return self.returns_when_full
        return OPERATIONS[name].returns != "nothing"
