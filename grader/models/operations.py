"""What can be done to a table or a filter. Everything else reads this one table."""

from typing import Literal, NamedTuple


class Operation(NamedTuple):
    """Its name is also a key of a spec's interface, and a method of each model that has it."""

    name: str
    takes: tuple[Literal["key", "value", "capacity"], ...]
    changes: bool
    returns: Literal["nothing", "answer", "number", "listing", "view", "keys met"]
    # Few tables have it. Its checks come only with it, and only its own mistakes explain it.
    is_extra: bool = False

    @property
    def is_summary(self) -> bool:
        """Whether it tells of the whole object, so that a wrong one blames the step before."""
        return self.returns in ("number", "listing", "view")


OPERATIONS = {
    operation.name: operation
    for operation in [
        Operation("insert", ("key", "value"), changes=True, returns="nothing"),
        Operation("find", ("key",), changes=False, returns="answer"),
        Operation("remove", ("key",), changes=True, returns="answer"),
        Operation("contains", ("key",), changes=False, returns="answer"),
        Operation("size", (), changes=False, returns="number"),
        Operation("view", (), changes=False, returns="view"),
        Operation("clear", (), changes=True, returns="nothing", is_extra=True),
        Operation("resize", ("capacity",), changes=True, returns="nothing", is_extra=True),
        Operation("items", (), changes=False, returns="listing", is_extra=True),
        Operation("iterate", (), changes=False, returns="listing", is_extra=True),
        Operation("slot_count", (), changes=False, returns="number", is_extra=True),
        Operation("load", (), changes=False, returns="number", is_extra=True),
        Operation("empty_slots", (), changes=False, returns="number", is_extra=True),
        Operation("probe_order", ("key",), changes=False, returns="keys met", is_extra=True),
    ]
}
CHANGES = [name for name, operation in OPERATIONS.items() if operation.changes]
KEYED_CHANGES = [name for name in CHANGES if "key" in OPERATIONS[name].takes]
LOOKUPS = [name for name, x in OPERATIONS.items() if x.returns == "answer" and not x.changes]
SUMMARIES = [name for name, operation in OPERATIONS.items() if operation.is_summary]
STORING = [name for name, operation in OPERATIONS.items() if "value" in operation.takes]
EXTRAS = [name for name, operation in OPERATIONS.items() if operation.is_extra]
