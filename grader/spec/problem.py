"""A whole problem, with everything that it extends or names already read in."""

import ast
import re
from contextlib import suppress
from functools import cached_property
from typing import Any, Literal

from pydantic import Field, PrivateAttr, model_validator

from grader.errors import InputError
from grader.models.builder import CourseHash, course_hash
from grader.models.evidence import Trait
from grader.models.interface import Interface
from grader.models.registry import MISTAKE_IDS
from grader.snippets import Snippet
from grader.spec.any_check import Base, Name, Share
from grader.spec.checks import Check
from grader.spec.class_checks import Operations, Structure
from grader.strict import Strict

SPECIAL_METHODS = {"len(t)": "__len__", " in t": "__contains__"}


class Mistake(Strict):
    id: Name
    checks: list[Name] = Field([], description="Where it shows; if unset, in operation sequences.")
    needs: list[Trait] = Field(
        [], description="It shows only with one of these; others, with none."
    )
    when: Snippet | None = Field(None, description="A condition on the facts of the failure.")
    always: Snippet | None = Field(None, description="A condition on every case, right or wrong.")
    acts_like: Snippet | None = Field(None, description="A formula that explains every answer.")
    explain: str = ""
    essential: Share | None = Field(None, description="It leaves at most this share of the points.")

    @model_validator(mode="after")
    def _is_complete(self) -> "Mistake":
        """A model's own mistake may be changed in part."""
        if self.id not in MISTAKE_IDS and not self.has_evidence:
            raise ValueError("give `when`, `always`, `acts_like` or `needs`")
        if self.id not in MISTAKE_IDS and not self.explain:
            raise ValueError("give `explain`")
        return self

    @property
    def rules(self) -> list[str]:
        return [rule for rule in (self.when, self.always, self.acts_like) if rule]

    @property
    def has_evidence(self) -> bool:
        return bool(self.rules or self.needs)


class Chance(Strict):
    false_failure: float = Field(1e-9, gt=0, lt=1, description="For all checks together.")
    miss: float = Field(2e-4, gt=0, lt=1, description="For each declared error.")


def _defined_in(source: str) -> set[str]:
    names = set()
    with suppress(SyntaxError):
        for node in ast.parse(source).body:
            match node:
                case ast.FunctionDef(name) | ast.ClassDef(name) | ast.Assign([ast.Name(name), *_]):
                    names.add(name)
    return names


