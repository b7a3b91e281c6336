"""One table of another program's seismic effects. What could be misread is refused, or left out with its reason."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from quakespan.description.bridge import Description
from quakespan.description.outside import Demand, DemandTable
from quakespan.description.tables import Row, clean, is_case, read_table
from quakespan.errors import InputError
from quakespan.text import Text

_CSI_MEMBERS = ("Frame", "Link", "Joint", "Unique Name", "UniqueName")
_CSI = {
    "case": ("OutputCase", "Output Case", "Load Case/Combo"),
    "station": ("Station",),
    "axial": ("P",),
    "longitudinal_shear": ("V2",),
    "transverse_shear": ("V3",),
    "longitudinal_moment": ("M3",),
    "transverse_moment": ("M2",),
    "longitudinal_displacement": ("U1", "UX"),
    "transverse_displacement": ("U2", "UY"),
}
_CSI_LINK = {"longitudinal_displacement": ("U2",), "transverse_displacement": ("U3",)}
"""A link's first axis is its own, upright one."""
_DISPLACEMENTS = {"longitudinal_displacement", "transverse_displacement"}
_LEAST_REACH = 0.85
"""Of a column's height, which its stations must span. Rigid end zones may take the rest."""


@dataclass(frozen=True)
class Reading:
    value: float
    file: str
    line: int


