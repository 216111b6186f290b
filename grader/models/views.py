"""What a view looks like: one cell for each slot, bucket or position."""

from typing import Any


class View:
    """A row of numbers. The other views hold (key, value) pairs, which travel as lists."""

    heading = "position"
    # Python around the student's call: to read it whole, and to compare it in a printed program.
    reading = comparable = "list({})"
    # Python on a cell `x`, for what every right layout agrees on, where several are right.
    outline = "x"

    def pairs(self, cell: Any) -> list[Any]:
        return []

    def is_cell(self, cell: Any) -> bool:
        return isinstance(cell, int)

    def text(self, cell: Any, pair: Any, plain: Any) -> str:
        """The cell, given how to write a pair and how to write anything else."""
        return str(plain(int(cell) if isinstance(cell, bool) else cell))

    def literal(self, cell: Any, pair: Any) -> str:
        return str(pair(cell)) if isinstance(cell, list) else repr(cell)

    def brief(self, cell: Any) -> str:
        """As in a worked example's `layout`."""
        return str(cell)

    def among(self, places: list[int]) -> str:
        """Python for the pairs that `view` has in these places."""
        return f"[view[i] for i in {places}]"

    def keys_in(self, view: list[Any]) -> list[Any]:
        return [pair[0] for cell in view for pair in self.pairs(cell)]

    def places(self, view: list[Any], key: Any) -> list[int]:
        """Each place that holds the key, once for each copy."""
        return [at for at, cell in enumerate(view) for pair in self.pairs(cell) if pair[0] == key]


def is_pair(item: Any) -> bool:
    return isinstance(item, list) and len(item) == 2


class Slots(View):
    heading = "slot"
    comparable = "[tuple(x) if isinstance(x, list) else x for x in {}]"
    outline = "x is not None"

    def pairs(self, cell: Any) -> list[Any]:
        return [cell] if isinstance(cell, list) and cell else []

    def is_cell(self, cell: Any) -> bool:
        return cell in (None, "DELETED") or is_pair(cell)

    def text(self, cell: Any, pair: Any, plain: Any) -> str:
        if cell in (None, "DELETED"):
            return str(cell or ".")
        return str(pair(cell) if is_pair(cell) else plain(cell))

    def brief(self, cell: Any) -> str:
        return str(cell[0]) if is_pair(cell) else "x" if cell else "_"


class Chains(View):
    heading = "bucket"
    reading = "[list(bucket) for bucket in {}]"
    comparable = "[[tuple(pair) for pair in bucket] for bucket in {}]"
    outline = "len(x)"

    def pairs(self, cell: Any) -> list[Any]:
        return [x for x in cell if isinstance(x, list) and x] if isinstance(cell, list) else []

    def is_cell(self, cell: Any) -> bool:
        return isinstance(cell, list) and all(map(is_pair, cell))

    def text(self, cell: Any, pair: Any, plain: Any) -> str:
        if not isinstance(cell, list):
            return str(plain(cell))
        shown = [pair(item) if is_pair(item) else plain(item) for item in cell[:3]]
        return " -> ".join([*shown, "..."] if cell[3:] else shown) or "."

    def literal(self, cell: Any, pair: Any) -> str:
        return f"[{', '.join(map(pair, cell))}]"

    def brief(self, cell: Any) -> str:
        return f"[{' '.join(str(key) for key, _ in cell)}]"

    def among(self, places: list[int]) -> str:
        return f"view[{places[0]}]"
