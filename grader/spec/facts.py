"""The names that a spec's own rule for a mistake can use. docs/authors.md explains them."""

OF_ANY = {"symptom", "expected", "result", "must_raise", "error", "error_text"}
OF_CALLS = OF_ANY | {"attempt", "several"}
OF_SAMPLES = OF_ANY | {
    "attempt", "event", "results", "counts", "share", "too_few", "hits", "rate", "ideal", "values",
    "n", "m", "k", "keys", "items", "pair", "members",
}  # fmt: skip
OF_SEQUENCES = OF_ANY | {
    "op", "seen_by", "key", "value", "stored", "codes", "capacity", "first_capacity", "max_load",
    "size", "rebuilds", "history", "removed", "old_values", "traits", "before", "wanted", "got",
    "places", "keys_in", "fails", "look",
    # Only some models know these. The others leave them None.
    "present", "home", "room", "position", "chain", "slot", "free", "past_deleted", "no_empty",
    "wraps", "stride", "added", "positions", "counts",
}  # fmt: skip
