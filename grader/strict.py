"""The base of everything that is read from a file that people write."""

from pydantic import BaseModel, ConfigDict


class Strict(BaseModel):
    """Unknown keys and values of the wrong type are errors, never guesses."""

    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False, defer_build=True)
