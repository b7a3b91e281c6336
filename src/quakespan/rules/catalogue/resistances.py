"""A section's resistance, and the elastic forces that are set against it.

A section stands for the stretch of every column that has its bars and lies nearer to it than to another that is
checked. A case is one axial force with two moments, somewhere in that stretch.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from quakespan.assessment.memory import once
from quakespan.assessment.resistance import Floats, Slenderness, Surface, effective_depths
from quakespan.description.materials import Steel
from quakespan.description.piers import DIRECTIONS, Direction
from quakespan.errors import NoValueError
from quakespan.rules.catalogue.cases import Cases, numbered, require_positive, resisted, surface_of, worst
from quakespan.rules.catalogue.demands import imported, peak
from quakespan.rules.catalogue.entry import SWITCH, Found, analysed, derived, seismic
from quakespan.rules.language.kinds import Choice
from quakespan.rules.places import Place
from quakespan.rules.subjects import Setting, Subject
from quakespan.text import Text

if TYPE_CHECKING:
    from quakespan.assessment.column_forces import Cut

DIRECTION = Choice(DIRECTIONS)
BENDING = Choice((*DIRECTIONS, "biaxial"))
_MATERIALS = ("Pa", "", "", "", "Pa")
"""The block's stress, its depth over that of the neutral axis, the ultimate strain, the factor on the yield
strength of bars that give no design strength, and the greatest stress of a bar in compression."""

_ENDS_ONLY = Text("imported demands give the forces at a column's ends only", "导入的地震需求仅含柱端内力")


@dataclass(frozen=True, eq=False)
class _Cases(Cases):
    """Those that share a place and an axial force."""

    cut: Cut
    bending: tuple[str, ...]
    """The options of `BENDING` under which they count."""


def _surface(s: Subject, *materials: float) -> Surface:
    require_positive(*materials)
    stress, depth, strain, factor, greatest = materials

    def strengths(steel: Steel) -> tuple[float, float]:
        strength = steel.design_strength or steel.yield_strength / factor
        return strength, min(strength, greatest)

    return surface_of(s, stress, depth, strain, strengths)


def _resistance(s: Subject, axial: float, along: float, across: float, *materials: float) -> float:
    return resisted(_surface(s, *materials), axial, along, across)


def _buckling_length(s: Subject, direction: Direction) -> float:
    from quakespan.assessment.column_forces import buckling_load

    gross, load = s.profile.gross, buckling_load(s.setting.base, s.place.pier, direction)
    return math.pi * math.sqrt(gross.concrete.elastic_modulus * gross.inertia(direction) / load)


@once
def _stretch(setting: Setting, place: Place) -> dict[int, Cut]:
    from quakespan.assessment.column_forces import columns
    from quakespan.rules.selection import places

    s = Subject(setting, Place(place.pier))
    brace, splice = s.pier.brace_level or 0.0, setting.base.shape(place.pier).segments[0].top
    levels = {"base": 0.0, "splice": splice, "top": s.pier.height}
    levels |= {"below_brace": brace - 1e-3, "above_brace": brace + 1e-3}
    section, own = s.at(place).profile.name, levels[str(place.position)]
    others = [levels[str(p.position)] for p in places(s, "section") if s.at(p).profile.name == section]
    return {
        index: cut
        for index, cut in enumerate(columns(setting.base, place.pier, False).cuts)
        if cut.section == section
        and place.column in (None, cut.column)
        and all(abs(cut.height - own) <= abs(cut.height - other) for other in others)
    }


@once
def _peaks(setting: Setting, name: str) -> list[Floats]:
    from quakespan.assessment.column_forces import peaks_alone, peaks_in_bridge

    s = Subject(setting, Place(name))
    given = (setting.base, name, s.earthquake.action, s.earthquake.spectrum.corner_period)
    return [peaks_in_bridge(*given)] if s.in_bridge else peaks_alone(*given)


def _known(s: Subject) -> dict[int, Cut]:
    cuts = _stretch(s.setting, s.place)
    if imported(s):
        cuts = {k: cut for k, cut in cuts.items() if min(cut.height, s.pier.height - cut.height) < 1e-4}
    if not cuts:
        raise NoValueError(_ENDS_ONLY)
    return cuts


def _extents(s: Subject, index: int, cut: Cut, kind: str) -> list[Floats]:
    """A seismic force's reach at each angle: once in a bridge, and for each direction in a pier alone."""
    from quakespan.assessment.column_forces import ANGLES, KINDS

    if not imported(s):
        return [peaks[index, list(KINDS).index(kind)] for peaks in _peaks(s.setting, s.place.pier)]
    member = f"{s.place.pier}.column{cut.column}.{'base' if cut.height < s.pier.height / 2 else 'top'}"
    along, across = (peak(s, member, "", kind, axis).value for axis in (0, 1))
    return [along * np.abs(np.cos(ANGLES)) + across * np.sin(ANGLES)]


