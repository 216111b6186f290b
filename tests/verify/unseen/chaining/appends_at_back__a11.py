class ChainingTable:
    def __init__(self, capacity: int, hash_fn) -> None:
        if capacity < 1:
            raise ValueError("capacity must be >= 1")
        self.__n = capacity
        self.__hash = hash_fn
        self.__lists = [list() for _ in range(capacity)]

    def insert(self, key, value) -> None:
        chain = self.__lists[self.__hash(key) % self.__n]
        for i, (k, _) in enumerate(chain):
            if k == key:
                chain[i] = (k, value)
                return
        chain.append((key, value))

    def find(self, key):
        chain = self.__lists[self.__hash(key) % self.__n]
        return next((v for k, v in chain if k == key), None)

    def remove(self, key):
        chain = self.__lists[self.__hash(key) % self.__n]
        for i, (k, v) in enumerate(chain):
            if k == key:
                del chain[i]
                return v
        return None

    def __len__(self) -> int:
        return sum(len(chain) for chain in self.__lists)

    def buckets(self) -> list:
        return [chain[:] for chain in self.__lists]
