"""Renders results, which are plain data, for people and for other programs."""
