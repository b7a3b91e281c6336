"""Each pack's shear capacity in the hinge zone, and the failure mode that it predicts."""

import json
from collections import Counter
from dataclasses import dataclass

import numpy as np

from benchmarks.columns import loops, product
from benchmarks.columns.database import Specimen, specimens
from benchmarks.columns.scores import Ratios
from benchmarks.columns.selection import HIGH_STRENGTH, NO_PIER, NO_RIG, UNUSABLE, Selection, select


@dataclass(frozen=True)
class Pack:
    """What a pack calls the two sides of its rule `hinge-shear`, and a site that makes that rule apply."""

    parameters: dict[str, object]
    level: str = "E2"
    demand: str = "V_o"
    capacity: str = "V_R"
    by_ductility: bool = False
    """Whether it leaves the ductility and the axial force to the rule."""


_SITE = {"pga": "0.2 g", "site_class": "II", "characteristic_period": "0.40 s"}
PACKS = {
    "jtg-2231-2020": Pack(_SITE | {"category": "B"}, by_ductility=True),
    "cjj-166-2011": Pack(_SITE | {"category": "yi"}, by_ductility=True),
    "jtg-b02-2008": Pack(_SITE | {"category": "B"}),
    "aashto-seismic-2011": Pack(
        {"pga": "0.4 g", "ss": "1 g", "s1": "0.4 g", "site_class": "D", "least_category": "D"},
        "design",
        "V_po",
        "V_r",
    ),
    "en-1998-2": Pack(
        {"importance_class": "II", "pga": "0.2 g", "ground_type": "C", "spectrum_type": 1}
        | {"behaviour": "ductile", "behaviour_factor": 1.5},
        "reduced",
        capacity="V_Rh / brittle_factor",
    ),
}


def ductility(test: Specimen) -> float:
    """At failure, within the 1 to 6 that the formulas cover. A column that failed in shear alone never yielded."""
    if test.failure == "shear":
        return 1.0
    yielding = loops.secant_displacement(test.history, 0.75 * test.peak_force) / 0.75
    return float(np.clip(test.capacity / yielding, 1, 6))


def judged(test: Specimen) -> dict[str, tuple[float, float]]:
    """Each pack's shear at overstrength and its capacity.

    A test has no design earthquake, so a pack that extends each code reads the code's own symbols at the test's
    ductility.
    """
    files, codes, mu = {}, {}, ductility(test)
    for code, pack in PACKS.items():
        rule = {"id": "tested", "clause": "1", "title": "Shear", "basis": "unconfirmed", "for_each": "hinge"}
        rule |= {"level": pack.level, "require": f"{pack.demand} <= {pack.capacity}"}
        if pack.by_ductility:
            rule["let"] = {"mu_Delta": f"{mu:.2f}", "P_c": "column.base_dead_axial"}
        own = {"format": 1, "id": f"lab-{code}", "title": code, "extends": code, "rules": [rule]}
        files[f"{code}.json"] = json.dumps(own)
        codes[f"{code}.json"] = pack.parameters | (
            {"assumed_ductility": mu} if "ss" in pack.parameters else {}
        )
    results = product.check(test.description() | {"codes": codes}, files)
    return {c.code.removeprefix("lab-"): (c.demand, c.capacity) for c in results.checks if c.rule == "tested"}


@dataclass(frozen=True)
class Shears:
    tests: Selection
    demands: dict[str, np.ndarray]
    capacities: dict[str, np.ndarray]

    def failed(self, *modes: str) -> np.ndarray:
        return np.array([test.failure in modes for test in self.tests.taken])

    def strength(self, code: str) -> Ratios:
        """The greatest shear, without P-delta, over the capacity."""
        return Ratios(
            np.array([np.abs(t.reported[1]).max() for t in self.tests.taken]) / self.capacities[code]
        )

    def overstrength(self, code: str) -> Ratios:
        """The shear at overstrength over the greatest base moment over the length."""
        return Ratios(self.demands[code] / [test.peak_force for test in self.tests.taken])

    def rejects(self, code: str) -> np.ndarray:
        return self.demands[code] > self.capacities[code]

    @property
    def largest_series(self) -> int:
        """The most shear failures that come from one."""
        return max(Counter(test.series for test in self.tests.taken if test.failure != "flexure").values())

    def numbers(self, chosen: np.ndarray) -> list[int]:
        return [test.number for test, taken in zip(self.tests.taken, chosen, strict=True) if taken]


def shears() -> Shears:
    tests = select(specimens(), UNUSABLE | NO_PIER | NO_RIG | HIGH_STRENGTH)
    found = [judged(test) for test in tests.taken]
    demands, capacities = (
        {code: np.array([float(each[code][side]) for each in found]) for code in PACKS} for side in (0, 1)
    )
    return Shears(tests, demands, capacities)
