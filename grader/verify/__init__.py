"""Grades the grader, on solutions whose right grade is known."""
