"""Figures of the whole bridge: plan and elevation, mode shapes, and response against direction."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from quakespan.report.canvas import BLUE, GREY, INK, PALE, RED, WIDTH, canvas, short
from quakespan.report.numbers import degrees, digits, per, quantity, utilisation
from quakespan.report.outline import severity
from quakespan.report.words import Words
from quakespan.rules.results import BridgeResult, Check, DirectionResult, ModesResult, UnitResult

_BANDS = (
    ("low", "#bfe6cc"),
    ("middle", "#d4b53c"),
    ("high", "#cf6f17"),
    ("fail", "#7d120c"),
    ("open", "white"),
)
"""Each is darker than the one before, for print in black and white."""
_MOST_LABELS = 16


@dataclass(frozen=True)
class _Rating:
    colour: str = PALE
    label: str = ""


def _ratings(checks: Sequence[Check]) -> dict[str, _Rating]:
    """Each member by its worst check under an earthquake, or by any that did not pass."""
    worst: dict[str, Check] = {}
    for check in checks:
        if (
            check.place.response
            or check.status == "not_applicable"
            or (check.status == "pass" and not check.level)
        ):
            continue
        member = check.place.member if not check.place.column else check.place.pier
        worst[member] = max(worst.get(member, check), check, key=severity)
    ratings = {}
    for member, check in worst.items():
        ratio = check.utilisation or 0.0
        band = {"fail": 3, "not_evaluated": 4}.get(check.status, (ratio > 0.5) + (ratio > 0.8))
        ratings[member] = _Rating(
            _BANDS[band][1], "?" if band == 4 else utilisation(check) + "!" * (band == 3)
        )
    return ratings


def _edges(unit: UnitResult, bridge: BridgeResult) -> np.ndarray:
    """Its ends follow the skew of their supports."""
    centre = np.array(unit.points)[:, :2]
    tangent = np.gradient(centre, axis=0)
    left = tangent[:, ::-1] * (-1, 1) / np.linalg.norm(tangent, axis=1, keepdims=True)
    slants = []
    for end in (0, -1):
        support = min(bridge.supports, key=lambda support: abs(support.station - unit.stations[end]))
        line = np.array([-math.sin(angle := math.radians(support.heading_deg)), math.cos(angle)])
        slants.append((line[0] * left[end, 1] - line[1] * left[end, 0]) / (line @ left[end]))
    slant = np.interp(unit.stations, (unit.stations[0], unit.stations[-1]), slants)[:, None]
    reach = (left + slant * left[:, ::-1] * (1, -1)) * unit.width / 2
    return np.vstack([centre + reach, (centre - reach)[::-1]])


def _write(axes: Axes, text: str, at: Sequence[float], offset: tuple[float, float]) -> None:
    axes.annotate(
        text, (at[0], at[1]), offset, textcoords="offset points", ha="center", va="center", size=6.8
    )


def layout_chart(bridge: BridgeResult, checks: Sequence[Check], words: Words) -> str:
    ratings, every = _ratings(checks), math.ceil(len(bridge.supports) / _MOST_LABELS)
    extent = np.ptp(np.vstack([_edges(unit, bridge) for unit in bridge.units]), axis=0)
    height = float(np.clip(6.3 * extent[1] / extent[0] + 0.75, 1.3, 4.0))
    with canvas(height + 2.2) as page:
        plan, side = page.axes(0.1, 6.7, 2.15, 0.2), page.axes(0.5, 6.3, 0.75, height + 0.25)
        plan.set_aspect("equal", adjustable="datalim")
        plan.set_axis_off()
        plan.set_title(words("figure.plan"), y=1.0)
        for unit in bridge.units:
            plan.fill(*_edges(unit, bridge).T, fc="#eef0f3", ec=GREY, lw=0.6)
            side.plot(unit.stations, [0.0] * len(unit.stations), color=GREY, lw=3, solid_capstyle="butt")
        reach = max(unit.width for unit in bridge.units) / 2
        size = float(np.clip(60 / math.sqrt(len(bridge.supports)), 4, 30))
        for index, support in enumerate(bridge.supports):
            pier, heading = ratings.get(support.name, _Rating()), math.radians(support.heading_deg)
            left = np.array([-math.sin(heading), math.cos(heading)])
            ends = np.array(support.origin[:2]) + 1.25 * reach * np.array([left, -left])
            bearings = [
                ratings.get(f"{support.name}.bearing{k + 1}", _Rating()) for k in range(len(support.bearings))
            ]
            for colour, width in ((INK, 4.6), (pier.colour, 3.6)):
                plan.plot(*ends.T, color=colour, lw=width * size / 25, solid_capstyle="butt")
                side.plot(
                    [support.station] * 2,
                    [support.origin[2], support.top],
                    color=colour,
                    lw=1.4 * width * size / 25,
                    solid_capstyle="butt",
                )
            if bearings:
                # Two rows with no setback lie on one another, so the worst is drawn last.
                order = sorted(
                    range(len(bearings)), key=lambda k: (bearings[k].label.endswith("!"), bearings[k].label)
                )
                x, y, _ = np.array(support.bearings)[order].T
                plan.scatter(
                    x, y, size, [bearings[k].colour for k in order], edgecolors=INK, lw=0.5, zorder=3
                )
                worst = bearings[order[-1]]
                side.scatter(
                    [support.station], [support.top], size, worst.colour, edgecolors=INK, lw=0.5, zorder=3
                )
            joint = ratings.get(f"{support.name}.joint") if support.joint else None
            if joint:
                side.scatter(
                    [support.station],
                    [0.0],
                    1.3 * size,
                    joint.colour,
                    marker="v",
                    edgecolors=INK,
                    lw=0.5,
                    zorder=4,
                )
            if index % every == 0:
                _write(
                    plan,
                    short(support.name, max(10, 80 // len(bridge.supports))),
                    ends[0],
                    (10 * left[0], 8 * left[1]),
                )
                _write(
                    side,
                    pier.label,
                    (support.station, support.origin[2]),
                    (0, -6 if support.columns else -16),
                )
                _write(side, worst.label if bearings else "", (support.station, support.top), (14, -7))
                _write(side, joint.label if joint else "", (support.station, 0.0), (0, 11))
        plan.margins(0.04, 0.15)
        side.margins(0.05, 0.22)
        side.set(xlabel=words("figure.station"), ylabel=words("figure.level"))
        for axis, (low, high), count in ((side.xaxis, side.get_xlim(), 8), (side.yaxis, side.get_ylim(), 4)):
            ticks = MaxNLocator(count, steps=(1, 2, 5, 10)).tick_values(low * per("m"), high * per("m"))
            shown = [tick for tick in ticks if low <= tick / per("m") <= high]
            axis.set_ticks(
                [tick / per("m") for tick in shown], [digits(tick, 8).replace("-", "−") for tick in shown]
            )
        for key, colour in _BANDS:
            side.plot([], [], "s", mfc=colour, mec=INK, mew=0.5, ms=6, label=words(f"figure.band_{key}"))
        side.legend(loc="upper center", bbox_to_anchor=(0.5, -0.38), ncols=5)
        return page.svg()


def modes_chart(bridge: BridgeResult, modes: ModesResult, words: Words) -> str:
    """In plan, or developed from the side where a mode is mostly vertical."""
    rows = math.ceil(len(modes.shapes) / 3)
    span = float(np.ptp(np.vstack([unit.points for unit in bridge.units])[:, :2], axis=0).max())
    with canvas(1.25 * rows) as page:
        for index, shape in enumerate(modes.shapes):
            row, column = divmod(index, 3)
            axes = page.axes(
                0.05 + column * WIDTH / 3, WIDTH / 3 - 0.1, 1.25 * (rows - 1 - row) + 0.03, 1.25 * row + 0.22
            )
            axes.set_aspect("equal", adjustable="datalim")
            axes.set_axis_off()
            sizes = np.abs(np.vstack(shape)).max(axis=0)
            upright = sizes[2] > sizes[:2].max()
            lines = []
            for unit, moved in zip(bridge.units, map(np.array, shape), strict=True):
                at = (
                    np.column_stack([unit.stations, np.zeros(len(moved))])
                    if upright
                    else np.array(unit.points)[:, :2]
                )
                shift = moved[:, [0, 2]] * (0, 1) if upright else moved[:, :2]
                lines += [np.hstack([at, at + 0.06 * span * shift]), np.full((1, 4), np.nan)]
            x, y, moved_x, moved_y = np.vstack(lines).T
            axes.plot(x, y, color=GREY, lw=0.6, ls="--")
            axes.plot(moved_x, moved_y, color=BLUE, lw=1.4)
            # Traces from the resting place show a mode that only slides along the deck.
            traces = np.column_stack([x, y, moved_x, moved_y, x * np.nan, y * np.nan])[
                :: max(1, len(x) // 14)
            ]
            axes.plot(
                *traces.reshape(-1, 2).T, color=RED, lw=0.6, marker="o", ms=1.6, mew=0, markevery=(1, 3)
            )
            view = words("figure.from_side" if upright else "figure.in_plan")
            axes.set_title(
                words("figure.mode", n=index + 1, period=digits(modes.periods[index], 3), view=view),
                y=1.0,
                size=7.5,
            )
        return page.svg()


def polar_chart(responses: Sequence[DirectionResult], words: Words) -> str:
    rows, cell = math.ceil(len(responses) / 4), 2.0
    with canvas(cell * rows + 0.25) as page:
        for index, response in enumerate(responses):
            row, column = divmod(index, 4)
            axes = page.axes(0.2 + column * WIDTH / 4, 1.3, cell * (rows - 1 - row) + 0.42, cell * row + 0.53)
            axes.set(xlim=(-1.05, 1.05), ylim=(-1.05, 1.05))
            axes.set_axis_off()
            turn = np.radians(np.arange(0, 361, 5))
            circle = np.array([np.cos(turn), np.sin(turn)])
            axes.plot(*np.hstack([circle, [[np.nan]] * 2, circle / 2]), color=PALE, lw=0.7)
            axes.plot(
                *circle * np.resize(response.by_angle, len(turn)) / response.peak,
                color=BLUE,
                label=words("figure.resultant"),
            )
            for angles, colour, dash, key in (
                (response.code_angles_deg, GREY, "--", "code_directions"),
                ((response.angle_deg,), RED, "-", "critical"),
            ):
                ends = np.array(
                    [
                        [(c, s), (-c, -s), (np.nan,) * 2]
                        for c, s in ((math.cos(a), math.sin(a)) for a in np.radians(angles))
                    ]
                )
                axes.plot(
                    *ends.reshape(-1, 2).T,
                    color=colour,
                    ls=dash,
                    lw=0.9 if key == "critical" else 0.5,
                    label=words(f"figure.{key}"),
                )
            _write(axes, "X", (1, 0), (6, 0))
            _write(axes, "Y", (0, 1), (0, 5))
            assert response.place is not None
            title = words.place(response.place)
            head, _, tail = title.partition(words("label.comma"))
            peak = f"{quantity(response.peak, response.unit)}{words('label.comma')}{degrees(response.angle_deg)}°"
            axes.set_title(f"{short(head, 18)}\n{short(tail, 30)}\n{peak}", y=1.05, size=6.8)
        page.figure.legend(*axes.get_legend_handles_labels(), loc="lower center", ncols=3)
        return page.svg()
