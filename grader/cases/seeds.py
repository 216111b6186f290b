"""Seeds. What a worker sees is derived one way, so it cannot reveal a secret seed."""

import hashlib
import secrets

DEFAULT_SEED = 0


def secret_seed() -> int:
    # The most bits that every JSON reader keeps exactly.
    return secrets.randbits(52) | 1 << 52


def derive(seed: int, *names: str) -> int:
    digest = hashlib.sha256(repr((seed, names)).encode()).digest()
    return int.from_bytes(digest[:4], "big") >> 3
