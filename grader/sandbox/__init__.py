"""Runs a student's code in a confined process and returns what it did, as plain data."""
