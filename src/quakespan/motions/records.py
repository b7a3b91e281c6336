"""Acceleration records, from a database's file or from columns of text. No unit or step is guessed."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from quakespan.description import limits
from quakespan.description.cautions import warn
from quakespan.description.text_files import File, read_file, refusal
from quakespan.description.units import GRAVITY
from quakespan.errors import InputError, Problem
from quakespan.motions.columns import Columns, read_lines
from quakespan.motions.layouts import Trace, not_acceleration, read_layout, read_text
from quakespan.text import Text

_STRONGEST = 2.0 * GRAVITY
"""A handful of records have ever exceeded it, and one in m/s² that is read as g mostly does."""
_WEAKEST = 0.04 * GRAVITY
"""Below the weakest design earthquake. One in g that is read as m/s² mostly lies here."""
_UNITS = {"g": GRAVITY, "m/s^2": 1.0, "gal": 0.01}
_SPECTRUM = re.compile(r"spectr|period|周期|反应谱|\bp?sa\b|\bs\(t\)", re.IGNORECASE)
_KINDS = re.compile(
    r"(?P<acceleration>\bacc|加速度)|(?P<velocity>\bvel|速度)|(?P<displacement>\bdis|位移)", re.IGNORECASE
)
_UPRIGHT = re.compile(r"up|down|vert\w*|u-?d[12]?|[a-z]{2}z", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Record:
    name: str
    time_step: float
    acceleration: NDArray[np.float64]
    """In m/s², taken as linear between the samples."""
    digest: str = ""
    """Of its file."""
    channel: int = 1

    @property
    def pga(self) -> float:
        return float(np.abs(self.acceleration).max())


def read_record(
    path: Path,
    unit: float | None = None,
    time_step: float | None = None,
    options: tuple[str, str, str] = ("--unit", "--time-step", "--channel"),
    *,
    channel: int | None = None,
    scale: float = 1.0,
    horizontal: bool = False,
) -> Record:
    """`unit` is in m/s². Where the file states its unit or step, a given one must agree.

    `options` are the names by which the user gives the two and the channel.
    """
    file = read_file(path, limits.RECORD_BYTES)
    lines = read_lines(file)
    traces = read_layout(file, lines) or _of_text(file, lines, channel, options[2])
    trace = _chosen(file, traces, channel, options[2])
    wanted = (
        _unsettled(file, trace.step, time_step, "time step", f"{options[1]}, as in 0.02s"),
        _unsettled(file, trace.unit, unit, "unit", f"{options[0]}, as in g or m/s^2"),
    )
    if problems := [problem for problem in wanted if problem]:
        raise InputError(problems)
    step, factor, count = trace.step or time_step or 0.0, trace.unit or unit or 0.0, len(trace.values)
    peak = float(np.abs(trace.values).max(initial=0))
    if count < 2 or not 1e-5 <= step <= 0.5 or not peak * factor < 1e4:
        message = f"{count} points at {step:g} s with a peak of {peak * factor:.3g} m/s^2 is not an earthquake record"
        raise refusal(file.name, None, message, "Check the file, its unit and its step.")
    if (count - 1) * step > limits.RECORD_SECONDS:
        message = f"lasts {(count - 1) * step:g} s, and the limit is {limits.RECORD_SECONDS} s"
        raise refusal(file.name, None, message, "Check its step, or keep only the strong motion.")
    _judge_peak(file, peak, factor, scale, stated=trace.unit is not None)
    if horizontal and _UPRIGHT.fullmatch(trace.label):
        warn(
            (file.name, None),
            Text(
                f"is vertical motion ({trace.label}), used as horizontal",
                f"是竖向分量（{trace.label}），却用作水平分量",
            ),
            Text("Check the file and the channel.", "请核对文件和通道。"),
        )
    name = Path(file.name).name + (f" channel {channel or 1}" if len(traces) > 1 else "")
    return Record(name, step, trace.values * factor * scale, file.digest, channel or 1)


def _chosen(file: File, traces: list[Trace], channel: int | None, option: str) -> Trace:
    listed = ", ".join(f"{k} ({t.label})" if t.label else str(k) for k, t in enumerate(traces[:40], start=1))
    if channel is not None and not 1 <= channel <= len(traces):
        raise refusal(file.name, None, f"has no channel {channel}", f"For {option}, choose from: {listed}.")
    if channel is None and len(traces) > 1:
        warn(
            (file.name, None),
            Text(f"has the channels {listed}, and the first is read", f"含有通道 {listed}，已读取第一个"),
            Text(f"Choose one with {option}.", f"请用 {option} 指定。"),
        )
    return traces[(channel or 1) - 1]


def _unsettled(file: File, own: float | None, given: float | None, what: str, option: str) -> Problem | None:
    if own and given is not None and abs(given / own - 1) > 1e-3:
        return Problem(
            file.name, None, None, f"states another {what} than the one given", "Leave the given one out."
        )
    return (
        None
        if own or given
        else Problem(file.name, None, None, f"does not state its {what}", f"Give {option}.")
    )


def _judge_peak(file: File, peak: float, factor: float, scale: float, *, stated: bool) -> None:
    """Weak motions are common in databases, so one whose file states its unit is taken at its word."""
    sizes = (peak * factor, peak * factor * scale)
    if not (min(sizes) > _STRONGEST or (0 < max(sizes) < _WEAKEST and not stated)):
        return
    size, others = (
        f"{sizes[0] / GRAVITY:.3g} g",
        (n for n, f in _UNITS.items() if _WEAKEST <= peak * f <= _STRONGEST),
    )
    mend = Text("Check its unit.", "请核对单位。")
    if other := next(others, None):
        there = f"{peak * _UNITS[other] / GRAVITY:.3g} g"
        mend = Text(
            f"Check its unit: in {other}, the peak would be {there}.",
            f"请核对单位：若为 {other}，峰值为 {there}。",
        )
    words = ("large", "大") if sizes[0] > _STRONGEST else ("small", "小")
    message = Text(
        f"its peak of {size} is implausibly {words[0]}", f"峰值 {size} 过{words[1]}，不像设计用的地震动"
    )
    warn((file.name, None), message, mend)


def _of_text(file: File, lines: list[str], channel: int | None, option: str) -> list[Trace]:
    columns, unit = read_text(file, lines)
    first, *others = columns.rows.T
    _require_acceleration(file, columns)
    if len(others) > 1 and channel is None:
        mend = f"Give acceleration alone, or time and acceleration. If the first is time, choose another with {option}."
        raise refusal(file.name, columns.lines[0], f"has {len(others) + 1} columns", mend)
    if others:
        _require_column_of_acceleration(file, columns, channel or 1)
        step = _step(file, columns.lines, first)
        return [Trace(values, step, unit) for values in others]
    if len(first) > 9 and first[0] in (len(first) - 1, len(first) - 2):
        message = "this is the number of points, not an acceleration"
        raise refusal(file.name, columns.lines[0], message, "Start it, and any line with the step, with #.")
    if (
        len(first) > 9
        and (np.diff(first) > 0).all()
        and np.ptp(np.diff(first)) < 0.02 * (first[1] - first[0])
    ):
        raise refusal(file.name, columns.lines[0], "holds only times", "Add the column of acceleration.")
    if len(gaps := np.flatnonzero(np.diff(columns.lines) > 1)) in range(1, len(first) // 2):
        warn(
            (file.name, columns.lines[gaps[0]] + 1),
            Text("this line has no value, and is left out", "本行没有数值，已跳过"),
            Text("If a sample is missing, fill it in.", "如有漏点，请补上。"),
        )
    return [Trace(first, None, unit)]


def _require_acceleration(file: File, columns: Columns) -> None:
    """Ground motion changes sign. A spectrum starts at the peak ground acceleration, rises and falls."""
    values, titles = columns.rows[:, -1], " ".join(title[:200] for _, title in columns.titles)
    shaped = len(values) >= 10 and 0 < values[-1] < values[0] and values.max() > 1.5 * values[0]
    if values.min() >= 0 and (_SPECTRUM.search(titles) or (shaped and values.min() > 0)):
        mend = "Give acceleration against time. A site's spectrum goes under 'site_spectra'."
        raise refusal(file.name, 1, "is a response spectrum, not a record", mend)
    if columns.titles and not re.search("acc|加速度", titles, re.IGNORECASE):
        line, heading = columns.titles[-1]
        for kind, words in (
            ("velocity", r"\bvel(?:ocity)?\b|速度"),
            ("displacement", r"\bdisp(?:lacement)?\b|位移"),
        ):
            if re.search(words, heading.replace("_", " "), re.IGNORECASE):
                raise not_acceleration(file, line, kind)


def _require_column_of_acceleration(file: File, columns: Columns, channel: int) -> None:
    """Velocity and displacement often stand beside it, and would take its unit."""
    for line, title in columns.titles:
        kinds = [match.lastgroup for match in _KINDS.finditer(title[:1000].replace("_", " "))]
        if (
            len(kinds) == columns.rows.shape[1] - 1 >= max(channel, 2)
            and kinds[channel - 1] != "acceleration"
        ):
            message = f"channel {channel} is a {kinds[channel - 1]}"
            raise refusal(file.name, line, message, "Choose the column of acceleration.")


def _step(file: File, numbers: list[int], times: NDArray[np.float64]) -> float:
    steps = np.diff(times)
    uneven = ~(np.abs(steps - np.median(steps)) < 0.02 * np.median(steps))
    if uneven.any():
        line = numbers[int(uneven.argmax()) + 1]
        raise refusal(
            file.name, line, "the time in the first column does not rise in equal steps", "Check the column."
        )
    return float(f"{steps.mean():.9g}")
