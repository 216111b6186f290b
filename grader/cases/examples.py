"""Gets examples out of Hypothesis that depend on the seed alone."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, TypeVar
from unittest import mock

import hypothesis
from hypothesis import configuration
from hypothesis.internal.conjecture import providers
from hypothesis.strategies import SearchStrategy

T = TypeVar("T")


@contextmanager
def isolated() -> Iterator[None]:
    """Keep Hypothesis from writing to this folder, and from using imported modules' literals."""
    with ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="hashgrade-"))
        stack.callback(configuration.set_hypothesis_home_dir, None)
        configuration.set_hypothesis_home_dir(folder)
        # There is no public switch. tests/cases notices if this one stops working.
        if hasattr(providers, "_get_local_constants"):
            none: Any = providers.Constants()  # type: ignore[attr-defined]
            stack.enter_context(mock.patch.object(providers, "_get_local_constants", lambda: none))
            stack.callback(providers.CONSTANTS_CACHE.cache.clear)
            providers.CONSTANTS_CACHE.cache.clear()
        yield


def settings(count: int, shrink: bool = False) -> hypothesis.settings:
    """Every one is stated, because the defaults change when a CI variable is set."""
    generate = [hypothesis.Phase.generate]
    return hypothesis.settings(
        max_examples=max(count, 1),
        database=None,
        deadline=None,
        derandomize=False,
        phases=[*generate, hypothesis.Phase.shrink] if shrink else generate,
        report_multiple_bugs=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
        backend="hypothesis",
    )


def sample(strategy: SearchStrategy[T], count: int, seed: int) -> list[T]:
    examples: list[T] = []

    @hypothesis.seed(seed)
    @settings(count)
    @hypothesis.given(strategy)
    def collect(example: T) -> None:
        examples.append(example)

    collect()
    return examples[:count]
