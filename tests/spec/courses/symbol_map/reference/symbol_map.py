MAX_LOAD = 0.6


class Binding:
    def __init__(self, name, value):
        self.name = name
        self.value = value
        self.removed = False


class SymbolMap:
    def __init__(self, hasher, slots):
        self.hasher = hasher
        self.table = [None] * slots
        self.n = 0

    def _search(self, name):
        home = self.hasher(name)
        for step in range(len(self.table)):
            binding = self.table[(home + step) % len(self.table)]
            if binding is None:
                return None
            if not binding.removed and binding.name == name:
                return binding
        return None

    def _place(self, name, value):
        i = self.hasher(name) % len(self.table)
        while self.table[i] is not None and not self.table[i].removed:
            i = (i + 1) % len(self.table)
        self.table[i] = Binding(name, value)
        self.n += 1

    def _grow(self):
        old = self.table
        self.table = [None] * (2 * len(old) + 1)
        self.n = 0
        for binding in old:
            if binding is not None and not binding.removed:
                self._place(binding.name, binding.value)

    def __setitem__(self, name, value):
        binding = self._search(name)
        if binding is not None:
            binding.value = value
            return
        self._place(name, value)
        if self.load_factor() > MAX_LOAD:
            self._grow()

    def __getitem__(self, name):
        binding = self._search(name)
        if binding is None:
            raise KeyError(name)
        return binding.value

    def unbind(self, name):
        binding = self._search(name)
        if binding is None:
            raise KeyError(name)
        binding.removed = True
        self.n -= 1
        return binding.value

    def __contains__(self, name):
        return self._search(name) is not None

    def __len__(self):
        return self.n

    def capacity(self):
        return len(self.table)

    def load_factor(self):
        return self.n / len(self.table)

    def bindings(self):
        return [(b.name, b.value) for b in self.table if b is not None and not b.removed]
