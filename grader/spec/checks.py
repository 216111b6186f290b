"""The kinds of check that a spec can declare. docs/authors.md explains each."""

from typing import Annotated, Any, ClassVar, Literal

from pydantic import AfterValidator, Field, model_validator

from grader.models.interface import Interface, OperationName
from grader.models.operations import STORING
from grader.snippets import Snippet, bound_names
from grader.spec import facts, scripts
from grader.spec.domains import Domain, FloatRange, Whole
from grader.strict import Strict

Name = Annotated[str, Field(pattern=r"^[A-Za-z_][A-Za-z0-9_]*$", max_length=80)]
Aim = Literal[
    "apart", "collisions", "full", "keys", "values", "hashes", "two_objects", "long_cluster",
    "large", "churn", "sparse", "saturation", "invalid",
]  # fmt: skip
Share = Annotated[float, Field(ge=0, le=1)]
Factors = Annotated[list[Annotated[float, Field(ge=0)]], Field(min_length=1)]


def _parses(parser: Any) -> AfterValidator:
    return AfterValidator(lambda text: (parser(text), text)[1])


class Base(Strict):
    id: Name
    title: str = Field(description="What holds when the check passes.")
    points: float = Field(1, ge=0)
    needs: list[Name] = Field([], description="Earlier checks that must pass first.")
    builds_on: list[Name] = Field([], description="Earlier checks that must not be far off.")
    essential: Share | None = Field(None, description="Failing it leaves at most this share.")
    hint: str = ""
    hidden: bool = False
    free: bool = Field(False, description="Not run: everyone who handed in gets its points.")
    seconds: float = Field(1, gt=0, le=60, description="CPU time for one call.")
    # Whether it has a share of the budget for chance, and whether it needs the author's solution.
    is_statistical: ClassVar[bool] = False
    asks_solution: ClassVar[bool] = False
    # Whether passing it shows something, even where the function's answers are far off.
    stands_alone: ClassVar[bool] = False
    allows_partial_credit: ClassVar[bool] = True

    @property
    def declared_luck(self) -> float:
        return 0

    @property
    def facts(self) -> set[str]:
        """The names that a mistake's rule can use here."""
        return facts.OF_CALLS

    def role(self, interfaces: dict[str, Interface]) -> str | None:
        """The class that it runs operations on, if any."""
        return None

    def built_in_mistakes(self, interfaces: dict[str, Interface]) -> dict[str, dict[str, Any]]:
        """Those of its model, as a spec would write them."""
        return {}

    def fitted(self, interfaces: dict[str, Interface]) -> dict[str, Any] | None:
        """What must change for the interface to allow this check. None if it cannot."""
        return {}


class Worked(Strict):
    capacity: int = Field(ge=1)
    max_load: float = Field(0.5, gt=0, lt=1)
    hashes: list[Snippet] = Field(["key"], description="Each in terms of `key`.")
    steps: Annotated[str, _parses(scripts.parse_steps)]
    layout: str = Field(description="The keys by slot, as in `_ 1 x 2` or `[7 28] [] [29]`.")


class Operations(Base):
    kind: Literal["model", "layout", "cost"]
    of: Name | None = Field(None, description="Which class of the interface; the first if unset.")
    operations: list[OperationName] = Field(description="The operations that this check may call.")
    aims: list[Aim] = []
    worked: list[Worked] = []
    cases: int = Field(20, ge=0, le=5000, description="How many to draw for each aim.")

    @model_validator(mode="after")
    def _has_cases(self) -> "Operations":
        if not (self.aims or self.worked):
            raise ValueError("give `aims` or `worked`")
        if not set(self.operations) - set(STORING) and self.kind != "layout":
            raise ValueError("`operations` needs one that answers, such as find")
        return self

    @property
    def facts(self) -> set[str]:
        return facts.OF_SEQUENCES

    def role(self, interfaces: dict[str, Interface]) -> str:
        return self.of or next(iter(interfaces), "table")

    def built_in_mistakes(self, interfaces: dict[str, Interface]) -> dict[str, dict[str, Any]]:
        mistakes = interfaces[self.role(interfaces)].model_type.mistakes
        return {
            name: {"explain": x.explain, "needs": list(x.needs)} for name, x in mistakes.items()
        }

    def fitted(self, interfaces: dict[str, Interface]) -> dict[str, Any] | None:
        interface = interfaces[self.role(interfaces)]
        wanted = self.operations
        if not interface.offers("find"):
            wanted = ["contains" if name == "find" else name for name in wanted]
        # The operation listed last is the one that the check is about.
        if not interface.offers(wanted[-1]) or (
            self.kind == "layout" and not interface.offers("view")
        ):
            return None
        if self.kind == "cost" and not (interface.takes_hash or interface.knows_homes):
            return None
        operations = [name for name in dict.fromkeys(wanted) if interface.offers(name)]
        unfit = {
            "invalid": not interface.invalid_raises or "capacity" not in interface.new,
            "hashes": not interface.takes_hash,
            "long_cluster": interface.grows,
        }
        aims = [aim for aim in self.aims if not unfit.get(aim)]
        worked = self.worked if interface.keys != "str" and interface.takes_hash else []
        return (
            {"operations": operations, "aims": aims, "worked": worked} if aims or worked else None
        )


