"""Which tests each figure takes, and why it leaves out the others."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from benchmarks.columns.database import Specimen
from benchmarks.columns.loops import failure

Reasons = dict[str, Callable[[Specimen], object]]

UNUSABLE: Reasons = {
    "no measured history": lambda s: s.history is None,
    "a square around a spiral, which cannot be described": lambda s: s.outline == "S",
    "lap splices, whose slip is not modelled": lambda s: s.spliced,
}
NO_PIER: Reasons = {
    "no hoops, which cannot be described": lambda s: not s.hoop,
    "axial tension, which a pier alone cannot be given": lambda s: s.axial < 0,
}
HIGH_STRENGTH: Reasons = {
    "concrete of 65 MPa or more, for which a pack's expected strength has no Mander curve": lambda s: (
        s.concrete > 64e6
    )
}
NO_RIG: Reasons = {"the rig is not known, so neither is the base moment": lambda s: s.rig == "-"}
HAMMERHEAD: Reasons = {"loaded through a hammerhead, so not a plain cantilever": lambda s: s.hammerhead}
FLEXIBLE_BASE: Reasons = {"a flexible base of unknown stiffness": lambda s: s.flexible_base}
UNFAILED: Reasons = {"stopped before losing 20 %": lambda s: failure(s.history) is None}


@dataclass(frozen=True)
class Selection:
    taken: list[Specimen]
    left_out: dict[str, list[int]]
    """The numbers of the tests, under the first reason that holds."""


def select(tests: Iterable[Specimen], reasons: Reasons) -> Selection:
    selection = Selection([], {reason: [] for reason in reasons})
    for test in tests:
        if reason := next((reason for reason, holds in reasons.items() if holds(test)), None):
            selection.left_out[reason].append(test.number)
        else:
            selection.taken.append(test)
    return Selection(
        selection.taken, {reason: found for reason, found in selection.left_out.items() if found}
    )
