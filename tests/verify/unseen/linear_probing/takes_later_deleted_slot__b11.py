from typing import Any, Callable, List, Optional


class LinearProbingTable:
    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        if capacity < 1:
            raise ValueError(f"bad capacity {capacity}")
        self._slots: List[Any] = [None] * capacity
        self._hash_fn = hash_fn
        self._size = 0

    def _survey(self, key):
        """Return (slot of key, empty slot reached, deleted slots passed)."""
        n = len(self._slots)
        home = self._hash_fn(key) % n
        holes: List[int] = []
        for offset in range(n):
            index = (home + offset) % n
            match self._slots[index]:
                case None:
                    return None, index, holes
                case (other, _):
                    if other == key:
                        return index, None, holes
                case _:
                    holes.append(index)
        return None, None, holes

    def insert(self, key, value) -> None:
        index, empty, holes = self._survey(key)
        if index is None:
            if empty is not None:
                index = holes[0] if holes else empty
            elif holes:
                index = min(holes)
            else:
                raise OverflowError("table is full")
            self._size += 1
        self._slots[index] = (key, value)

    def find(self, key) -> Optional[Any]:
        index = self._survey(key)[0]
        return None if index is None else self._slots[index][1]

    def remove(self, key) -> Optional[Any]:
        index = self._survey(key)[0]
        if index is None:
            return None
        _, value = self._slots[index]
        self._slots[index] = "DELETED"
        self._size -= 1
        return value

    def __len__(self) -> int:
        return self._size

    def slots(self) -> list:
        return self._slots.copy()
