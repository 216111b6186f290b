"""A course's own rule for when a table grows, and to how many slots."""

from pydantic import Field, model_validator

from grader.formulas import is_prime
from grader.snippets import Snippet, evaluate
from grader.strict import Strict


class GrowthRule(Strict):
    before: Snippet | None = Field(None, description="On load, size and capacity, at an insert.")
    after: Snippet | None = Field(None, description="The same, once the new key is in.")
    to: Snippet = Field(description="The new number of slots, from capacity.")
    start: Snippet | None = Field(None, description="The slots of a table asked for capacity.")

    @model_validator(mode="after")
    def _can_be_followed(self) -> "GrowthRule":
        if (self.before is None) == (self.after is None):
            raise ValueError("give either `before` or `after`, such as `before: load >= 0.5`")
        try:
            self.is_due("before" if self.before else "after", 5, 11)
            sizes = [self.next_slots(11), self.slots_for(11)]
        except Exception as error:  # the spec's own Python may raise anything
            raise ValueError(f"{type(error).__name__}: {error}") from None
        if not all(isinstance(size, int) and size > 0 for size in sizes):
            raise ValueError("`to` and `start` must give whole numbers above 0")
        return self

    def is_due(self, moment: str, size: int, capacity: int) -> bool:
        condition = self.before if moment == "before" else self.after
        facts = {"load": size / capacity, "size": size, "capacity": capacity}
        return bool(condition and evaluate(condition, facts))

    def next_slots(self, capacity: int) -> int:
        slots: int = evaluate(self.to, {"capacity": capacity})
        return slots

    def slots_for(self, capacity: int) -> int | None:
        """Many courses round up to a prime, so without `start` only a prime is sure to stay."""
        if self.start is None:
            return capacity if capacity > 2 and is_prime(capacity) else None
        slots: int = evaluate(self.start, {"capacity": capacity})
        return slots