class DemandReader:
    def __init__(self, described: DemandTable, description: Description, folder: Path) -> None:
        self.described, self.description = described, description
        self.table = table = read_table(
            folder / described.file, described.sheet, [*described.columns.values(), *_CSI_MEMBERS]
        )
        self.of_links = table.find("Link") is not None
        self.columns = self._mapping()
        self.units = {table.column(heading): unit for heading, unit in described.units.items()}
        self.factors = {
            key: self._factor(key, "m" if key in _DISPLACEMENTS else "N*m" if "moment" in key else "N")
            for key in self.columns
            if key in get_args(Demand)
        }
        self.case_type, self.step_type = (
            self._find(f"{word}Type", f"{word} Type") for word in ("Case", "Step")
        )

    def readings(self) -> Iterator[tuple[tuple[str, str, str], Reading | Text]]:
        """By member, demand and level: the value, or why it is missing."""
        by_label: dict[str, list[Row]] = {}
        for row in self.table.rows:
            by_label.setdefault(row[1][self.columns["member"]], []).append(row)
        for name, label in self.described.members.items():
            self._require_own_axes(name)
            for member, rows in self._ends(name, by_label.get(clean(label), [])):
                for level, cases in self.described.cases.items():
                    found = {case: self._of_case(rows, case) for case in cases}
                    gaps = (self._gap(f"'{label}' ({member})", case, own) for case, own in found.items())
                    gap = next(filter(None, gaps), None)
                    for demand in self.factors:
                        yield (member, demand, level), gap or self._combined(demand, list(found.values()))

    def _fault(self, message: str, mend: str) -> InputError:
        return self.table.fault(self.table.line, None, message, mend)

    def _find(self, *headings: str) -> int | None:
        return next((index for heading in headings if (index := self.table.find(heading)) is not None), None)

    def _factor(self, key: str, like: str) -> float:
        return self.table.factor(self.columns[key], like, self.units.get(self.columns[key]))

    def _mapping(self) -> dict[str, int]:
        """The given headings, and CSI's where the table has its column of members."""
        columns: dict[str, int] = {
            key: self.table.column(name) for key, name in self.described.columns.items()
        }
        if len(set(columns.values())) < len(columns):
            raise self._fault("one column is named twice under 'columns'", "Give each key its own heading.")
        if self._find(*_CSI_MEMBERS) is not None:
            for key, headings in {
                "member": _CSI_MEMBERS,
                **_CSI,
                **(_CSI_LINK if self.of_links else {}),
            }.items():
                if (index := self._find(*headings)) is not None and index not in columns.values():
                    columns.setdefault(key, index)
        for key in ("member", "case"):
            if key not in columns:
                raise self._fault(f"the column of the {key} is not known", f"Name it under 'columns: {key}'.")
        if not columns.keys() & set(get_args(Demand)):
            raise self._fault("no column is known to hold a demand", "Name them under 'columns'.")
        return columns

    def _require_own_axes(self, name: str) -> None:
        """CSI's displacements suit a bearing if they are a link's, and a square pier if they are a joint's."""
        if not (self.columns.keys() - self.described.columns.keys()) & _DISPLACEMENTS:
            return
        if pier := self.description.piers.get(name):
            curved = any(stretch.radius for stretch in self.description.alignment)
            suits = not (self.of_links or pier.skew or curved)
        else:
            suits = self.of_links and not name.endswith(".joint")
        if not suits:
            raise self._fault(
                f"these displacements may not be those of {name} in its own axes",
                "Export them in its axes, as relative ones for a bearing or joint, and name them under 'columns'.",
            )

    def _ends(self, name: str, rows: list[Row]) -> list[tuple[str, list[Row]]]:
        """A whole column's rows, sorted into its two ends by their stations."""
        pier, _, part = name.rpartition(".")
        if not (part.startswith("column") and pier in self.description.piers):
            return [(name, rows)]
        apart = f"map '{name}.base' and '{name}.top'."
        if "station" not in self.columns:
            message = f"without a column of stations, the ends of {name} cannot be told"
            raise self._fault(message, f"Name it under 'columns: station', or {apart}")
        factor, height = self._factor("station", "m"), self.description.piers[pier].height
        stations = [factor * self.table.number(row, self.columns["station"]) for row in rows]
        ends = sorted([min(stations, default=0), max(stations, default=0)], reverse=self.described.top_first)
        if rows and (reach := abs(ends[1] - ends[0])) < _LEAST_REACH * height:
            message = f"the stations of {name} span {reach:g} m of its {height:g} m"
            raise self.table.fault(rows[0][0], None, message, f"Export both ends, or {apart}")
        return [
            (f"{name}.{end}", [row for row, station in zip(rows, stations, strict=True) if station == at])
            for end, at in zip(("base", "top"), ends, strict=True)
        ]

    def _of_case(self, rows: list[Row], case: str) -> list[Row]:
        found = [row for row in rows if is_case(row[1][self.columns["case"]], case)]
        for row in found:
            kind, step = self._cell(row, self.case_type), self._cell(row, self.step_type)
            if step == "mode" or (kind.startswith(("linmod", "modal")) and "hist" not in kind):
                mend = "Name a response spectrum or history case."
                raise self.table.fault(row[0], None, "a mode shape is not a demand", mend)
        return found

    @staticmethod
    def _cell(row: Row, column: int | None) -> str:
        return "" if column is None else row[1][column].casefold()

    def _gap(self, who: str, case: str, rows: list[Row]) -> Text | None:
        """A history's envelope is whole only with its greatest and its least values."""
        file, extremes = self.described.file, set()
        for row in rows:
            name, history = self._cell(row, self.columns["case"]), "hist" in self._cell(row, self.case_type)
            for extreme in ("max", "min"):
                marked = self._cell(row, self.step_type) == extreme or name.endswith(f" {extreme}")
                if (history and marked) or name.endswith(f"({extreme})"):
                    extremes.add(extreme)
        if rows and len(extremes) != 1:
            return None
        row_kind = {"max": "Min ", "min": "Max "}[extremes.pop()] if rows else ""
        return Text(
            f"{file} has no {row_kind}row for {who} under the load case '{case}'",
            f"{file} 中没有 {who} 在工况“{case}”下的 {row_kind}数据",
        )

    def _combined(self, demand: str, cases: list[list[Row]]) -> Reading:
        """It cites the first line that has the largest size."""
        column = self.columns[demand]
        peaks = [max((abs(self.table.number(row, column)), -row[0]) for row in rows) for rows in cases]
        size = math.hypot(*(peak for peak, _ in peaks)) if self.described.combine == "srss" else max(peaks)[0]
        return Reading(size * self.factors[demand], self.described.file, -max(peaks)[1])
