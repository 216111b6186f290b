from math import ceil, log


def optimal_bits(items, rate):
    if items <= 0 or rate < 0 or rate > 1:
        raise ValueError("invalid arguments")
    return ceil(-(items * log(rate)) / (log(2) ** 2))


def optimal_hashes(bits, items):
    if bits <= 0 or items <= 0:
        raise ValueError("invalid arguments")
    best = int(bits / items * log(2))
    return best if best > 0 else 1


def false_positive_rate(bits, items, hashes):
    if bits <= 0 or items < 0 or hashes <= 0:
        raise ValueError("invalid arguments")
    if items == 0:
        return 0.0
    throws = hashes * items
    return (1.0 - (1.0 - 1.0 / bits) ** throws) ** hashes


if __name__ == "__main__":
    print(optimal_bits(1000, 0.01), optimal_hashes(9586, 1000))
