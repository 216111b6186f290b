"""The two ways in which a command stops without a grade."""


class InputError(Exception):
    """A wrong call, spec or input. The message names the file and the cause."""


class GraderFault(Exception):
    """A fault of the grader's own, which must never become a student's zero."""
