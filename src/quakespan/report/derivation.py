"""Traces as one graph, in which a value that was found in the same way twice is a single node."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from quakespan.rules.language.syntax import parse
from quakespan.rules.reading import keys_in
from quakespan.rules.results import Step


@dataclass(frozen=True, eq=False)
class Value:
    number: int
    step: Step
    reads: Mapping[str, "Value"]
    support: str
    """For a value from an analysis or from several inputs, the support that it belongs to."""


@dataclass(frozen=True)
class Derivation:
    """One trace."""

    values: Mapping[str, Value]
    """Each after those that it reads."""
    required: Mapping[str, Value]
    """Those that the requirement reads."""

    @property
    def roots(self) -> list[Value]:
        """The requirement's values, and those that decided whether the rule applies."""
        read = {name for value in self.values.values() for name in value.reads}
        return [value for name, value in self.values.items() if name in self.required or name not in read]


@lru_cache(maxsize=8192)
def _keys(expression: str, branches: tuple[tuple[int, int], ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(keys_in(parse(expression), dict(branches))))


class Graph:
    def __init__(self) -> None:
        self._values: dict[tuple[object, ...], Value] = {}

    @property
    def values(self) -> list[Value]:
        """In the order of their numbers."""
        return list(self._values.values())

    def add(
        self,
        trace: Iterable[Step],
        support: str = "",
        requirement: str | None = None,
        branches: Mapping[int, int] | None = None,
    ) -> Derivation:
        values: dict[str, Value] = {}
        for step in trace:
            taken = tuple(step.branches.items())
            keys = _keys(step.expression, taken) if step.expression else step.read_at
            reads = {key: values[key] for key in keys if key in values}
            owner = support if step.origin in ("derived", "analysis") else ""
            fields = (value for name, value in vars(step).items() if name != "branches")
            identity = (*fields, type(step.value), taken, owner, *reads.values())
            if identity not in self._values:
                self._values[identity] = Value(len(self._values), step, reads, owner)
            values[step.name] = self._values[identity]
        keys = _keys(requirement, tuple((branches or {}).items())) if requirement else ()
        return Derivation(values, {key: values[key] for key in keys if key in values})
