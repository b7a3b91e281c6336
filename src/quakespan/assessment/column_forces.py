"""First-order elastic forces all along a pier's columns, whether it stands alone or in a whole bridge."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from quakespan.assessment.analyses import Analyses
from quakespan.assessment.combination import Products, combined
from quakespan.assessment.further import further
from quakespan.assessment.memory import once
from quakespan.assessment.second_order import LEANING
from quakespan.assessment.spectral import Action, SpectralAnalysis
from quakespan.description.piers import DIRECTIONS, Direction
from quakespan.errors import NoValueError
from quakespan.mechanics.frame.linear import LinearFrame, MechanismError
from quakespan.mechanics.frame.modes import find_modes
from quakespan.mechanics.jit import Floats
from quakespan.structure.responses import Response, Responses
from quakespan.structure.substructure import Substructure
from quakespan.text import Text

ANGLES = np.radians(np.arange(0.0, 180.0, 2.0))
"""Of a moment or shear, from the longitudinal direction."""
AXES = (0, len(ANGLES) // 2)
"""The longitudinal and the transverse direction among them."""
AXIAL, MOMENT, SHEAR = range(3)
KINDS = {"axial": "N", "moment": "N*m", "shear": "N"}
_INSIDE = 1e-6


@dataclass(frozen=True)
class Cut:
    """One end of one member of a column."""

    column: int
    """Counted from 1."""
    height: float
    """Above the column's base, and just inside the member."""
    section: str


@dataclass(frozen=True, eq=False)
class Columns:
    cuts: list[Cut]
    linear: LinearFrame
    responses: Responses

    @property
    def dead(self) -> Floats:
        """[cut, kind of force, component]"""
        return self.responses.dead.reshape(-1, 3, 2)


def _columns(pier: Substructure, linear: LinearFrame) -> Columns:
    frame, cuts, rows, weights = pier.frame, [], [], []
    for number, members in enumerate(pier.columns, start=1):
        for index in members:
            member = frame.members[index]
            low, high = (
                float(frame.positions[n][2] - pier.axes.origin[2]) for n in (member.start, member.end)
            )
            section = next(s.profile.name for s in pier.shape.segments if (low + high) / 2 < s.top)
            for end, height in enumerate((low + _INSIDE, high - _INSIDE)):
                terms = np.zeros((6, 5))
                terms[0, 0] = terms[2, 1 + end] = terms[3, 3 + end] = 1.0
                terms[4, 1:3] = terms[5, 3:5] = np.array([1.0, -1.0]) / (high - low)
                cuts.append(Cut(number, height, section))
                rows.append((index, terms))
                weights.append((0.5 - end) * member.weight)
    picked = linear.basic_forces[np.array([5 * index + k for index, _ in rows for k in range(5)])]
    matrix = sparse.csr_array(sparse.block_diag([terms for _, terms in rows], format="csr") @ picked)
    dead = (matrix @ linear.dead).reshape(-1, 2)
    dead[AXIAL::3, 0] += weights
    listed = [Response(pier.shape.name, f"cut{k}", *kind) for k in range(len(cuts)) for kind in KINDS.items()]
    return Columns(cuts, linear, Responses(listed, {r.name: k for k, r in enumerate(listed)}, matrix, dead))


@once
def _alone(analyses: Analyses, name: str) -> tuple[Columns, list[Floats]]:
    """With gross sections, free to sway both ways. Also the nodal loads of a unit force in each direction."""
    model = analyses.pier(name, "transverse").model
    sections = {
        part.profile.name: gross.elastic(gross.inertia_depth, gross.inertia_width)
        for part in model.shape.segments
        for gross in [part.profile.gross]
    }
    built, pier, lengthwise = model.erect(
        lambda _, point: sections[point.profile.name], p_delta=False, linear=True, spatial=True
    )
    return _columns(pier, _linear(pier)), [lengthwise, built.control]


def _linear(pier: Substructure) -> LinearFrame:
    try:
        return LinearFrame(pier.frame)
    except MechanismError as error:
        name = pier.shape.name
        raise NoValueError(Text(f"pier '{name}' is a mechanism", f"桥墩“{name}”为几何可变体系")) from error


