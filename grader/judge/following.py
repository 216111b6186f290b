"""Follow-through: sets aside the cases that show a charged mistake, and judges the rest."""

from contextlib import closing
from typing import Generic

from grader.judge.causes import Charge, Finding
from grader.judge.failure import Counterexample, Failure
from grader.judge.marking import HALF_PROVEN
from grader.judge.replaying import SHRINK_SECONDS, Case, Replayer
from grader.sandbox.session import Session
from grader.sandbox.worker import Stop

# In one check. Each takes a new worker, or a round of shrinking.
MOST_STOPS, MOST_TRACED, MOST_RUN_ALONE = 8, 4, 8


class FollowThrough(Replayer[Case], Generic[Case]):
    def look_of(self, case: Case, failure: Failure) -> object:
        return failure.symptom, failure.facts()["error"]

    def repeats(self, session: Session, case: Case, failure: Failure, charge: Charge) -> bool:
        """Whether this failure is plainly the charged one, without shrinking it."""
        return (self.check.id, self.look_of(case, failure)) in charge.looks

    def follows_from(self, session: Session, example: Counterexample, charge: Charge) -> bool:
        """Whether a failure that looks new is a consequence of the charged one."""
        return False

    def around(self, charges: list[Charge]) -> tuple[list[Case], Charge | None, float]:
        """The cases, kept clear of a charge if need be. That charge, and the most they can show."""
        return self.cases, None, 1

    def shows_work(self, case: Case) -> bool:
        """Whether passing it takes more than a stub."""
        return True

    def is_attempt(self, session: Session) -> bool:
        return True

    def examine(self, session: Session, charges: list[Charge]) -> Finding:
        cases, avoided, most = self.around(charges)
        first = self.run(session, cases, traced=bool(avoided and session.hangs)) if cases else None
        if not (first or avoided):
            return Finding()
        sharing = [x for x in charges if x.example.needs_history and x.names & self.names]
        if first and sharing:
            chosen = {first[0], *range(0, len(cases), max(1, len(cases) // MOST_RUN_ALONE))}
            cases, avoided = [cases[index] for index in sorted(chosen)], avoided or sharing[0]
            failures, first = self._each_alone(session, cases), None
        else:
            failures = dict([first] if first else [])
        finding = self._first_new_cause(session, cases, failures, charges)
        # The other cases may show a second bug, or how near an unnamed one is to right.
        if first and not (finding.is_new and _is_settled(finding)):
            failures = self._all_failures(session, cases, first)
            if not finding.is_new:
                finding = self._first_new_cause(session, cases, failures, charges)
        elif first:
            failures |= dict.fromkeys(range(first[0] + 1, len(cases)))
        if finding.example is None and avoided:
            finding = Finding(avoided.example, avoided)
        passed = [x for i, x in enumerate(cases) if i not in failures and self.shows_work(x)]
        finding.right = min(most, len(passed) / len(cases)) if cases else 0
        finding.set_aside = max(1, len(failures))
        charge = finding.charged_in
        # Nothing keeps a caller clear of a faulty function, so its cases say little either way.
        if charge and charge.is_attempt and not charge.names & self.names:
            finding.right = max(finding.right, HALF_PROVEN)
        if finding.is_new or (charge and not charge.is_attempt):
            if finding.example and finding.example.needs_history:
                session.end_worker()  # so that a new object is an empty one
            with session.extra_time(SHRINK_SECONDS):
                finding.is_attempt = self.is_attempt(session)
        if charge and not finding.is_attempt:
            finding.right = 0
        return finding

    def _each_alone(self, session: Session, cases: list[Case]) -> dict[int, Failure | None]:
        """Objects that share state can still be judged, one to a worker."""
        failures: dict[int, Failure | None] = {}
        with session.extra_time(SHRINK_SECONDS):
            for index, case in enumerate(cases):
                session.end_worker()
                if found := self.run(session, [case]):
                    failures[index] = found[1]
        return failures

    def _all_failures(
        self, session: Session, cases: list[Case], first: tuple[int, Failure]
    ) -> dict[int, Failure | None]:
        """By index. None stands for a case that was not reached."""
        failures: dict[int, Failure | None] = dict([first])
        start, stops, hangs = first[0] + 1, 0, session.hangs
        session.end_worker()
        rest = self.failures(session, cases[start:], traced=hangs > 0)
        with session.extra_time(SHRINK_SECONDS), closing(rest):
            for index, failure in rest:
                failures[start + index] = failure
                if isinstance(failure.actual, Stop):
                    stops += 1
                if stops == MOST_STOPS or session.hangs > hangs:
                    return failures | dict.fromkeys(range(start + index + 1, len(cases)))
        return failures

    def _first_new_cause(
        self,
        session: Session,
        cases: list[Case],
        failures: dict[int, Failure | None],
        charges: list[Charge],
    ) -> Finding:
        """Or else, the first charge that was met again."""
        again, traced = Finding(), 0
        for index, failure in failures.items():
            if failure is None:
                continue
            case = cases[index]
            repeated = (x for x in charges if self.repeats(session, case, failure, x))
            charge = next((x for x in charges if x.is_at(failure)), None) or next(repeated, None)
            if charge is None and traced < MOST_TRACED:
                traced += 1
                history = [x for i, x in enumerate(cases[:index]) if i not in failures]
                if not (example := self.counterexample(session, history, case, failure)):
                    continue
                look = self.look_of(case, failure)
                charge = next((x for x in charges if x.explains(example, self.names)), None)
                with session.extra_time(SHRINK_SECONDS):
                    causes = (x for x in charges if self.follows_from(session, example, x))
                    charge = charge or next(causes, None)
                if charge is None:
                    return Finding(example, look=look)
                charge.looks |= {look, (self.check.id, look)}
            if charge and not again.example:
                again = Finding(charge.example, charge)
        return again


def _is_settled(finding: Finding) -> bool:
    example = finding.example
    return bool(example and (example.mistake or isinstance(example.failure.actual, Stop)))
