"""The engine of hashgrade. Its public surface is the command line: see docs/architecture.md."""
