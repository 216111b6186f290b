"""The checks that measure a rate. docs/statistics.md derives their bounds."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from grader.models.interface import Interface
from grader.snippets import Snippet
from grader.spec import facts
from grader.spec.any_check import Base, Name
from grader.spec.domains import Whole
from grader.strict import Strict

Factors = Annotated[list[Annotated[float, Field(ge=0)]], Field(min_length=1)]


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
    """`run` sees `keys`, of which the first `items` go into the filter, and a setting's values."""

    kind: Literal["error_rate"]
    of: Name | None = Field(None, description="A filter of the interface, to name its mistakes.")
    gives: Literal["verdicts", "bits"] = Field(
        description="verdicts: whether each key is present. bits: for each of k functions, its "
        "value from 0 to m - 1 on each key."
    )
    settings: list[dict[Name, Any]] = Field(
        min_length=1,
        description="Values for `run`. One may have its own `key`, or `screen: {k, keys}`: it is "
        "then measured only if k functions collide too often on that many keys.",
    )
    items: Snippet = Field(description="How many members to put in.")
    rate: Snippet = Field(description="The rate that ideal hashing gives.")
    key: Snippet = Field(description="The key numbered `i`.")
    factors: Factors = Field(
        [1.25, 2],
        min_length=2,
        max_length=2,
        description="Times the rate: passes up to the first, fails the second. They may fall.",
    )

    @model_validator(mode="after")
    def _factors_lead_away(self) -> "ErrorRate":
        passing, failing = self.factors
        if not (1 <= passing < failing or 0 < failing < passing <= 1):
            raise ValueError("`factors` must rise from at least 1, or fall from at most 1")
        return self

    @model_validator(mode="after")
    def _sees_collisions(self) -> "ErrorRate":
        if self.gives != "bits" and any(x.keys() & {"screen", "twins"} for x in self.settings):
            raise ValueError("`screen` and `twins` need `gives: bits`")
        return self

    def built_in_mistakes(self, interfaces: dict[str, Interface]) -> dict[str, dict[str, Any]]:
        mistakes = interfaces[self.of].model_type.rate_mistakes if self.of else {}
        return {name: {"explain": x.explain, "checks": [self.id]} for name, x in mistakes.items()}


class Reach(Sampled):
    """`run` sees `keys`, and gives for each function its values, from 0 to m - 1."""

    kind: Literal["reach"]
    settings: list[dict[Name, Any]] = Field(min_length=1, description="Each gives m and k.")
    key: Snippet
    parts: int = Field(16, ge=1)


class WorstPair(Sampled):
    """`run` draws one member of a family for `m` buckets, and gives its value on each of `keys`."""

    kind: Literal["worst_pair"]
    sizes: list[Annotated[int, Field(ge=2, le=300)]] = Field(min_length=1)
    keys: Snippet = Field(description="The keys to search among; it may use `m`.")
    bound: Snippet = Field("1 / m", description="The most that a pair may collide.")
    detect: float = Field(2, ge=1.2, description="Detect a pair that collides this much more.")
