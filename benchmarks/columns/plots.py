"""The page's plots. They show ratios and errors, and none of the measured data."""

import io

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter
from PIL import Image

from benchmarks.columns import shear, spectra
from benchmarks.columns.findings import Findings
from benchmarks.columns.scores import Ratios

_OPEN, _FULL = {"marker": "o", "mfc": "none", "color": "0.45"}, {"marker": ".", "color": "C0"}


def _figure(rows: int, columns: int, height: float, **shared: bool) -> tuple[Figure, list[Axes]]:
    figure = Figure((11, height), dpi=90, layout="constrained")
    return figure, list(figure.subplots(rows, columns, squeeze=False, **shared).flat)


def _frame(axes: Axes, title: str, across: str, level: float = 1.0) -> None:
    axes.axhline(level, color="black", linewidth=0.8)
    axes.set_title(title, fontsize=10)
    axes.set_xlabel(across)


def _both(axes: Axes, places: list[float], models: dict[str, Ratios]) -> None:
    axes.plot(places, models["default"].values, linestyle="", label="default", **_OPEN)
    axes.plot(places, models["best"].values, linestyle="", label="best estimate", **_FULL)


def _flexure(found: Findings) -> Figure:
    figure, (moment, stiffness, capacity) = _figure(1, 3, 3.4)
    _both(moment, [test.axial_ratio for test in found.moments.tests.taken], found.moments.models)
    _frame(moment, "Peak moment", "Axial load ratio")
    for axes, study, title in (
        (stiffness, found.stiffnesses, "Stiffness"),
        (capacity, found.capacities, "Displacement at 20 % loss"),
    ):
        _both(axes, [test.length / test.diameter for test in study.tests.taken], study.models)
        _frame(axes, title, "Length over diameter")
    moment.set_ylabel("Measured over predicted")
    figure.legend(*moment.get_legend_handles_labels(), loc="outside lower center", ncols=2, frameon=False)
    return figure


def _shear(found: Findings) -> Figure:
    figure, [axes] = _figure(1, 1, 2.9)
    for row, code in enumerate(shear.PACKS):
        for mode, label, shift, style in (
            ("shear", "shear", -0.13, _FULL),
            ("flexure-shear", "shear after yield", 0.13, _OPEN),
        ):
            values = found.shears.strength(code).of(found.shears.failed(mode)).values
            axes.plot(
                values, np.full(len(values), row + shift), linestyle="", label=None if row else label, **style
            )
    axes.axvline(1, color="black", linewidth=0.8)
    axes.set(xscale="log", xlabel="Measured strength over design capacity")
    axes.set_xticks(ticks := [1, 2, 3, 5, 10, 20], map(str, ticks))
    axes.set_yticks(range(len(shear.PACKS)), shear.PACKS)
    axes.invert_yaxis()
    axes.legend()
    return figure


def _damping(found: Findings) -> Figure:
    figure, (*errors, energy) = _figure(1, 3, 3.2)
    loops = found.loops["reported"]
    for axes, model in zip(errors, ("zhang", "refitted"), strict=True):
        axes.plot(loops.ductility, loops.errors(model).values, linestyle="", **_FULL)
        axes.set_ylim(-0.2, 0.2)
        _frame(axes, f"{model}: predicted less measured", "Ductility", 0.0)
    _both(energy, [test.axial_ratio for test in found.energies.tests.taken], found.energies.models)
    _frame(energy, "Energy: measured over predicted", "Axial load ratio")
    energy.legend()
    return figure


def _spectra(found: Findings) -> Figure:
    figure, panels = _figure(2, 5, 6, sharex=True, sharey=True)
    study = found.recorded
    periods, strengths = np.array([(case.period, case.strength) for case in study.cases]).T
    flat = np.array([case.kind == "flat" for case in study.cases])
    for index, (axes, model) in enumerate(zip(panels, study.models, strict=True)):
        for colour, strength in enumerate(spectra.STRENGTHS):
            for kind, line, label in ((flat, "-", f"{strength}"), (~flat, ":", None)):
                own = kind & (strengths == strength)
                axes.plot(
                    periods[own], study.ratios(model)[own], f"C{colour}.{line}", linewidth=1, label=label
                )
        axes.set(xscale="log", ylim=(0.5, 1.9))
        axes.set_xticks(ticks := [0.5, 1, 2], map(str, ticks))
        axes.xaxis.set_minor_formatter(NullFormatter())
        _frame(axes, model, "Period (s)" if index >= 5 else "")
    figure.supylabel("Method over time histories", fontsize=10)
    entries = panels[0].get_legend_handles_labels()
    figure.legend(
        *entries,
        title="Elastic force over strength. Solid: flat; dotted: hardening",
        loc="outside lower center",
        ncols=5,
        frameon=False,
    )
    return figure


def _png(figure: Figure) -> bytes:
    full, small = io.BytesIO(), io.BytesIO()
    figure.savefig(full, format="png")
    Image.open(full).convert("RGB").quantize(64, Image.Quantize.MAXCOVERAGE).save(small, "png", optimize=True)
    return small.getvalue()


def images(found: Findings) -> dict[str, bytes]:
    drawn = {"flexure": _flexure, "shear": _shear, "damping": _damping, "spectra": _spectra}
    return {name: _png(draw(found)) for name, draw in drawn.items()}
