"""The code that shares a process with the student's.

It imports nothing from the rest of the grader, and never sees an expected value or a point.
"""
