# What every built-in problem extends.
format: 1
partial_credit: true
rules:
  Rules for every problem: |
    - Use the standard library, and other files of your own if you like. Arguments are
      passed by position. Only the names above are looked at.
    - Several objects may be alive at once, and must not affect each other.
    - A tuple will do for a list, `True` and `False` for 1 and 0, and any real number for a
      float, but never a float for an `int`. Floats must be right within a relative 1e-4.
    - All randomness comes from the `rng` argument, a `random.Random`, where there is one:
      within one run of Python, equal states must give equal results.
    - Cost is counted, never timed. "Linear" means that eight times the input takes at most
      sixteen times the work. Printing is harmless.
