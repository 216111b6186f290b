"""The checks on operation sequences, and how each is fitted to a course's interface."""

from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field, model_validator

from grader.models.interface import Interface, OperationName
from grader.models.operations import EXTRAS, STORING
from grader.snippets import Snippet
from grader.spec import facts, scripts
from grader.spec.any_check import Base, Name, Unfit, parses
from grader.strict import Strict

Aim = Literal[
    "apart", "collisions", "full", "keys", "values", "hashes", "two_objects", "long_cluster",
    "large", "churn", "sparse", "saturation", "invalid", "rebuilds", "growth", "neighbours",
]  # fmt: skip
# With fewer slots than this, a table of fixed size has no room for the large cases.
LARGE = 2203

# What they give depends on when a table has grown.
SHOW_SLOTS = ("view", "slot_count", "load", "empty_slots")


class Worked(Strict):
    capacity: int = Field(ge=1)
    max_load: float = Field(0.5, gt=0, lt=1)
    hashes: list[Snippet] = Field(["key"], description="Each in terms of `key`.")
    steps: Annotated[str, parses(scripts.parse_steps)]
    layout: str = Field(description="The keys by slot, as in `_ 1 x 2` or `[7 28] [] [29]`.")


class OnClass(Base):
    of: Name | None = Field(None, description="Which class of the interface; the first if unset.")

    def role(self, interfaces: dict[str, Interface]) -> str:
        return self.of or next(iter(interfaces), "table")


class Operations(OnClass):
    kind: Literal["model", "layout", "cost"]
    operations: list[OperationName] = Field(description="The operations that this check may call.")
    aims: list[Aim] = []
    worked: list[Worked] = []
    cases: int = Field(
        20, ge=0, le=5000, description="To draw for each aim; a twentieth for a large one."
    )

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

    def built_in_mistakes(self, interfaces: dict[str, Interface]) -> dict[str, dict[str, Any]]:
        interface = interfaces[self.role(interfaces)]
        return {
            name: {"explain": interface.in_words(x.explain), "needs": list(x.needs)}
            for name, x in interface.model_type.mistakes.items()
            if (not x.about or any(map(interface.names, x.about)))
            and (interface.offers("view") or name not in interface.model_type.only_in_view)
        }

    def fitted(self, interfaces: dict[str, Interface]) -> dict[str, Any] | Unfit:
        interface = interfaces[self.role(interfaces)]
        wanted = self.operations
        if not interface.offers("find"):
            wanted = ["contains" if name == "find" else name for name in wanted]
        # The operation listed last is the one that the check is about.
        for name in [wanted[-1], *self.requires, *(["view"] if self.kind == "layout" else [])]:
            if name == "view" and name in interface.calls and not interface.knows_homes:
                return Unfit("the contract does not say where keys go")
            if not interface.names(name):
                is_optional = name == "remove" and not interface.model_type.stores_values
                is_extra = wanted[-1] in EXTRAS or is_optional
                return Unfit(f"there is no `{name}`", is_extra and name != "view")
        model = interface.model_type
        needs_capacity = self.kind == "cost" or model.needs_capacity(wanted, self.aims)
        if needs_capacity and not interface.knows_capacity:
            return Unfit("`new` takes no capacity, and no `capacity` says which keys collide")
        has_known_paths = interface.knows_homes or (interface.grows and interface.takes_hash)
        if self.kind == "cost" and not has_known_paths:
            return Unfit("the hash function is not known")
        operations = [name for name in dict.fromkeys(wanted) if interface.offers(name)]
        aims = [aim for aim in self.aims if not _why_not(aim, interface)]
        can_be_worked = interface.keys != "str" and interface.takes_hash
        worked = [
            example
            for example in (self.worked if can_be_worked else [])
            if interface.takes_capacity or interface.capacity == example.capacity
            if example.capacity >= interface.min_capacity
        ]
        if aims and model.leaves_growth_open(interface):
            if self.kind != "layout" and wanted[-1] not in SHOW_SLOTS:
                operations = [name for name in operations if name not in SHOW_SLOTS]
            elif worked:  # each states its own load
                aims = []
            else:
                return Unfit("`new` takes no max_load, so it is not known when the table grows")
        if not (aims or worked):
            reasons = [_why_not(aim, interface) for aim in self.aims]
            return Unfit(reasons[0] if reasons else "its worked examples do not fit the interface")
        return {"operations": operations, "aims": aims, "worked": worked}


def _why_not(aim: str, interface: Interface) -> str:
    is_open = interface.grows or getattr(interface.model_type, "is_never_full", False)
    if aim == "invalid" and not (interface.invalid_raises and interface.takes_capacity):
        return "`new` takes no capacity" if interface.invalid_raises else "`invalid_raises` is null"
    if aim == "hashes" and not interface.takes_hash:
        return "`new` takes no hash function"
    if aim == "long_cluster" and interface.grows:
        return "the table grows"
    if (
        aim in ("full", "churn", "large", "long_cluster", "sparse")
        and interface.model_type.stores_values
    ):
        if not (interface.knows_capacity or is_open):
            return "`new` takes no capacity, and neither `capacity` nor `grows` is set"
        is_small = (interface.capacity or LARGE) < LARGE
        if is_small and (aim in ("long_cluster", "sparse") or (aim == "large" and not is_open)):
            return "the table's `capacity` is too small"
    return ""


class Structure(OnClass):
    kind: Literal["structure"]
    operations: ClassVar[list[str]] = ["insert"]
    runs_last = True

    def built_in_mistakes(self, interfaces: dict[str, Interface]) -> dict[str, dict[str, Any]]:
        interface = interfaces[self.role(interfaces)]
        return {
            name: {"explain": x.explain, "essential": x.essential}
            for name, x in interface.model_type.dodges.items()
            if x.has_view in (None, interface.offers("view"))
        }

    def fitted(self, interfaces: dict[str, Interface]) -> dict[str, Any] | Unfit:
        interface = interfaces[self.role(interfaces)]
        can_tell = interface.takes_hash or interface.model_type.rate_mistakes
        return {} if can_tell else Unfit("`new` takes no hash function")
