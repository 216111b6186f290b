"""The engine of hashgrade. Its public surface is the command line: see docs/architecture.md."""

__version__ = "0.2.0"