class Structure(Base):
    kind: Literal["structure"]
    of: Name | None = Field(None, description="Which class of the interface; the first if unset.")
    operations: ClassVar[list[str]] = ["insert"]

    def role(self, interfaces: dict[str, Interface]) -> str:
        return self.of or next(iter(interfaces), "table")

    def built_in_mistakes(self, interfaces: dict[str, Interface]) -> dict[str, dict[str, Any]]:
        dodges = interfaces[self.role(interfaces)].model_type.dodges
        return {
            name: {"explain": x.explain, "essential": x.essential} for name, x in dodges.items()
        }

    def fitted(self, interfaces: dict[str, Interface]) -> dict[str, Any] | None:
        return {} if interfaces[self.role(interfaces)].takes_hash else None


class Examples(Base):
    kind: Literal["examples"]
    stands_alone = True
    examples: list[Annotated[str, _parses(scripts.parse_examples)]] = Field(min_length=1)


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
    length: int = Field(10, ge=1, le=50, description="The most calls in a sequence.")
    asks_solution = True

    @model_validator(mode="after")
    def _can_be_written_out(self) -> "Compare":
        if self.setup or (self.updates and not self.queries):
            raise ValueError("`compare` takes no `setup`, and `updates` only with `queries`")
        if self.queries and (self.where or self.also):
            raise ValueError("`where` and `also` do not go with `queries`")
        return self


class Sampled(Base):
    """`run` is called with a fresh `rng` for each sample."""

    run: Snippet
    is_statistical = True

    @property
    def facts(self) -> set[str]:
        return facts.OF_SAMPLES.union(*getattr(self, "settings", []))


class Uniform(Sampled):
    kind: Literal["uniform"]
    n: Whole = Field(ge=2, description="`run` gives a list of draws from 0 to n - 1.")
    length: int = Field(ge=1, le=6)
    end_weight: float | None = Field(None, ge=0, lt=1, description="Detect end values this rare.")
    half_weight: float = Field(1.3, gt=1, lt=2, description="Detect a half this much too likely.")


class Event(Strict):
    name: str
    when: Snippet = Field(description="A condition on `result`.")
    chance: Snippet
    detect: Factors = Field(description="Detect the chance multiplied by each of these.")


class Frequency(Sampled):
    kind: Literal["frequency"]
    events: list[Event] = Field(min_length=1)


class ErrorRate(Sampled):
    """`run` sees `members` and `others`, and gives a verdict or the bits for each."""

    kind: Literal["error_rate"]
    gives: Literal["verdicts", "bits"]
    settings: list[dict[Name, Any]] = Field(min_length=1)
    items: Snippet = Field(description="How many members to put in.")
    rate: Snippet = Field(description="The rate that ideal hashing gives.")
    key: Snippet = Field(description="The key numbered `i`.")
    factors: FloatRange = Field([1.25, 2], description="Passes up to the first, fails the second.")

    @model_validator(mode="after")
    def _factors_rise(self) -> "ErrorRate":
        if not 1 <= self.factors[0] < self.factors[1]:
            raise ValueError("`factors` must rise, from at least 1")
        return self


class Reach(Sampled):
    """`run` sees `keys`, and gives for each function its values, from 0 to m - 1."""

    kind: Literal["reach"]
    settings: list[dict[Name, Any]] = Field(min_length=1, description="Each gives m and k.")
    key: Snippet
    parts: int = Field(16, ge=1)


Check = Annotated[
    Operations | Structure | Examples | Property | Refusal | Growth | Compare
    | Uniform | Frequency | ErrorRate | Reach,
    Field(discriminator="kind"),
]  # fmt: skip
