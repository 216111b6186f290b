"""The checks on functions and on source, and the union of all kinds. docs/authors.md has each."""

import builtins
from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from grader.snippets import Snippet, bound_names
from grader.spec import facts, scripts
from grader.spec.any_check import Base, Name, parses
from grader.spec.chance_checks import ErrorRate, Frequency, Reach, Uniform, WorstPair
from grader.spec.class_checks import Operations, Structure
from grader.spec.domains import Domain
from grader.spec.yamlfile import nearest


class Examples(Base):
    kind: Literal["examples"]
    stands_alone = True
    examples: list[Annotated[str, parses(scripts.parse_examples)]] = Field(min_length=1)


class Generated(Base):
    given: dict[Name, Domain] = {}
    also: list[dict[Name, Any]] = Field([], description="Inputs that are always tried.")
    where: Snippet | None = None
    setup: Snippet | None = Field(None, description="Statements that derive more inputs.")
    run: Snippet
    cases: int = Field(40, ge=0, le=5000)

    @model_validator(mode="after")
    def _also_is_complete(self) -> "Generated":
        if any(inputs.keys() != self.given.keys() for inputs in self.also):
            raise ValueError(f"each entry of `also` needs exactly {', '.join(self.given)}")
        return self

    @property
    def facts(self) -> set[str]:
        return facts.OF_CALLS | self.given.keys() | bound_names(self.setup or "")


class Property(Generated):
    kind: Literal["property"]
    expect: Snippet | None = None
    holds: Snippet | None = Field(None, description="A condition on `result`.")
    says: str = Field("", description="`holds` in words; {expressions} are filled in.")
    instead: str = Field("", description="What happened, if `result` is no answer of theirs.")
    bad_luck: float = Field(0, ge=0, description="The chance that correct work fails `holds`.")

    @model_validator(mode="after")
    def _has_one_verdict(self) -> "Property":
        if (self.expect is None) == (self.holds is None):
            raise ValueError("give either `expect` or `holds`")
        return self

    @property
    def declared_luck(self) -> float:
        return self.bad_luck


class Refusal(Generated):
    kind: Literal["refusal"]
    stands_alone = True
    raises: Name = "ValueError"
    unless: Snippet | None = Field(None, description="When the call must succeed instead.")


class Growth(Generated):
    """`run` gives the work counted for `size` items."""

    kind: Literal["growth"]
    allows_partial_credit = False
    size: int = Field(ge=1)


class Compare(Generated):
    kind: Literal["compare"]
    updates: list[Snippet] = Field([], description="Calls whose results are ignored.")
    queries: list[Snippet] = Field([], description="Calls whose results are compared.")
    length: int | None = Field(None, ge=1, le=50, description="The most updates in a sequence.")
    answers: str | None = Field(None, description="In a student's copy: the solution's answers.")

    @property
    def asks_solution(self) -> bool:
        return self.answers is None

    @model_validator(mode="after")
    def _can_be_written_out(self) -> "Compare":
        if self.setup or (self.updates and not self.queries):
            raise ValueError("`compare` takes no `setup`, and `updates` only with `queries`")
        if self.queries and (self.where or self.also):
            raise ValueError("`where` and `also` do not go with `queries`")
        return self


class Bans(Base):
    """What the student's own code must not use."""

    kind: Literal["bans"]
    runs_last = True
    allows_partial_credit = False
    builtins: list[Name] = Field([], description="Built-in names, such as dict or sorted.")
    imports: list[str] = Field([], description="Modules, or names in them: collections.deque.")
    literals: list[Literal["list", "dict", "set", "tuple"]] = Field(
        [], description="Displays and comprehensions of these types."
    )
    methods: list[Name] = Field([], description="Methods that the student does not define.")

    @model_validator(mode="after")
    def _bans_something(self) -> "Bans":
        if not (self.builtins or self.imports or self.literals or self.methods):
            raise ValueError("give `builtins`, `imports`, `literals` or `methods`")
        for name in sorted(set(self.builtins) - vars(builtins).keys()):
            raise ValueError(f"`{name}` is not built in{nearest(name, vars(builtins))}")
        return self


Check = Annotated[
    Operations | Structure | Examples | Property | Refusal | Growth | Compare | Bans
    | Uniform | Frequency | ErrorRate | Reach | WorstPair,
    Field(discriminator="kind"),
]  # fmt: skip
