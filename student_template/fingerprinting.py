"""Rolling fingerprints. The statement is in fingerprinting.md."""


def fingerprints(text: str, width: int, base: int, modulus: int) -> list[int]:
    """Return the polynomial code of every window, modulo modulus."""
    raise NotImplementedError


def find_all(pattern: str, text: str, base: int, modulus: int) -> list[int]:
    """Return every position at which the pattern starts. Raise ValueError if it is empty."""
    raise NotImplementedError
