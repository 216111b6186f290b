"""Turns observations into verdicts: judges, shrinks a failure, and names the mistake."""
