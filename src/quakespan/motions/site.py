"""A spectrum given as a table of periods and accelerations."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from quakespan.description import limits
from quakespan.description.text_files import read_file, refusal
from quakespan.errors import NoValueError
from quakespan.motions.columns import read_lines
from quakespan.motions.layouts import read_text
from quakespan.text import Text


@dataclass(frozen=True, eq=False)
class TabledSpectrum:
    file: str
    digest: str
    periods: NDArray[np.float64]
    accelerations: NDArray[np.float64]

    def at(self, period: float) -> float:
        """Linear between the rows, and level before the first. Never extended past the last."""
        if period > self.periods[-1]:
            where = f"{period:.4g} s"
            raise NoValueError(
                Text(f"{self.file} ends before {where}", f"{self.file} 的周期范围不含 {where}")
            )
        return float(np.interp(period, self.periods, self.accelerations))


def read_spectrum(folder: Path, name: str, unit: float) -> TabledSpectrum:
    file = read_file(folder / name, limits.RECORD_BYTES)
    columns, stated = read_text(file, read_lines(file))
    lines, rows = columns.lines, columns.rows
    if stated and abs(unit / stated - 1) > 1e-3:
        raise refusal(
            file.name, None, "states another unit than the one given", "Give the file's own as 'unit'."
        )
    if rows.shape[1] != 2:
        raise refusal(
            file.name, lines[0], f"has {rows.shape[1]} columns", "Give the period and the acceleration."
        )
    periods, accelerations = rows[:, 0].copy(), rows[:, 1] * unit
    if not 0 <= periods[0] <= 0.05:
        raise refusal(
            file.name, lines[0], f"starts at {periods[0]:g} s", "Start the table at 0.05 s or before."
        )
    for wrong, message in (
        (np.append(False, ~(np.diff(periods) > 0)) | ~(periods < 1e3), "the period does not rise"),
        (~((accelerations > 0) & (accelerations < 200)), "the acceleration is not between 0 and 20 g"),
    ):
        if wrong.any():
            raise refusal(file.name, lines[int(wrong.argmax())], message, "Check the line, and the unit.")
    return TabledSpectrum(name, file.digest, periods, accelerations)
