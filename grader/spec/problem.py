"""A whole problem, with everything that it extends or names already read in."""

import ast
from typing import Any, Literal

from pydantic import Field, PrivateAttr, model_validator

from grader.errors import InputError
from grader.spec.checks import Check, Name, Operations
from grader.spec.interface import Interface, Strict
from grader.spec.snippets import Snippet

# What a scenario can have that ordinary use does not.
Trait = Literal[
    "opaque", "falsy_key", "falsy_value", "marker", "several",
    "negative_code", "huge_code", "same_code", "other_code",
]  # fmt: skip


class Mistake(Strict):
    id: Name
    checks: list[Name] = Field([], description="Where it shows; if unset, in operation sequences.")
    needs: list[Trait] = Field(
        [], description="It shows only with one of these; others, with none."
    )
    when: Snippet | None = Field(None, description="A condition on the facts of the failure.")
    always: Snippet | None = Field(None, description="A condition on every case, right or wrong.")
    acts_like: Snippet | None = Field(None, description="A formula that explains every answer.")
    explain: str

    @model_validator(mode="after")
    def _has_evidence(self) -> "Mistake":
        if not (self.when or self.always or self.acts_like or self.needs):
            raise ValueError("give `when`, `always`, `acts_like` or `needs`")
        return self


class Chance(Strict):
    false_failure: float = Field(1e-9, gt=0, lt=1, description="For all checks together.")
    miss: float = Field(2e-4, gt=0, lt=1, description="For each declared error.")


class Problem(Strict):
    format: Literal[1] = 1
    id: Name
    title: str
    statement: str
    rules: dict[str, str] = Field({}, description="Further sections, by heading.")
    file: str = Field(pattern=r"^[A-Za-z_]\w*\.py$")
    functions: list[Name] = Field([], description="The other names that a solution defines.")
    rename: dict[Name, Name] = Field({}, description="Our name for something: the students'.")
    interface: dict[Name, Interface] = {}
    helpers: dict[str, str] = Field({}, description="Files that the course supplies.")
    adapter: Snippet | None = Field(None, description="Python that wraps an odd interface.")
    packages: list[Name] = []
    starter: str | None = None
    chance: Chance = Chance()
    checks: list[Check] = Field(min_length=1)
    mistakes: list[Mistake] = []
    probe_figures: bool = Field(False, description="Show mean probes against the formulas.")
    # Where the author's solutions are. Never stored, so it reaches no student.
    reference: str | None = Field(None, exclude=True)
    _places: dict[str, str] = PrivateAttr(default_factory=dict)

    def fault_in(self, part: Check | Mistake | Interface, error: Exception | str) -> InputError:
        """A mistake in the spec that shows only when its Python runs."""
        plain = isinstance(error, str | InputError) or type(error) is ValueError
        cause = str(error) if plain else f"{type(error).__name__}: {error}"
        what = "interface"
        if not isinstance(part, Interface):
            what = f"{'mistake' if isinstance(part, Mistake) else 'check'} `{part.id}`"
        return InputError(f"{self._places.get(what, self.id)}: {what}: {cause}")

    def to_data(self) -> dict[str, Any]:
        return self.model_dump(mode="json", by_alias=True, exclude_defaults=True)

    @property
    def module(self) -> str:
        return self.file.removesuffix(".py")

    @property
    def names(self) -> dict[str, str]:
        """Each name that the checks use, and what the student calls it."""
        ours = [interface.class_name for interface in self.interface.values()] + self.functions
        return {name: self.rename.get(name, name) for name in ours}

    @property
    def student_names(self) -> list[str]:
        """What the student's own file defines. With an adapter, that is what it imports."""
        if not self.adapter:
            return list(self.names.values())
        imports = [
            node for node in ast.parse(self.adapter).body if isinstance(node, ast.ImportFrom)
        ]
        return [
            alias.name
            for node in imports
            if node.module == self.module
            for alias in node.names
            if alias.name != "*"
        ]

    @property
    def max_score(self) -> float:
        return round(sum(check.points for check in self.checks), 6)

    @property
    def free_points(self) -> float:
        return round(sum(check.points for check in self.checks if check.free), 6)

    def interface_of(self, check: Operations) -> Interface:
        return self.interface[check.of or next(iter(self.interface))]
