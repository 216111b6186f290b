"""Checks on sequences of operations: agreement with a model, layout, and counted cost."""
