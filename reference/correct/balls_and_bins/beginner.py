"""Running products in while loops, and one randint from 1 to bins for each ball."""


def all_distinct_probability(balls, bins):
    if balls > bins:
        return 0
    prob = 1
    i = 0
    while i < balls and prob > 0:
        prob = prob * (1 - i / bins)
        i = i + 1
    return prob


def birthday_threshold(bins, p):
    balls = 1
    distinct = 1.0
    while 1 - distinct <= p:
        distinct = distinct * (bins - balls) / bins
        balls = balls + 1
    print("threshold is", balls)
    return balls


def expected_empty_bins(balls, bins):
    miss = 1 - 1 / bins
    return bins * pow(miss, balls)


def throw(balls, bins, rng):
    list = []
    for i in range(bins):
        list.append(0)
    while balls > 0:
        bin = rng.randint(1, bins)
        list[bin - 1] = list[bin - 1] + 1
        balls = balls - 1
    return list


if __name__ == "__main__":
    print(all_distinct_probability(23, 365), birthday_threshold(365, 0.5))
