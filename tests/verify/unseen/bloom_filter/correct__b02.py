import bisect

_M = (1 << 64) - 1


class BadFilter(ValueError):
    pass


def BloomFilter(m, hash_fns):
    """A closure over a sorted list of the set positions."""
    fns, ones = list(hash_fns), []
    if m < 1 or not fns:
        raise BadFilter(m)

    def look(position):
        at = bisect.bisect_left(ones, position)
        return at, ones[at:at + 1] == [position]

    class Filter:
        def add(self, item):
            for h in fns:
                position = h(item) % m
                at, there = look(position)
                if not there:
                    ones.insert(at, position)

        def __contains__(self, item):
            return int(all([look(h(item) % m)[1] for h in fns]))

        def bits(self):
            out = [False] * m
            for position in ones:
                out[position] = 1
            return out

    return Filter()


def _stir(z):
    z = (z ^ z >> 33) * 0xFF51AFD7ED558CCD & _M
    z = (z ^ z >> 33) * 0xC4CEB9FE1A85EC53 & _M
    return z ^ z >> 33


def make_hashes(m, k, rng):
    """k linear combinations of two home-made hashes, seeded from two floats."""
    seeds = [int(rng.random() * 2 ** 53) for _ in range(2)]
    last = [(None, None)]

    def both(text):
        if last[0][0] != text:
            data, out = text.encode("utf-16-le"), []
            for z in seeds:
                z = _stir(z + len(data))
                for i in range(0, len(data), 8):
                    z = _stir(z ^ int.from_bytes(data[i:i + 8], "little"))
                out.append(_stir(z))
            last[0] = (text, out)
        return last[0][1]

    def combination(i):
        def h(text):
            a, b = both(text)
            return (a + i * b) % m
        return h

    return [combination(i) for i in range(k)]
