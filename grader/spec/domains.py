"""How a spec declares the inputs of a function."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field, model_validator

from grader.formulas import next_prime
from grader.strict import Strict

# 1e9 is how people write a large whole number.
Whole = Annotated[
    int, BeforeValidator(lambda x: int(x) if isinstance(x, float) and x.is_integer() else x)
]
WholeRange = Annotated[list[Whole], Field(min_length=2, max_length=2)]
FloatRange = Annotated[list[float], Field(min_length=2, max_length=2)]


class Domain(Strict):
    ints: WholeRange | None = Field(None, alias="int")
    primes: WholeRange | None = Field(None, alias="prime")
    floats: FloatRange | None = Field(None, alias="float")
    text: str | None = Field(None, min_length=1, description="The characters to use.")
    one_of: list[Any] | None = Field(None, min_length=1)
    items: "Domain | None" = Field(None, alias="list")
    size: WholeRange = Field([0, 8], description="The length of a text or list.")
    unique: bool = False

    @model_validator(mode="after")
    def _is_one_thing(self) -> "Domain":
        kinds = [self.ints, self.primes, self.floats, self.text, self.one_of, self.items]
        if sum(kind is not None for kind in kinds) != 1:
            raise ValueError("give exactly one of int, prime, float, text, one_of and list")
        for ends in (self.ints, self.primes, self.floats, self.size):
            if ends and ends[0] > ends[1]:
                raise ValueError(f"the range {ends} is empty")
        if self.size[0] < 0 or self.size[1] > 2000:
            raise ValueError("`size` must be from 0 to 2000; build larger inputs in `setup`")
        if self.primes and (self.primes[1] > 10**12 or next_prime(self.primes[0]) > self.primes[1]):
            raise ValueError(f"{self.primes} must hold a prime, and stay below 1e12")
        return self
