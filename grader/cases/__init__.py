"""Draws the cases of a problem once, with Hypothesis, as plain data to replay."""
