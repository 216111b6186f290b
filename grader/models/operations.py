"""What can be done to a table or a filter. Everything else reads this one table."""

from typing import Literal, NamedTuple


class Operation(NamedTuple):
    """Its name is also a key of a spec's interface, and a method of each model that has it."""

    name: str
    takes: tuple[Literal["key", "value"], ...]
    changes: bool
    returns: Literal["nothing", "answer", "count", "view"]

    @property
    def is_summary(self) -> bool:
        """Whether it tells of the whole object, so that a wrong one blames the step before."""
        return self.returns in ("count", "view")


OPERATIONS = {
    operation.name: operation
    for operation in [
        Operation("insert", ("key", "value"), changes=True, returns="nothing"),
        Operation("find", ("key",), changes=False, returns="answer"),
        Operation("remove", ("key",), changes=True, returns="answer"),
        Operation("contains", ("key",), changes=False, returns="answer"),
        Operation("size", (), changes=False, returns="count"),
        Operation("view", (), changes=False, returns="view"),
    ]
}
CHANGES = [name for name, operation in OPERATIONS.items() if operation.changes]
LOOKUPS = [name for name, x in OPERATIONS.items() if "key" in x.takes and not x.changes]
SUMMARIES = [name for name, operation in OPERATIONS.items() if operation.is_summary]
STORING = [name for name, operation in OPERATIONS.items() if "value" in operation.takes]
