# Made up.
def Shelf(capacity):
    return {}


def double(x):
    return x * x
