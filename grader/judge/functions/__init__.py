"""Checks on functions: examples, properties, refusals, growth, and comparison."""
