"""Grades a class: who handed in what, a resumable run, course policy and gradebooks."""
