"""Summaries of ratios and errors, and fitting with one test series left out at a time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Ratios:
    """Measured over predicted."""

    values: np.ndarray

    @property
    def count(self) -> int:
        return len(self.values)

    @property
    def mean(self) -> float:
        return float(self.values.mean())

    @property
    def scatter(self) -> float:
        """The coefficient of variation."""
        return float(self.values.std(ddof=1)) / self.mean

    @property
    def below(self) -> float:
        """The share under one."""
        return float((self.values < 1).mean())

    def of(self, chosen: Sequence[bool] | np.ndarray) -> "Ratios":
        return Ratios(self.values[np.array(chosen)])


@dataclass(frozen=True, eq=False)
class Errors:
    """Predicted less measured."""

    values: np.ndarray

    @property
    def bias(self) -> float:
        return float(self.values.mean())

    @property
    def rms(self) -> float:
        return float(np.sqrt((self.values**2).mean()))


@dataclass(frozen=True, eq=False)
class Fit:
    """Of one parameter."""

    value: float
    """With every series."""
    spread: tuple[float, float]
    """Its least and greatest with one left out."""
    errors: np.ndarray
    """Each by the fit that did not see its series."""


def fit(errors: Callable[[float], np.ndarray], candidates: np.ndarray, series: Sequence[str]) -> Fit:
    """By least squares."""
    table, names = np.array([errors(value) for value in candidates]), np.array(series)
    unseen, values = np.empty(len(names)), []
    for name in set(series):
        best = int((table[:, names != name] ** 2).sum(axis=1).argmin())
        unseen[names == name] = table[best, names == name]
        values.append(float(candidates[best]))
    return Fit(float(candidates[(table**2).sum(axis=1).argmin()]), (min(values), max(values)), unseen)
