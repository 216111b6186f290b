"""Replays a check's cases, and shrinks the first failure to one that stands on its own."""

from abc import abstractmethod
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from grader.judge import traces
from grader.judge.failure import Counterexample, Failure
from grader.judge.runner import Runner
from grader.sandbox.session import SHARE_AFTER_HANG, Session, request
from grader.sandbox.worker import Stop

if TYPE_CHECKING:
    from grader.cases.machine import Run, Subject

Case = TypeVar("Case")
# Shrinking is limited by count, so its result does not depend on the machine. A candidate
# costs its steps and some overhead, and more when it takes a new worker.
EFFORT, CANDIDATE_COST, WORKER_COST = 40_000, 30, 900
# The backstop for code that is very slow to load or to run.
SHRINK_SECONDS = 10.0
# After this many hangs in one problem, further ones are reported as they are found.
MOST_HANGS_EXAMINED = 9
SHORT = 40
# Several times what a traced line takes on the reference machine.
TRACED_LINE_SECONDS = 2e-6


class Replayer(Runner, Generic[Case]):
    driver: str
    shared: Any = None
    cases: list[Case]

    @abstractmethod
    def payload(self, case: Case) -> Any: ...

    @abstractmethod
    def judge(self, case: Case, reply: bytes) -> Failure | None: ...

    @abstractmethod
    def stopped(self, case: Case, stop: Stop) -> Failure: ...

    @abstractmethod
    def is_drawn(self, case: Case) -> bool: ...

    @abstractmethod
    def report(self, session: Session, cases: list[Case], failure: Failure) -> Counterexample: ...

    def smaller(self, case: Case) -> Iterator[Case]:
        return iter([])

    def cut(self, case: Case, failure: Failure) -> Case:
        """The case without what comes after the failure."""
        return case

    def length(self, case: Case) -> int:
        return 1

    def most_steps(self, case: Case) -> int:
        """While shrinking a hang, a call that runs this many lines is taken to be one."""
        return 30_000

    @cached_property
    def _request(self) -> bytes:
        return request(self.driver, self.shared, [self.payload(case) for case in self.cases])

    @cached_property
    def _accepted(self) -> list[bytes | None]:
        """The last reply judged right for each case. Correct solutions mostly repeat it."""
        return [None] * len(self.cases)

    def run(
        self, session: Session, cases: list[Case], traced: bool = False, share: float = 1
    ) -> tuple[int, Failure] | None:
        """The first of these cases to fail, by its index."""
        with closing(self.failures(session, cases, traced, share)) as failures:
            return next(failures, None)

    def failures(
        self, session: Session, cases: list[Case], traced: bool = False, share: float = 1
    ) -> Generator[tuple[int, Failure], None, None]:
        if not cases:
            return
        seconds = self.check.seconds * share
        if cases is self.cases and not traced:
            packed, accepted = self._request, self._accepted
        else:
            most_steps = max(map(self.most_steps, cases)) if traced else 0
            packed = request(self.driver, self.shared, [self.payload(c) for c in cases], most_steps)
            accepted = [None] * len(cases)
            # The count has to run out well before the time, or the machine would decide which did.
            shortening = SHARE_AFTER_HANG if session.hangs else 1
            seconds = max(seconds, most_steps * TRACED_LINE_SECONDS / shortening)
        index = 0
        try:
            with closing(session.run(packed, len(cases), seconds)) as replies:
                for reply in replies:
                    if reply != accepted[index] and (failure := self.judge(cases[index], reply)):
                        yield index, failure
                    else:
                        accepted[index] = reply
                    index += 1
        except Stop as stop:
            session.end_worker()
            last = min(max(stop.case, index), len(cases) - 1)
            # The replies just before the stop may have been lost with the worker.
            for at, failure in self.failures(session, cases[index:last], traced, share):
                yield index + at, failure
            yield last, self.stopped(cases[last], stop)
            for at, failure in self.failures(session, cases[last + 1 :], session.hangs > 0, share):
                yield last + 1 + at, failure

    def illustrate(self, session: Session, example: Counterexample) -> None:
        if example.case is not None and not example.needs_history:
            step, payload = example.failure.step, self.payload(example.case)
            seen = traces.record(
                session, (self.driver, self.shared), payload, step, example.failure
            )
            example.trace = seen.traces.get(step)

    def fails_drawn_cases(self, session: Session) -> bool:
        drawn = [case for case in self.cases if self.is_drawn(case)]
        return bool(drawn and self.run(session, drawn))

    def search(
        self,
        session: Session,
        subject: "Subject",
        cases_of: "Callable[[Run], list[Case]]",
        seed: int,
        deadline: float,
    ) -> tuple[int, Counterexample | None]:
        """`explore`, for a runner that can make cases of the state machine's runs."""
        from grader.cases import machine

        failed: list[tuple[Case, Failure]] = []

        def fails(run: "Run") -> bool:
            cases = cases_of(run)
            with session.extra_time(SHRINK_SECONDS):
                found = self.run(session, cases) if cases else None
            if found:
                failed.append((self.cut(cases[found[0]], found[1]), found[1]))
            return found is not None

        tried = machine.search(subject, fails, seed, deadline)
        if not failed:
            return tried, None
        # Hypothesis shrinks the calls. Plain keys and a small table take our own pass.
        case, failure = failed[-1]
        with session.extra_time(SHRINK_SECONDS):
            return tried, self._explain(session, [case], failure) or self.report(
                session, [case], failure
            )

    def counterexample(
        self, session: Session, earlier: list[Case], case: Case, failure: Failure
    ) -> Counterexample | None:
        """For a case that failed after these had passed. None if it was killed from outside."""
        hangs = session.hangs
        with session.extra_time(SHRINK_SECONDS):
            if example := self._explain(session, [self.cut(case, failure)], failure):
                return example
            # It does not fail alone: objects share state, or the worker was killed.
            session.end_worker()
            history = [*earlier, case, case]
            share = 1 / SHARE_AFTER_HANG if failure.is_runaway and session.hangs else 1
            found = self.run(session, history, share=share)
            if not (found or isinstance(failure.actual, Stop)):
                # An earlier check left the state behind. This one's other cases may do so too.
                session.end_worker()
                longer = [*self.cases, *self.cases]
                if found := self.run(session, longer):
                    history = longer
            if found:
                history, failure = history[: found[0] + 1], found[1]
            elif isinstance(failure.actual, Stop):
                return None
        session.end_worker()
        history[-1] = self.cut(history[-1], failure)
        with session.extra_time(SHRINK_SECONDS):
            example = self._explain(session, history, failure, always_fresh=True)
            if not example:
                example = self.report(session, history[-1:], failure)
                # Work near the limit on time ends in some runs only, and is no less the mistake.
                if session.hangs == hangs:
                    example.mistake = None
                example.actual += " (but not every time: it depends on earlier calls, or on chance)"
        return replace(example, needs_history=True)

    def _explain(
        self, session: Session, cases: list[Case], failure: Failure, always_fresh: bool = False
    ) -> Counterexample | None:
        """A counterexample on the smallest cases that fail alike in a new worker, if any do."""
        session.end_worker()
        # After a hang the limit is shorter, and that must not make slow work another.
        is_hasty = failure.is_runaway and session.hangs > 1 and not self._is_short(cases)
        if (
            is_hasty
            and not failure.actual.by_steps
            and not self._confirmed(session, cases, failure)
        ):
            return None
        if isinstance(failure.actual, Stop) and (
            failure.actual.cause == "total" or session.hangs > MOST_HANGS_EXAMINED
        ):
            is_unproven = failure.actual.by_steps and not self._confirmed(session, cases, failure)
            return None if is_unproven else self.report(session, cases, failure)
        if not (first := self._again(session, cases, failure, traced=failure.is_runaway)):
            return None
        # A hang that no line count shows (sleeping, one huge sum) costs real time at every try.
        if failure.is_runaway and not first.actual.by_steps:
            if failure.actual.by_steps and not self._confirmed(session, cases, failure):
                return None
            return self.report(session, cases, _placed(failure, first))
        small, last = self._shrink(session, cases, first, always_fresh)
        if not (confirmed := self._confirmed(session, small, failure)):
            if not (always_fresh or failure.is_runaway):
                return self._explain(session, cases, failure, always_fresh=True)
            if failure.is_runaway and not self._confirmed(session, cases, failure):
                return None  # it is slow, and only the count of its lines made it look endless
            small, last, confirmed = cases, first, first
        if failure.is_runaway:
            confirmed = _placed(failure, last)
        elif confirmed.symptom == "died":
            confirmed = _placed(confirmed, self._again(session, small, failure, True) or confirmed)
        return self.report(session, small, confirmed)

    def _is_short(self, cases: list[Case]) -> bool:
        return sum(map(self.length, cases)) <= SHORT

    def _confirmed(self, session: Session, cases: list[Case], like: Failure) -> Failure | None:
        """A short case that hangs shows it soon. A long one may only be slow, and gets its time."""
        share = 1.0
        if like.is_runaway:
            share = 0.5 if self._is_short(cases) else 1 / SHARE_AFTER_HANG
        return self._again(session, cases, like, share=share)

    def _again(
        self,
        session: Session,
        cases: list[Case],
        like: Failure,
        traced: bool = False,
        share: float = 1,
    ) -> Failure | None:
        session.end_worker()
        return _alike(self.run(session, cases, traced, share), len(cases), like)

    def _shrink(
        self, session: Session, cases: list[Case], failure: Failure, always_fresh: bool
    ) -> tuple[list[Case], Failure]:
        effort, tried, hangs = EFFORT, set(), session.hangs
        candidates = self._smaller_lists(cases)
        while effort > 0 and session.hangs < hangs + 2 and (candidate := next(candidates, None)):
            if (key := repr(candidate)) in tried:
                continue
            tried.add(key)
            if always_fresh:
                session.end_worker()
            effort -= sum(map(self.length, candidate)) + CANDIDATE_COST
            if session.worker is None:
                effort -= WORKER_COST // 3 if always_fresh else WORKER_COST
            found = self.run(session, candidate, traced=session.hangs > 0)
            if alike := _alike(found, len(candidate), failure):
                cases, failure = [*candidate[:-1], self.cut(candidate[-1], alike)], alike
                candidates = self._smaller_lists(cases)
        return cases, failure

    def _smaller_lists(self, cases: list[Case]) -> Iterator[list[Case]]:
        for earlier in without_chunks(cases[:-1]):
            yield [*earlier, cases[-1]]
        for index in reversed(range(len(cases))):
            for case in self.smaller(cases[index]):
                yield [*cases[:index], case, *cases[index + 1 :]]


def without_chunks(items: list[Any]) -> Iterator[list[Any]]:
    """The list less one stretch, longest stretches first."""
    size = len(items)
    while size:
        for start in range(0, len(items), size):
            yield items[:start] + items[start + size :]
        size = 2 if size == 3 else size // 2


def _alike(found: tuple[int, Failure] | None, count: int, like: Failure) -> Failure | None:
    """Shrinking must not slide from one fault to another, such as from an answer to a hang."""
    if not found or found[0] != count - 1:
        return None
    return found[1] if found[1].is_like(like) else None


def _placed(failure: Failure, traced: Failure) -> Failure:
    """The traced run knows the step and the line; the real run knows the cause."""
    return replace(traced, actual=replace(traced.actual, cause=failure.actual.cause))
