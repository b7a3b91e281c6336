"""Demands from an analysis of the whole bridge: this program's own, or tables from another."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from quakespan.assessment.biaxial import ANGLES, Bending, worst_bending
from quakespan.assessment.resistance import Floats
from quakespan.description.outside import Demand
from quakespan.description.piers import DIRECTIONS
from quakespan.errors import NoValueError
from quakespan.rules.catalogue.entry import Found, analysed, seismic
from quakespan.rules.results import NEGLIGIBLE
from quakespan.rules.subjects import Subject
from quakespan.text import Text

if TYPE_CHECKING:
    from quakespan.assessment.spectral import SpectralAnalysis

_ALONE = Text("the pier carries no deck, and no demands are imported", "该桥墩未支承主梁，也未导入地震需求")


def imported(s: Subject) -> bool:
    return bool(s.written.imports.demands)


def own_name(s: Subject, member: str, quantity: str) -> str:
    """The response's name in this program's analysis."""
    if not s.setting.base.whole.carries(s.place.pier):
        raise NoValueError(_ALONE)
    return f"{member}.{quantity}"


def _read(s: Subject, member: str, *demands: Demand) -> Found:
    """Two components are combined as if their peaks came together."""
    readings = [s.setting.base.imported.demand(member, demand, s.earthquake.level) for demand in demands]
    largest = max(readings, key=lambda reading: reading.value)
    return Found(
        math.hypot(*(reading.value for reading in readings)),
        origin="imported",
        file=largest.file,
        line=largest.line,
    )


def peak(s: Subject, member: str, quantity: str, kind: str, axis: int | None) -> Found:
    """Of one component, or with no `axis` of the resultant. `kind` is the demand's name in a table."""
    if imported(s):
        names = (
            [kind]
            if kind == "axial"
            else [f"{d}_{kind}" for k, d in enumerate(DIRECTIONS) if axis in (k, None)]
        )
        return _read(s, member, *names)  # type: ignore[arg-type]
    name = own_name(s, member.removesuffix(".base").removesuffix(".top"), quantity)
    return peak_in(s.spectral, name, axis)


def peak_in(analysis: "SpectralAnalysis", name: str, axis: int | None) -> Found:
    found = analysis.resultant(name) if axis is None else analysis.component(name, axis)
    return Found(found.value, angle_deg=math.degrees(found.angle))


def at_end(s: Subject, kind: str, axis: int | None) -> Found:
    end = "top" if s.place.position == "top" else "base"
    return peak(s, f"{s.place.member}.{end}", f"{end}_{kind}", kind, axis)


def _drag(s: Subject) -> list[tuple[float, float]]:
    """In each direction, the shear and moment that sliding bearings' friction adds at this end of one column."""
    added = []
    for model in (s.setting.base.pier(s.place.pier, direction).model for direction in DIRECTIONS):
        shear = 0.0 if imported(s) else model.loading.drag / s.pier.columns.count
        free = model.load_height - (s.pier.height if s.place.position == "top" else 0.0)
        added.append((shear, shear * (s.pier.height / 2 if model.framed else free)))
    return added


def _shear(s: Subject, axis: int | None) -> Found:
    found = at_end(s, "shear", axis)
    drag = (shear for k, (shear, _) in enumerate(_drag(s)) if axis in (k, None))
    return replace(found, value=found.value + math.hypot(*drag))


def dead_forces(s: Subject) -> tuple[float, list[float]]:
    """Axial force and moments."""
    place, whole = s.place, s.setting.base.whole
    if whole.carries(place.pier):
        name = f"{place.member}.{place.position}"
        return float(whole.gross.dead(f"{name}_axial")[0]), whole.gross.dead(f"{name}_moment").tolist()
    forces = s.setting.base.pier(place.pier, "transverse").dead_forces()[
        s.column, 0 if place.position == "base" else -1
    ]
    return float(forces[0]), [0.0, float(forces[1])]


def moment_reach(s: Subject, angles: Floats, factor: float = 1.0, friction: float = 1.0) -> Floats:
    """The seismic moment at this end along each angle, with factors on it and on the sliding bearings' friction."""
    cos, sin = np.abs(np.cos(angles)), np.abs(np.sin(angles))
    if imported(s):
        along, across = (at_end(s, "moment", axis).value for axis in (0, 1))
        reach: Floats = factor * (along * cos + across * sin)
        return reach
    (_, along), (_, across) = _drag(s)
    reach = factor * s.spectral.extent(f"{s.place.member}.{s.place.position}_moment", angles)
    return reach + friction * np.hypot(along * cos, across * sin)


def bending(s: Subject) -> tuple[Bending, Found]:
    """The direction in which a column's end is worst against its capacity, and that demand with its source."""
    if s.place not in s.setting.bending:
        s.setting.bending[s.place] = _bending(s)
    return s.setting.bending[s.place]


def _bending(s: Subject) -> tuple[Bending, Found]:
    (axial, moments), swing = dead_forces(s), at_end(s, "axial", 0).value
    name = f"{s.place.member}.{s.place.position}_moment"
    seismic = moment_reach(s, ANGLES)
    worst = worst_bending(
        s.setting.analyses().biaxial(s.profile), seismic, np.array(moments), (axial - swing, axial + swing)
    )
    if imported(s):
        return worst, replace(at_end(s, "moment", None), value=worst.moment)
    return worst, Found(
        worst.moment, angle_deg=math.degrees(s.spectral.excitation(name, float(ANGLES[worst.index])))
    )


def _shortfall(s: Subject) -> Found:
    spectral, name = s.spectral, str(s.place)
    index, codes = spectral.responses.index[name], s.earthquake.directions(s.setting.base.whole, s.place.pier)
    greatest = float(spectral.directions.peak[index])
    negligible = greatest < NEGLIGIBLE[spectral.responses.listed[index].unit]
    shortfall = 0.0 if negligible else max(0.0, 1 - float(spectral.at_angles(name, codes).max()) / greatest)
    return Found(
        round(shortfall, 10), angle_deg=None if negligible else math.degrees(spectral.directions.angle[index])
    )


# fmt: off
QUANTITIES = (
    seismic("column.seismic_shear", "V_E", "N", "Seismic shear in this direction; in a round column, the resultant",
             "计算方向的地震剪力（圆柱取合剪力）",
             lambda s: _shear(s, None if s.profile.layout.outline.round else s.push.model.axis)),

    analysed("end.dead_axial", "N_G", "N", "Dead-load axial force", "恒载轴力", lambda s: dead_forces(s)[0]),
    seismic("end.seismic_axial", "N_E", "N", "Seismic axial force", "地震轴力", lambda s: at_end(s, "axial", 0)),
    seismic("end.seismic_shear", "V_E", "N", "Resultant seismic shear", "地震合剪力",
             lambda s: _shear(s, None)),
    seismic("end.moment", "M", "N*m", "Moment with dead load, along the axis that is worst against the capacity",
             "相对于双向抗弯承载力最不利方向上的弯矩（含恒载）", lambda s: bending(s)[1]),
    seismic("end.yield_moment", "M_y", "N*m", "Equivalent yield moment along that axis, at the worse axial force",
             "该方向上最不利轴力对应的等效屈服弯矩", lambda s: bending(s)[0].capacity),

    seismic("resultant.shortfall", "eta", "", "Share of the peak that the code's directions of excitation miss",
             "按规范输入方向所得响应低于峰值的比例", _shortfall),
)
# fmt: on