class Problem(Strict):
    format: Literal[1] = 1
    id: Name
    title: str
    statement: str
    rules: dict[str, str] = Field({}, description="Further sections, by heading.")
    file: str = Field(pattern=r"^[A-Za-z_]\w*\.py$")
    functions: list[Name] = Field([], description="The other names that a solution defines.")
    rename: dict[Name, Name] = Field({}, description="Our name for something: the students'.")
    interface: dict[Name, Interface] = {}
    terms: dict[Name, Any] = Field({}, description="What each `$name` in the checks stands for.")
    helpers: dict[str, str] = Field({}, description="Files that the course supplies.")
    adapter: Snippet | None = Field(None, description="Python that wraps an odd interface.")
    packages: list[Name] = []
    starter: str | None = None
    chance: Chance = Chance()
    checks: list[Check] = Field(min_length=1)
    mistakes: list[Mistake] = []
    # What is left of a spec's `drop`: the mistakes of its models that are not to be named.
    drop: list[Name] = []
    partial_credit: bool = Field(False, description="A large check keeps part after a small slip.")
    mend: bool = Field(
        True, description="Grade past near names and syntax errors, for a deduction."
    )
    probe_figures: bool = Field(False, description="Show mean probes against the formulas.")
    # Where the author's solutions are. Never stored, so it reaches no student.
    reference: str | None = Field(None, exclude=True)
    _places: dict[str, str] = PrivateAttr(default_factory=dict)
    _course_hashes: dict[str, CourseHash | None] = PrivateAttr(default_factory=dict)

    def fault_in(self, part: Base | Mistake | Interface, error: Exception | str) -> InputError:
        """A mistake in the spec that shows only when its Python runs."""
        plain = isinstance(error, str | InputError) or type(error) is ValueError
        cause = str(error) if plain else f"{type(error).__name__}: {error}"
        what = "interface"
        if not isinstance(part, Interface):
            what = f"{'mistake' if isinstance(part, Mistake) else 'check'} `{part.id}`"
        return InputError(f"{self._places.get(what, self.id)}: {what}: {cause}")

    def __getstate__(self) -> dict[Any, Any]:
        self._course_hashes.clear()  # they hold the course's functions, which cannot be pickled
        return super().__getstate__()

    def to_data(self) -> dict[str, Any]:
        return self.model_dump(mode="json", by_alias=True, exclude_defaults=True)

    @property
    def module(self) -> str:
        return self.file.removesuffix(".py")

    @property
    def names(self) -> dict[str, str]:
        """Each name that the checks use, and what the student calls it."""
        ours = [interface.class_name for interface in self.interface.values()] + self.functions
        return {name: self.rename.get(name, name) for name in ours}

    @cached_property
    def adapter_names(self) -> set[str]:
        """What the adapter defines itself."""
        return _defined_in(self.adapter or "")

    @cached_property
    def student_names(self) -> list[str]:
        """What the student's own file defines: what the checks use, or the adapter does."""
        names = [x for x in self.names.values() if x not in self.adapter_names]
        for node in ast.walk(ast.parse(self.adapter or "")):
            match node:
                case ast.ImportFrom(self.module, aliases):
                    names = [x for x in names if x not in {alias.asname for alias in aliases}]
                    names += [alias.name for alias in aliases if alias.name != "*"]
                case ast.Attribute(ast.Name(self.module), name):
                    names.append(name)
        return list(dict.fromkeys(names))

    @cached_property
    def supplied(self) -> dict[str, str]:
        """The course's own names that checks use: for each, its helper, or "" for the adapter."""
        homes = {
            name: file.removesuffix(".py")
            for file, text in self.helpers.items()
            if file.endswith(".py")
            for name in _defined_in(text)
        } | dict.fromkeys(self.adapter_names, "")
        if not homes:
            return {}
        text = str(self.model_dump(include={"checks", "mistakes", "interface"})).replace("\\n", " ")
        used = set(re.findall(r"\w+", text)) - self.names.keys()
        return {name: homes[name] for name in sorted(homes) if name in used}

    def in_their_words(self, text: str) -> str:
        """With the students' names for ours, where a name cannot be an ordinary word."""

        def renamed(match: re.Match[str]) -> str:
            is_plain_word = match[0].isalpha() and match[0].islower()
            is_called = text[match.end() :].startswith("(")
            return (
                match[0]
                if is_plain_word and match.start() and not is_called
                else self.rename[match[0]]
            )

        return re.sub(self._our_names, renamed, text) if self.rename else text

    def in_their_names(self, source: str) -> str:
        return (
            re.sub(self._our_names, lambda x: self.rename[x[0]], source) if self.rename else source
        )

    @property
    def _our_names(self) -> str:
        return rf"(?<![\w.'\"])({'|'.join(self.rename)})\b"

    @cached_property
    def methods(self) -> dict[str, list[str]]:
        """For each of the student's classes, the methods that its starter or its interface has."""
        found: dict[str, list[str]] = {}
        with suppress(SyntaxError):
            for node in ast.parse(self.starter or "").body:
                if isinstance(node, ast.ClassDef):
                    found[node.name] = [x.name for x in node.body if isinstance(x, ast.FunctionDef)]
        for interface in self.interface.values():
            if self.names[interface.class_name] not in self.student_names:
                continue
            calls = " ".join(interface.calls.values())
            names = ["__init__", *re.findall(r"\bt\.(\w+)\(", calls)]
            names += [name for sign, name in SPECIAL_METHODS.items() if sign in calls]
            found.setdefault(self.names[interface.class_name], names)
        return found

    @property
    def max_score(self) -> float:
        return round(sum(check.points for check in self.checks), 6)

    @property
    def free_points(self) -> float:
        return round(sum(check.points for check in self.checks if check.free), 6)

    @property
    def declared_luck(self) -> float:
        return sum(check.declared_luck for check in self.checks)

    def interface_of(self, check: Operations | Structure) -> Interface:
        return self.interface[check.role(self.interface)]

    def course_hash(self, interface: Interface) -> CourseHash | None:
        name = f"{interface.hash} {interface.keys}"
        if name not in self._course_hashes:
            self._course_hashes[name] = course_hash(interface, self.helpers)
        return self._course_hashes[name]

    def mistakes_in(self, check: Check) -> list[Mistake]:
        """In the order in which they are tried: the spec's own, and then its model's."""
        role = check.role(self.interface)
        built_in = check.built_in_mistakes(self.interface)
        listed = [x for x in self.mistakes if x.id not in built_in and x.has_evidence and x.explain]
        changes = {x.id: x.model_dump(exclude_defaults=True) for x in self.mistakes}
        for name, given in built_in.items():
            if name not in self.drop or name in changes:
                listed.append(Mistake.model_validate({"id": name} | given | changes.get(name, {})))
        return [x for x in listed if check.id in x.checks or (role and not x.checks)]

    @property
    def mistake_ids(self) -> list[str]:
        return list(dict.fromkeys(x.id for check in self.checks for x in self.mistakes_in(check)))