@once
def _cases(setting: Setting, place: Place) -> list[_Cases]:
    from quakespan.assessment.column_forces import AXES, AXIAL, MOMENT, columns, corners

    s, found = Subject(setting, place), []
    for index, cut in _known(s).items():
        dead = columns(setting.base, place.pier, False).dead[index]
        swings, moments = (_extents(s, index, cut, kind) for kind in ("axial", "moment"))
        sets: list[tuple[tuple[str, ...], Floats, Floats]] = []
        for axis, direction in enumerate(DIRECTIONS):
            if s.in_bridge:
                both_ways = np.outer([1, -1], np.eye(2)[axis]) * moments[0][AXES[axis]]
                sets.append(((direction,), swings[0], both_ways))
            else:
                sets.append(((direction, "biaxial"), swings[axis], corners(moments[axis])))
        if s.in_bridge:
            sets.append((("biaxial",), swings[0], corners(moments[0])))
        for bending, swing, points in sets:
            distinct = np.unique(np.abs(dead[MOMENT] + points).round(2), axis=0)
            forces = {round(float(dead[AXIAL, 0] + sense * swing[0]), 2) for sense in (-1, 0, 1)}
            found += [_Cases(axial, distinct, cut, bending) for axial in sorted(forces)]
    return found


@once
def _worst_case(setting: Setting, place: Place, bending: str, *values: float) -> Found:
    s = Subject(setting, place)
    resisting, (e_l, e_t, a_l, a_t, share, growth) = _surface(s, *values[:5]), values[5:]
    slender = Slenderness((e_l, e_t), (a_l, a_t), share, growth)

    def usage(cases: _Cases) -> Floats | None:
        if bending not in cases.bending:
            return None
        return resisting.usage(cases.axial, slender.magnified(s.profile.layout, cases.axial, cases.moments))

    number, group = worst(_cases(setting, place), usage)
    cut = group.cut
    en = f"bending is worst in column {cut.column}, {cut.height:.2f} m above its base"
    return Found(
        number, remark=Text(en, f"压弯最不利截面位于第 {cut.column} 根墩柱，距柱底 {cut.height:.2f} m")
    )


def _case(s: Subject, number: float) -> tuple[float, Floats]:
    return numbered(_cases(s.setting, s.place), number)


def _shear(s: Subject, direction: Direction) -> float:
    from quakespan.assessment.column_forces import AXES, SHEAR, columns

    axis, dead = DIRECTIONS.index(direction), columns(s.setting.base, s.place.pier, False).dead
    return max(
        float(abs(dead[index, SHEAR, axis]) + extents[AXES[axis]])
        for index, cut in _known(s).items()
        for extents in _extents(s, index, cut, "shear")
    )


def _complete(s: Subject) -> bool:
    uniform = len(s.setting.base.shape(s.place.pier).segments) == 1 and not s.pier.knee_braces
    return uniform or not imported(s)


# fmt: off
QUANTITIES = (
    analysed("pier.column_size", "h_max", "m", "Greatest size of a column in this direction",
             "墩柱沿该方向的最大尺寸",
             lambda s, d: max(part.profile.size(d) for part in s.setting.base.shape(s.place.pier).segments), DIRECTION),
    analysed("section.size", "h", "m", "Size of the section in this direction", "截面沿该方向的高度",
             lambda s, d: s.profile.size(d), DIRECTION),
    analysed("section.effective_depth", "h_0", "m", "Depth to the farthest bar in this direction",
             "截面沿该方向的有效高度",
             lambda s, d: effective_depths(s.profile.layout)[DIRECTIONS.index(d)], DIRECTION),
    analysed("section.gyration_radius", "i", "m", "Radius of gyration for sway in this direction",
             "截面沿该方向的回转半径",
             lambda s, d: math.sqrt(s.profile.gross.inertia(d) / s.profile.gross.area), DIRECTION),
    analysed("section.buckling_length", "l_cr", "m", "Elastic buckling length of the pier, free to sway this way",
             "桥墩沿该方向有侧移时的弹性屈曲长度", _buckling_length, DIRECTION),

    analysed("section.squash_load", "N_u0", "N", "Resistance to pure compression", "截面轴心抗压承载力",
             lambda s, *materials: _surface(s, *materials).squash, *_MATERIALS),
    analysed("section.tension_limit", "N_ut", "N", "Resistance to pure tension", "截面轴心抗拉承载力",
             lambda s, *materials: _surface(s, *materials).tension, *_MATERIALS),
    analysed("section.moment_resistance", "M_u", "N*m",
             "Resultant moment resisted under this axial force, in the direction of these two moments",
             "该轴力下沿两向弯矩合成方向的正截面抗弯承载力", _resistance, "N", "N*m", "N*m", *_MATERIALS),

    derived("section.forces_complete", "", SWITCH, "Forces are known at any change of section and any brace",
            "变截面处及斜撑连接处的内力已知", _complete),
    seismic("section.worst_case", "k", "", "Serial number of the governing combination of forces (only a label)",
            "控制内力组合的序号（仅作标识）",
            lambda s, *given: _worst_case(s.setting, s.place, *given),
            BENDING, *_MATERIALS, "m", "m", "m", "m", "", ""),
    seismic("section.case_axial", "N", "N", "Axial force of this case, with dead load", "该组合的轴力（含恒载）",
            lambda s, number: _case(s, number)[0], ""),
    seismic("section.case_moment", "M", "N*m", "First-order moment of this case and direction, with dead load",
            "该组合沿该方向的一阶弯矩（含恒载）",
            lambda s, number, d: _case(s, number)[1][DIRECTIONS.index(d)], "", DIRECTION),
    seismic("section.greatest_axial", "N_max", "N", "Greatest elastic axial force, with dead load",
            "最大弹性轴力（含恒载）",
            lambda s, way: max(c.axial for c in _cases(s.setting, s.place) if way in c.bending), BENDING),
    seismic("section.elastic_shear", "V", "N", "Greatest elastic shear in this direction, with dead load",
            "沿该方向的最大弹性剪力（含恒载）", _shear, DIRECTION),
)
# fmt: on
