"""What every kind of check declares."""

from typing import Annotated, Any, ClassVar, NamedTuple

from pydantic import AfterValidator, Field

from grader.models.interface import Interface
from grader.spec import facts
from grader.strict import Strict

Name = Annotated[str, Field(pattern=r"^[A-Za-z_][A-Za-z0-9_]*$", max_length=80)]
Share = Annotated[float, Field(ge=0, le=1)]


def parses(parser: Any) -> AfterValidator:
    return AfterValidator(lambda text: (parser(text), text)[1])


class Unfit(NamedTuple):
    """Why a check is left out."""

    reason: str
    # It is about something that few classes have, so nobody will miss an inherited one.
    is_extra: bool = False


class Base(Strict):
    id: Name
    title: str = Field(description="What holds when the check passes.")
    points: float = Field(1, ge=0)
    needs: list[Name] = Field([], description="Earlier checks that must pass first.")
    builds_on: list[Name] = Field([], description="Earlier checks that must not be far off.")
    essential: Share | None = Field(None, description="Failing it leaves at most this share.")
    requires: list[Name] = Field([], description="Keys that its class's interface must have.")
    hint: str = ""
    hidden: bool = False
    free: bool = Field(False, description="Not run: everyone who handed in gets its points.")
    seconds: float = Field(1, gt=0, le=60, description="CPU time for one call.")
    # Whether it has a share of the budget for chance, and whether it judges all that came before.
    is_statistical: ClassVar[bool] = False
    runs_last: ClassVar[bool] = False
    # Whether passing it shows something, even where the function's answers are far off.
    stands_alone: ClassVar[bool] = False
    allows_partial_credit: ClassVar[bool] = True

    @property
    def declared_luck(self) -> float:
        return 0

    @property
    def asks_solution(self) -> bool:
        return False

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

    def fitted(self, interfaces: dict[str, Interface]) -> dict[str, Any] | Unfit:
        """What must change for the interface to allow this check."""
        return {}
