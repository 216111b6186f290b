"""What all models share, and the model of a table whose layout the contract leaves open."""

from typing import Any, NamedTuple

from grader.models.scenario import Label, Step
from grader.spec.formulas import same
from grader.spec.interface import Interface


class Raises(NamedTuple):
    name: str


IGNORED = ...


class Model:
    shape = "none"
    # Whether just one layout is right.
    exact = True

    def __init__(
        self, interface: Interface, capacity: int, codes: dict[Label, list[int]], max_load: float
    ) -> None:
        self.interface, self.capacity = interface, capacity
        self.codes, self.max_load = codes, max_load
        self.entries: dict[Label, Any] = {}
        self.inserted = self.rebuilds = 0
        self.clear()

    def apply(self, step: Step) -> Any:
        """Take the step: what it must return, or `Raises`, or `IGNORED`."""
        key, interface = step.key, self.interface
        match step.operation:
            case "insert" if key in self.entries:
                self.entries[key] = step.value
            case "insert" if self.has_room(key):
                self.entries[key] = step.value
                self.inserted += 1
                self.place(key)
            case "insert":
                return Raises(interface.full_raises)
            case "find" if key not in self.entries and interface.find_raises:
                return Raises(interface.find_raises)
            case "find":
                return self.entries.get(key)
            case "remove" if key not in self.entries and interface.remove_raises:
                return Raises(interface.remove_raises)
            case "remove":
                value = self.entries.get(key)
                if key in self.entries:
                    del self.entries[key]
                    self.unplace(key)
                return value if interface.remove_returns else IGNORED
            case "contains":
                return key in self.entries
            case "size":
                return len(self.entries)
            case "view":
                return self.layout()
        return IGNORED

    def home(self, key: Label) -> int:
        return self.codes[key][0] % self.capacity

    def clear(self) -> None:
        pass

    def has_room(self, key: Label) -> bool:
        unbounded = self.interface.grows or self.interface.model in (
            "chaining",
            "growing",
            "resizing",
        )
        return unbounded or len(self.entries) < self.capacity

    def place(self, key: Label) -> None:
        pass

    def unplace(self, key: Label) -> None:
        pass

    def layout(self) -> list[Any]:
        return []

    def accepts(self, view: Any) -> bool:
        layout = self.layout()
        return repr(view) == repr(layout) or same(view, layout)

    def allowed_places(self, key: Label) -> list[int]:
        """Where a key may be, when the layout is not `exact`."""
        return [self.home(key)]

    def reach(self, step: Step) -> int:
        """How many places one walk may look at, for this step."""
        code = self.codes[step.key][0]
        return 4 + sum(abs(self.codes[key][0] - code) < 4 for key in self.entries)

    def stays_roomy(self, key: Label) -> bool:
        """Whether, with this key inserted, every search can still end at an empty slot."""
        return self.has_room(key) and (
            self.interface.grows or len(self.entries) + 1 < self.capacity
        )

    def leaves_open(self, step: Step) -> bool:
        """Whether the contract can be read two ways here, so that the step must not be tried."""
        return False

    def traits(self, step: Step) -> set[str]:
        """What is special about this step here."""
        others = (key for key in self.entries if key != step.key)
        return named(
            collision=any(self.home(key) == self.home(step.key) for key in others),
            crowded=2 * (self.inserted + 1) > self.capacity,
        )

    def facts(self, key: Label) -> dict[str, Any]:
        """What a mistake's rule may ask about this key here."""
        return {"present": key in self.entries, "home": self.home(key), "room": self.has_room(key)}


def named(**conditions: object) -> set[str]:
    return {name for name, holds in conditions.items() if holds}
