# Made up.
def Shelf(capacity):
    return {}


def double(x):
    return 2 * x
