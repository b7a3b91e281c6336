"""The response of bearings and joints with the columns' P-delta, from the modes of the first-order analysis."""

from dataclasses import replace

import numpy as np
from scipy import linalg, sparse

from quakespan.assessment.memory import once
from quakespan.assessment.spectral import Action, SpectralAnalysis
from quakespan.assessment.whole import WholeBridge
from quakespan.errors import NoValueError
from quakespan.mechanics.jit import Floats
from quakespan.structure.responses import Responses
from quakespan.text import Text

_UNSTABLE = Text(
    "with P-delta the bridge is unstable under its dead load", "计入 P-Δ 效应后，全桥在恒载作用下失稳"
)
LEANING = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
"""A member's geometric stiffness, on the sway and the slope times its length at each end."""


def _lost_stiffness(whole: WholeBridge, cracked: bool) -> sparse.csr_array:
    """[equation, equation]: what the dead load takes away, in each column and from its top to the deck."""
    model, gross = whole.model(cracked), whole.gross.linear
    frame, axials = model.built.frame, (gross.basic_forces @ gross.dead)[::5]
    moves, blocks = list[int](), list[Floats]()
    for name, pier in model.built.piers.items():
        cap = pier.built.shape.top - whole.description.piers[name].height
        turn = model.built.supports[name].rotation[:2, :2]
        for members in pier.built.columns:
            for index in members:
                ends = frame.members[index].start, frame.members[index].end
                length = frame.positions[ends[1]][2] - frame.positions[ends[0]][2]
                for sway, slope, sign in ((0, 4, 1.0), (1, 3, -1.0)):
                    scale = np.array([1.0, sign * length] * 2)
                    moves += [6 * node + k for node in ends for k in (sway, slope)]
                    blocks.append(axials[index] / length * LEANING * np.outer(scale, scale))
            # The deck's weight leans from its centroid across the bridge, and from its bearings along it.
            moves += [6 * ends[1] + 3, 6 * ends[1] + 4]
            blocks.append(axials[index] * turn.T @ np.diag([cap + pier.mass_height, cap]) @ turn)
    picked = model.linear.movements[np.array(moves)]
    return sparse.csr_array(picked.T @ sparse.block_diag(blocks, format="csr") @ picked)


@once
def second_order(whole: WholeBridge, action: Action) -> SpectralAnalysis:
    """Its equations are the first-order modes. What P-delta's loads deflect outside those is added statically,
    since a stiff bearing's force is a small difference of displacements."""
    first, model = whole.spectral(action), whole.model(action.cracked)
    if not model.built.piers:
        return first
    modes, responses, scale = first.modes, first.responses, first.modes.periods / (2 * np.pi)
    loads = _lost_stiffness(whole, action.cracked) @ modes.shapes
    lost = modes.shapes.T @ loads
    try:
        values, vectors = linalg.eigh(np.diag(scale**2), np.eye(len(scale)) - lost * np.outer(scale, scale))
    except linalg.LinAlgError as error:
        raise NoValueError(_UNSTABLE) from error
    softened = np.sqrt(values[::-1].clip(scale.min() ** 2 / 2))  # rounding may not take the least to zero
    mixes = scale[:, None] * vectors[:, ::-1] / softened
    modes = replace(
        modes, periods=2 * np.pi * softened, shapes=mixes, participation=modes.participation @ mixes
    )
    kept = [k for k, each in enumerate(responses.listed) if each.member.startswith(("bearing", "joint"))]
    listed, within = [responses.listed[k] for k in kept], first.per_mode[kept].reshape(-1, len(scale))
    outside = responses.of(model.linear.solve(loads))[kept].reshape(within.shape) - (within * scale**2) @ lost
    index = {each.name: k for k, each in enumerate(listed)}
    return SpectralAnalysis(action, modes, Responses(listed, index, within + outside, responses.dead[kept]))
