"""Each capacity-spectrum model against the median of nonlinear time histories."""

import itertools
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from benchmarks.columns import product
from benchmarks.columns.database import DATA, GRAVITY

CODE = "jtg-2231-2020"
HEIGHTS = (3.75, 5, 6.5, 8.5, 11, 14)
"""In metres. They set the period."""
COLUMNS = {"hardening": (32, "20 mm", "570 t"), "flat": (18, "16 mm", "850 t")}
"""The number of bars, the spiral and the mass. The first's moment rises to its end; the second's peaks early."""
STRENGTHS = (1.5, 2, 3, 4, 5)
"""The elastic force over the pier's strength."""
ARTIFICIAL = 8
_NEAR_FAULT = "RSN1063"
_PERIODS = np.geomspace(0.03, 10, 70)


def pier(kind: str, height: float) -> product.Description:
    bars, spiral, mass = COLUMNS[kind]
    column = {
        "shape": "circle",
        "diameter": "1.5 m",
        "cover": "50 mm",
        "concrete": "concrete",
        "bars": {"count": bars, "diameter": "32 mm", "steel": "steel"},
        "hoops": {"type": "spiral", "diameter": spiral, "spacing": "80 mm", "steel": "steel"},
    }
    return {
        "format": 1,
        "name": f"{height} m",
        "codes": {
            CODE: {"category": "C", "pga": "0.1 g", "site_class": "III", "characteristic_period": "0.40 s"}
        },
        "materials": {
            "concrete": {"type": "concrete", "strength": "32 MPa"},
            "steel": {"type": "steel", "yield_strength": "400 MPa", "ultimate_strength": "540 MPa"},
        },
        "sections": {"column": column},
        "piers": {"P1": {"height": f"{height} m", "columns": {"section": "column"}, "supported_mass": mass}},
        "analysis": {"self_weight": False, "free_vibration": "3 s"},
    }


@dataclass(frozen=True)
class Case:
    kind: str
    period: float
    strength: float
    median: float
    """Of the peak displacements; infinite if half the runs collapse."""
    capacity: float
    """The end of the pushover."""
    points: dict[str, float | None]
    """Each model's displacement, if it finds one."""


@dataclass(frozen=True)
class Study:
    records: int
    runs: int
    unconverged: int
    every: list[Case]

    @property
    def cases(self) -> list[Case]:
        """Those in which the median pier stands, short of the end of its pushover."""
        return [case for case in self.every if case.median <= case.capacity]

    @property
    def models(self) -> list[str]:
        return list(self.every[0].points)

    def ratios(self, model: str) -> np.ndarray:
        """Method over median, for each of `cases`. Finding no point fails the pier, and counts as infinite."""
        return np.array([(case.points[model] or np.inf) / case.median for case in self.cases])

    @property
    def periods(self) -> tuple[float, float]:
        return min(case.period for case in self.cases), max(case.period for case in self.cases)

    def of_kind(self, model: str, kind: str) -> float:
        return float(np.median(self.ratios(model)[[case.kind == kind for case in self.cases]]))

    def missed(self, model: str) -> int:
        """The cases in which it finds a point although the median run passes the end of the pushover."""
        return sum(bool(case.points[model]) for case in self.every if case.median > case.capacity)

    def pointless(self, model: str) -> int:
        return int(np.isinf(self.ratios(model)).sum())

    def fractiles(self, model: str) -> np.ndarray:
        """The median, then those at 16 % and 84 %."""
        return np.quantile(self.ratios(model), [0.5, 0.16, 0.84], method="nearest")


def _spectrum(record: dict[str, str]) -> np.ndarray:
    options = [part for period in _PERIODS for part in ("--period", f"{period} s")]
    options += ["--unit", record["unit"]] if "unit" in record else []
    return np.array(
        [point["sa"] for point in product.command("record", record["file"], *options)["spectrum"]]
    )


def study(records: list[dict[str, str]], heights: tuple[float, ...] = HEIGHTS) -> Study:
    """The records are scaled to one Sa at the pier's period, and their geometric mean is the method's spectrum."""
    shape = np.exp(np.mean([np.log(_spectrum(record)) for record in records], axis=0))
    cases, runs = [], []
    for kind, height in itertools.product(COLUMNS, heights):
        curve = product.pushover(description := pier(kind, height))
        levels = [r * curve["peak_force"] / curve["effective_mass"] for r in STRENGTHS]
        ida = {"period": f"{curve['period']} s", "levels": [f"{level / GRAVITY} g" for level in levels]}
        with product.saved(product.setting(description, ida=ida) | {"records": records}) as path:
            found = product.command("ida", path, "P1")
        runs += found["results"]
        at_period = np.exp(np.mean([np.log(run["sa"] / run["scale"]) for run in found["results"]]))
        for strength, level, median in zip(STRENGTHS, levels, found["displacement"]["p50"], strict=True):
            points = dict(_points(description, shape * level / at_period))
            cases.append(
                Case(
                    kind, curve["period"], strength, median or np.inf, curve["ultimate_displacement"], points
                )
            )
    return Study(len(records), len(runs), sum(run["status"] == "not_converged" for run in runs), cases)


def _points(description: product.Description, spectrum: np.ndarray) -> Iterator[tuple[str, float | None]]:
    table = "".join(f"{period} {sa}\n" for period, sa in zip(_PERIODS, spectrum, strict=True))
    site = {"site_spectra": {"E2": {"file": "site.txt", "unit": "m/s^2"}}}
    for model in product.pushover(description | site, {"site.txt": table})["models"]:
        yield model["model"], (model["performance_point"] or {}).get("displacement")


def recorded() -> list[dict[str, str]]:
    return [
        {"file": str(f)} for f in sorted((DATA / "records").glob("RSN*.AT2")) if _NEAR_FAULT not in f.name
    ]


def artificial_study() -> Study:
    """Under records that are made to match the code's spectrum."""
    with tempfile.TemporaryDirectory() as folder:
        with product.saved(pier("flat", HEIGHTS[0]) | {"records": [{"artificial": ARTIFICIAL}]}) as path:
            product.command("motions", path, "--out", folder)
        return study([{"file": str(file), "unit": "m/s^2"} for file in sorted(Path(folder).iterdir())])