@once
def buckling_load(analyses: Analyses, name: str, direction: Direction) -> float:
    """On each gross column of a pier that is free to sway, by inverse iteration from its shape under a push.

    The factor π² / 10 undoes the most that a cubic shape adds: that of one member with a guided top.
    """
    model = analyses.pier(name, direction).model
    sections = {part.profile.name: model.elastic(part.profile) for part in model.shape.segments}
    built, pier, _ = model.erect(lambda _, point: sections[point.profile.name], p_delta=False, linear=True)
    linear, frame = _linear(pier), pier.frame
    turn, sign = (3, -1.0) if model.axis else (4, 1.0)
    leaning = np.zeros((6 * len(frame.positions),) * 2)  # under a unit force in each column
    for member in (frame.members[index] for members in pier.columns for index in members):
        length = frame.positions[member.end][2] - frame.positions[member.start][2]
        moves = [6 * node + k for node in (member.start, member.end) for k in (model.axis, turn)]
        scale = np.array([1.0, sign * length] * 2)
        leaning[np.ix_(moves, moves)] += LEANING * np.outer(scale, scale) / length
    for top in pier.tops:
        leaning[6 * top + turn, 6 * top + turn] += model.load_height - model.described.height
    loads = built.control.ravel()
    for _ in range(8):
        moved = linear.movements @ linear.solve(linear.movements.T @ loads)
        work, loads = loads @ moved, leaning @ moved
        quotient, loads = work / (loads @ moved), loads / np.abs(loads).max()
    return float(np.pi**2 / 10 * quotient)


@once
def columns(analyses: Analyses, name: str, cracked: bool) -> Columns:
    """A pier that stands alone is never `cracked`. The dead load is that of the gross columns."""
    if not analyses.whole.carries(name):
        return _alone(analyses, name)[0]
    model = analyses.whole.model(cracked)
    return _columns(model.built.piers[name].built, model.linear)


@once
def _uncracked(action: Action, corner: float) -> Action:
    """Cracks and shear lengthen a short period, so a spectrum that still rises is read at its corner."""
    spectrum = action.horizontal
    return replace(action, cracked=False, horizontal=lambda t: max(spectrum(t), spectrum(max(t, corner))))


def peaks_alone(analyses: Analyses, name: str, action: Action, corner: float) -> list[Floats]:
    """[cut, kind of force, angle], for an earthquake along the bridge and then for one across it."""
    own, axes = columns(analyses, name, False), (0, 1, 2) if action.vertical else (0, 1)
    modes = find_modes(own.linear, 0.99, axes)
    sums = SpectralAnalysis(_uncracked(action, corner), modes, own.responses).sums
    none = np.zeros_like(sums.xx)
    return [
        combined(Products(one, none, none, sums.zz), ANGLES, "single").reshape(-1, 3, len(ANGLES))
        for one in (sums.xx, sums.yy)
    ]


def peaks_in_bridge(analyses: Analyses, name: str, action: Action, corner: float) -> Floats:
    """[cut, kind of force, angle] at the worst angle of the earthquake, with the friction of sliding bearings.

    A column that is checked for strength may not crack, so the bridge with gross columns counts as well.
    """
    found = []
    for each in (action, _uncracked(action, corner)) if action.cracked else (action,):
        sums = further(analyses.whole.spectral(each), columns(analyses, name, each.cracked).responses).sums
        found += [combined(sums, ANGLES, rule, each.minor_ratio) for rule in {"single", each.combination}]
    peaks: Floats = np.max(found, axis=0).reshape(-1, 3, len(ANGLES)) + _friction(analyses, name)
    return peaks


@once
def _friction(analyses: Analyses, name: str) -> Floats:
    """As a static load on the pier alone."""
    cuts = columns(analyses, name, False).cuts
    drags = [analyses.pier(name, direction).model.loading.drag for direction in DIRECTIONS]
    if not any(drags):
        return np.zeros((len(cuts), 3, len(ANGLES)))
    own, patterns = _alone(analyses, name)
    loads = own.linear.movements.T @ (np.column_stack([pattern.ravel() for pattern in patterns]) * drags)
    forces = own.responses.of(own.linear.solve(loads)).reshape(cuts[-1].column, -1, 12)
    heights = [cut.height for cut in own.cuts if cut.column == 1]
    there = np.array([[np.interp(c.height, heights, row) for row in forces[c.column - 1].T] for c in cuts])
    turned = np.einsum("ckjd,ja->ckad", there.reshape(-1, 3, 2, 2), [np.cos(ANGLES), np.sin(ANGLES)])
    sizes: Floats = np.linalg.norm(turned, axis=3)
    return sizes


def corners(extents: Floats) -> Floats:
    """[corner, component] of the polygon around a response that reaches so far at each of `ANGLES`, both ways."""
    first, reach = np.append(ANGLES, ANGLES + np.pi), np.tile(extents, 2)
    second, ahead = np.roll(first, -1), np.roll(reach, -1)
    x, y = reach * np.sin(second) - ahead * np.sin(first), ahead * np.cos(first) - reach * np.cos(second)
    points: Floats = np.column_stack([x, y]) / np.sin(ANGLES[1])
    return points
